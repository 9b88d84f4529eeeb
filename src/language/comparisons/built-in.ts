import { types } from 'node:util'
import { isCell, type Side, typed } from '../../data/cells/meet'
import { dateIn } from '../../data/cells/read-cell'
import { ISO_DATE } from '../../data/cells/read-time'
import { LONE_CELL } from '../../data/cells/sheet'
import { isRecord } from '../../values/kinds'
import { isList, sizeOf } from '../../values/members'
import { answer } from './answer'
import type { Comparison, Takes } from './comparison'
import * as of from './of-values'

function row(phrase: string, takes: Takes, meaning: string, run: Comparison['run']): Comparison {
  return { phrase, takes, meaning, run }
}

function quality(
  phrase: string,
  meaning: string,
  holds: (actual: Side) => boolean | string,
): Comparison {
  return row(phrase, 'nothing', meaning, (trial) => answer(trial, holds(trial.actual)))
}

const isBoolean = (wanted: boolean) => (actual: Side) => {
  const value = typed(actual, true)
  return typeof value === 'boolean' ? value === wanted : 'it is not a boolean'
}

function isEmpty({ value }: Side): boolean | string {
  const size = sizeOf(value)
  return size === undefined ? 'only text, lists and objects can be empty' : size === 0
}

function isNumber(actual: Side): boolean {
  const value = typed(actual, 0)
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))
}

function isDate(actual: Side): boolean {
  if (isCell(actual)) return dateIn(actual.value, actual.column) !== undefined
  const { value } = actual
  if (types.isDate(value)) return !Number.isNaN(value.getTime())
  return typeof value === 'string' && ISO_DATE.test(value) && dateIn(value, LONE_CELL) !== undefined
}

export const EQUAL = row('equal', 'value', 'it is deeply equal to the value', of.beEqual)

export const EXIST = row('exist', 'nothing', 'the path leads to a value, be it `null`', of.exist)

/** The one table of comparisons, for sentences, for table cells and for the step reference. */
// prettier-ignore
export const BUILT_IN: readonly Comparison[] = [
  EQUAL,
  row('contain', 'value', 'text has that part, a list that element, or an object that key', of.contain),
  row('start with', 'value', 'it is text that starts so', of.startWith),
  row('end with', 'value', 'it is text that ends so', of.endWith),
  row('match', 'pattern', 'it is text in which the regular expression is found', of.matchWith(String)),
  row('be greater than', 'value', 'it is a larger number, or a later date or text', of.inequality('greater', 'lessEqual')),
  row('be less than', 'value', 'it is a smaller number, or an earlier date or text', of.inequality('less', 'greaterEqual')),
  row('be at least', 'value', 'it is greater or equal', of.inequality('greaterEqual', 'less')),
  row('be at most', 'value', 'it is less or equal', of.inequality('lessEqual', 'greater')),
  row('be between', 'range', 'it is in the range, ends included', of.beBetween),
  row('be about', 'tolerance', 'it is that close; to a millionth of the value without `within`', of.beAbout),
  row('be one of', 'list', 'it equals an element of the list', of.beOneOf),
  quality('be true', 'it is the boolean `true`', isBoolean(true)),
  quality('be false', 'it is the boolean `false`', isBoolean(false)),
  quality('be empty', 'it is text, a list or an object with nothing in it', isEmpty),
  EXIST,
  row('have length', 'length', 'it is text or a list of that length', of.haveLength),
  quality('be a string', 'it is text', ({ value }) => typeof value === 'string'),
  quality('be a number', 'it is a number or a bigint, and not `NaN`', isNumber),
  quality('be a boolean', 'it is `true` or `false`', (actual) => typeof typed(actual, true) === 'boolean'),
  quality('be a list', 'it is an array or a Set', ({ value }) => isList(value)),
  quality('be a date', 'it is a valid `Date`, or a date as ISO 8601 text', isDate),
  quality('be an object', 'it is an object, and no list, date or `null`', ({ value }) => isRecord(value)),
]
