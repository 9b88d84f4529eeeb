// This file says what a path means when it reaches a locator or an element of a page.
import {
  Elements,
  isElementSource,
  isPlainElementList,
  type Match,
  readElements,
} from '../../adapters/elements'
import { rowsOfTable } from '../../adapters/html-table'
import type { ElementState } from '../../adapters/in-browser'
import { awaitPath } from '../../collector/eventually'
import { STANDALONE_COLUMN } from '../../data/cells/sheet'
import type { PathTarget } from './follow-path'
import { EVERY, extendPath, type PathPart } from './parse-path'

const NO_MATCH = 'no element on the page matches it'

/** The fields that need exactly one element. Each throws if the element has no such thing. */
const FIELDS: Record<string, (state: ElementState) => unknown> = {
  text: textOf,
  value({ tag, value }) {
    if (value === undefined) throw new Error(`a <${tag}> has no value`)
    return value
  },
  attributes: ({ attributes }) => attributes,
  rows: rowsOfTable,
}

function textOf({ tag, text, attributes }: ElementState): string {
  if (text !== undefined) return text
  if (tag === 'input') throw new Error(`a ${attributes.type} field shows no text to compare`)
  throw new Error('a frame has no text of its own: find an element inside it')
}

/** Returns true if this part of a path needs the page to be read. Other names are properties. */
export function isElementPart(value: unknown, part: PathPart): boolean {
  const isField = typeof part === 'string' && (part === 'count' || Object.hasOwn(FIELDS, part))
  const isListPart = part === EVERY || part === 'length' || typeof part === 'number'
  return (
    (isField || isListPart) && isElementSource(value) && (isField || !isPlainElementList(value))
  )
}

/** Follows a part for which `isElementPart` is true. */
export async function followElementPart(from: PathTarget, part: PathPart): Promise<PathTarget[]> {
  const path = extendPath(from.path, part)
  try {
    const elements = await read(from)
    const { matches } = elements
    const itemAt = (index: number, match?: Match): PathTarget => ({
      path: extendPath(from.path, index),
      value: new Elements(match?.source, match ? [match] : []),
    })
    if (typeof part === 'number') return [itemAt(part, matches.at(part))]
    if (part === EVERY) {
      if (matches.length > 0) return matches.map((match, index) => itemAt(index, match))
      const problem = `has nothing to check: ${NO_MATCH}`
      return [{ path, value: undefined, problem, isEmptySelection: true, isDeadEnd: true }]
    }
    const field = FIELDS[part as string]
    return [field ? cellAt(path, field(onlyState(elements))) : { path, value: matches.length }]
  } catch (error) {
    return [unreadable(path, error)]
  }
}

/**
 * Reads the element at the end of a path. Its value is then its visible text, and the value of a
 * list of elements is a list of texts.
 */
export async function readElementTarget(target: PathTarget): Promise<PathTarget> {
  const { path } = target
  let elements: Elements | undefined
  try {
    elements = await read(target)
    const { source, matches, isStale } = elements
    if (matches.length === 0) {
      const problem = `does not exist: ${isStale ? 'it was removed from the page' : NO_MATCH}`
      const doubt = isStale
        ? 'this element was removed, but another may have replaced it: find it again in each step'
        : undefined
      return { path, value: undefined, problem, isMissing: true, doubt, elements }
    }
    const value = Array.isArray(source)
      ? matches.map(({ state }) => textOf(state))
      : textOf(onlyState(elements))
    return { ...cellAt(path, value), elements }
  } catch (error) {
    return { ...unreadable(path, error), elements }
  }
}

export function isOneTable({ elements }: PathTarget): boolean {
  return elements?.matches.length === 1 && elements.matches[0]?.state.tag === 'table'
}

/** In a sentence about rows, an HTML table stands for its rows. Other targets stay as they are. */
export function asRows(target: PathTarget): PathTarget {
  const { path, elements } = target
  if (!elements || target.isMissing) return target
  try {
    return { path, value: rowsOfTable(onlyState(elements)) }
  } catch (error) {
    return unreadable(path, error)
  }
}

/** Returns the texts of the elements as a list, even if there is only one. */
export function asTexts(target: PathTarget): PathTarget {
  const { path, elements } = target
  if (!elements || target.isMissing) return target
  try {
    return { path, value: elements.matches.map(({ state }) => textOf(state)) }
  } catch (error) {
    return unreadable(path, error)
  }
}

/** Returns the state of the one element. It throws if there is none, or more than one. */
export function onlyState({ matches }: Elements): ElementState {
  if (matches.length > 1)
    throw new Error(`it matches ${matches.length} elements, and one is needed`)
  if (!matches[0]) throw new Error('the element is not on the page')
  return matches[0].state
}

function read({ path, value }: PathTarget): Promise<Elements> {
  return awaitPath(path, readElements(value)) as Promise<Elements>
}

/** Text on a page has no type, like a cell. So `42` on a page equals the number 42. */
function cellAt(path: string, value: unknown): PathTarget {
  return { path, value, column: typeof value === 'string' ? STANDALONE_COLUMN : undefined }
}

function unreadable(path: string, error: unknown): PathTarget {
  const [cause] = (error instanceof Error ? error.message : String(error)).split('\n')
  return { path, value: undefined, problem: `cannot be read: ${cause}` }
}
