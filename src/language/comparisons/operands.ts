// This file parses operands. An operand is what follows the phrase of a comparison, such as
// `1 and 10` in `be between 1 and 10`.
import { currentCollector } from '../../collector/current'
import { parseWithAllDigits } from '../../data/cells/all-digits'
import type { CellError } from '../../data/cells/cell-error'
import { timeOf } from '../../data/cells/orderable'
import { decimalInCell } from '../../data/cells/read-cell'
import type { Side } from '../../data/cells/same-type'
import { STANDALONE_COLUMN } from '../../data/cells/sheet'
import { InputError } from '../../data/input-error'
import { parseDuration } from '../../data/parse-duration'
import { isQuoted, QUOTED, QUOTED_PATH } from '../../data/quotes'
import { type Decimal, multiply, Numeral } from '../../values/numeral'
import type { Tolerance } from '../../values/tolerance'
import { lazily } from '../lazily'
import { parsePath, type PathPart } from '../paths/parse-path'
import type { OperandType } from './comparison'
import { type Reading, requireOneRegex, requireOneValue, requirePlainItems } from './leftovers'
import type { Sorting } from './of-lists'
import { RelativeTime } from './of-times'
import { REFERENCE } from './operand-forms'
import { withSecondReading } from './second-reading'

/** A literal value, or the path that follows `the value of`. */
export type Operand = Side | { readonly parts: readonly PathPart[]; readonly path: string }

/** Describes how operands are written, which differs between a sentence and a table. */
export interface Syntax {
  /** Text without quotes is JSON in a sentence. In a table, it is a cell that has no type yet. */
  readonly place: 'sentence' | 'table'
  readonly reading: Reading
  /** Removes the quotes. Which escapes apply depends on whether the text stands in JSON. */
  unquote(quoted: string): string
  /**
   * The caller supplies this parser to avoid an import cycle: JSON may hold placeholders, and
   * placeholders hold comparisons.
   */
  parseJson(text: string): unknown
  /** Parses a cell if it is JSON that holds a placeholder, and otherwise returns undefined. */
  parseJsonCell(text: string): unknown
}

const orReference =
  (parse: (text: string, syntax: Syntax) => Side) =>
  (text: string, syntax: Syntax): Operand[] => [
    isReference(text) ? parseOperand(text, syntax) : parse(text, syntax),
  ]

const PARSERS: Record<OperandType, (text: string, syntax: Syntax) => Operand[]> = {
  nothing(text) {
    if (text === '') return []
    throw new InputError('this comparison takes no value, so leave the expected cell empty.')
  },
  value: (text, syntax) => [parseOperand(text, syntax)],
  pattern: orReference(parsePattern),
  length: (text, syntax) => [parseOperand(text, syntax)],
  list: orReference((text, syntax) =>
    syntax.place === 'table' ? parseListCell(text, syntax) : { value: syntax.parseJson(text) },
  ),
  range(text, syntax) {
    const [, low, high] =
      new RegExp(`^(${QUOTED}|${REFERENCE}|.+?)\\s+and\\s+(.+)$`, 'i').exec(text) ?? []
    if (low === undefined || high === undefined) {
      throw new InputError('write the range as 1 and 10.')
    }
    return [parseOperand(low, syntax), parseOperand(high, syntax)]
  },
  tolerance(text, syntax) {
    const match = isReference(text) ? null : /^(.+)\swithin\s(.+)$/i.exec(text)
    const [, value, margin] = match ?? []
    const parseJson = (json: string): unknown =>
      parseWithAllDigits(json, (marked) => syntax.parseJson(marked))
    const expected = parseOperand(value ?? text, { ...syntax, parseJson })
    return margin ? [expected, { value: parseMargin(margin) }] : [expected]
  },
  time: (text, syntax) => [parseTime(text, syntax)],
  span(text, syntax) {
    const [, span, time] = /^(.+?)\s+of\s+(.+)$/is.exec(text) ?? []
    if (span === undefined || time === undefined) {
      throw new InputError('write it like: within 5 seconds of now.')
    }
    return [{ value: parseDuration(span) }, parseTime(time, syntax)]
  },
  order: (text, syntax) => [{ value: parseSorting(text, syntax) }],
  key: (text, syntax) => [{ value: parseSorting(text, syntax) }],
  schema(text, syntax) {
    requireOneValue(text, syntax.reading)
    const file = isQuoted(text) ? syntax.unquote(text) : text
    return [{ value: lazily.schemas().loadSchema(file, currentCollector().host.dataFolder) }]
  },
}

export function parseOperands(takes: OperandType, text: string, syntax: Syntax): Operand[] {
  return PARSERS[takes](text, syntax)
}

function parseTime(text: string, syntax: Syntax): Operand {
  const [relative, sign, duration] = /^now(?:\s*([-+])\s*(.+))?$/i.exec(text.trim()) ?? []
  if (relative) {
    const offsetMs = duration === undefined ? 0 : Number(parseDuration(duration))
    const time = new RelativeTime(relative.toLowerCase(), sign === '-' ? -offsetMs : offsetMs)
    if (Number.isNaN(time.toDate().getTime())) throw new InputError(`${text} is too far from now.`)
    return { value: time }
  }
  const operand = parseOperand(text, syntax)
  if ('parts' in operand || isTime(operand)) return operand
  throw new InputError(
    `${text} is not a time. Write now, now + 30 days, or a date such as "2026-03-24T09:30Z".`,
  )
}

function isTime(side: Side): boolean {
  try {
    return timeOf(side) !== undefined
  } catch (error) {
    throw new InputError(`${(error as CellError).message}.`)
  }
}

function parseSorting(text: string, syntax: Syntax): Sorting {
  const direction = '(?:(ascending|descending)\\s*)?'
  const match = new RegExp(
    `^${direction}(?:by\\s+(${QUOTED_PATH}|\\S+)\\s*)?${direction}(ignoring case)?$`,
    'i',
  ).exec(text)
  if (!match || (match[1] && match[3])) {
    throw new InputError('write it like: descending by "price".')
  }
  const [, before, by, after, ignoringCase] = match
  return {
    isDescending: /^d/i.test(before ?? after ?? ''),
    by: by === undefined ? [] : parsePath(isQuoted(by) ? syntax.unquote(by) : by),
    ignoresCase: ignoringCase !== undefined,
  }
}

const WHOLE_REFERENCE = new RegExp(`^${REFERENCE}$`, 'i')

function isReference(text: string): boolean {
  return WHOLE_REFERENCE.test(text)
}

function parseOperand(written: string, syntax: Syntax): Operand {
  const text = written.trim()
  if (isReference(text)) {
    const path = syntax.unquote(text.slice('the value of '.length))
    return { path, parts: parsePath(path) }
  }
  if (syntax.place === 'table') {
    const json = syntax.parseJsonCell(text)
    if (json) return { value: json }
    requireOneValue(text, syntax.reading)
    if (!isQuoted(text))
      return withSecondReading({ value: text, column: STANDALONE_COLUMN }, text, text)
  }
  if (isQuoted(text)) {
    const value = syntax.unquote(text)
    return withSecondReading({ value }, text, value)
  }
  if (/^[-+\d]/.test(text) && !/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text)) {
    throw new InputError(
      `${text} cannot be read as a number. Write it like 1234.5: with a point, and without thousands marks or a zero in front. Text goes in quotes.`,
    )
  }
  return { value: syntax.parseJson(text), numeral: Numeral.of(text) }
}

/**
 * Matches `/source/flags`. A table allows fewer flags, and each only once, so that a cell such as
 * `/users/id` is read as a URL path and not as a pattern with the flags `i` and `d`.
 */
const REGEX_LITERAL = {
  sentence: /^\/(.+)\/([a-z]*)$/,
  table: /^\/(.+)\/(?!.*(.).*\2)([gimsuy]*)$/,
}

function parsePattern(text: string, syntax: Syntax): Side {
  const match = REGEX_LITERAL[syntax.place].exec(text)
  requireOneRegex(text, match !== null, syntax.reading)
  const source = match?.[1] ?? (isQuoted(text) ? syntax.unquote(text) : text)
  if (source.includes('\b')) {
    throw new InputError(String.raw`in JSON, \b is a backspace. For a word boundary, write \\b.`)
  }
  const flags = match?.at(-1)?.replace('g', '')
  try {
    const toRegExp = (pattern: string): RegExp => new RegExp(pattern, flags)
    return withSecondReading({ value: toRegExp(source) }, text, source, toRegExp)
  } catch (error) {
    throw new InputError((error as Error).message)
  }
}

/** Parses a list in a cell. It is either JSON, or values separated by semicolons or commas. */
function parseListCell(text: string, syntax: Syntax): Side {
  if (/^\[|^["“”„]/.test(text)) {
    return { value: syntax.parseJson(text[0] === '[' ? text : `[${text}]`) }
  }
  const cells = text.split(text.includes(';') ? ';' : ',').map((cell) => cell.trim())
  requirePlainItems(cells, syntax.reading)
  return { value: cells, column: STANDALONE_COLUMN }
}

/** Parses a tolerance: `0.5` is absolute, and `1%` is relative. */
export function parseMargin(text: string): Tolerance {
  let margin: Decimal | undefined
  try {
    margin = decimalInCell(text.replace(/%$/, ''), STANDALONE_COLUMN)
  } catch (error) {
    throw new InputError(`within ${text}: ${(error as CellError).message}.`)
  }
  if (margin === undefined || Number(margin) < 0) {
    throw new InputError(`within needs a number or a percentage, not ${text}.`)
  }
  return text.endsWith('%') ? { rel: multiply(margin, 0.01) } : { abs: margin }
}
