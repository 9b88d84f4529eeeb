import { patternOfCheck } from '../../checks/as-pattern'
import { type Mismatch, misuse } from '../../checks/mismatch'
import type { Side } from '../../data/cells/same-type'
import type { Column } from '../../data/cells/sheet'
import { throwAt } from '../../data/input-error'
import type { Position } from '../../values/difference'
import { eachOf, nullableOf, optionalOf } from '../../values/patterns/composite'
import type { Pattern } from '../../values/patterns/pattern'
import { EXIST } from '../comparisons/built-in'
import { resolveOperands, tryComparison } from '../comparisons/evaluate'
import type { Syntax } from '../comparisons/operands'
import { parseExpectation } from '../comparisons/parse-expectation'
import { answerFor } from './awaiting'
import { parseJsonWithPlaceholders } from './expected-json'

const PREFIXES = { optional: optionalOf, nullable: nullableOf, each: eachOf }

export const IN_SENTENCE: Syntax = { place: 'sentence', parseJson: parseExpectedJson }
export const IN_TABLE: Syntax = { place: 'table', parseJson: parseExpectedJson }

/** Parses JSON from a feature, in which a placeholder may stand where a value would. */
export function parseExpectedJson(text: string): unknown {
  return parseJsonWithPlaceholders(text, parsePlaceholder)
}

/** The pattern for what stands between the brackets. With a `column`, the values are its cells. */
export function parsePlaceholder(inner: string, column?: Column): Pattern {
  const [, prefix, rest = ''] = /^\s*(optional|nullable|each)\s*:(.*)$/is.exec(inner) ?? []
  if (prefix) {
    const expected = /^\s*[[{("\d-]/.test(rest)
      ? parseExpectedJson(rest)
      : parsePlaceholder(rest, column)
    return PREFIXES[prefix.toLowerCase() as keyof typeof PREFIXES](expected)
  }
  const claim = parseExpectation(inner, IN_TABLE)
  const { comparison, isNegated, text, operands } = claim
  const check = (value: unknown, { owner, key }: Position): Iterable<Mismatch> => {
    const absence =
      value === undefined && typeof key === 'string' ? { owner, keys: [key] } : undefined
    const ask = (sides: readonly Side[]): Iterable<Mismatch> | Promise<Iterable<Mismatch>> => {
      const result = tryComparison(comparison, {
        actual: { value, column, absence },
        operands: sides,
        isNegated,
        text,
      })
      return result instanceof Promise
        ? result.then(({ mismatches: found }) => found)
        : result.mismatches
    }
    return answerFor(inner, value, (reading) => {
      if (operands.every((one) => 'value' in one)) return ask(operands)
      return resolveOperands(reading, operands).then((sides) => (sides ? ask(sides) : [LOST_VALUE]))
    })
  }
  return patternOfCheck(inner.trim(), [], check, comparison === EXIST)
}

const LOST_VALUE = misuse('the value of', 'the value that it names does not exist')

/** The pattern for a cell that is a placeholder, unless the value beside it is that very text. */
export function placeholderIn(cell: unknown, actual: Side): Pattern | undefined {
  if (typeof cell !== 'string' || cell === actual.value) return undefined
  const inner = /^\((.+)\)$/s.exec(cell)?.[1]
  if (inner === undefined) return undefined
  // Beside text in brackets, a cell such as (has expired) is other text in brackets.
  const mayBeText = typeof actual.value === 'string' && /^\(.*\)$/s.test(actual.value)
  try {
    return parsePlaceholder(inner, actual.column)
  } catch (error) {
    if (mayBeText || !/^\s*(is|has|does not|optional:|each:) /i.test(inner)) return undefined
    throwAt(`the placeholder ${cell}`, error)
  }
}
