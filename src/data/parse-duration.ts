import { InputError } from './input-error'

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(milliseconds?|ms)$/i, 1],
  [/^seconds?$/i, 1000],
  [/^minutes?$/i, 60_000],
  [/^hours?$/i, 3_600_000],
  [/^days?$/i, 86_400_000],
]

/** `5 seconds`, in milliseconds. */
export function parseDuration(text: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?(\p{L}+)$/u.exec(text.trim()) ?? []
  if (amount === undefined)
    throw new InputError(`${text} is no length of time. Write it like 5 seconds or 1.5 hours.`)
  const size = UNITS.find(([name]) => name.test(unit))?.[1]
  if (size === undefined)
    throw new InputError(
      `unknown unit "${unit}". Write milliseconds, seconds, minutes, hours or days.`,
    )
  return Number(amount) * size
}
