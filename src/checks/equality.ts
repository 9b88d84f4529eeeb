import { areEqual } from '../values/are-equal'
import { hasLostDigits } from '../values/hidden-state'
import { hidesPromise } from '../values/hides-promise'
import { isObject, MISSING_AWAIT } from '../values/kinds'
import { whyAlike } from '../values/look-alike'
import { doubt, explain, mismatch, type Mismatch, onlyBecause } from './mismatch'

export function equal(actual: unknown, expected: unknown): Mismatch | undefined {
  if (actual === expected && typeof actual !== 'object' && !hasLostDigits(actual)) return undefined
  const doubts: string[] = []
  const answer = areEqual(actual, expected, doubts)
  if (answer === true && doubts.length === 0) return undefined
  const claim = mismatch`${actual} == ${expected}`
  if (answer === true) return doubt(claim, doubts[0] as string)
  return answer ? explain(claim, answer) : { words: claim.words, values: claim.values, diff: true }
}

export function notEqual(actual: unknown, other: unknown): Mismatch | undefined {
  let answer = areEqual(actual, other)
  if (!answer && (hidesPromise(actual, other) || hidesPromise(other, actual)))
    answer = MISSING_AWAIT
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
