import { types } from 'node:util'
import { ISO_DATE } from '../../values/instant'
import { CellError } from './cell-error'
import { dateIn, numeralIn } from './read-cell'
import { type Pair, type Side, toSameType } from './same-type'
import { LONE_CELL } from './sheet'

/** The two values to put in order. Text that spells a number or a time is ordered as one. */
export function toOrderable(actual: Side, limit: Side): Pair {
  const [a, b] = [actual.value, limit.value]
  if (typeof a !== 'string' && typeof b !== 'string') {
    return typeof a === 'bigint' && typeof b === 'number'
      ? [a, limit.numeral ?? b]
      : toSameType(actual, limit)
  }
  if (isTextOrDate(a) && isTextOrDate(b)) {
    const time = timeOf(limit)
    if (time) return [timeOf(actual) ?? a, time]
    if (types.isDate(a)) return [a, b]
    if (typeof a === 'string' && ISO_DATE.test(a)) {
      // A year or a month is in order with an ISO date as text.
      if (/^\d{4}(-\d\d)?$/.test(b as string)) return [a, b]
      throw new CellError('that is no date')
    }
  }
  return [numberOf(actual) ?? a, numberOf(limit) ?? b]
}

function isTextOrDate(value: unknown): boolean {
  return typeof value === 'string' || types.isDate(value)
}

export function timeOf({ value, column = LONE_CELL }: Side): Date | undefined {
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? undefined : value
  return typeof value === 'string' ? dateIn(value, column) : undefined
}

export function numberOf({ value, column = LONE_CELL, numeral }: Side): unknown {
  if (typeof value !== 'string') return numeral
  return /\d/.test(value) ? numeralIn(value, column) : undefined
}
