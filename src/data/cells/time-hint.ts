import { types } from 'node:util'
import { Instant, instantOf, ISO_DATE } from '../../values/instant'
import { readInstant } from './read-time'
import { currentTimeZone, toClockTime } from './time-zone'

/** Names the likely cause if two times differ in a way that is typical of a database driver. */
export function hintForTimes(actual: unknown, expected: unknown): string | undefined {
  const a = toInstant(actual)
  const b = a && toInstant(expected)
  if (!a || !b || a.compareTo(b) === 0) return undefined
  const distance = Math.abs(a.milliseconds - b.milliseconds)
  if (distance === 0) {
    const hasDate = types.isDate(actual) || types.isDate(expected)
    return hasDate ? 'a Date holds only milliseconds: compare within 1 millisecond' : undefined
  }
  const isOffset = ({ milliseconds }: Instant): boolean =>
    Math.abs(toClockTime(milliseconds, 'local') - milliseconds) === distance
  return isOffset(a) || isOffset(b) ? timeZoneAdvice() : undefined
}

export function timeZoneAdvice(): string {
  const zone = currentTimeZone()
  const advice =
    zone === 'UTC'
      ? 'if the cells are in local time, set the option timeZone to "local"'
      : `check the option timeZone, which is "${zone}"`
  return `the times differ by exactly this machine's offset from UTC: ${advice}`
}

function toInstant(value: unknown): Instant | undefined {
  if (value instanceof Instant || types.isDate(value)) return instantOf(value)
  const isIsoText = typeof value === 'string' && ISO_DATE.test(value)
  return isIsoText ? readInstant(value, () => undefined) : undefined
}
