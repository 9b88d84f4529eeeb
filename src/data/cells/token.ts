import { types } from 'node:util'
import { isObject } from '../../values/kinds'
import { readBoolean } from './read-boolean'
import { isNullText } from './read-cell'
import { readNumeral } from './read-number'
import { readNonFinite, textOfInterval } from './read-postgres'
import { readTime } from './read-time'
import { toClockTime } from './time-zone'

/**
 * Returns a hash that is the same for any two cells that may be equal, whatever their format. It
 * only narrows the search for a row that has no key, and it never decides a match.
 */
export function hashOfCell(value: unknown): string {
  if (value == null) return ''
  if (types.isDate(value)) return hashOfTime(value.getTime())
  if (isObject(value)) return textOfInterval(value) ?? '['
  if (typeof value !== 'string') return hashOfNumber(Number(value))
  if (isNullText(value)) return ''
  if (/^\s*[[{]|^\\x/.test(value)) return '['
  const flag = readBoolean(value)
  if (flag !== undefined) return hashOfNumber(flag ? 1 : 0)
  if (/\p{Nd}/u.test(value)) {
    const numeral = readNumeral(value, () => '.')
    if (numeral !== undefined) return hashOfNumber(Number(numeral))
    const time = tryReadTime(value)
    if (time !== undefined) return hashOfTime(time)
  }
  return readNonFinite(value)?.toString() ?? value.replace(/\r\n?/g, '\n')
}

/** Keeps only the sign and the digits, so that the position of the decimal mark does not matter. */
function hashOfNumber(value: number): string {
  return value.toExponential().replace(/e.*/, '')
}

/** Uses the sum and the product of the day and the month, so that their order does not matter. */
function hashOfTime(time: number): string {
  const date = new Date(toClockTime(time))
  const day = date.getUTCDate()
  const month = date.getUTCMonth() + 1
  return `${date.getUTCFullYear()} ${day + month} ${day * month} ${date.getUTCHours()} ${date.getUTCMinutes()} ${date.getUTCSeconds()}`
}

function tryReadTime(text: string): number | undefined {
  try {
    return readTime(text, () => 'day first')
  } catch {
    return undefined
  }
}
