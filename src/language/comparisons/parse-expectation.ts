import { InputError } from '../../data/input-error'
import { CASELESS, EQUAL } from './built-in'
import type { Expectation } from './evaluate'
import { OPERANDS, parseOperands, type Syntax } from './operands'
import { lookUpComparison, type NamedComparison, unknownComparison } from './spellings'

/** A comparison as a table spells it, with its operands: `is between 1 and 5`. */
export function parseExpectation(spelt: string, syntax: Syntax): Expectation {
  const words = spelt.trim().split(/(?<=\s)(?=\S)/)
  for (let length = Math.min(words.length, 12); length > 0; length--) {
    const start = words.slice(0, length).join('').trim()
    // With these a misspelt comparison would be taken for text to equal.
    const named = /^is(?: ?n[o'’]t)?$/i.test(start) ? undefined : lookUpComparison(start)
    const rest = words.slice(length).join('')
    if (!named || (named.comparison.takes === 'nothing' && rest !== '')) continue
    const caseless = named.comparison === EQUAL && /^(.+)\signoring case$/is.exec(rest)?.[1]
    return caseless
      ? expectationOfCells({ ...named, comparison: CASELESS }, caseless, syntax)
      : expectationOfCells(named, rest, syntax, true)
  }
  throw unknownComparison(spelt.trim())
}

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
