import { areEqual } from '../values/are-equal'
import { hidesPromise } from '../values/hides-promise'
import { isObject, MISSING_AWAIT } from '../values/kinds'
import { explain, type Mismatch, mismatch } from './mismatch'

export function equal(actual: unknown, expected: unknown): Mismatch | undefined {
  const answer = areEqual(actual, expected)
  if (answer === true) return undefined
  const { words, values } = mismatch`${actual} == ${expected}`
  return answer === false ? { words, values, diff: true } : { words, values, reason: answer }
}

export function notEqual(actual: unknown, other: unknown): Mismatch | undefined {
  let answer = areEqual(actual, other)
  if (!answer && (hidesPromise(actual, other) || hidesPromise(other, actual)))
    answer = MISSING_AWAIT
  return answer === false ? undefined : explain(mismatch`${actual} != ${other}`, answer)
}

export function is(actual: unknown, expected: unknown): Mismatch | undefined {
  if (Object.is(actual, expected)) return undefined
  const found = mismatch`${actual} is ${expected}`
  if (isObject(actual) && isObject(expected)) return explain(found, 'they are two objects')
  return { ...found, diff: true }
}

export function isNot(actual: unknown, other: unknown): Mismatch | undefined {
  return Object.is(actual, other) ? mismatch`${actual} is not ${other}` : undefined
}
