// This file reads the locators and elements of Playwright, WebdriverIO and Selenium. It calls only
// functions that answer at once, so a read never waits for the driver's own timeout.
import { hasMethods } from './adapter'
import { describeElements, type ElementState } from './in-browser'

type Script = typeof describeElements

interface PlaywrightLocator {
  count(): Promise<number>
  evaluateAll(script: Script): Promise<string>
  nth(index: number): unknown
}

interface PlaywrightFrameLocator {
  owner(): PlaywrightLocator
}

interface PlaywrightHandle {
  evaluate(script: Script): Promise<string>
}

interface SeleniumElement {
  getDriver(): { executeScript(script: Script, element: unknown): Promise<string> }
}

/** The browser, an element or an array of elements of WebdriverIO. */
interface WdioObject {
  readonly parent?: WdioObject
  readonly selector?: unknown
  readonly elementId?: string
  readonly index?: number
  readonly foundWith?: string
  readonly props?: readonly unknown[]
  readonly isReactElement?: boolean
  readonly isShadowElement?: boolean
  execute(script: Script, ...elements: unknown[]): Promise<string>
  getElementTagName(elementId: string): Promise<unknown>
}

/** The selector of an element from `custom$` or `custom$$`. */
interface WdioStrategy {
  readonly strategyName?: string
  readonly strategyArguments: readonly unknown[]
}

/** One element that was found. `source` is the driver's own object for it. */
export interface Match {
  readonly source: unknown
  readonly state: ElementState
}

/** Holds what a locator, an element or a list of elements showed at one moment. */
export class Elements {
  constructor(
    readonly source: unknown,
    readonly matches: readonly Match[],
    /** True if the one element was removed, and we have no selector to look for a successor. */
    readonly isStale = false,
  ) {}
}

export const NO_ELEMENTS = new Elements(undefined, [])

const MAX_LOOKUPS = 3

const isPlaywrightLocator = (value: object): value is PlaywrightLocator =>
  hasMethods(value, 'evaluateAll', 'count', 'nth')
const isPlaywrightFrameLocator = (value: object): value is PlaywrightFrameLocator =>
  hasMethods(value, 'owner', 'frameLocator', 'getByRole')
const isPlaywrightHandle = (value: object): value is PlaywrightHandle =>
  hasMethods(value, 'ownerFrame', 'evaluate', 'asElement')
const isSeleniumElement = (value: object): value is SeleniumElement =>
  hasMethods(value, 'getDriver', 'getTagName', 'isDisplayed')
const isWdioElement = (value: object): value is WdioObject & { isExisting: unknown } =>
  hasMethods(value, 'isExisting', 'waitForExist', '$$')
const isWdioArray = (value: object): value is WdioObject & { foundWith: string } =>
  Array.isArray(value) && 'foundWith' in value && 'parent' in value

const KINDS = [
  isPlaywrightLocator,
  isPlaywrightFrameLocator,
  isPlaywrightHandle,
  isSeleniumElement,
  isWdioElement,
]

function isOneElement(value: unknown): boolean {
  return typeof value === 'object' && value !== null && KINDS.some((isKind) => isKind(value))
}

/** Returns true for an ordinary array of elements, such as Selenium's `findElements` gives. */
export function isPlainElementList(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) &&
    !isWdioArray(value) &&
    isOneElement(value[0]) &&
    value.every(isOneElement)
  )
}

/** Returns true for all that `readElements` can read. It calls none of the value's functions. */
export function isElementSource(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  if (Array.isArray(value)) return isWdioArray(value) || isPlainElementList(value)
  return value instanceof Elements || isOneElement(value)
}

/** Selenium's `findElement` rejects if it finds nothing. This turns that error into a value. */
export function missingElementFrom(error: unknown): Elements | undefined {
  const isMissing = (error as Error | undefined)?.name === 'NoSuchElementError'
  return isMissing ? NO_ELEMENTS : undefined
}

/** Reads what a locator, an element or a list of elements shows now. */
export async function readElements(value: unknown): Promise<Elements> {
  const source = (await value) as object
  if (source instanceof Elements) return source
  if (isPlainElementList(source)) return readList(source)
  if (isWdioArray(source) || isWdioElement(source)) return readWdio(source)
  if (isPlaywrightLocator(source)) return readLocator(source)
  if (isPlaywrightFrameLocator(source)) return readLocator(source.owner())
  return readHandle(source, () =>
    isSeleniumElement(source)
      ? source.getDriver().executeScript(describeElements, source)
      : (source as PlaywrightHandle).evaluate(describeElements),
  )
}

async function readList(list: readonly unknown[]): Promise<Elements> {
  const matches: Match[] = []
  for (const [index, item] of list.entries()) {
    const found = (await readElements(item)).matches
    if (found.length !== 1) throw new Error(`its item ${index} matches ${found.length} elements`)
    matches.push(...found)
  }
  return new Elements(list, matches)
}

async function readLocator(locator: PlaywrightLocator): Promise<Elements> {
  // `evaluateAll` throws if the locator is inside a frame that is not there.
  const json = (await locator.count()) === 0 ? '[]' : await locator.evaluateAll(describeElements)
  const states = JSON.parse(json) as ElementState[]
  return new Elements(
    locator,
    states.map((state, index) => ({ source: locator.nth(index), state })),
  )
}

/** Reads an object that stands for one node of the page, and cannot look for it again. */
async function readHandle(source: unknown, run: () => Promise<string>): Promise<Elements> {
  const [state] = (await statesOf(run)) ?? []
  return state ? new Elements(source, [{ source, state }]) : new Elements(source, [], true)
}

/** Runs the script. Returns `undefined` if one of its elements is no longer on the page. */
async function statesOf(run: () => Promise<string>): Promise<ElementState[] | undefined> {
  try {
    const states = JSON.parse(await run()) as (ElementState | null)[]
    return states.includes(null) ? undefined : (states as ElementState[])
  } catch (error) {
    if (/stale ?element|no such node/i.test(String(error))) return undefined
    throw error
  }
}

async function readWdio(source: WdioObject): Promise<Elements> {
  if (!source.parent || 'instances' in source) {
    throw new Error('it belongs to no single browser: with multiremote, use getInstance(name)')
  }
  let browser: WdioObject = source
  while (browser.parent && (isWdioArray(browser) || isWdioElement(browser))) {
    browser = browser.parent
  }
  if (await isInOtherFrame(source, browser)) {
    throw new Error('it was found in another frame or window: switch back to that one first')
  }
  if (!canLookUp(source) && source.elementId) {
    return readHandle(source, () => browser.execute(describeElements, source))
  }
  // The page may replace an element between the lookup and the script.
  for (let lookup = 0; lookup < MAX_LOOKUPS; lookup++) {
    const found = await lookUp(source)
    const states =
      found.length === 0 ? [] : await statesOf(() => browser.execute(describeElements, ...found))
    if (states) {
      return new Elements(
        source,
        states.map((state, index) => ({ source: found[index], state })),
      )
    }
  }
  throw new Error('the page keeps replacing the element')
}

/**
 * WebdriverIO searches in the frame that it is switched to, where the selector may match nothing or
 * something else. WebDriver calls an element of another frame unknown, and a removed one stale.
 */
async function isInOtherFrame(source: WdioObject, browser: WdioObject): Promise<boolean> {
  const elementId = knownIdOf(source)
  if (!elementId) return false
  // WebdriverIO returns this error as a value, and throws others.
  const answer = await browser.getElementTagName(elementId).catch((error: unknown) => error)
  const { error, name } = Object(answer) as { error?: unknown; name?: unknown }
  return (error ?? name) === 'no such element'
}

/** Returns the ID of an element that was once found: this one, its first item, or its parent. */
function knownIdOf(source: WdioObject | undefined): string | undefined {
  if (!source || !(isWdioArray(source) || isWdioElement(source))) return undefined
  const element = Array.isArray(source) ? (source[0] as WdioObject | undefined) : source
  return element?.elementId ?? knownIdOf(source.parent)
}

function canLookUp(source: WdioObject): boolean {
  return isWdioArray(source) || (Boolean(source.selector) && !source.isReactElement)
}

/** WebdriverIO remembers what it found, so we search again to see the page as it is now. */
async function lookUp(source: WdioObject): Promise<WdioObject[]> {
  if (!canLookUp(source)) return source.elementId ? [source] : []
  const { index } = source
  let parent = source.parent
  if (parent && isWdioArray(parent)) parent = parent.parent
  // A search inside a missing element would wait for that element.
  if (parent && isWdioElement(parent)) [parent] = await lookUp(parent)
  if (!parent) return []
  const [command, ...args] = searchFor(source)
  const commands = parent as unknown as Record<string, (...args: unknown[]) => Promise<unknown>>
  const result = await commands[command]?.(...args)
  const found = Array.from(result as WdioObject[])
  return typeof index === 'number' ? found.slice(index, index + 1) : found
}

/** Returns the command that finds every match of the selector, followed by its arguments. */
function searchFor(source: WdioObject): [string, ...unknown[]] {
  const { selector, props = [] } = source
  if (isWdioArray(source)) return [source.foundWith, selector, ...props]
  const { strategyName, strategyArguments } = selector as WdioStrategy
  if (strategyName) return ['custom$$', strategyName, ...strategyArguments]
  return [source.isShadowElement ? 'shadow$$' : '$$', selector]
}
