import { types } from 'node:util'
import { instantOf } from '../../values/instant'
import { toNumberTypesOf } from '../../values/number-types'
import type { Numeral } from '../../values/numeral'
import { isPattern } from '../../values/patterns/find-pattern'
import { isNumber } from '../../values/predicates'
import { CellError, ErrorCell } from './cell-error'
import { readBooleanWord } from './read-boolean'
import { checkEncoding, dateIn, numberIn, readCell, textOfDate } from './read-cell'
import { currencyOf, mayBeOneNumber } from './read-number'
import { readTime } from './read-time'
import { type Column, LONE_CELL } from './sheet'

/** One side of a comparison. With a `column` it is the text of a cell, which has no type yet. */
export interface Side {
  readonly value: unknown
  readonly column?: Column
  /** For a number in a sentence: all the digits that were written. */
  readonly numeral?: Numeral
}

export type Pair = readonly [actual: unknown, expected: unknown]

/** The two values to compare for equality: a cell takes the type of the other side. */
export function toSameType(actual: Side, expected: Side): Pair {
  const [a, b] = [actual.value, expected.value]
  if (a instanceof ErrorCell) throw a.error
  if (b instanceof ErrorCell) throw b.error
  if (a === b || isPattern(b)) return [a, b]
  const pair = inOneType(actual, expected)
  if (pair[0] !== pair[1] && (actual.column?.origin.isFile || expected.column?.origin.isFile)) {
    questionSerial(actual, expected)
    questionSerial(expected, actual)
  }
  return pair
}

/** A spreadsheet counts days from the end of 1899, and a column that has lost its format shows that count. */
function questionSerial({ value }: Side, other: Side): void {
  const isCount =
    typeof value === 'number' || (typeof value === 'string' && /^\d{5}([.,]\d+)?$/.test(value))
  const days = isCount ? Number(String(value).replace(',', '.')) : 0
  if (days < 10_000 || days > 80_000) return
  const time = types.isDate(other.value)
    ? other.value.getTime()
    : typeof other.value === 'string' &&
      readTime(other.value, other.column?.findOrder ?? (() => undefined))
  if (typeof time === 'number' && Math.abs((days - 25_569) * 86_400_000 - time) < 1000) {
    throw new CellError(
      `${value as string} looks like a spreadsheet's serial number for that date: give the column a date format`,
    )
  }
}

/** A number or a date of a workbook, beside text: a spreadsheet makes those of whatever is typed. */
function inKindOfText(side: Side, like: unknown): unknown {
  const { value, column } = side
  if (!column?.origin.isWorkbook || typeof like !== 'string') return value
  if (!types.isDate(value)) return isNumber(value) ? String(value) : value
  return instantOf(like) === value.getTime() ? like : textOfDate(value)
}

function inOneType(actual: Side, expected: Side): Pair {
  const [a, b] = [actual.value, expected.value]
  if (isCell(actual) && isCell(expected)) {
    if (meanTheSame(actual, expected)) return [a, a]
    if (!expected.column.origin.assumedEncoding)
      checkEncoding(actual.value, expected.value, actual.column)
    if (!actual.column.origin.assumedEncoding)
      checkEncoding(expected.value, actual.value, expected.column)
    return [a, b]
  }
  if (isCell(expected)) return [a, readCell(expected.value, a, expected.column)]
  if (isCell(actual)) return [readCell(actual.value, b, actual.column), b]
  if (expected.column?.origin.isWorkbook && typeof a === 'string')
    return [a, inKindOfText(expected, a)]
  if (actual.column?.origin.isWorkbook && isNumber(a) && typeof b === 'string')
    return [String(a), b]
  // A sentence has no other way to write a date.
  if (types.isDate(a) && typeof b === 'string') return [a, dateIn(b, LONE_CELL) ?? b]
  return [a, toNumberTypesOf(a, b)]
}

/** A cell in the type of `like`. Any other value stays as it is. */
export function toTypeOf(side: Side, like: unknown): unknown {
  if (side.value instanceof ErrorCell) throw side.value.error
  return isCell(side) ? readCell(side.value, like, side.column) : inKindOfText(side, like)
}

interface Cell {
  readonly value: string
  readonly column: Column
}

export function isCell(side: Side): side is Cell {
  return side.column !== undefined && typeof side.value === 'string'
}

/** Two cells are both text, unless they spell one number, date or boolean by different customs. */
function meanTheSame(a: Cell, b: Cell): boolean {
  const both = <T>(read: (cell: Cell) => T | undefined): boolean => {
    const first = read(a)
    return first !== undefined && first === read(b)
  }
  if (both(({ value }) => value.replace(/\r\n?/g, '\n'))) return true
  if (both(({ value }) => readBooleanWord(value))) return true
  if (both(({ value, column }) => readTime(value, column.findOrder))) return true
  const [one, other] = [currencyOf(a.value), currencyOf(b.value)]
  if (one && other && one !== other) return false
  // Without a comma in sight, 1.10 and 1.1 may be two versions.
  const showsComma = ({ value }: Cell): boolean => /\d/.test(value) && /[,\p{Sc}]/u.test(value)
  // The mark of a column is asked last, since it takes a look at the whole file.
  const hasComma =
    showsComma(a) ||
    showsComma(b) ||
    (mayBeOneNumber(a.value, b.value) && [a, b].some(({ column }) => column.findMark() === ','))
  return hasComma && both(({ value, column }) => numberIn(value, column))
}
