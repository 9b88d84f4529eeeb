// Text order is often not the order of what the texts spell: '10' comes before '9', and
// '05/01/2027' before '15/01/2026'. This file finds such cases, so that a check can raise a doubt.
// It only guesses, so it never makes a check pass or fail.
import { instantOf, WEEKDAYS } from './instant'
import { Numeral } from './numeral'

/** An ambiguous pair, such as '01/02/2026' and '02/01/2026', has one order for each reading. */
export interface SpelledOrder {
  readonly orders: readonly number[]
  readonly meaning: 'numbers' | 'times'
}

const ANY_ORDER = [-1, 0, 1]
const MAX_LENGTH = 80

/** Orders two texts as the numbers, times or versions that they spell, if they spell any. */
export function compareByMeaning(a: string, b: string): SpelledOrder | undefined {
  if (a === b) return undefined
  const left = Numeral.of(a)
  const right = Numeral.of(b)
  if (left && right) return { orders: [left.compareTo(right)], meaning: 'numbers' }
  const start = instantOf(a)
  const end = start && instantOf(b)
  if (end) return { orders: [start.compareTo(end)], meaning: 'times' }
  const isShort = a.length <= MAX_LENGTH && b.length <= MAX_LENGTH
  const asDates = isShort ? compareDates(a, b) : []
  if (asDates.length > 0) return { orders: asDates, meaning: 'times' }
  const asAmounts = isShort ? compareAmounts(a, b) : []
  const orders = asAmounts.length > 0 ? asAmounts : compareVersions(a, b)
  return orders.length > 0 ? { orders, meaning: 'numbers' } : undefined
}

const CLOCK =
  /(?:^|T|,? (?:at )?)(\d\d?)(?=:\d\d| ?[ap]m)(?::(\d\d))?(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?([a-z]{0,4}(?:[+-][\d:]+)?)$/i
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`
const MONTH = String.raw`(?<month>\p{L}+)\.?`
const YEAR = String.raw`(?:,?[ /-](?<year>\d{4}|\d\d))?`
/** Two texts are compared in each of these formats that fits both. */
const DATE_FORMATS = [
  /^(?<day>\d\d?)[-/](?<month>\d\d?)(?:[-/](?<year>\d{4}|\d\d))?$/,
  /^(?<month>\d\d?)[-/](?<day>\d\d?)(?:[-/](?<year>\d{4}|\d\d))?$/,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4}|(?<=\d\d\.\d\d\.)\d\d)$/,
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)$/,
  /^(?:[QHW]|(?=\d\d?[-/]))(?<day>\d\d?)[-/ ](?<year>\d{4})$/i,
  new RegExp(`^(?:${DAY}[ /-])?${MONTH}${YEAR}$`, 'u'),
  new RegExp(`^${MONTH} ${DAY}${YEAR}$`, 'u'),
]

/** Handles dates such as '5 Jan 2027', times such as '9:30 pm', and names of months and days. */
function compareDates(a: string, b: string): number[] {
  const left = readDate(a)
  const right = left.readings.some(Boolean) ? readDate(b) : undefined
  const orders = left.readings.flatMap((fields, format) => {
    const others = right?.readings[format]
    if (!fields || !others) return []
    return Math.sign(fields.map((field, at) => field - (others[at] as number)).find(Boolean) ?? 0)
  })
  return orders.length > 0 && left.zone !== right?.zone ? ANY_ORDER : orders
}

/** A reading lists the fields of the date in one format, from the largest unit to the smallest. */
function readDate(text: string): { readings: (number[] | undefined)[]; zone: string } {
  const [clock = '', hour = 0, minute = 0, second = 0, amOrPm, zone = ''] = CLOCK.exec(text) ?? []
  const hours = amOrPm ? (Number(hour) % 12) + (/p/i.test(amOrPm) ? 12 : 0) : Number(hour)
  const time = [hours, Number(minute), Number(second)]
  const date = text.slice(0, text.length - clock.length)
  const [firstWord = '', name = ''] = /^([a-z]{3,})(?:,? |$)/i.exec(date) ?? []
  const weekday = WEEKDAYS.findIndex((day) =>
    [day, day.slice(0, 3)].some((spelling) => spelling.toLowerCase() === name.toLowerCase()),
  )
  const rest = weekday === -1 ? date : date.slice(firstWord.length)
  const readings = DATE_FORMATS.map((format) => {
    const parts = format.exec(rest)?.groups
    if (!parts) return undefined
    const { year = 0, month = '1', day = 1 } = parts
    const monthNumber = monthNames().get(month.toLowerCase()) ?? Number(month)
    return monthNumber <= 12 ? [Number(year), monthNumber, Number(day), ...time] : undefined
  })
  // A week starts on Sunday or on Monday.
  const inWeek = [weekday, (weekday + 6) % 7].map((day) =>
    rest === '' && text !== '' ? [day, ...time] : undefined,
  )
  return { readings: [...readings, ...inWeek], zone }
}

let monthsByName: Map<string, number> | undefined

/** Maps the names of the months in several languages, in lower case, to their numbers. */
export function monthNames(): Map<string, number> {
  if (monthsByName) return monthsByName
  monthsByName = new Map([['sept', 9]])
  for (const language of ['de', 'es', 'fr', 'it', 'nl', 'pt', 'en']) {
    for (const month of ['long', 'short'] as const) {
      const { format } = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' })
      for (let index = 0; index < 12; index++) {
        monthsByName.set(format(Date.UTC(2000, index)).toLowerCase().replace('.', ''), index + 1)
      }
    }
  }
  return monthsByName
}

const AMOUNT = /^([-+−(]?)(\p{Sc}|[A-Z]{3} )? ?([-−]?)(\d(?:[\d.,'\s]*\d)?)\s?(\D*?)\)?$/u
const SCALED_UNIT =
  /^(?:[kmgt]i?b|b|bytes?|[kmc]?[mgl]|k|bn|[mµn]?s|h|d|(?:sec|second|min|minute|hr|hour|day|week|month|year)s?)?(?: ago)?$/i
/** For each decimal mark, this matches the integer part and the fraction. */
const NUMBER_FORMATS = [
  /^(\d+(?:(?:[,'\s]\d\d\d?)*[,'\s]\d{3})?)(?:\.(\d+))?$/,
  /^(\d+(?:[.'\s]\d{3})*)(?:,(\d+))?$/,
]

/** Handles amounts such as '$1,200', '-5 °C' and '2 GB'. We do not convert between units. */
function compareAmounts(a: string, b: string): readonly number[] {
  const left = readAmount(a)
  const right = left && readAmount(b)
  if (!right) return []
  if (left.unit !== right.unit) {
    return SCALED_UNIT.test(left.unit) && SCALED_UNIT.test(right.unit) ? ANY_ORDER : []
  }
  return left.readings.flatMap((amount, format) => {
    const other = right.readings[format]
    return amount && other ? amount.compareTo(other) : []
  })
}

function readAmount(text: string): { readings: (Numeral | undefined)[]; unit: string } | undefined {
  const [, sign, , innerSign, digits, unit = ''] = AMOUNT.exec(text) ?? []
  if (digits === undefined) return undefined
  const minus = /[-−(]/.test(`${sign}${innerSign}`) ? '-' : ''
  const readings = NUMBER_FORMATS.map((format) => {
    const [, whole, fraction = ''] = format.exec(digits) ?? []
    return whole ? Numeral.of(`${minus}${whole.replace(/\D/g, '')}.${fraction}`) : undefined
  })
  return { readings, unit: unit.replace(/(?<=\p{L}{2})s\b/u, '') }
}

/** Texts that differ only in their numbers, such as 'v1.9' and 'v1.10.2', count as versions. */
function compareVersions(a: string, b: string): number[] {
  const shapeOf = (text: string): string => text.replace(/\d+(?:\.\d+)*/g, '0')
  if (!/\d/.test(a) || shapeOf(a) !== shapeOf(b)) return []
  numericOrder ??= new Intl.Collator('en', { numeric: true })
  return [numericOrder.compare(a, b)]
}

let numericOrder: Intl.Collator | undefined
