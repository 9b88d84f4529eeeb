import { toTypeWithAllDigits } from '../../data/cells/all-digits'
import { toOrderable } from '../../data/cells/orderable'
import { isCell, type Pair, type Side, toSameType, toTypeOf } from '../../data/cells/same-type'
import { hintForTimes } from '../../data/cells/time-hint'
import { escapeRegExp } from '../../data/quotes'
import { areEqual } from '../../values/are-equal'
import { DecimalMargins } from '../../values/closeness'
import { describeType, isRecord } from '../../values/kinds'
import { explainLookAlike } from '../../values/look-alike'
import { isList, sizeOf } from '../../values/members'
import { compare } from '../../values/order'
import { foldCase } from '../../values/predicates'
import type { Tolerance } from '../../values/tolerance'
import { findSuspectPath } from '../paths/follow-path'
import { type CheckResult, passes, runNamedCheck } from '../result'
import { answer, passWithDoubt } from './answer'
import type { ComparisonInput } from './comparison'

type Inequality = 'greater' | 'greaterEqual' | 'less' | 'lessEqual'

export function beEqual(input: ComparisonInput): CheckResult {
  const { actual, isNegated } = input
  const expected = input.operands[0] as Side
  const [a, b] = toSameType(actual, expected)
  if (!isNegated) return withHint(runNamedCheck('equal', a, b), a, b)
  // A typo such as `| does not equal | flase |` must not make the check pass.
  return isCell(expected) && isUnreadable([a, b])
    ? answer(input, UNREADABLE_CELL)
    : runNamedCheck('notEqual', a, b)
}

function withHint(result: CheckResult, actual: unknown, expected: unknown): CheckResult {
  const mismatches = Array.from(result.mismatches, (found) => {
    const reason = found.reason ?? hintForTimes(actual, expected)
    return reason ? { ...found, reason } : found
  })
  return { ...result, mismatches }
}

const UNREADABLE_CELL = 'the cell cannot be read in the type of the value'

/** Returns true if a cell has stayed text, although the actual value has another type. */
function isUnreadable([actual, cell]: Pair): boolean {
  return typeof cell === 'string' && typeof actual !== 'string' && actual !== null
}

/** Doubts a passing negation, such as `is not one of 4xx, 5xx`, if no cell could be read. */
function doubtUnreadable(
  input: ComparisonInput,
  pairs: readonly Pair[],
  result: CheckResult,
): CheckResult {
  const isHopeless =
    input.isNegated && input.operands[0]?.column && pairs.length > 0 && pairs.every(isUnreadable)
  return isHopeless && [...result.mismatches].length === 0
    ? passWithDoubt(input, `it passes only because ${UNREADABLE_CELL}`)
    : result
}

export function beEqualIgnoringCase(input: ComparisonInput): CheckResult {
  const actual = input.actual.value
  const expected = input.operands[0]?.value
  if (typeof actual !== 'string') return answer(input, `needs text, not ${describeType(actual)}`)
  if (typeof expected !== 'string') return answer(input, 'that is not text: put it in quotes')
  return answer(input, foldCase(actual) === foldCase(expected))
}

/** Picks a pair that is equal. If there is none, it picks one that looks equal, or the first. */
function bestPair(pairs: readonly Pair[]): Pair | undefined {
  return (
    pairs.find(([a, b]) => areEqual(a, b) === true) ??
    pairs.find(([a, b]) => explainLookAlike(a, b)) ??
    pairs[0]
  )
}

export function contain(input: ComparisonInput): CheckResult {
  const { actual, operands, isNegated } = input
  const expected = operands[0] as Side
  const container = actual.value
  const pairs = isList(container)
    ? Array.from(container, (value) => toSameType({ value }, expected))
    : []
  const [, member] = bestPair(pairs) ?? [container, expected.value]
  const result = runNamedCheck(isNegated ? 'isNotIn' : 'isIn', member, container)
  if (!isNegated) return result
  const mismatches = Array.from(result.mismatches, (found) =>
    found.reason ? found : { ...found, reason: locateInLongValue(member, container) },
  )
  return doubtUnreadable(input, pairs, { ...result, mismatches })
}

/** A message cuts a long value short, so the part that was found may not be shown. */
const MAX_SHORT_LIST = 10
const MAX_SHORT_TEXT = 80

function locateInLongValue(member: unknown, container: unknown): string | undefined {
  if (typeof container === 'string' && container.length > MAX_SHORT_TEXT) {
    return `found at character ${container.indexOf(member as string) + 1}`
  }
  if (!Array.isArray(container) || container.length <= MAX_SHORT_LIST) return undefined
  const index = container.findIndex((item) => areEqual(item, member) === true)
  return index === -1 ? undefined : `found at item [${index}]`
}

export function beOneOf(input: ComparisonInput): CheckResult {
  const { actual, isNegated } = input
  const { value: list, column } = input.operands[0] as Side
  if (!isList(list)) return answer(input, 'that is not a list')
  const pairs = Array.from(list, (value) => toSameType(actual, { value, column }))
  if (pairs.length === 0 && isNegated) return passWithDoubt(input, 'the list is empty')
  const [member] = bestPair(pairs) ?? [actual.value]
  const options = pairs.map((pair) => pair[1])
  return doubtUnreadable(
    input,
    pairs,
    runNamedCheck(isNegated ? 'isNotIn' : 'isIn', member, options),
  )
}

/** Creates a comparison with a regular expression. `patternOf` turns text into its source. */
export const matchWith =
  (patternOf: (text: string) => string) =>
  (input: ComparisonInput): CheckResult => {
    const { value } = input.operands[0] as Side
    if (typeof value !== 'string' && !(value instanceof RegExp)) {
      return answer(input, 'that is not text: put it in quotes')
    }
    const pattern = typeof value === 'string' ? new RegExp(patternOf(value)) : value
    const result = runNamedCheck(
      input.isNegated ? 'notMatches' : 'matches',
      input.actual.value,
      pattern,
    )
    const isMisread =
      input.isNegated &&
      passes(result) &&
      parseAsLiteral(pattern)?.test(input.actual.value as string)
    return isMisread
      ? passWithDoubt(input, 'the slashes and flags are read as a part of the pattern')
      : result
  }

/** For a pattern in quotes such as `"/error/i"`, returns what it would mean without the quotes. */
function parseAsLiteral({ source }: RegExp): RegExp | undefined {
  const [, inner, flags] = /^\\\/(.+)\\\/([dgimsuvy]*)$/.exec(source) ?? []
  // Without flags, `"/admin/"` may well be a part of a URL. With an anchor inside, it cannot be.
  if (flags === '' && !/^\^|(?<!\\)\$$/.test(inner as string)) return undefined
  try {
    return inner === undefined ? undefined : new RegExp(inner, flags)
  } catch {
    return undefined
  }
}

export const startWith = matchWith((text) => `^${escapeRegExp(text)}`)
export const endWith = matchWith((text) => `${escapeRegExp(text)}$`)

export const inequality =
  (holds: Inequality, opposite: Inequality) =>
  ({ actual, operands, isNegated }: ComparisonInput): CheckResult =>
    runNamedCheck(isNegated ? opposite : holds, ...toOrderable(actual, operands[0] as Side))

export function beBetween(input: ComparisonInput): CheckResult {
  const { actual, operands, isNegated } = input
  const [value, low] = toOrderable(actual, operands[0] as Side)
  const [, high] = toOrderable(actual, operands[1] as Side)
  // An invalid range fails even if the comparison is negated, and `betweenEqual` says why.
  const isRange = Number(compare(low, high)) <= 0
  if (!isNegated || !isRange) return runNamedCheck('betweenEqual', value, low, high)
  if (Number(compare(value, low)) < 0) return runNamedCheck('less', value, low)
  return Number(compare(value, high)) <= 0
    ? answer(input, true)
    : runNamedCheck('greater', value, high)
}

export function beAbout(input: ComparisonInput): CheckResult {
  const { actual, operands, isNegated } = input
  const [expected, tolerance] = operands as [Side, Side | undefined]
  const sample = typeof actual.value === 'object' ? actual.value : 0
  const result = runNamedCheck(
    isNegated ? 'notAlmostEqual' : 'almostEqual',
    toTypeWithAllDigits(actual, 0),
    toTypeWithAllDigits(expected, sample),
    new DecimalMargins(tolerance?.value as Tolerance | undefined),
  )
  if (!isNegated || !Number.isNaN(actual.value)) return result
  const mismatches = [...result.mismatches]
  return mismatches.length === 0
    ? passWithDoubt(input, 'it passes only because the value is not a number')
    : { ...result, mismatches }
}

export function haveLength(input: ComparisonInput): CheckResult {
  const { actual, isNegated } = input
  const expected = toTypeOf(input.operands[0] as Side, 0)
  const size = isRecord(actual.value) ? undefined : sizeOf(actual.value)
  if (size === undefined) return answer(input, 'only text and lists have a length')
  if (!Number.isInteger(expected)) return answer(input, 'that is not a whole number')
  return {
    ...runNamedCheck(isNegated ? 'notEqual' : 'equal', size, expected),
    pathPrefix: 'the length of ',
  }
}

export function exist(input: ComparisonInput): CheckResult {
  const { value } = input.actual
  const suspect = input.isNegated && value === undefined && findSuspectPath(input.actual)
  if (!suspect) return answer(input, value !== undefined)
  return suspect.existsDeeper ? answer(input, suspect.reason) : passWithDoubt(input, suspect.reason)
}
