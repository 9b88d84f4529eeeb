import { Given, Then } from '@wdio/cucumber-framework'
import { $, browser, expect } from '@wdio/globals'
import 'cucumber-check/steps'
import { serveBasket } from '../basket.mjs'

Given('I open my basket', async function () {
  await browser.url(await serveBasket())
  this.country = await $('#country').getText()
  this.check.callOnFail(async () => this.attach(await browser.takeScreenshot(), 'base64:image/png'))
})

Then('the title is {string}', async (title) => {
  await expect(browser).toHaveTitle(title, { wait: 500 })
})

Then('the total is {float}', async function (total) {
  this.check.equal(Number(await $('#total').getText()), total)
})
