import { types } from 'node:util'
import { isObject } from '../../values/kinds'
import { readBoolean } from './read-boolean'
import { isNullText } from './read-cell'
import { readNumeral } from './read-number'
import { readTime } from './read-time'

/**
 * Something that any two cells have in common which may be equal, by whatever custom they are
 * written. It only narrows the search for a row without a key, and never decides a match.
 */
export function tokenOfCell(value: unknown): string {
  if (value == null) return ''
  if (types.isDate(value)) return tokenOfTime(value.getTime())
  if (isObject(value)) return '['
  if (typeof value !== 'string') return digitsOf(Number(value))
  if (isNullText(value)) return ''
  if (/^\s*[[{]/.test(value)) return '['
  const flag = readBoolean(value)
  if (flag !== undefined) return digitsOf(Number(flag))
  if (/\p{Nd}/u.test(value)) {
    const numeral = readNumeral(value, () => '.')
    if (numeral !== undefined) return digitsOf(Number(numeral))
    const time = timeOrNone(value)
    if (time !== undefined) return tokenOfTime(time)
  }
  return value.replace(/\r\n?/g, '\n')
}

/** Wherever its decimal mark stands. */
function digitsOf(value: number): string {
  return value.toExponential().replace(/e.*/, '')
}

/** Whether its day or its month comes first. */
function tokenOfTime(time: number): string {
  const date = new Date(Math.floor(time))
  const [day, month] = [date.getUTCDate(), date.getUTCMonth() + 1]
  return `${date.getUTCFullYear()} ${day + month} ${day * month} ${date.getUTCHours()} ${date.getUTCMinutes()} ${date.getUTCSeconds()}`
}

function timeOrNone(text: string): number | undefined {
  try {
    return readTime(text, () => 'day first')
  } catch {
    return undefined
  }
}
