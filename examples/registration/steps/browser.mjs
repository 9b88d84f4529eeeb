import { After, AfterAll, Before, BeforeAll, setDefaultTimeout } from '@cucumber/cucumber'
import 'cucumber-check/register'
import { launchBrowser } from '../launch-browser.mjs'
import { startSite } from '../site.mjs'

let browser
let site

setDefaultTimeout(60_000)

BeforeAll(async () => {
  browser = await launchBrowser()
  site = await startSite()
})

// The option `screenshot` takes its pictures of `this.page`.
Before(async function () {
  this.page = await browser.newPage({ baseURL: site.url, viewport: { width: 640, height: 400 } })
})

After(async function () {
  await this.page?.close()
})

AfterAll(async () => {
  await browser?.close()
  site?.server.close()
})
