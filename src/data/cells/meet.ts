import { types } from 'node:util'
import { jsonInKindOf } from '../../values/in-kind'
import type { Numeral } from '../../values/numeral'
import { isPattern } from '../../values/patterns/find-pattern'
import { readBooleanWord } from './read-boolean'
import { dateIn, numberIn, readCell } from './read-cell'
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
export function meet(actual: Side, expected: Side): Pair {
  const [a, b] = [actual.value, expected.value]
  if (a === b || isPattern(b)) return [a, b]
  if (isCell(actual) && isCell(expected)) return [a, meanTheSame(actual, expected) ? a : b]
  if (isCell(expected)) return [a, readCell(expected.value, a, expected.column)]
  if (isCell(actual)) return [readCell(actual.value, b, actual.column), b]
  // A sentence has no other way to write a date.
  if (types.isDate(a) && typeof b === 'string') return [a, dateIn(b, LONE_CELL) ?? b]
  return [a, jsonInKindOf(a, b)]
}

/** A cell in the type of `like`. Any other value stays as it is. */
export function typed(side: Side, like: unknown): unknown {
  return isCell(side) ? readCell(side.value, like, side.column) : side.value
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
  // Without a comma in sight, 1.10 and 1.1 may be two versions.
  const hasComma = ({ value, column }: Cell): boolean =>
    /\d/.test(value) && (/[,\p{Sc}]/u.test(value) || column.findMark() === ',')
  return (hasComma(a) || hasComma(b)) && both(({ value, column }) => numberIn(value, column))
}
