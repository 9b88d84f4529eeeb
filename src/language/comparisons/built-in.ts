import { dateInCell } from '../../data/cells/read-cell'
import { isCell, type Side, toTypeOf } from '../../data/cells/same-type'
import { type Answer, isRecord } from '../../values/kinds'
import { isList, sizeOf } from '../../values/members'
import { isDate, isEmailAddress, isInteger, isNumber, isUrl, isUuid } from '../../values/predicates'
import { answer } from './answer'
import type { Comparison, OperandType } from './comparison'
import { haveState } from './of-elements'
import {
  beSorted,
  beSortedAlphabetically,
  containItems,
  haveNoDuplicates,
  haveSameItems,
} from './of-lists'
import { conformToFile } from './of-schema'
import { doubtingSizeOfJsonText, readingBufferAsText } from './of-text'
import { beBeforeOrAfter, beWithin } from './of-times'
import * as values from './of-values'
import { doubtingSecondReading } from './second-reading'

const ABOUT_TEXT = ['equal', 'contain', 'start with', 'end with', 'match']
const ABOUT_SIZE = ['be empty', 'have length']

/** Creates a comparison. `example` is a path and an optional operand, such as `order.total 42`. */
function comparison(
  phrase: string,
  takes: OperandType,
  meaning: string,
  example: string,
  run: Comparison['run'],
): Comparison {
  const [subject, ...operand] = example.split(' ')
  const doubting = doubtingSizeOfJsonText(doubtingSecondReading(run), ABOUT_SIZE.includes(phrase))
  return {
    phrase,
    takes,
    meaning,
    example: [`"${subject}" should ${phrase}`, ...operand].join(' '),
    run: ABOUT_TEXT.includes(phrase) ? readingBufferAsText(doubting) : doubting,
  }
}

/** Creates a comparison that takes no operand, such as `be a uuid`. */
function predicate(
  phrase: string,
  meaning: string,
  subject: string,
  holds: (actual: Side) => Answer,
): Comparison {
  return comparison(phrase, 'nothing', meaning, subject, (input) =>
    answer(input, holds(input.actual)),
  )
}

function elementState(name: Parameters<typeof haveState>[0], meaning: string): Comparison {
  const base = comparison(`be ${name}`, 'nothing', meaning, 'giftBox', haveState(name))
  return { ...base, isAboutElement: true }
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

export const EQUAL = comparison(
  'equal',
  'value',
  'it is deeply equal to the value',
  'order.total 42',
  values.beEqual,
)
export const EXIST = comparison(
  'exist',
  'nothing',
  'the path leads to a value, be it `null`',
  'order.coupon',
  values.exist,
)
export const EQUAL_IGNORING_CASE: Comparison = {
  ...comparison(
    'equal',
    'value',
    'it is the same text but for its letter case',
    'order.state "PAID" ignoring case',
    values.beEqualIgnoringCase,
  ),
  after: ' ignoring case',
}

/** All built-in comparisons. Sentences, tables, placeholders and the docs all use this list. */
// prettier-ignore
export const BUILT_IN: readonly Comparison[] = [
  EQUAL,
  EQUAL_IGNORING_CASE,
  comparison('be one of', 'list', 'it equals an element of the list', 'order.state ["paid", "sent"]', values.beOneOf),
  EXIST,
  predicate('be null', 'it is `null`, and not missing', 'order.coupon', (actual) => toTypeOf(actual, null) === null),
  predicate('be true', 'it is the boolean `true`', 'order.isGift', equalsBoolean(true)),
  predicate('be false', 'it is the boolean `false`', 'order.isLate', equalsBoolean(false)),
  predicate('be a boolean', 'it is `true` or `false`', 'order.isGift', (actual) => typeof toTypeOf(actual, true) === 'boolean'),
  predicate('be a string', 'it is text', 'order.state', ({ value }) => typeof value === 'string'),
  predicate('be a number', 'it is a number or a bigint, and not `NaN`', 'order.total', (actual) => isNumber(toTypeOf(actual, 0))),
  predicate('be an integer', 'it is a whole number', 'order.total', (actual) => isInteger(toTypeOf(actual, 0))),
  predicate('be a list', 'it is an array or a Set', 'order.items', ({ value }) => isList(value)),
  predicate('be an object', 'it is an object, and no list, date or `null`', 'order', ({ value }) => isRecord(value)),
  predicate('be a date', 'it is a valid `Date`, or a date as ISO 8601 text', 'order.created', isDateOrCell),
  predicate('be a uuid', 'it is text of 8-4-4-4-12 hexadecimal digits', 'order.id', ({ value }) => isUuid(value)),
  predicate('be an email address', 'it is text like `name@example.com`', 'order.email', ({ value }) => isEmailAddress(value)),
  predicate('be a url', 'it is an address with a scheme and a host', 'order.link', ({ value }) => isUrl(value)),
  comparison('start with', 'value', 'it is text that starts so', 'order.link "https:"', values.startWith),
  comparison('end with', 'value', 'it is text that ends so', 'order.email ".com"', values.endWith),
  comparison('match', 'pattern', 'it is text in which the regular expression is found', 'order.state /^pa/', values.matchWith(String)),
  comparison('be greater than', 'value', 'it is a larger number, or a later date or text', 'order.total 5', values.inequality('greater', 'lessEqual')),
  comparison('be less than', 'value', 'it is a smaller number, or an earlier date or text', 'order.total 100', values.inequality('less', 'greaterEqual')),
  comparison('be at least', 'value', 'it is greater or equal', 'order.total 42', values.inequality('greaterEqual', 'less')),
  comparison('be at most', 'value', 'it is less or equal', 'order.total 50', values.inequality('lessEqual', 'greater')),
  comparison('be between', 'range', 'it is in the range, ends included', 'order.total 1 and 100', values.beBetween),
  comparison('be about', 'tolerance', 'it is within `T`, such as `0.5` or `1%`; a millionth by default', 'order.total 42.1 within 1%', values.beAbout),
  comparison('be before', 'time', 'it is an earlier time', 'order.created "2100-01-01"', beBeforeOrAfter(-1)),
  comparison('be after', 'time', 'it is a later time', 'order.due now', beBeforeOrAfter(1)),
  comparison('be within', 'span', 'it is a time at most that much earlier or later', 'order.created 5 minutes of now', beWithin),
  predicate('be empty', 'it is text, a list or an object with nothing in it', 'order.notes', isEmpty),
  comparison('have length', 'length', 'it is text or a list of that length', 'order.items 2', values.haveLength),
  comparison('contain', 'value', 'text has that part, a list that element, or an object that key', 'order.tags "gift"', values.contain),
  comparison('contain all of', 'list', 'it contains each element', 'order.tags ["gift", "new"]', containItems(true)),
  comparison('contain any of', 'list', 'it contains at least one element', 'order.tags ["gift", "sale"]', containItems(false)),
  comparison('have the same items as', 'list', 'it is that list in any order, duplicates counted', 'order.tags ["gift", "new"]', haveSameItems),
  comparison('be sorted', 'order', 'it is a list in which no item belongs before the one above it', 'order.items descending by "price"', beSorted),
  comparison('be sorted alphabetically', 'order', 'it is a list of texts in the order of a dictionary', 'order.items by "sku"', beSortedAlphabetically),
  comparison('have no duplicates', 'key', 'it is a list in which no two items are equal', 'order.items by "sku"', haveNoDuplicates),
  elementState('visible', 'it is an element that the page shows'),
  elementState('enabled', 'it is a button, a field or another control that is not disabled'),
  elementState('checked', 'it is a checkbox, a radio button or a switch that is on'),
  comparison('conform to the schema in', 'schema', 'the JSON Schema or OpenAPI schema accepts it', 'order "openapi.yaml#/components/schemas/Order"', conformToFile),
]
