import { dateIn } from '../../data/cells/read-cell'
import { isCell, type Side, toTypeOf } from '../../data/cells/same-type'
import { type Answer, isRecord } from '../../values/kinds'
import { isList, sizeOf } from '../../values/members'
import { isDate, isEmailAddress, isInteger, isNumber, isUrl, isUuid } from '../../values/predicates'
import { answer } from './answer'
import type { Comparison, OperandType } from './comparison'
import { beSorted, containSome, haveNoDuplicates, haveSameItems } from './of-lists'
import { conformToFile } from './of-schema'
import { beOnSide, beWithin } from './of-times'
import * as of from './of-values'

/** `example` is the subject, and then perhaps a space and the operand. */
function row(
  phrase: string,
  takes: OperandType,
  meaning: string,
  example: string,
  run: Comparison['run'],
): Comparison {
  const [subject, ...operand] = example.split(' ')
  return {
    phrase,
    takes,
    meaning,
    example: [`"${subject}" should ${phrase}`, ...operand].join(' '),
    run,
  }
}

function quality(
  phrase: string,
  meaning: string,
  subject: string,
  holds: (actual: Side) => Answer,
): Comparison {
  return row(phrase, 'nothing', meaning, subject, (trial) => answer(trial, holds(trial.actual)))
}

const isBoolean = (wanted: boolean) => (actual: Side) => {
  const value = toTypeOf(actual, true)
  return typeof value === 'boolean' ? value === wanted : 'it is not a boolean'
}

function isEmpty({ value }: Side): boolean | string {
  const size = sizeOf(value)
  return size === undefined ? 'only text, lists and objects can be empty' : size === 0
}

function isDateOrCell(actual: Side): boolean {
  return isCell(actual) ? dateIn(actual.value, actual.column) !== undefined : isDate(actual.value)
}

export const EQUAL = row(
  'equal',
  'value',
  'it is deeply equal to the value',
  'order.total 42',
  of.beEqual,
)
export const EXIST = row(
  'exist',
  'nothing',
  'the path leads to a value, be it `null`',
  'order.coupon',
  of.exist,
)
export const CASELESS: Comparison = {
  ...row(
    'equal',
    'value',
    'it is the same text but for its letter case',
    'order.state "PAID" ignoring case',
    of.beEqualIgnoringCase,
  ),
  after: ' ignoring case',
}

/** The one table of comparisons, for sentences, for table cells, for placeholders and for the step reference. */
// prettier-ignore
export const BUILT_IN: readonly Comparison[] = [
  EQUAL,
  CASELESS,
  row('be one of', 'list', 'it equals an element of the list', 'order.state ["paid", "sent"]', of.beOneOf),
  EXIST,
  quality('be null', 'it is `null`, and not missing', 'order.coupon', (actual) => toTypeOf(actual, null) === null),
  quality('be true', 'it is the boolean `true`', 'order.isGift', isBoolean(true)),
  quality('be false', 'it is the boolean `false`', 'order.isLate', isBoolean(false)),
  quality('be a boolean', 'it is `true` or `false`', 'order.isGift', (actual) => typeof toTypeOf(actual, true) === 'boolean'),
  quality('be a string', 'it is text', 'order.state', ({ value }) => typeof value === 'string'),
  quality('be a number', 'it is a number or a bigint, and not `NaN`', 'order.total', (actual) => isNumber(toTypeOf(actual, 0))),
  quality('be an integer', 'it is a whole number', 'order.total', (actual) => isInteger(toTypeOf(actual, 0))),
  quality('be a list', 'it is an array or a Set', 'order.items', ({ value }) => isList(value)),
  quality('be an object', 'it is an object, and no list, date or `null`', 'order', ({ value }) => isRecord(value)),
  quality('be a date', 'it is a valid `Date`, or a date as ISO 8601 text', 'order.created', isDateOrCell),
  quality('be a uuid', 'it is text of 8-4-4-4-12 hexadecimal digits', 'order.id', ({ value }) => isUuid(value)),
  quality('be an email address', 'it is text like `name@example.com`', 'order.email', ({ value }) => isEmailAddress(value)),
  quality('be a url', 'it is an address with a scheme and a host', 'order.link', ({ value }) => isUrl(value)),
  row('start with', 'value', 'it is text that starts so', 'order.link "https:"', of.startWith),
  row('end with', 'value', 'it is text that ends so', 'order.email ".com"', of.endWith),
  row('match', 'pattern', 'it is text in which the regular expression is found', 'order.state /^pa/', of.matchWith(String)),
  row('be greater than', 'value', 'it is a larger number, or a later date or text', 'order.total 5', of.inequality('greater', 'lessEqual')),
  row('be less than', 'value', 'it is a smaller number, or an earlier date or text', 'order.total 100', of.inequality('less', 'greaterEqual')),
  row('be at least', 'value', 'it is greater or equal', 'order.total 42', of.inequality('greaterEqual', 'less')),
  row('be at most', 'value', 'it is less or equal', 'order.total 50', of.inequality('lessEqual', 'greater')),
  row('be between', 'range', 'it is in the range, ends included', 'order.total 1 and 100', of.beBetween),
  row('be about', 'tolerance', 'it is within `T`, such as `0.5` or `1%`; a millionth by default', 'order.total 42.1 within 1%', of.beAbout),
  row('be before', 'time', 'it is an earlier time', 'order.created "2100-01-01"', beOnSide(-1)),
  row('be after', 'time', 'it is a later time', 'order.due now', beOnSide(1)),
  row('be within', 'span', 'it is a time at most that much earlier or later', 'order.created 5 minutes of now', beWithin),
  quality('be empty', 'it is text, a list or an object with nothing in it', 'order.notes', isEmpty),
  row('have length', 'length', 'it is text or a list of that length', 'order.items 2', of.haveLength),
  row('contain', 'value', 'text has that part, a list that element, or an object that key', 'order.tags "gift"', of.contain),
  row('contain all of', 'list', 'it contains each element', 'order.tags ["gift", "new"]', containSome(true)),
  row('contain any of', 'list', 'it contains at least one element', 'order.tags ["gift", "sale"]', containSome(false)),
  row('have the same items as', 'list', 'it is that list in any order, duplicates counted', 'order.tags ["gift", "new"]', haveSameItems),
  row('be sorted', 'order', 'it is a list in which no item belongs before the one above it', 'order.items descending by "price"', beSorted),
  row('have no duplicates', 'key', 'it is a list in which no two items are equal', 'order.items by "sku"', haveNoDuplicates),
  row('conform to the schema in', 'schema', 'the JSON Schema or OpenAPI schema accepts it', 'order "openapi.yaml#/components/schemas/Order"', conformToFile),
]
