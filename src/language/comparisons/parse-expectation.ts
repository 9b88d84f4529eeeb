import { InputError } from '../../data/input-error'
import { QUOTED } from '../../data/quotes'
import { EQUAL, EQUAL_IGNORING_CASE } from './built-in'
import type { Comparison } from './comparison'
import type { Expectation } from './evaluate'
import { leftoverError, type Reading } from './leftovers'
import { OPERANDS } from './operand-forms'
import { type Operand, parseOperands, type Syntax } from './operands'
import type { SecondReading } from './second-reading'
import { lookUpPhrase, type NamedComparison, thirdPerson, unknownComparison } from './spellings'

const MAX_PHRASE_WORDS = 12
const CASELESS_CELL = new RegExp(String.raw`^((?:the value of )?${QUOTED})\s+ignoring case$`, 'i')

/**
 * Parses a comparison and its operands as a table spells them, such as `is between 1 and 5`.
 * The longest known phrase at the start of the text wins.
 */
export function parseExpectation(text: string, syntax: Syntax): Expectation {
  const words = text.trim().split(/(?<=\s)(?=\S)/)
  let completePhrase: string | undefined
  for (let length = Math.min(words.length, MAX_PHRASE_WORDS); length > 0; length--) {
    const start = words.slice(0, length).join('').trim()
    // A bare `is` or `is not` does not count here. Otherwise a typo such as `is a uiud` would mean
    // "equals the text `a uiud`".
    const named = /^is(?: ?n[o'’]t)?$/i.test(start) ? undefined : lookUpPhrase(start)
    const rest = words.slice(length).join('')
    if (!named) continue
    if (named.comparison.takes === 'nothing' && rest !== '') {
      completePhrase ??= start
      continue
    }
    const caselessOperand = named.comparison === EQUAL && /^(.+)\signoring case$/is.exec(rest)?.[1]
    return caselessOperand
      ? expectationOfCells({ ...named, comparison: EQUAL_IGNORING_CASE }, caselessOperand, syntax)
      : expectationOfCells(named, rest, syntax, true)
  }
  if (completePhrase === undefined) throw unknownComparison(text.trim())
  // This is a plain `InputError`, because a cell such as `(empty box)` is ordinary text.
  throw new InputError(leftoverError(text.trim(), completePhrase, 'nothing').message)
}

/** Creates an expectation from a comparison and the text of its expected cell. */
export function expectationOfCells(
  { comparison, isNegated }: NamedComparison,
  expected: string,
  syntax: Syntax,
  needsValue = comparison !== EQUAL,
): Expectation {
  const caseless = comparison === EQUAL && CASELESS_CELL.exec(expected)?.[1]
  if (caseless) {
    return expectationOfCells({ comparison: EQUAL_IGNORING_CASE, isNegated }, caseless, syntax)
  }
  if (expected === '' && needsValue && !OPERANDS[comparison.takes].isOptional) {
    throw new InputError('this comparison needs a value in the expected cell.')
  }
  const text =
    `${isNegated ? 'not ' : ''}${comparison.phrase} ${expected}`.trim() + (comparison.after ?? '')
  let reading: Reading = isNegated ? 'strict' : syntax.reading
  if (isAboutQuantity(comparison)) reading = 'quantity'
  const operands = parseOperands(comparison.takes, expected, { ...syntax, reading })
  const secondReading = isNegated && findSplitPhrase(comparison, expected, syntax)
  return {
    comparison,
    isNegated,
    text,
    operands: secondReading ? operands.map((operand) => ({ ...operand, secondReading })) : operands,
  }
}

/** Finds a comparison whose last words stand in the expected cell, as in `| is not | empty |`. */
function findSplitPhrase(
  { phrase, after, takes }: Comparison,
  expected: string,
  syntax: Syntax,
): SecondReading | undefined {
  if (takes !== 'value' || after) return undefined
  const verb = phrase === EQUAL.phrase ? 'be' : phrase
  const words = expected.split(' ')
  for (let length = Math.min(words.length, MAX_PHRASE_WORDS); length > 0; length--) {
    const named = lookUpPhrase([verb, ...words.slice(0, length)].join(' '))
    if (!named || named.isNegated || named.comparison.isCustom) continue
    const { comparison } = named
    const operands = tryToParseOperands(comparison, words.slice(length).join(' '), syntax)
    if (!operands?.every((operand) => 'value' in operand)) return undefined
    const reason = `the expected cell is read as text: "${thirdPerson(comparison.phrase)}" is a comparison, so write all of it in the check column`
    return { operandLists: [operands], comparison, reason }
  }
  return undefined
}

function tryToParseOperands(
  { takes }: Comparison,
  text: string,
  syntax: Syntax,
): Operand[] | undefined {
  try {
    return parseOperands(takes, text, syntax)
  } catch {
    return undefined
  }
}

function isAboutQuantity({ takes, phrase, isCustom }: Comparison): boolean {
  if (takes === 'value') return !isCustom && /^be (?:greater|less|at) /.test(phrase)
  return takes === 'length' || takes === 'range' || takes === 'tolerance'
}
