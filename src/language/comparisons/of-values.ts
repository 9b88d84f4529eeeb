import { toOrderable } from '../../data/cells/orderable'
import { isCell, type Pair, type Side, toSameType, toTypeOf } from '../../data/cells/same-type'
import { escapeRegExp } from '../../data/quotes'
import { findSuspectAbsence } from '../../values/absence'
import { areEqual } from '../../values/are-equal'
import { describeType, isRecord } from '../../values/kinds'
import { explainLookAlike } from '../../values/look-alike'
import { isList, sizeOf } from '../../values/members'
import { compare } from '../../values/order'
import { foldCase } from '../../values/predicates'
import { type CheckResult, passes, runNamedCheck } from '../result'
import { answer, doubted } from './answer'
import type { ComparisonInput } from './comparison'

type Inequality = 'greater' | 'greaterEqual' | 'less' | 'lessEqual'

export function beEqual(trial: ComparisonInput): CheckResult {
  const { actual, isNegated } = trial
  const expected = trial.operands[0] as Side
  const [a, b] = toSameType(actual, expected)
  if (!isNegated) return runNamedCheck('equal', a, b)
  // `does not equal | flase` must not pass for the slip alone.
  const isUnread = isCell(expected) && typeof b === 'string' && typeof a !== 'string' && a !== null
  return isUnread
    ? answer(trial, 'the cell cannot be read in the type of the value')
    : runNamedCheck('notEqual', a, b)
}

export function beEqualIgnoringCase(trial: ComparisonInput): CheckResult {
  const [actual, expected] = [trial.actual.value, trial.operands[0]?.value]
  if (typeof actual !== 'string') return answer(trial, `needs text, not ${describeType(actual)}`)
  if (typeof expected !== 'string') return answer(trial, 'that is not text: put it in quotes')
  return answer(trial, foldCase(actual) === foldCase(expected))
}

/** Of the ways in which a value meets the elements of a list: one that is equal, or else the nearest. */
function bestOf(pairs: readonly Pair[]): Pair | undefined {
  return (
    pairs.find(([a, b]) => areEqual(a, b) === true) ??
    pairs.find(([a, b]) => explainLookAlike(a, b)) ??
    pairs[0]
  )
}

export function contain({ actual, operands, isNegated }: ComparisonInput): CheckResult {
  const wanted = operands[0] as Side
  const container = actual.value
  const pairs = isList(container)
    ? Array.from(container, (value) => toSameType({ value }, wanted))
    : []
  const [, member] = bestOf(pairs) ?? [container, wanted.value]
  return runNamedCheck(isNegated ? 'isNotIn' : 'isIn', member, container)
}

export function beOneOf(trial: ComparisonInput): CheckResult {
  const { actual, isNegated } = trial
  const { value: list, column } = trial.operands[0] as Side
  if (!isList(list)) return answer(trial, 'that is not a list')
  const pairs = Array.from(list, (value) => toSameType(actual, { value, column }))
  if (pairs.length === 0 && isNegated) return doubted(trial, 'the list is empty')
  const [member] = bestOf(pairs) ?? [actual.value]
  return runNamedCheck(
    isNegated ? 'isNotIn' : 'isIn',
    member,
    pairs.map((pair) => pair[1]),
  )
}

export const matchWith =
  (patternOf: (text: string) => string) =>
  (trial: ComparisonInput): CheckResult => {
    const { value } = trial.operands[0] as Side
    if (typeof value !== 'string' && !(value instanceof RegExp)) {
      return answer(trial, 'that is not text: put it in quotes')
    }
    const pattern = typeof value === 'string' ? new RegExp(patternOf(value)) : value
    const result = runNamedCheck(
      trial.isNegated ? 'notMatches' : 'matches',
      trial.actual.value,
      pattern,
    )
    const isMisread =
      trial.isNegated &&
      passes(result) &&
      withFlagsRead(pattern)?.test(trial.actual.value as string)
    return isMisread
      ? doubted(trial, 'the slashes and flags are read as a part of the pattern')
      : result
  }

/** What `"/error/i"` in quotes would mean without them. */
function withFlagsRead({ source }: RegExp): RegExp | undefined {
  const [, inner, flags] = /^\\\/(.+)\\\/([dgimsuvy]+)$/.exec(source) ?? []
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

export function beBetween(trial: ComparisonInput): CheckResult {
  const { actual, operands, isNegated } = trial
  const [value, low] = toOrderable(actual, operands[0] as Side)
  const [, high] = toOrderable(actual, operands[1] as Side)
  // What is no range fails either way, and `betweenEqual` says why.
  const isRange = Number(compare(low, high)) <= 0
  if (!isNegated || !isRange) return runNamedCheck('betweenEqual', value, low, high)
  if (Number(compare(value, low)) < 0) return runNamedCheck('less', value, low)
  return Number(compare(value, high)) <= 0
    ? answer(trial, true)
    : runNamedCheck('greater', value, high)
}

export function beAbout({ actual, operands, isNegated }: ComparisonInput): CheckResult {
  const [expected, tolerance] = operands as [Side, Side | undefined]
  const like = typeof actual.value === 'object' ? actual.value : 0
  return runNamedCheck(
    isNegated ? 'notAlmostEqual' : 'almostEqual',
    toTypeOf(actual, 0),
    toTypeOf(expected, like),
    tolerance?.value,
  )
}

export function haveLength(trial: ComparisonInput): CheckResult {
  const { actual, isNegated } = trial
  const wanted = toTypeOf(trial.operands[0] as Side, 0)
  const size = isRecord(actual.value) ? undefined : sizeOf(actual.value)
  if (size === undefined) return answer(trial, 'only text and lists have a length')
  if (!Number.isInteger(wanted)) return answer(trial, 'that is not a whole number')
  return {
    ...runNamedCheck(isNegated ? 'notEqual' : 'equal', size, wanted),
    pathPrefix: 'the length of ',
  }
}

export function exist(trial: ComparisonInput): CheckResult {
  const { value, absence } = trial.actual
  const hollow = trial.isNegated && absence && findSuspectAbsence(absence.owner, absence.keys)
  if (!hollow) return answer(trial, value !== undefined)
  return hollow.isWrong ? answer(trial, hollow.reason) : doubted(trial, hollow.reason)
}
