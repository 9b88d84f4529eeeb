import { expect } from '@playwright/test'
import { defineSteps, withCheck } from 'cucumber-check/playwright'
import { test as base, createBdd } from 'playwright-bdd'
import { serveBasket } from '../basket.mjs'

export const test = withCheck(base, {
  doubts: 'fail',
  logFile: ['out/session.log', 'out/session.jsonl'],
})
defineSteps(test)

const { Given, Then } = createBdd(test)

Given('I open my basket', async ({ page, check, world, $testInfo }) => {
  await page.goto(await serveBasket())
  world.country = await page.locator('#country').textContent()
  check.callOnFail(async () =>
    $testInfo.attach('page', { body: await page.screenshot(), contentType: 'image/png' }),
  )
})

Then('the title is {string}', async ({ page }, title) => {
  await expect(page).toHaveTitle(title, { timeout: 500 })
})

Then('the total is {float}', async ({ page, check }, total) => {
  check.equal(Number(await page.locator('#total').textContent()), total)
})
