import { types } from 'node:util'
import { inKindOf } from '../../values/in-kind'
import { ISO_DATE } from '../../values/instant'
import { Numeral } from '../../values/numeral'
import { parseTypedJson } from '../parse-json'
import { CellError } from './cell-error'
import { readBoolean } from './read-boolean'
import { type DecimalMark, readNumber, readNumeral } from './read-number'
import { readTime } from './read-time'
import type { Column } from './sheet'

const NOTHING = /^\s*(?:null|none|nil|\\N)?\s*$/i

/** Reads a cell in the type of `like`. What is not of that type stays text, and so differs from it. */
export function readCell(text: string, like: unknown, column: Column): unknown {
  if (typeof like === 'string')
    return column.origin.isFile ? readFileText(text, like, column) : text
  if (NOTHING.test(text)) return like === undefined ? undefined : null
  if (typeof like === 'number' || typeof like === 'bigint') {
    return inKindOf(like, numberIn(text, column)) ?? text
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
  const { assumedEncoding } = column.origin
  const outline = (one: string): string => one.replace(/[^\0-\x7f]/g, '?')
  if (assumedEncoding && !like.includes('?') && outline(text) === outline(like)) {
    throw new CellError(
      `the file was read as ${assumedEncoding}; if it is not, add encoded as "…" to the step`,
    )
  }
  return like.includes('\r') ? text : text.replace(/\r\n?/g, '\n')
}

function respellDate(text: string, like: string, { findOrder }: Column): string {
  const time = readTime(text, findOrder)
  if (time === undefined) return text
  if (time === readTime(like, findOrder)) return like
  const [day, clock] = new Date(time).toISOString().split('T')
  return like.length === day?.length && clock === '00:00:00.000Z' ? day : text
}
