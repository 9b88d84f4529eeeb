import { CellError } from './cell-error'

export type DateOrder = 'day first' | 'month first'

const CLOCK =
  /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d)(?::?(\d\d))?)?$/i
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`
const MONTH = String.raw`(?<month>\p{L}+)\.?`
const NAMED = [`${DAY}[ -]${MONTH}`, `${MONTH} ${DAY}`].map(
  (start) => new RegExp(String.raw`^(?:\p{L}+, )?${start},?[ -](?<year>\d{4}|\d\d)$`, 'u'),
)

type Day = readonly [year: string, month: number, day: number]

/**
 * A date as people write it, in milliseconds since 1970, or `undefined` if the text is none.
 * Without a zone it is UTC. `findOrder` is asked only when the text can be read two ways.
 */
export function readTime(text: string, findOrder: () => DateOrder | undefined): number | undefined {
  if (text.length > 80) return undefined
  const tidy = text.trim().replace(/\s+/g, ' ')
  const clock = CLOCK.exec(tidy)
  const found = readDay(clock ? tidy.slice(0, clock.index) : tidy, findOrder)
  if (!found) return undefined
  const [year, month, day] = found
  const date = new Date(0)
  date.setUTCFullYear(Number(year), month - 1, day)
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined
  if (year.length === 2) {
    throw new CellError('the cell is ambiguous: its year has no century. Write it as YYYY-MM-DD')
  }
  const time = date.getTime() + (clock ? readClock(clock) : 0)
  return Number.isNaN(time) ? undefined : time
}

/** The order that a date gives away, because one of its numbers is too large for a month. */
export function orderShownBy(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(text.trim().replace(CLOCK, '')) ?? []
  if (Number(first) > 12 === Number(second) > 12) return undefined
  return Number(first) > 12 ? 'day first' : 'month first'
}

function readDay(text: string, findOrder: () => DateOrder | undefined): Day | undefined {
  const yearFirst = YEAR_FIRST.exec(text)
  if (yearFirst) return [yearFirst[1] as string, Number(yearFirst[3]), Number(yearFirst[4])]
  const [, first, mark, second, year] = YEAR_LAST.exec(text) ?? []
  if (year === undefined) return readNamedDay(text)
  // With points, two digits at the end make a version number more often than a date.
  if (mark === '.' && year.length === 2 && `${first}${second}`.length < 4) return undefined
  const isPlain = mark === '.' || Number(first) === Number(second)
  const order = orderShownBy(text) ?? (isPlain ? 'day first' : findOrder())
  if (order === 'day first') return [year, Number(second), Number(first)]
  if (order === 'month first' || Number(first) > 12) return [year, Number(first), Number(second)]
  throw new CellError(
    'the cell is ambiguous: either the day or the month may come first. Write it as YYYY-MM-DD',
  )
}

function readNamedDay(text: string): Day | undefined {
  const parts = NAMED.map((pattern) => pattern.exec(text)?.groups).find(Boolean)
  const month = parts && monthNames().get((parts.month as string).toLowerCase())
  return month ? [parts.year as string, month, Number(parts.day)] : undefined
}

let months: Map<string, number> | undefined

function monthNames(): Map<string, number> {
  if (months) return months
  months = new Map([['sept', 9]])
  for (const language of ['de', 'es', 'fr', 'it', 'nl', 'pt', 'en']) {
    for (const month of ['long', 'short'] as const) {
      const { format } = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' })
      for (let at = 0; at < 12; at++) {
        months.set(format(Date.UTC(2000, at)).toLowerCase().replace('.', ''), at + 1)
      }
    }
  }
  return months
}

/** NaN for a time that no clock shows. */
function readClock(match: RegExpExecArray): number {
  const [, hour, minute, second = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] = match
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)
  const milliseconds = Number(`${second.replace(',', '.')}e3`)
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || milliseconds >= 60_000) return NaN
  const zone = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === '-' ? -1 : 1)
  return (hours * 60 + Number(minute) - zone) * 60_000 + milliseconds
}
