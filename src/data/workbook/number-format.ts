// A workbook stores dates, times, percentages and many ids as plain numbers. Only the number format
// of a cell, such as `yyyy-mm-dd` or `00000`, says which of them it is.
import { unmocked } from '../../format/unmocked'
import { currencyOf } from '../cells/read-number'
import { clockText, dateOfSerial, type DateSystem, DAY, serialOfDate } from './serial-number'

type Library = typeof import('numfmt')

export type FormatKind = 'number' | 'percentage' | 'id' | 'date' | 'time' | 'duration'

const HOUR = 3_600_000
const TIME_UNITS = [1, 10, 100, 1000, 60_000, HOUR, DAY]
/** This is 1 January 2001. We add a unit of time to it, to see if a format shows that unit. */
const SAMPLE_SERIAL = 36_892
const FORMAT_OPTIONS = { nbsp: false, leap1900: false, dateSpanLarge: true, throws: false }

/** This matches quoted text, an escaped character, padding, a colour, a condition or a locale. */
const DECORATION = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi

let library: Library | undefined

function numfmt(): Library {
  return (library ??= unmocked(() => require('numfmt') as Library))
}

/** Returns the code of a format that has only a number in the file. We use those of US English. */
export function builtInFormatCode(id: number): string | undefined {
  if (id === 0) return undefined
  if (id === 14) return 'm/d/yyyy'
  if (id === 22) return 'm/d/yyyy h:mm'
  if (id === 47) return 'mm:ss.0'
  // These are the dates and times of Chinese, Japanese, Korean and Thai.
  if ([32, 33, 75, 76, 78, 80].includes(id)) return 'h:mm:ss'
  if (id === 79) return '[h]:mm:ss'
  const isAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)
  return isAsianDate ? 'yyyy-mm-dd' : numfmt().getFormatFromId(id)
}

export class NumberFormat {
  readonly kind: FormatKind
  readonly currency: string | undefined
  /** This is the code without its decoration, so it has only the places for digits and dates. */
  private readonly places: string
  /** A date or a time is rounded to this many milliseconds for display. */
  private readonly smallestUnit: number

  private constructor(
    private readonly code: string,
    private readonly dateSystem: DateSystem,
  ) {
    this.places = code.replace(DECORATION, '')
    this.kind = this.findKind()
    this.currency = this.kind === 'number' ? currencyOf(this.show(1)) : undefined
    this.smallestUnit = TIME_UNITS.find((unit) => this.shows(unit)) ?? DAY
  }

  /** Returns `undefined` for a code that leaves numbers as they are, or that is not valid. */
  static of(code: string | undefined, dateSystem: DateSystem): NumberFormat | undefined {
    if (!code || /^(general|@|0)$/i.test(code)) return undefined
    // The locale in `[$€-407]` only tells the currency. It does not change the decimal mark.
    const plainCode = code.replace(/\[\$([^\]"-]+)-[^\]]*\]/g, '"$1"')
    return numfmt().isValidFormat(plainCode) ? new NumberFormat(plainCode, dateSystem) : undefined
  }

  /** This is true for `mm:ss`, where `10:30` does not mean half past ten. */
  get startsWithMinutes(): boolean {
    return (this.kind === 'time' || this.kind === 'duration') && !/h/i.test(this.places)
  }

  /** Returns what a stored number means. An id, a time of day and a duration become text. */
  valueOf(stored: number): number | string | Date {
    const { kind } = this
    if (kind === 'number' || kind === 'percentage') return toFifteenDigits(stored)
    if (kind === 'id') {
      return Number.isSafeInteger(stored) && stored >= 0
        ? this.show(stored)
        : toFifteenDigits(stored)
    }
    const milliseconds = Math.round(stored * DAY)
    const isClock = kind === 'duration' || (kind === 'time' && milliseconds <= DAY)
    if (isClock && Number.isSafeInteger(milliseconds)) return clockText(milliseconds)
    return dateOfSerial(stored, this.dateSystem) ?? stored
  }

  /**
   * Returns the text that a spreadsheet shows for a stored number. If the format rounds the value
   * or hides a part of it, that text could stand for other values too, so it returns `undefined`.
   */
  exactTextOf(stored: number): string | undefined {
    const value = this.valueOf(stored)
    if (value instanceof Date) {
      return this.showsWholeDate(value) ? this.show(serialOfDate(value)) : undefined
    }
    if (typeof value === 'number') {
      return this.showsWholeNumber(value) ? this.show(value) : undefined
    }
    const milliseconds = Math.round(stored * DAY)
    return this.showsWholeTime(milliseconds) ? this.show(milliseconds / DAY) : undefined
  }

  /** Returns the text that a spreadsheet shows for a stored number, even if it hides a part. */
  textOf(stored: number): string {
    const value = this.valueOf(stored)
    return this.show(value instanceof Date ? serialOfDate(value) : stored)
  }

  private findKind(): FormatKind {
    const { isDate, isPercent } = numfmt().getFormatInfo(this.code)
    if (isPercent) return 'percentage'
    if (!isDate) return /^[^.,/e;]*0[^.,/e;]*0[^.,/e;]*(;|$)/i.test(this.places) ? 'id' : 'number'
    if (this.places.includes('[')) return 'duration'
    // 400 days later, the year, the month, the day and the weekday are all different.
    return this.shows(400 * DAY) ? 'date' : 'time'
  }

  private show(number: number, code = this.code): string {
    return numfmt().format(code, number, FORMAT_OPTIONS).trim()
  }

  /** Returns true if the text changes when this many milliseconds have passed. */
  private shows(milliseconds: number): boolean {
    return this.show(SAMPLE_SERIAL) !== this.show(SAMPLE_SERIAL + milliseconds / DAY)
  }

  private showsWholeNumber(value: number): boolean {
    if (this.kind === 'date' || this.kind === 'time' || this.kind === 'duration') return false
    if (value < 0 && this.show(value) === this.show(-value)) return false
    const size = Math.abs(value)
    // Quoted text may have digits of its own, as in `0.00 "m2"`.
    const shown = this.show(value, this.code.replace(/"[^"]*"|\\./g, '" "'))
    const [, whole = '0', top, bottom] = /(?:(\d+) +)?(\d+) *\/ *(\d+)/.exec(shown) ?? []
    if (top) return toFifteenDigits(Number(whole) + Number(top) / Number(bottom)) === size
    const significantDigits = size.toExponential().replace(/\.|e.*|^0/g, '')
    return shown.replace(/e[+-].*|\D/gi, '').includes(significantDigits)
  }

  private showsWholeTime(milliseconds: number): boolean {
    if (milliseconds % this.smallestUnit !== 0) return false
    const limit = this.startsWithMinutes ? HOUR : DAY
    return this.kind === 'duration' || (milliseconds >= 0 && milliseconds < limit)
  }

  private showsWholeDate(date: Date): boolean {
    const { places } = this
    const year = date.getUTCFullYear()
    // A spreadsheet reads a year of two digits as one from 1930 to 2029.
    const showsYear = /yyy/i.test(places) || (/y/i.test(places) && year >= 1930 && year <= 2029)
    const showsMonth = /(?<!m)m{1,4}(?!m)/i.test(places.replace(/h+\W*m+|m+\W*s|am\/pm/gi, ''))
    const showsDay = /(?<!d)dd?(?!d)/i.test(places)
    return (
      showsYear &&
      (showsMonth || date.getUTCMonth() === 0) &&
      (showsDay || date.getUTCDate() === 1) &&
      date.getTime() % this.smallestUnit === 0
    )
  }
}

/** A spreadsheet shows 15 digits. Any further digits of a fraction are rounding errors. */
export function toFifteenDigits(value: number): number {
  return Number.isSafeInteger(value) ? value : Number(value.toPrecision(15))
}
