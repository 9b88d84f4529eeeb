import { types } from 'node:util'
import { parseTypedJson } from '../parse-json'
import { CellError } from './cell-error'
import { readBoolean } from './read-boolean'
import { readNumber } from './read-number'
import { ISO_DATE, readTime } from './read-time'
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

export function numberIn(text: string, { origin, findMark }: Column): number | bigint | undefined {
  // Nearly everywhere `1.234` is just what it seems.
  const usual = text.includes('.') && !origin.hasSemicolons ? '.' : undefined
  return readNumber(text, () => findMark() ?? usual)
}

export function dateIn(text: string, { findOrder }: Column): Date | undefined {
  const time = readTime(text, findOrder)
  return time === undefined ? undefined : new Date(Math.floor(time))
}

/** 5 beside 5n is 5n, and the other way round, wherever no digit is lost by it. */
export function inKindOf(like: unknown, value: unknown): unknown {
  if (typeof like === 'bigint' && Number.isSafeInteger(value)) return BigInt(value as number)
  const isExact = typeof value === 'bigint' && String(Number(value)) === String(value)
  return typeof like === 'number' && isExact ? Number(value) : value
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
