import { areEqual } from '../values/are-equal'
import { Comparer } from '../values/comparer'
import { containsPromise } from '../values/contains-promise'
import { hasLostDigits } from '../values/hidden-state'
import { isObject, MISSING_AWAIT } from '../values/kinds'
import { explainLookAlike } from '../values/look-alike'
import { explainNeverEqual } from '../values/never-equal'
import { hasPattern, isPattern, PATTERN_IS_ACTUAL } from '../values/patterns/find-pattern'
import { failIfDifferent, failIfSame } from './from-differences'
import { doubt, doubtBecause, explain, mismatch, type Mismatch } from './mismatch'

export function equal(actual: unknown, expected: unknown): Mismatch | undefined {
  // This is the fast path for two equal primitives.
  if (actual === expected && typeof actual !== 'object' && !hasLostDigits(actual)) return undefined
  if (actual === expected && isPattern(actual)) {
    return explain(mismatch`${actual} == ${expected}`, PATTERN_IS_ACTUAL)
  }
  const doubts: string[] = []
  const answer = areEqual(actual, expected, doubts)
  if (answer === true && doubts.length === 0) return undefined
  const failure = mismatch`${actual} == ${expected}`
  if (answer === true) return doubt(failure, doubts[0] as string)
  if (hasPattern(actual)) return explain(failure, PATTERN_IS_ACTUAL)
  if (hasPattern(expected)) {
    return failIfDifferent(failure, new Comparer({}).differences(actual, expected))
  }
  if (answer) return explain(failure, answer)
  return { words: failure.words, values: failure.values, diff: true }
}

export function notEqual(actual: unknown, other: unknown): Mismatch | undefined {
  // This is the fast path for two primitives of one type that differ.
  const isOneType = typeof actual === typeof other && typeof actual !== 'object'
  if (isOneType && actual !== other && !Object.is(actual, other)) return undefined
  let answer = areEqual(actual, other)
  if (!answer && (containsPromise(actual, other) || containsPromise(other, actual))) {
    answer = MISSING_AWAIT
  }
  if (hasPattern(actual)) answer = PATTERN_IS_ACTUAL
  else if (!answer && hasPattern(other)) {
    return failIfSame(mismatch`${actual} != ${other}`, new Comparer({}).differences(actual, other))
  }
  if (answer !== false) return explain(mismatch`${actual} != ${other}`, answer)
  const reason = explainLookAlike(actual, other) ?? explainNeverEqual(actual, other)
  return reason === undefined ? undefined : doubtBecause(mismatch`${actual} != ${other}`, reason)
}

export function is(actual: unknown, expected: unknown): Mismatch | undefined {
  if (Object.is(actual, expected)) return undefined
  const failure = mismatch`${actual} is ${expected}`
  if (isObject(actual) && isObject(expected)) return { ...failure, reason: 'they are two objects' }
  return { ...failure, diff: true }
}

export function isNot(actual: unknown, other: unknown): Mismatch | undefined {
  if (Object.is(actual, other)) return mismatch`${actual} is not ${other}`
  const lookAlike = typeof actual === typeof other ? undefined : explainLookAlike(actual, other)
  const reason = lookAlike ?? explainNeverEqual(actual, other)
  if (reason === undefined) return undefined
  return doubtBecause(mismatch`${actual} is not ${other}`, reason)
}
