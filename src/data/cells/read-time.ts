// Reads dates in the formats of many locales, such as `23/11/2026 9:30 pm` and `3. März 2026`.
import { Instant, readHttpDate } from '../../values/instant'
import { monthNames } from '../../values/spelled-order'
import { CellError } from './cell-error'
import { fromClockTime } from './time-zone'

export type DateOrder = 'day first' | 'month first'
type FindOrder = () => DateOrder | undefined

const MAX_DATE_LENGTH = 120
const TIME_OF_DAY =
  /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](?<fraction>\d+))?)? ?([ap]m)? ?(?<zone>(?:Z|UTC|GMT)?(?:([+-])(\d\d)(?::?(\d\d)(?::(\d\d))?)?)?)$/i
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`
const MONTH = String.raw`(?<month>\p{L}+)\.?`
const WITH_MONTH_NAME = [`${DAY}[ -]${MONTH}`, `${MONTH} ${DAY}`].map(
  (start) => new RegExp(String.raw`^(?:\p{L}+, )?${start},?[ -](?<year>\d{4}|\d\d)$`, 'u'),
)

type CalendarDay = readonly [year: string, month: number, day: number]

/**
 * Reads a date with all its digits, or returns `undefined` if the text is not a date. A time
 * without a time zone is in `zone`, or else in that of the option `timeZone`.
 * `findDateOrder` is called only if the text is ambiguous, as
 * `03/04/2026` is.
 */
export function readInstant(
  text: string,
  findDateOrder: FindOrder,
  zone?: string,
): Instant | undefined {
  if (text.length > MAX_DATE_LENGTH) return undefined
  const cleaned = text.trim().replace(/\s+/g, ' ')
  const httpDate = readHttpDate(cleaned)
  if (httpDate) return httpDate
  const timeOfDay = TIME_OF_DAY.exec(cleaned)
  const calendarDay = readDay(
    timeOfDay ? cleaned.slice(0, timeOfDay.index) : cleaned,
    findDateOrder,
  )
  if (!calendarDay) return undefined
  const [year, month, day] = calendarDay
  const date = new Date(0)
  date.setUTCFullYear(Number(year), month - 1, day)
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined
  if (year.length === 2) {
    throw new CellError('the cell is ambiguous: its year has no century. Write it as YYYY-MM-DD')
  }
  const written = date.getTime() + (timeOfDay ? readTimeOfDay(timeOfDay) : 0)
  const time = timeOfDay?.groups?.zone ? written : fromClockTime(written, zone)
  return Number.isNaN(time) ? undefined : Instant.at(time, timeOfDay?.groups?.fraction)
}

/** Returns true if two texts are the same time, in any two formats. */
export function isSameTime(a: string, orderA: FindOrder, b: string, orderB: FindOrder): boolean {
  // Two times without a zone are compared as written. In a zone with summer time, the hour that is
  // skipped in spring would equal the hour after it.
  const zone = namesTimeZone(a) || namesTimeZone(b) ? undefined : 'UTC'
  const first = readInstant(a, orderA, zone)
  return first !== undefined && readInstant(b, orderB, zone)?.compareTo(first) === 0
}

function namesTimeZone(text: string): boolean {
  const cleaned = text.trim().replace(/\s+/g, ' ')
  if (cleaned.length > MAX_DATE_LENGTH) return false
  return Boolean(TIME_OF_DAY.exec(cleaned)?.groups?.zone || readHttpDate(cleaned))
}

/** Reads a date as whole milliseconds since 1970. That is too rough to decide a comparison. */
export function readTime(text: string, findDateOrder: FindOrder): number | undefined {
  return readInstant(text, findDateOrder)?.milliseconds
}

/** Returns the order of a date in which one number is too large for a month, as in `23/11/2026`. */
export function detectDateOrder(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(text.trim().replace(TIME_OF_DAY, '')) ?? []
  if (Number(first) > 12 === Number(second) > 12) return undefined
  return Number(first) > 12 ? 'day first' : 'month first'
}

function readDay(text: string, findDateOrder: FindOrder): CalendarDay | undefined {
  const yearFirst = YEAR_FIRST.exec(text)
  if (yearFirst) return [yearFirst[1] as string, Number(yearFirst[3]), Number(yearFirst[4])]
  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? []
  if (year === undefined) return readDayWithMonthName(text)
  // Text such as `1.2.10` is more often a version number than a date.
  if (separator === '.' && year.length === 2 && `${first}${second}`.length < 4) return undefined
  // A date with points has the day first. In `04/04/2026` the order does not matter.
  const needsNoHint = separator === '.' || Number(first) === Number(second)
  const order = detectDateOrder(text) ?? (needsNoHint ? 'day first' : findDateOrder())
  if (order === 'day first') return [year, Number(second), Number(first)]
  if (order === 'month first' || Number(first) > 12) return [year, Number(first), Number(second)]
  throw new CellError(
    'the cell is ambiguous: either the day or the month may come first. Write it as YYYY-MM-DD',
  )
}

function readDayWithMonthName(text: string): CalendarDay | undefined {
  const parts = WITH_MONTH_NAME.map((pattern) => pattern.exec(text)?.groups).find(Boolean)
  const month = parts && monthNames().get((parts.month as string).toLowerCase())
  return month ? [parts.year as string, month, Number(parts.day)] : undefined
}

/**
 * Returns the milliseconds since midnight in UTC, without the fraction of a second. It returns NaN
 * for an invalid time such as `25:00`.
 */
function readTimeOfDay(match: RegExpExecArray): number {
  const [, hour, minute, second = '0', , amOrPm, , sign, ...offsetParts] = match
  const [zoneHours = '0', zoneMinutes = '0', zoneSeconds = '0'] = offsetParts
  const hours = amOrPm ? (Number(hour) % 12) + (/p/i.test(amOrPm) ? 12 : 0) : Number(hour)
  const milliseconds = Number(second) * 1000
  if (Number(hour) > (amOrPm ? 12 : 23) || Number(minute) > 59 || milliseconds >= 60_000) return NaN
  const offset = (Number(zoneHours) * 3600 + Number(zoneMinutes) * 60 + Number(zoneSeconds)) * 1000
  return (hours * 60 + Number(minute)) * 60_000 + milliseconds + (sign === '-' ? offset : -offset)
}
