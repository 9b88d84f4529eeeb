// A workbook stores a date or a time as a serial number, which counts days.

export type DateSystem = 'Excel 1900' | 'LibreOffice 1900' | '1904'

export const DAY = 86_400_000

/** This is the serial number of 1 January 1970 in the 1900 systems. */
const SERIAL_OF_1970 = 25_569
const DAYS_FROM_1900_TO_1904 = 1462

/** Excel has a day with this serial number, 29 February 1900, which the calendar does not have. */
const FALSE_LEAP_DAY = 60

/** Returns the date in UTC, or `undefined` if no day of the years 1 to 9999 has that number. */
export function dateOfSerial(serial: number, system: DateSystem): Date | undefined {
  let days = serial - SERIAL_OF_1970
  if (system === '1904') days += DAYS_FROM_1900_TO_1904
  if (system === 'Excel 1900' && serial >= 1) {
    if (Math.floor(serial) === FALSE_LEAP_DAY) return undefined
    if (serial < FALSE_LEAP_DAY) days += 1
  }
  const date = new Date(Math.round(days * DAY))
  const year = date.getUTCFullYear()
  return year >= 1 && year <= 9999 ? date : undefined
}

/** Returns the serial number of a date in the system that has no false leap day. */
export function serialOfDate(date: Date): number {
  return date.getTime() / DAY + SERIAL_OF_1970
}

/** Writes a time of day or a duration, such as `09:30:00`, `36:00:00` or `-00:00:01.250`. */
export function clockText(milliseconds: number): string {
  const length = Math.abs(milliseconds)
  const hours = String(Math.floor(length / 3_600_000)).padStart(2, '0')
  const rest = new Date(length % 3_600_000).toISOString().slice(13, -1).replace('.000', '')
  return `${milliseconds < 0 ? '-' : ''}${hours}${rest}`
}

/** Reads text such as `9:30`, `9:30 pm` or `36:00:00.5`, and writes it as `clockText` does. */
export function normalizeClockText(text: string): string | undefined {
  const match = /^(-?)(\d{1,9}):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,3})0*)?)?\s?([ap]m)?$/i.exec(
    text,
  )
  if (!match) return undefined
  const [, sign, hour, minute, second = '0', fraction = '', amOrPm] = match
  if (amOrPm && (sign || Number(hour) > 12)) return undefined
  const hours = amOrPm ? (Number(hour) % 12) + (/p/i.test(amOrPm) ? 12 : 0) : Number(hour)
  const seconds = (hours * 60 + Number(minute)) * 60 + Number(second)
  return clockText((seconds * 1000 + Number(fraction.padEnd(3, '0'))) * (sign ? -1 : 1))
}
