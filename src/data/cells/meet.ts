import { types } from 'node:util'
import { readBooleanWord } from './read-boolean'
import { dateIn, inKindOf, numberIn, readCell } from './read-cell'
import { readTime } from './read-time'
import { type Column, LONE_CELL } from './sheet'

/** One side of a comparison. With a `column` it is the text of a cell, which has no type yet. */
export interface Side {
  readonly value: unknown
  readonly column?: Column
}

export type Pair = readonly [actual: unknown, expected: unknown]

/** The two values to compare for equality: a cell takes the type of the other side. */
export function meet(actual: Side, expected: Side): Pair {
  const [a, b] = [actual.value, expected.value]
  if (a === b) return [a, b]
  if (isCell(actual) && isCell(expected)) return [a, meanTheSame(actual, expected) ? a : b]
  if (isCell(expected)) return [a, readCell(expected.value, a, expected.column)]
  if (isCell(actual)) return [readCell(actual.value, b, actual.column), b]
  // A sentence has no other way to write a date.
  if (types.isDate(a) && typeof b === 'string') return [a, dateIn(b, LONE_CELL) ?? b]
  return [a, inKindOf(a, b)]
}

/** The same for an order, in which the text '9' must not come after '18'. */
export function meetInOrder(actual: Side, limit: Side): Pair {
  if (typeof actual.value !== 'string' || typeof limit.value !== 'string')
    return meet(actual, limit)
  const columns = [actual.column ?? LONE_CELL, limit.column ?? LONE_CELL] as const
  const date = dateIn(limit.value, columns[1])
  if (date) return [dateIn(actual.value, columns[0]) ?? actual.value, date]
  if (isCell(limit) && /^[^a-z]*\d[^a-z]*$/i.test(limit.value)) {
    const number = (text: string, column: Column): unknown =>
      numberIn(text.replace(/^0+(?=\d)/, ''), column)
    const bound = number(limit.value, columns[1])
    if (bound !== undefined) return [number(actual.value, columns[0]) ?? actual.value, bound]
  }
  return [actual.value, limit.value]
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
