import { types } from 'node:util'
import { isObject } from './kinds'

export const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/

/**
 * Returns the time in milliseconds since 1970, or undefined if the value is not a valid time. It
 * accepts a Date, ISO 8601 text, or an object whose `toJSON()` returns such text, as Luxon and
 * Temporal values do. Text without a time zone is read as UTC.
 */
export function instantOf(value: unknown): number | undefined {
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? undefined : value.getTime()
  const text =
    isObject(value) && typeof value.toJSON === 'function'
      ? (value.toJSON as () => unknown)()
      : value
  const match = typeof text === 'string' ? ISO_DATE.exec(text) : null
  const [, day, clock = '00:00', zoneHours = '+00', zoneMinutes = '00'] = match ?? []
  const time = Date.parse(`${day}T${clock}${zoneHours}:${zoneMinutes}`)
  if (day === undefined || Number.isNaN(time) || clock.startsWith('24')) return undefined
  // Date.parse accepts 30 February and reads it as a day in March, so we check the day.
  return new Date(day).toISOString().startsWith(day) ? time : undefined
}
