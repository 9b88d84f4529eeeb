import { InputError } from '../../data/input-error'
import { EQUAL, EQUAL_IGNORING_CASE } from './built-in'
import type { Expectation } from './evaluate'
import { OPERANDS, parseOperands, type Syntax } from './operands'
import { lookUpComparison, type NamedComparison, unknownComparison } from './spellings'

const MAX_PHRASE_WORDS = 12

/**
 * Parses a comparison and its operands as a table spells them, such as `is between 1 and 5`.
 * The longest known phrase at the start of the text wins.
 */
export function parseExpectation(text: string, syntax: Syntax): Expectation {
  const words = text.trim().split(/(?<=\s)(?=\S)/)
  for (let length = Math.min(words.length, MAX_PHRASE_WORDS); length > 0; length--) {
    const start = words.slice(0, length).join('').trim()
    // A bare `is` or `is not` does not count here. Otherwise a typo such as `is a uiud` would mean
    // "equals the text `a uiud`".
    const named = /^is(?: ?n[o'’]t)?$/i.test(start) ? undefined : lookUpComparison(start)
    const rest = words.slice(length).join('')
    if (!named || (named.comparison.takes === 'nothing' && rest !== '')) continue
    const caselessOperand = named.comparison === EQUAL && /^(.+)\signoring case$/is.exec(rest)?.[1]
    return caselessOperand
      ? expectationOfCells({ ...named, comparison: EQUAL_IGNORING_CASE }, caselessOperand, syntax)
      : expectationOfCells(named, rest, syntax, true)
  }
  throw unknownComparison(text.trim())
}

/** Creates an expectation from a comparison and the text of its expected cell. */
export function expectationOfCells(
  { comparison, isNegated }: NamedComparison,
  expected: string,
  syntax: Syntax,
  needsValue = comparison !== EQUAL,
): Expectation {
  if (expected === '' && needsValue && !OPERANDS[comparison.takes].isOptional) {
    throw new InputError('this comparison needs a value in the expected cell.')
  }
  const text =
    `${isNegated ? 'not ' : ''}${comparison.phrase} ${expected}`.trim() + (comparison.after ?? '')
  return {
    comparison,
    isNegated,
    text,
    operands: parseOperands(comparison.takes, expected, syntax),
  }
}
