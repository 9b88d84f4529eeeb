import { multiply, Numeral } from '../values/numeral'
import { InputError } from './input-error'

/** Each entry has the spellings of a unit and its length in milliseconds. */
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(milliseconds?|ms)$/i, 1],
  [/^seconds?$/i, 1000],
  [/^minutes?$/i, 60_000],
  [/^hours?$/i, 3_600_000],
  [/^days?$/i, 86_400_000],
]

/** Converts a duration such as `5 seconds` to milliseconds, without rounding. */
export function parseDuration(text: string): number | Numeral {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?(\p{L}+)$/u.exec(text.trim()) ?? []
  if (amount === undefined) {
    throw new InputError(`${text} is not a length of time. Write it like 5 seconds or 1.5 hours.`)
  }
  const unitMs = UNITS.find(([spelling]) => spelling.test(unit))?.[1]
  if (unitMs === undefined) {
    throw new InputError(
      `unknown unit "${unit}". Write milliseconds, seconds, minutes, hours or days.`,
    )
  }
  return multiply(Numeral.of(amount) as Numeral, unitMs)
}
