// A workbook shows the number 0.125 as `12.5%`, or a date as `20260304`, and an export has that
// text. This file turns such a text back into the value, with the formats of the workbook's column.
import { ISO_DATE } from '../../values/instant'
import { CellError } from './cell-error'
import { dateInCell, numberInCell, numeralInCell } from './read-cell'
import { currencyOf } from './read-number'
import type { Side } from './same-type'
import { type Column, STANDALONE_COLUMN } from './sheet'
import { inTimeZone } from './time-zone'

/** Tells what the number formats in one column of a workbook show. */
export interface ShownValues {
  readonly hasPercentages: boolean
  readonly hasTimes: boolean
  readonly hasCurrencies: boolean
  /** Returns the currencies with which the column shows this number. */
  currenciesOf(value: number): string[]
  /** Returns the number that is shown as this text, if the text shows all of it. */
  numberShownAs(text: string): unknown
  /** Works like `numberShownAs`, for a date, a time of day or a duration. */
  timeShownAs(text: string): unknown
}

/** If `side` is text that the other column shows for a value, this returns that value. */
export function readAsShown(side: Side, otherColumn: Column | undefined): Side {
  const shown = otherColumn?.shownValues
  if (!shown || typeof side.value !== 'string' || side.value === '') return side
  const value = findShownValue(side.value, side.column ?? STANDALONE_COLUMN, shown)
  if (value === undefined) return side
  return typeof value === 'string' ? { ...side, value } : { value }
}

/** Throws if a workbook shows an amount in one currency, and the other side has it in another. */
export function rejectOtherCurrency(actual: Side, expected: Side): void {
  if (!actual.column?.shownValues?.hasCurrencies && !expected.column?.shownValues?.hasCurrencies) {
    return
  }
  const first = currenciesOf(actual)
  const second = currenciesOf(expected)
  if (first.length === 0 || second.length === 0 || first.some((one) => second.includes(one))) return
  throw new CellError(`the currency is ${first.join(' or ')}, not ${second.join(' or ')}`)
}

function currenciesOf({ value, column }: Side): string[] {
  if (typeof value === 'number') return column?.shownValues?.currenciesOf(value) ?? []
  const currency = typeof value === 'string' ? currencyOf(value) : undefined
  return currency ? [currency] : []
}

/**
 * A text that is clearly a date or a number in its own file keeps that meaning. For example,
 * `03/04/2026` is in March if its own column has the month first, whatever the workbook shows.
 */
function findShownValue(text: string, column: Column, shown: ShownValues): unknown {
  if (shown.hasTimes) {
    if (ISO_DATE.test(text) || ifClear(() => dateInCell(text, column))) return undefined
    const time = shown.timeShownAs(text)
    if (time !== undefined) return inTimeZone(time)
  }
  if (ifClear(() => numberInCell(text, column)) !== undefined) return undefined
  const percentage = shown.hasPercentages ? readPercentage(text, column) : undefined
  return percentage ?? shown.numberShownAs(text)
}

function readPercentage(text: string, column: Column): number | undefined {
  const digits = /^([^%]+)%\s*$/.exec(text)?.[1]
  const numeral = digits === undefined ? undefined : ifClear(() => numeralInCell(digits, column))
  // We move the point in the text, because 14.3 / 100 is not exactly 0.143.
  const fraction = Number(`${numeral?.text}e-2`)
  return Number.isNaN(fraction) ? undefined : fraction
}

/** Returns what `read` returns, or `undefined` if the cell is ambiguous. */
function ifClear<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof CellError)) throw error
    return undefined
  }
}
