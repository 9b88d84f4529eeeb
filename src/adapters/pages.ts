// A path can read the title, the address and the visible text of a page.
import { type Adapter, hasMethods } from './adapter'
import { readElements } from './elements'

interface PlaywrightPage {
  title(): Promise<string>
  url(): string
  locator(selector: string): unknown
}

interface WdioBrowser {
  getTitle(): Promise<string>
  getUrl(): Promise<string>
  $(selector: string): unknown
}

interface SeleniumDriver {
  getTitle(): Promise<string>
  getCurrentUrl(): Promise<string>
  findElement(locator: { css: string }): unknown
}

const BODY = 'html > body'

async function textOf(body: unknown): Promise<string | undefined> {
  const [match] = (await readElements(body)).matches
  if (!match) throw new Error('the page has no body')
  return match.state.text
}

const PLAYWRIGHT_PAGE: Adapter<PlaywrightPage> = {
  recognises: (value) => hasMethods(value, 'title', 'url', 'locator', 'goto'),
  fields: {
    title: (page) => page.title(),
    url: (page) => page.url(),
    text: (page) => textOf(page.locator(BODY)),
  },
}

const WDIO_BROWSER: Adapter<WdioBrowser> = {
  // An element of WebdriverIO has the browser's commands too.
  recognises: (value) =>
    hasMethods(value, 'getTitle', 'getUrl', '$', 'execute') && !hasMethods(value, 'isExisting'),
  fields: {
    title: (browser) => browser.getTitle(),
    url: (browser) => browser.getUrl(),
    text: (browser) => textOf(browser.$(BODY)),
  },
}

const SELENIUM_DRIVER: Adapter<SeleniumDriver> = {
  recognises: (value) => hasMethods(value, 'getTitle', 'getCurrentUrl', 'executeScript'),
  fields: {
    title: (driver) => driver.getTitle(),
    url: (driver) => driver.getCurrentUrl(),
    text: (driver) => textOf(driver.findElement({ css: BODY })),
  },
}

export const PAGES = [PLAYWRIGHT_PAGE, WDIO_BROWSER, SELENIUM_DRIVER]

export function isPage(value: unknown): boolean {
  return Object(value) === value && PAGES.some((page) => page.recognises(value as object))
}
