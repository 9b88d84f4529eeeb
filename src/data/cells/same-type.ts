// A cell of a table or a CSV file is only text. Before a comparison, we convert it to the type of
// the other side. For example, the cell `42` becomes a number if it is compared with a number.
import { types } from 'node:util'
import { ISO_DATE } from '../../values/instant'
import { areEqual } from '../../values/are-equal'
import { toJsonTypesOf } from '../../values/json-types'
import { isDecimal, Numeral } from '../../values/numeral'
import { isPattern } from '../../values/patterns/find-pattern'
import { isNumber } from '../../values/predicates'
import { isWithin } from '../../values/tolerance'
import { readAsShown, rejectOtherCurrency } from './as-shown'
import { parseIfJson } from '../parse-json'
import { CellError, ErrorCell } from './cell-error'
import { readBooleanWord } from './read-boolean'
import {
  arrayInCell,
  checkEncoding,
  dateInCell,
  decimalInCell,
  readCell,
  textOfDate,
} from './read-cell'
import { currencyOf, mayBeSameNumber } from './read-number'
import { isSameTime, readTime } from './read-time'
import { type Column, STANDALONE_COLUMN } from './sheet'
import { toClockTime } from './time-zone'

/**
 * One side of a comparison. If it has a `column`, the value comes from a cell, and a string there
 * has not been given a type yet.
 */
export interface Side {
  readonly value: unknown
  readonly column?: Column
  /** For a number in a step sentence, this keeps all the digits that were written. */
  readonly numeral?: Numeral
}

export type Pair = readonly [actual: unknown, expected: unknown]

/** A spreadsheet stores 1 January 1970 as this serial number. */
const SERIAL_OF_1970 = 25_569

/** Prepares two values for a test of equality. A cell takes the type of the other side. */
export function toSameType(actual: Side, expected: Side): Pair {
  const a = actual.value
  const b = expected.value
  if (a instanceof ErrorCell) throw a.error
  if (b instanceof ErrorCell) throw b.error
  rejectOtherCurrency(actual, expected)
  if (a === b || isPattern(b)) return [a, b]
  const pair = convertPair(
    readAsShown(actual, expected.column),
    readAsShown(expected, actual.column),
  )
  if (pair[0] === pair[1] && typeof pair[0] === 'number') {
    rejectLostDigits(isCell(actual) ? actual : expected, pair[0])
  }
  if (pair[0] !== pair[1] && (actual.column?.origin.isFile || expected.column?.origin.isFile)) {
    rejectSerialDate(actual, expected)
    rejectSerialDate(expected, actual)
  }
  return pair
}

/** From this size on, a JavaScript number cannot tell all amounts with three decimals apart. */
const MIN_IMPRECISE_AMOUNT = 2 ** 43

/**
 * Throws if a cell equals a large number only after rounding. For example, both
 * `1234567890123456.78` and `1234567890123456.79` become the number 1234567890123456.8.
 */
function rejectLostDigits(side: Side, number: number): void {
  if (Math.abs(number) < MIN_IMPRECISE_AMOUNT || !isCell(side)) return
  if (decimalInCell(side.value, side.column) instanceof Numeral) {
    throw new CellError('the cell has more digits than a number can hold: read the value as text')
  }
}

/**
 * Throws if the first side is the serial number of the date on the other side. A spreadsheet stores
 * a date as the days since the end of 1899, and shows that number if the column loses its format.
 */
function rejectSerialDate({ value }: Side, other: Side): void {
  const mayBeSerial =
    typeof value === 'number' || (typeof value === 'string' && /^\d{5}([.,]\d+)?$/.test(value))
  const days = mayBeSerial ? Number(String(value).replace(',', '.')) : 0
  if (days < 10_000 || days > 80_000) return
  const time = types.isDate(other.value)
    ? other.value.getTime()
    : typeof other.value === 'string' &&
      readTime(other.value, other.column?.findDateOrder ?? (() => undefined))
  if (
    typeof time === 'number' &&
    Math.abs((days - SERIAL_OF_1970) * 86_400_000 - toClockTime(time)) < 1000
  ) {
    throw new CellError(
      `${value as string} looks like a spreadsheet's serial number for that date: give the column a date format`,
    )
  }
}

/**
 * Turns a workbook's number or date into text if `example` is text. A spreadsheet converts what
 * people type into numbers and dates, even where they meant text.
 */
function workbookToText(side: Side, example: unknown): unknown {
  const { value, column } = side
  if (!column?.origin.isWorkbook || typeof example !== 'string') return value
  if (!types.isDate(value)) return isNumber(value) ? String(value) : value
  const time = ISO_DATE.test(example) ? dateInCell(example, STANDALONE_COLUMN) : undefined
  const isSame = types.isDate(time) && time.getTime() === value.getTime()
  return isSame ? example : textOfDate(new Date(toClockTime(value.getTime())))
}

function convertPair(actual: Side, expected: Side): Pair {
  const a = actual.value
  const b = expected.value
  if (isCell(actual) && isCell(expected)) {
    if (meanTheSame(actual, expected)) return [a, a]
    if (!expected.column.origin.assumedEncoding) {
      checkEncoding(actual.value, expected.value, actual.column)
    }
    if (!actual.column.origin.assumedEncoding) {
      checkEncoding(expected.value, actual.value, expected.column)
    }
    return [a, b]
  }
  if (isCell(expected)) return [a, readCell(expected.value, a, expected.column)]
  if (isCell(actual)) return [readCell(actual.value, b, actual.column), b]
  if (expected.column?.origin.isWorkbook && typeof a === 'string') {
    return [a, workbookToText(expected, a)]
  }
  if (actual.column?.origin.isWorkbook && isNumber(a) && typeof b === 'string') {
    return [String(a), b]
  }
  // A step sentence can write a date only as text.
  if (types.isDate(a) && typeof b === 'string') return [a, dateInCell(b, STANDALONE_COLUMN) ?? b]
  return [a, toJsonTypesOf(a, b)]
}

/** Converts a cell to the type of `example`. A value that is not from a cell stays as it is. */
export function toTypeOf(side: Side, example: unknown): unknown {
  if (side.value instanceof ErrorCell) throw side.value.error
  return isCell(side) ? readCell(side.value, example, side.column) : workbookToText(side, example)
}

interface Cell {
  readonly value: string
  readonly column: Column
}

export function isCell(side: Side): side is Cell {
  return side.column !== undefined && typeof side.value === 'string'
}

/** Returns true if the first cell is a PostgreSQL array, and the second is that list in JSON. */
function isSameList(array: Cell, json: Cell): boolean {
  if (!json.value.startsWith('[') || !arrayInCell(array.value, array.column)) return false
  const list = parseIfJson(json.value)
  return Array.isArray(list) && areEqual(readCell(array.value, list, array.column), list) === true
}

/**
 * Returns true if two cells have the same text apart from line endings, or if they are the same
 * number, date or boolean in different formats.
 */
function meanTheSame(a: Cell, b: Cell): boolean {
  const areEqualBy = <T>(read: (cell: Cell) => T | undefined): boolean => {
    const first = read(a)
    return first !== undefined && first === read(b)
  }
  if (areEqualBy(({ value }) => value.replace(/\r\n?/g, '\n'))) return true
  if (areEqualBy(({ value }) => readBooleanWord(value))) return true
  if (isSameTime(a.value, a.column.findDateOrder, b.value, b.column.findDateOrder)) return true
  if (isSameList(a, b) || isSameList(b, a)) return true
  const currencyA = currencyOf(a.value)
  const currencyB = currencyOf(b.value)
  if (currencyA && currencyB && currencyA !== currencyB) return false
  // We compare as numbers only if there is a comma or a currency symbol, because `1.10` and `1.1`
  // may be two different versions.
  const looksFormatted = ({ value }: Cell): boolean => /\d/.test(value) && /[,\p{Sc}]/u.test(value)
  // We ask for the column's decimal mark last, because that may read the whole file.
  const isFormattedNumber =
    looksFormatted(a) ||
    looksFormatted(b) ||
    (mayBeSameNumber(a.value, b.value) &&
      [a, b].some(({ column }) => column.findDecimalMark() === ','))
  if (!isFormattedNumber) return false
  const first = decimalInCell(a.value, a.column)
  const second = first === undefined ? undefined : decimalInCell(b.value, b.column)
  return isDecimal(first) && isDecimal(second) && isWithin(first, second, {})
}
