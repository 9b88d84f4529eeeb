// Takes a screenshot with the browser library that the suite uses. We recognise each library by its
// methods, so none of them is a dependency.

/** We look for a browser under these names in the World, and in this order. */
const WORLD_FIELDS = ['page', 'browser', 'driver']

/** A page of Playwright or Puppeteer. */
interface Page {
  screenshot(options: object): Promise<Uint8Array>
  isClosed(): boolean
}

/** A WebdriverIO browser or a Selenium driver. */
interface Driver {
  /** A WebdriverIO multiremote browser returns a list, with one item for each of its browsers. */
  takeScreenshot(): Promise<string | string[]>
  /** WebdriverIO has this only for Chromium. */
  isAlertOpen?(): Promise<boolean | boolean[]>
  getAlertText?(): Promise<unknown>
  switchTo?(): { alert(): Promise<unknown> }
}

/**
 * Returns a PNG of the first open page in the World, or else of `pageOfHost`. Throws if there is no
 * such page, or if the library cannot take the screenshot.
 */
export async function takeScreenshot(
  world: object | undefined,
  pageOfHost: unknown,
  timeout: number,
): Promise<Buffer> {
  for (const candidate of [...WORLD_FIELDS.map((name) => readField(world, name)), pageOfHost]) {
    if (isDriver(candidate)) return screenshotOfDriver(candidate)
    if (isPage(candidate) && !candidate.isClosed()) {
      // Playwright would hide the caret by changing the styles of the page under test.
      return Buffer.from(await candidate.screenshot({ caret: 'initial', timeout }))
    }
  }
  throw new Error('the World has no open page, browser or driver')
}

function readField(world: object | undefined, name: string): unknown {
  try {
    return world && (Reflect.get(world, name) as unknown)
  } catch {
    // A getter may throw until its browser has started.
    return undefined
  }
}

/** The `browser` that WebdriverIO lets you import is a proxy of a class, and so is a function. */
function hasMethod(value: unknown, name: string): boolean {
  return typeof readField(Object(value) as object, name) === 'function'
}

function isPage(value: unknown): value is Page {
  return hasMethod(value, 'screenshot') && hasMethod(value, 'isClosed')
}

function isDriver(value: unknown): value is Driver {
  return hasMethod(value, 'takeScreenshot')
}

async function screenshotOfDriver(driver: Driver): Promise<Buffer> {
  // WebDriver would dismiss the dialog, and the step that expects it would then fail.
  if (await hasOpenDialog(driver)) throw new Error('a dialog is open')
  const [base64] = [await driver.takeScreenshot()].flat()
  return Buffer.from(base64 as string, 'base64')
}

async function hasOpenDialog(driver: Driver): Promise<boolean> {
  try {
    // We prefer this method, because WebdriverIO logs an error if `getAlertText` finds no dialog.
    if (driver.isAlertOpen) return [await driver.isAlertOpen()].flat().includes(true)
    return (await (driver.getAlertText?.() ?? driver.switchTo?.().alert())) !== undefined
  } catch {
    return false
  }
}
