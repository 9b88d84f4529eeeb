// A placeholder is a comparison in brackets that stands for an expected value, such as
// `(is a uuid)`. This file turns placeholders into patterns.
import { patternOfCheck } from '../../checks/as-pattern'
import { type Mismatch, misuse } from '../../checks/mismatch'
import type { Side } from '../../data/cells/same-type'
import type { Column } from '../../data/cells/sheet'
import { InputError, LeftoverError, rethrowWithLocation } from '../../data/input-error'
import { unquote, unquoteInJson } from '../../data/quotes'
import type { Position } from '../../values/difference'
import { hasPattern } from '../../values/patterns/find-pattern'
import { eachOf, nullableOf, optionalOf } from '../../values/patterns/composite'
import type { Pattern } from '../../values/patterns/pattern'
import { EXIST } from '../comparisons/built-in'
import { resolveOperands, tryComparison, wordsOf } from '../comparisons/evaluate'
import type { Syntax } from '../comparisons/operands'
import { parseExpectation } from '../comparisons/parse-expectation'
import { andThen, runTask } from '../task'
import { describePlaceholder } from '../wording'
import { answerFor } from './awaiting'
import { parseJsonWithPlaceholders } from './expected-json'

const PREFIXES = { optional: optionalOf, nullable: nullableOf, each: eachOf }

/** Text in brackets that starts with these words is meant as a placeholder, even if it is broken. */
const PLACEHOLDER_START = String.raw`\(\s*(?:is|has|does not|optional:|nullable:|each:) `

export const IN_TABLE: Syntax = {
  place: 'table',
  reading: 'text',
  unquote,
  parseJson: parseExpectedJson,
  parseJsonCell,
}
export const IN_SENTENCE: Syntax = { ...IN_TABLE, place: 'sentence' }
const IN_CELL_PLACEHOLDER: Syntax = { ...IN_TABLE, reading: 'strict' }
const IN_JSON_PLACEHOLDER: Syntax = { ...IN_CELL_PLACEHOLDER, unquote: unquoteInJson }

/** Parses JSON from a feature file, in which a placeholder may stand for a value. */
export function parseExpectedJson(text: string): unknown {
  return parseJsonWithPlaceholders(text, (inner) => parsePlaceholder(inner, IN_JSON_PLACEHOLDER))
}

/**
 * Parses a cell that is JSON with a placeholder in it. It returns undefined for any other cell,
 * such as `[INFO] (done)`, which gets its type from the actual value.
 */
function parseJsonCell(cell: string): unknown {
  if (!/^(?:\[|[[{].*[:,[])\s*\(/s.test(cell)) return undefined
  try {
    const value = parseExpectedJson(cell)
    return hasPattern(value) ? value : undefined
  } catch (error) {
    const isMeant = new RegExp(String.raw`(?:"\s*:|^\[)\s*${PLACEHOLDER_START}`, 'i').test(cell)
    if (isMeant || (error instanceof LeftoverError && /^\[*\s*\{\s*"/.test(cell))) throw error
    return undefined
  }
}

/**
 * Parses the text between the brackets of a placeholder. If `column` is given, the actual values
 * are cells of that column.
 */
function parsePlaceholder(inner: string, syntax: Syntax, column?: Column): Pattern {
  const [, prefix, rest = ''] = /^\s*(optional|nullable|each)\s*:(.*)$/is.exec(inner) ?? []
  if (prefix) {
    const expected = /^\s*[[{("\d-]/.test(rest)
      ? parseExpectedJson(rest)
      : parsePlaceholder(rest, syntax, column)
    return PREFIXES[prefix.toLowerCase() as keyof typeof PREFIXES](expected)
  }
  const expectation = parseExpectation(inner, syntax)
  const { comparison, isNegated, text, operands } = expectation
  if (comparison.isAboutElement) {
    throw new InputError('a placeholder sees only text. Write this comparison in the check column.')
  }
  const check = (value: unknown, { owner, key }: Position): Iterable<Mismatch> => {
    const absence =
      value === undefined && typeof key === 'string' ? { owner, keys: [key] } : undefined
    const compare = (sides: readonly Side[]): Iterable<Mismatch> | Promise<Iterable<Mismatch>> => {
      // The values of the references are known only now.
      if (sides !== operands) describePlaceholder(pattern, wordsOf(expectation, sides))
      const result = tryComparison(comparison, {
        actual: { value, column, absence },
        operands: sides,
        isNegated,
        text,
      })
      return result instanceof Promise
        ? result.then(({ mismatches }) => mismatches)
        : result.mismatches
    }
    return answerFor(inner, value, (reader) => {
      if (operands.every((operand) => 'value' in operand)) return compare(operands)
      return andThen(runTask(resolveOperands(reader, operands)), (sides) =>
        sides ? compare(sides) : [BROKEN_REFERENCE],
      )
    })
  }
  const pattern = patternOfCheck(inner.trim(), [], check, comparison === EXIST)
  describePlaceholder(pattern, wordsOf(expectation))
  return pattern
}

const BROKEN_REFERENCE = misuse('the value of', 'the value that it names does not exist')

/**
 * Returns the pattern for a cell that is a placeholder. If the actual value is exactly the text of
 * the cell, the cell counts as plain text.
 */
export function placeholderIn(cell: unknown, actual: Side): Pattern | undefined {
  if (typeof cell !== 'string' || cell === actual.value) return undefined
  const inner = /^\((.+)\)$/s.exec(cell)?.[1]
  if (inner === undefined) return undefined
  // If the actual value is text in brackets too, an invalid placeholder such as `(has expired)` is
  // plain text and not an error.
  const mayBeText = typeof actual.value === 'string' && /^\(.*\)$/s.test(actual.value)
  try {
    return parsePlaceholder(inner, IN_CELL_PLACEHOLDER, actual.column)
  } catch (error) {
    const isMeant =
      error instanceof LeftoverError || new RegExp(`^${PLACEHOLDER_START}`, 'i').test(cell)
    if (mayBeText || !isMeant) return undefined
    rethrowWithLocation(`the placeholder ${cell}`, error)
  }
}
