import { inspect, types } from 'node:util'
import { isObject } from './kinds'
import { type Decimal, Numeral } from './numeral'
import { isWithin } from './tolerance'

/** A point in time with every digit that was written. A Date holds only milliseconds. */
export class Instant {
  private constructor(
    /** These are the whole milliseconds since 1970, rounded down. */
    readonly milliseconds: number,
    /** These digits follow the milliseconds, without trailing zeros: '45' for `09:30:00.123450`. */
    private readonly finerDigits: string,
  ) {}

  /** `fraction` has the digits after the point of the seconds, which are added to `milliseconds`. */
  static at(milliseconds: number, fraction = ''): Instant {
    let end = fraction.length
    while (fraction[end - 1] === '0') end--
    const added = Number(fraction.slice(0, 3).padEnd(3, '0'))
    return new Instant(milliseconds + added, fraction.slice(3, end))
  }

  /** Returns -1 if this time is earlier, 1 if it is later, and 0 if the two are the same. */
  compareTo(other: Instant): number {
    const byMilliseconds = Math.sign(this.milliseconds - other.milliseconds)
    if (byMilliseconds !== 0 || this.finerDigits === other.finerDigits) return byMilliseconds
    return this.finerDigits < other.finerDigits ? -1 : 1
  }

  isWithin(milliseconds: Decimal, other: Instant): boolean {
    return isWithin(this.toDecimal(), other.toDecimal(), { abs: milliseconds })
  }

  private toDecimal(): Decimal {
    if (this.finerDigits === '') return this.milliseconds
    return Numeral.from(this.milliseconds).minus(Numeral.of(`-.${this.finerDigits}`) as Numeral)
  }

  /** Returns a Date if that loses no digit, and otherwise this instant. */
  simplify(): Time {
    return this.finerDigits === '' ? new Date(this.milliseconds) : this
  }

  toString(): string {
    return new Date(this.milliseconds).toISOString().replace('Z', `${this.finerDigits}Z`)
  }

  [inspect.custom](): string {
    return this.toString()
  }
}

export type Time = Date | Instant

export const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/

/**
 * Returns undefined if the value is not a valid time. It accepts a Date, ISO 8601 text, an HTTP
 * date, or an object whose `toJSON()` returns such text, as Luxon and Temporal values do. Text
 * without a time zone is read as UTC.
 */
export function instantOf(value: unknown): Instant | undefined {
  if (value instanceof Instant) return value
  if (types.isDate(value)) {
    return Number.isNaN(value.getTime()) ? undefined : Instant.at(value.getTime())
  }
  const text =
    isObject(value) && typeof value.toJSON === 'function'
      ? (value.toJSON as () => unknown)()
      : value
  return typeof text === 'string' ? (readIsoDate(text) ?? readHttpDate(text)) : undefined
}

export function readIsoDate(text: string): Instant | undefined {
  const [, day, clock = '00:00', seconds = '00', fraction, zoneHours = '+00', zoneMinutes = '00'] =
    ISO_DATE.exec(text) ?? []
  if (day === undefined || clock.startsWith('24')) return undefined
  const time = Date.parse(`${day}T${clock}:${seconds}${zoneHours}:${zoneMinutes}`)
  // Date.parse accepts 30 February and reads it as a day in March, so we check the day.
  const isValid = !Number.isNaN(time) && new Date(day).toISOString().startsWith(day)
  return isValid ? Instant.at(time, fraction) : undefined
}

export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')
/** RFC 9110 has these three forms. The last two are old, but a recipient must accept them. */
const HTTP_DATES = [
  // Tue, 03 Mar 2026 09:30:00 GMT
  /^(?<weekday>\w{3}), (?<day>\d\d) (?<month>\w{3}) (?<year>\d{4}) (?<clock>\d\d:\d\d:\d\d) GMT$/,
  // Tuesday, 03-Mar-26 09:30:00 GMT
  /^(?<weekday>\w{3,6}day), (?<day>\d\d)-(?<month>\w{3})-(?<year>\d\d) (?<clock>\d\d:\d\d:\d\d) GMT$/,
  // Tue Mar  3 09:30:00 2026
  /^(?<weekday>\w{3}) (?<month>\w{3}) (?<day>[ \d]?\d) (?<clock>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
]

/** Reads the date of a header such as `Expires`. A date with the wrong weekday is not valid. */
export function readHttpDate(text: string): Instant | undefined {
  if (!/^[FMSTW]/.test(text)) return undefined
  const parts = HTTP_DATES.map((pattern) => pattern.exec(text)?.groups).find(Boolean)
  if (!parts) return undefined
  const { weekday = '', day = '', month = '', year = '', clock } = parts
  const monthAndDay = [String(MONTHS.indexOf(month) + 1), day.trim()].map((n) => n.padStart(2, '0'))
  const rest = `-${monthAndDay.join('-')}T${clock}`
  const instant = readIsoDate(`${year.length === 2 ? addCentury(year, rest) : year}${rest}`)
  const realWeekday = instant && WEEKDAYS[new Date(instant.milliseconds).getUTCDay()]
  return realWeekday?.startsWith(weekday) ? instant : undefined
}

/** RFC 9110 takes the latest year with these two digits that is at most 50 years from now. */
function addCentury(year: string, restOfDate: string): number {
  const now = new Date()
  const limit = now.getUTCFullYear() + 50
  const latest = limit - ((limit - Number(year)) % 100)
  return latest === limit && restOfDate > now.toISOString().slice(4) ? latest - 100 : latest
}
