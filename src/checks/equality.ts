import { areEqual } from '../values/are-equal'
import { hasLostDigits } from '../values/hidden-state'
import { hidesPromise } from '../values/hides-promise'
import { isObject, MISSING_AWAIT } from '../values/kinds'
import { whyAlike } from '../values/look-alike'
import { hasPattern, isPattern, PATTERN_IS_ACTUAL } from '../values/patterns/find-pattern'
import { Walk } from '../values/walk'
import { doubt, explain, mismatch, type Mismatch, onlyBecause } from './mismatch'
import { findingOfGaps, findingOfNoGaps } from './of-gaps'

export function equal(actual: unknown, expected: unknown): Mismatch | undefined {
  if (actual === expected && typeof actual !== 'object' && !hasLostDigits(actual)) return undefined
  if (actual === expected && isPattern(actual))
    return explain(mismatch`${actual} == ${expected}`, PATTERN_IS_ACTUAL)
  const doubts: string[] = []
  const answer = areEqual(actual, expected, doubts)
  if (answer === true && doubts.length === 0) return undefined
  const claim = mismatch`${actual} == ${expected}`
  if (answer === true) return doubt(claim, doubts[0] as string)
  if (hasPattern(actual)) return explain(claim, PATTERN_IS_ACTUAL)
  if (hasPattern(expected)) return findingOfGaps(claim, new Walk({}).gaps(actual, expected))
  return answer ? explain(claim, answer) : { words: claim.words, values: claim.values, diff: true }
}

export function notEqual(actual: unknown, other: unknown): Mismatch | undefined {
  let answer = areEqual(actual, other)
  if (!answer && (hidesPromise(actual, other) || hidesPromise(other, actual)))
    answer = MISSING_AWAIT
  if (hasPattern(actual)) answer = PATTERN_IS_ACTUAL
  else if (!answer && hasPattern(other)) {
    return findingOfNoGaps(mismatch`${actual} != ${other}`, new Walk({}).gaps(actual, other))
  }
  if (answer !== false) return explain(mismatch`${actual} != ${other}`, answer)
  const why = whyAlike(actual, other)
  return why === undefined ? undefined : onlyBecause(mismatch`${actual} != ${other}`, why)
}

export function is(actual: unknown, expected: unknown): Mismatch | undefined {
  if (Object.is(actual, expected)) return undefined
  const found = mismatch`${actual} is ${expected}`
  if (isObject(actual) && isObject(expected)) return { ...found, reason: 'they are two objects' }
  return { ...found, diff: true }
}

export function isNot(actual: unknown, other: unknown): Mismatch | undefined {
  if (Object.is(actual, other)) return mismatch`${actual} is not ${other}`
  if (typeof actual === typeof other) return undefined
  const why = whyAlike(actual, other)
  return why === undefined ? undefined : onlyBecause(mismatch`${actual} is not ${other}`, why)
}
