// Gathers the code that runs the comparisons of built-in.ts.
import { dateInCell } from '../../data/cells/read-cell'
import { isCell, type Side, toTypeOf } from '../../data/cells/same-type'
import { type Answer, isRecord } from '../../values/kinds'
import { isList, sizeOf } from '../../values/members'
import { isDate, isEmailAddress, isInteger, isNumber, isUrl, isUuid } from '../../values/predicates'
import { answer } from './answer'
import type { Comparison } from './comparison'
import { doubtingSizeOfJsonText, readingBufferAsText } from './of-text'
import { doubtingSecondReading } from './second-reading'

export * from './of-elements'
export * from './of-lists'
export * from './of-schema'
export * from './of-times'
export * from './of-values'

const ABOUT_TEXT = ['equal', 'contain', 'start with', 'end with', 'match']
const ABOUT_SIZE = ['be empty', 'have length']

/** Adds the doubts that several comparisons share, and lets those about text read a Buffer. */
export function withSharedRules(phrase: string, run: Comparison['run']): Comparison['run'] {
  const doubting = doubtingSizeOfJsonText(doubtingSecondReading(run), ABOUT_SIZE.includes(phrase))
  return ABOUT_TEXT.includes(phrase) ? readingBufferAsText(doubting) : doubting
}

const equalsBoolean = (expected: boolean) => (actual: Side) => {
  const value = toTypeOf(actual, true)
  return typeof value === 'boolean' ? value === expected : 'it is not a boolean'
}

function isEmpty({ value }: Side): boolean | string {
  const size = sizeOf(value)
  return size === undefined ? 'only text, lists and objects can be empty' : size === 0
}

function isDateOrCell(actual: Side): boolean {
  return isCell(actual)
    ? dateInCell(actual.value, actual.column) !== undefined
    : isDate(actual.value)
}

/** These comparisons take no operand, and only say yes or no. */
export const PREDICATES = {
  'be null': (actual) => toTypeOf(actual, null) === null,
  'be true': equalsBoolean(true),
  'be false': equalsBoolean(false),
  'be a boolean': (actual) => typeof toTypeOf(actual, true) === 'boolean',
  'be a string': ({ value }) => typeof value === 'string',
  'be a number': (actual) => isNumber(toTypeOf(actual, 0)),
  'be an integer': (actual) => isInteger(toTypeOf(actual, 0)),
  'be a list': ({ value }) => isList(value),
  'be an object': ({ value }) => isRecord(value),
  'be a date': isDateOrCell,
  'be a uuid': ({ value }) => isUuid(value),
  'be an email address': ({ value }) => isEmailAddress(value),
  'be a url': ({ value }) => isUrl(value),
  'be empty': isEmpty,
} satisfies Record<string, (actual: Side) => Answer>

export function runOfPredicate(phrase: keyof typeof PREDICATES): Comparison['run'] {
  return (input) => answer(input, PREDICATES[phrase](input.actual))
}
