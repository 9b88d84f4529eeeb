import { types } from 'node:util'
import { ISO_DATE, readHttpDate, type Time } from '../../values/instant'
import { CellError } from './cell-error'
import { dateInCell, numeralInCell } from './read-cell'
import { type Pair, type Side, toSameType } from './same-type'
import { STANDALONE_COLUMN } from './sheet'

/**
 * Prepares two values for a comparison such as "greater than". Text that contains a number or a
 * date is converted, so that `"9"` comes before `"10"`.
 */
export function toOrderable(actual: Side, limit: Side): Pair {
  const a = actual.value
  const b = limit.value
  if (typeof a !== 'string' && typeof b !== 'string') {
    return typeof a === 'bigint' && typeof b === 'number'
      ? [a, limit.numeral ?? b]
      : toSameType(actual, limit)
  }
  if (isTextOrDate(a) && isTextOrDate(b)) {
    const limitTime = timeOf(limit)
    if (limitTime) return [timeOf(actual) ?? a, limitTime]
    if (types.isDate(a)) return [a, b]
    if (typeof a === 'string' && ISO_DATE.test(a)) {
      // A year or a month, such as `2026` or `2026-03`, can be compared with an ISO date as text.
      if (/^\d{4}(-\d\d)?$/.test(b as string)) return [a, b]
      throw new CellError('that is not a date')
    }
    if (readHttpDate(a as string)) throw new CellError('that is not a date')
  }
  return [numberOf(actual) ?? a, numberOf(limit) ?? b]
}

function isTextOrDate(value: unknown): boolean {
  return typeof value === 'string' || types.isDate(value)
}

export function timeOf({ value, column = STANDALONE_COLUMN }: Side): Time | undefined {
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? undefined : value
  return typeof value === 'string' ? dateInCell(value, column) : undefined
}

export function numberOf({ value, column = STANDALONE_COLUMN, numeral }: Side): unknown {
  if (typeof value !== 'string') return numeral
  return /\d/.test(value) ? numeralInCell(value, column) : undefined
}
