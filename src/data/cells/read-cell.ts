import { types } from 'node:util'
import { ISO_DATE } from '../../values/instant'
import { toNumberTypeOf } from '../../values/number-types'
import { Numeral } from '../../values/numeral'
import { parseTypedJson } from '../parse-json'
import { CellError } from './cell-error'
import { readBoolean } from './read-boolean'
import { type DecimalMark, readNumber, readNumeral } from './read-number'
import { readTime } from './read-time'
import type { Column } from './sheet'

const NOTHING = /^\s*(?:null|none|nil|\\N)?\s*$/i

export function isNullText(text: string): boolean {
  return NOTHING.test(text)
}

/** As ISO 8601: the day alone, if the time is midnight. */
export function textOfDate(date: Date): string {
  return date.toISOString().replace('T00:00:00.000Z', '')
}

/** Reads a cell in the type of `like`. What is not of that type stays text, and so differs from it. */
export function readCell(text: string, like: unknown, column: Column): unknown {
  if (typeof like === 'boolean' && text === (like ? 'true' : 'false')) return like
  if (typeof like === 'string')
    return column.origin.isFile ? readFileText(text, like, column) : text
  if (NOTHING.test(text)) return like === undefined ? undefined : null
  if (typeof like === 'number' || typeof like === 'bigint') {
    return toNumberTypeOf(like, numberIn(text, column)) ?? text
  }
  if (typeof like === 'boolean') return readBoolean(text) ?? text
  if (types.isDate(like)) return dateIn(text, column) ?? text
  return like !== null && /^\s*[[{]/.test(text) ? parseTypedJson(text) : text
}

export function numberIn(text: string, column: Column): number | bigint | undefined {
  return readNumber(text, () => markFor(text, column))
}

/** The number in a cell, with every digit. Zeros before it are passed over. */
export function numeralIn(text: string, column: Column): Numeral | undefined {
  const numeral = readNumeral(text.replace(/^0+(?=\d)/, ''), () => markFor(text, column))
  if (numeral === undefined) return undefined
  return Numeral.of(numeral === text ? text : numeral.replace(/\.0+$/, ''))
}

function markFor(text: string, { origin, findMark }: Column): DecimalMark | undefined {
  // Nearly everywhere `1.234` is just what it seems.
  return findMark() ?? (text.includes('.') && !origin.hasSemicolons ? '.' : undefined)
}

export function dateIn(text: string, { findOrder }: Column): Date | undefined {
  const time = readTime(text, findOrder)
  return time === undefined ? undefined : new Date(Math.floor(time))
}

/** Saving a file changes the line ends in its cells, and a spreadsheet respells its dates. */
function readFileText(text: string, like: string, column: Column): string {
  if (text === like) return text
  if (ISO_DATE.test(like)) return respellDate(text, like, column)
  checkEncoding(text, like, column)
  return like.includes('\r') ? text : text.replace(/\r\n?/g, '\n')
}

/** Throws if a cell differs from `other` as it would in a file that was read in the wrong encoding. */
export function checkEncoding(text: string, other: string, { origin }: Column): void {
  if (!origin.assumedEncoding || !/[^\0-\x7f]/.test(text)) return
  const outline = (one: string): string => one.replace(/[^\0-\x7f]/g, '?')
  const isOtherScript = /(?!\p{Script=Latin})\p{L}/u.test(other)
  if (isOtherScript || (!other.includes('?') && outline(text) === outline(other))) {
    throw new CellError(encodingAdvice(origin.assumedEncoding))
  }
}

export function encodingAdvice(assumed: string): string {
  return `the file was read as ${assumed}; if it is not, add encoded as "…" to the step`
}

function respellDate(text: string, like: string, { findOrder }: Column): string {
  const time = readTime(text, findOrder)
  if (time === undefined) return text
  if (time === readTime(like, findOrder)) return like
  const [day, clock] = new Date(time).toISOString().split('T')
  return like.length === day?.length && clock === '00:00:00.000Z' ? day : text
}
