import * as cucumber from '@cucumber/cucumber'
import { callOnFail } from 'cucumber-check'
import 'cucumber-check/steps'
import { launchBrowser } from '../launch-browser.mjs'
import { startSite } from '../site.mjs'

const { After, AfterAll, Before, BeforeAll, setDefaultTimeout, setWorldConstructor } = cucumber

let browser
let site

class SiteWorld extends cucumber.World {
  /** The ready-made steps read getters, and await what they find. */
  get profile() {
    const read = (id) => this.page.locator(`#${id}`).textContent()
    return { name: read('name'), email: read('email'), newsletter: read('newsletter') }
  }
}

setWorldConstructor(SiteWorld)
setDefaultTimeout(60_000)

BeforeAll(async () => {
  browser = await launchBrowser()
  site = await startSite()
})

Before(async function () {
  this.page = await browser.newPage({ baseURL: site.url, viewport: { width: 640, height: 400 } })
})

// The step waits for this, so the picture lands on the step whose check failed.
callOnFail(async function () {
  this.attach(await this.page.screenshot(), 'image/png')
})

After(async function () {
  await this.page?.close()
})

AfterAll(async () => {
  await browser?.close()
  site?.server.close()
})
