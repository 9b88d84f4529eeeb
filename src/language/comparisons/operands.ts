import type { CellError } from '../../data/cells/cell-error'
import type { Side } from '../../data/cells/meet'
import { numberIn } from '../../data/cells/read-cell'
import { LONE_CELL } from '../../data/cells/sheet'
import { InputError } from '../../data/input-error'
import { parseTypedJson } from '../../data/parse-json'
import { isQuoted, QUOTED, QUOTED_PATH, unquote } from '../../data/quotes'
import { Numeral } from '../../values/numeral'
import { parsePath, type Part } from '../paths/parse-path'
import type { Takes } from './comparison'

/** A value that was written out, or the path after `the value of`. */
export type Operand = Side | { readonly parts: readonly Part[]; readonly path: string }

const NUMBER = String.raw`[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?`
const REFERENCE = `the value of ${QUOTED_PATH}`
const VALUE = String.raw`(?:${QUOTED}|${REFERENCE}|${NUMBER}|true|false|null|[\[{].*?)`

/** What may follow a phrase in a sentence. Anything else is left to the user's own steps. */
export const OPERAND_PATTERNS: Record<Takes, string> = {
  nothing: '',
  value: ` ${VALUE}`,
  pattern: ` (?:${QUOTED}|${REFERENCE}|/.+/[dgimsuvy]*)`,
  length: ` (?:${NUMBER}|${REFERENCE})`,
  list: String.raw` (?:\[.*?|${REFERENCE})`,
  range: ` ${VALUE} and ${VALUE}`,
  tolerance: ` ${VALUE}(?: within ${NUMBER} ?%?)?`,
}

/** In a sentence what is not quoted is JSON; in a table it is a cell. */
export function parseOperands(takes: Takes, text: string, place: 'sentence' | 'table'): Operand[] {
  const one = (part: string): Operand => parseOperand(part.trim(), place)
  if (takes === 'nothing') {
    if (text === '') return []
    throw new InputError('this comparison takes no value, so leave the expected cell empty.')
  }
  if (isReference(text) && takes !== 'range') return [one(text)]
  if (takes === 'pattern') return [{ value: parsePattern(text, place) }]
  if (takes === 'list' && place === 'table') return [parseListCell(text)]
  if (takes === 'range') {
    const [, low, high] =
      new RegExp(`^(${QUOTED}|${REFERENCE}|.+?)\\s+and\\s+(.+)$`, 'i').exec(text) ?? []
    if (low === undefined || high === undefined)
      throw new InputError('write the range as 1 and 10.')
    return [one(low), one(high)]
  }
  const [, value, margin] = (takes === 'tolerance' && /^(.+)\swithin\s(.+)$/i.exec(text)) || []
  return value && margin ? [one(value), { value: parseMargin(margin) }] : [one(text)]
}

function isReference(text: string): boolean {
  return new RegExp(`^${REFERENCE}$`, 'i').test(text)
}

function parseOperand(text: string, place: 'sentence' | 'table'): Operand {
  if (isReference(text)) {
    const path = unquote(text.slice('the value of '.length))
    return { path, parts: parsePath(path) }
  }
  if (isQuoted(text)) return { value: unquote(text) }
  return place === 'table'
    ? { value: text, column: LONE_CELL }
    : { value: parseTypedJson(text), numeral: Numeral.of(text) }
}

/** In a cell, `/users/id` is a path rather than a pattern with two rare flags. */
const WITH_FLAGS = { sentence: /^\/(.+)\/([a-z]*)$/, table: /^\/(.+)\/(?!.*(.).*\2)([gimsuy]*)$/ }

function parsePattern(text: string, place: 'sentence' | 'table'): RegExp {
  const match = WITH_FLAGS[place].exec(text)
  const [source, flags] = [match?.[1], match?.at(-1)?.replace('g', '')]
  try {
    return new RegExp(source ?? (isQuoted(text) ? unquote(text) : text), flags)
  } catch (error) {
    throw new InputError((error as Error).message)
  }
}

/** JSON, or cells with commas between them. */
function parseListCell(text: string): Side {
  if (/^\[|^["“”„]/.test(text))
    return { value: parseTypedJson(text[0] === '[' ? text : `[${text}]`) }
  const cells = text.split(text.includes(';') ? ';' : ',')
  return { value: cells.map((cell) => cell.trim()), column: LONE_CELL }
}

function parseMargin(text: string): { rel: number } | { abs: number } {
  let margin: unknown
  try {
    margin = numberIn(text.replace(/%$/, ''), LONE_CELL)
  } catch (error) {
    throw new InputError(`within ${text}: ${(error as CellError).message}.`)
  }
  if (typeof margin !== 'number' || margin < 0) {
    throw new InputError(`within needs a number or a percentage, not ${text}.`)
  }
  return text.endsWith('%') ? { rel: margin / 100 } : { abs: margin }
}
