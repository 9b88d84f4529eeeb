import { types } from 'node:util'
import { isObject } from './kinds'

export const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/

/**
 * The time of a Date, of ISO 8601 text, or of what turns into such text, as a Luxon or a Temporal
 * value does. Without a zone it is UTC.
 */
export function instantOf(value: unknown): number | undefined {
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? undefined : value.getTime()
  const text =
    isObject(value) && typeof value.toJSON === 'function'
      ? (value.toJSON as () => unknown)()
      : value
  const [, day, clock = '00:00', hours = '+00', minutes = '00'] =
    (typeof text === 'string' && ISO_DATE.exec(text)) || []
  const time = Date.parse(`${day}T${clock}${hours}:${minutes}`)
  if (day === undefined || Number.isNaN(time) || clock.startsWith('24')) return undefined
  // Date.parse takes 30 February for a day in March.
  return new Date(day).toISOString().startsWith(day) ? time : undefined
}
