import { types } from 'node:util'
import { ISO_DATE, type Time } from '../../values/instant'
import { toJsonTypesOf } from '../../values/json-types'
import { toNumberTypeOf } from '../../values/number-types'
import { type Decimal, Numeral } from '../../values/numeral'
import { parseJson, parseWrittenJson, withStraightQuotes } from '../parse-json'
import { CellError } from './cell-error'
import { readBoolean } from './read-boolean'
import { type DecimalMark, readNumber, readNumeral } from './read-number'
import {
  type ArrayItem,
  readArray,
  readBytes,
  readNonFinite,
  textOfInterval,
} from './read-postgres'
import { isSameTime, readInstant } from './read-time'
import type { Column } from './sheet'
import { toClockTime } from './time-zone'

const NULL_TEXT = /^\s*(?:null|none|nil|\\N)?\s*$/i

export function isNullText(text: string): boolean {
  return NULL_TEXT.test(text)
}

/** Returns true for a word that stands for null in some files, and is an ordinary value in others. */
export function isUnclearNull(text: string): boolean {
  return /^\s*(?:none|nil)\s*$/i.test(text)
}

/** Formats a date as ISO 8601. The time is left out if it is midnight in UTC. */
export function textOfDate(date: Date): string {
  return date.toISOString().replace('T00:00:00.000Z', '')
}

/**
 * Converts the text of a cell to the type of `example`. If that is not possible, it returns the
 * text, which then differs from `example`.
 */
export function readCell(text: string, example: unknown, column: Column): unknown {
  if (typeof example === 'boolean' && text === (example ? 'true' : 'false')) return example
  if (typeof example === 'string') {
    return column.origin.isFile ? readFileText(text, example, column) : text
  }
  if (NULL_TEXT.test(text)) return example === undefined ? undefined : null
  if (typeof example === 'number' || typeof example === 'bigint') {
    return toNumberTypeOf(example, numberInCell(text, column)) ?? readNonFinite(text) ?? text
  }
  if (typeof example === 'boolean') return readBoolean(text) ?? text
  if (types.isDate(example)) return dateInCell(text, column) ?? text
  if (Buffer.isBuffer(example)) return readBytes(text) ?? text
  if (text === textOfInterval(example)) return example
  if (Array.isArray(example)) {
    const items = arrayInCell(text, column)
    if (items) return readItems(items, example, column)
  }
  if (example === null || !/^\s*[[{]/.test(text)) return text
  const parse = column.origin.isFile ? parseJson : parseWrittenJson
  return toJsonTypesOf(example, parse(withStraightQuotes(text)))
}

/**
 * Reads a PostgreSQL array. `{}` is also an empty object in JSON, so the rest of its column decides.
 * Without a hint it is an array only in a file, because a person would write `[]`.
 */
export function arrayInCell(text: string, column: Column): ArrayItem[] | undefined {
  const items = readArray(text)
  if (items?.length !== 0) return items
  const style = column.findListStyle()
  return style === 'PostgreSQL' || (!style && column.origin.isFile) ? items : undefined
}

function readItems(items: ArrayItem[], examples: unknown[], column: Column): unknown[] {
  const anyExample = examples.find((example) => example != null) ?? ''
  return items.map((item, index) => {
    const example = examples[index] ?? anyExample
    if (Array.isArray(item)) return readItems(item, Array.isArray(example) ? example : [], column)
    // In an array, only NULL is null.
    if (item === null || isNullText(item)) return item
    // The point in an item is always a decimal point, and a comma only separates the items.
    return readCell(item, example, { ...column, findDecimalMark: () => '.' })
  })
}

export function numberInCell(text: string, column: Column): number | bigint | undefined {
  return readNumber(text, () => decimalMarkFor(text, column))
}

/** Works like `numberInCell`, but returns a Numeral if a JavaScript number would lose digits. */
export function decimalInCell(text: string, column: Column): Decimal | undefined {
  const number = numberInCell(text, column)
  if (typeof number !== 'number' || !mayLoseDigits(text)) return number
  return numeralInCell(text, column)?.simplify() ?? number
}

/** A JavaScript number holds any 15 digits, unless the exponent is extreme. */
function mayLoseDigits(text: string): boolean {
  return text.length > 15 || /e-\d{3}/i.test(text)
}

/** Reads the number in a cell without rounding any digit. Leading zeros are ignored. */
export function numeralInCell(text: string, column: Column): Numeral | undefined {
  const numeral = readNumeral(text.replace(/^0+(?=\d)/, ''), () => decimalMarkFor(text, column))
  if (numeral === undefined) return undefined
  return Numeral.of(numeral === text ? text : numeral.replace(/\.0+$/, ''))
}

function decimalMarkFor(text: string, column: Column): DecimalMark | undefined {
  // If the column gives no hint, the point in `1.234` is most likely a decimal point. We do not
  // assume this in a file with semicolons, which suggest a locale with a decimal comma.
  const assumesPoint = text.includes('.') && !column.origin.hasSemicolons
  return column.findDecimalMark() ?? (assumesPoint ? '.' : undefined)
}

/** Returns a Date, or an Instant if the cell has digits that a Date cannot hold. */
export function dateInCell(text: string, { findDateOrder }: Column): Time | undefined {
  return readInstant(text, findDateOrder)?.simplify()
}

/**
 * Reads a file's cell that is compared with a string. It undoes two changes that saving a file can
 * make: other line endings, and another date format.
 */
function readFileText(text: string, example: string, column: Column): string {
  if (text === example) return text
  if (ISO_DATE.test(example)) return reformatDate(text, example, column)
  checkEncoding(text, example, column)
  return example.includes('\r') ? text : text.replace(/\r\n?/g, '\n')
}

/**
 * Throws if the difference between the cell and `other` suggests that we guessed the wrong encoding
 * for the cell's file.
 */
export function checkEncoding(text: string, other: string, { origin }: Column): void {
  if (!origin.assumedEncoding || !/[^\0-\x7f]/.test(text)) return
  const maskNonAscii = (cell: string): string => cell.replace(/[^\0-\x7f]/g, '?')
  const isOtherScript = /(?!\p{Script=Latin})\p{L}/u.test(other)
  if (isOtherScript || (!other.includes('?') && maskNonAscii(text) === maskNonAscii(other))) {
    throw new CellError(encodingAdvice(origin.assumedEncoding))
  }
}

export function encodingAdvice(assumedEncoding: string): string {
  return `the file was read as ${assumedEncoding}; if it is not, add encoded as "…" to the step`
}

/** Writes the date in a cell in the ISO format of `example`, where that is possible. */
function reformatDate(text: string, example: string, { findDateOrder }: Column): string {
  const time = readInstant(text, findDateOrder)
  if (time === undefined) return text
  if (isSameTime(text, findDateOrder, example, findDateOrder)) return example
  const day = textOfDate(new Date(toClockTime(time.milliseconds)))
  const isWholeDay = types.isDate(time.simplify()) && !day.includes('T')
  return isWholeDay && example.length === day.length ? day : text
}
