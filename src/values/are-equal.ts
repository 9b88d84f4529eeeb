import { isDeepStrictEqual } from 'node:util'
import { hasLostDigits, HiddenState, LOST_DIGITS } from './hidden-state'
import { type Answer, type Fields, isObject, tagOf } from './kinds'

/**
 * The one meaning of "equal", for every check, sentence, cell and row. docs/equality.md says it in
 * words. `doubts` is given the reasons for which a yes may be worth little.
 */
export function areEqual(a: unknown, b: unknown, doubts?: string[]): Answer {
  if (a === b) {
    if (hasLostDigits(a)) doubts?.push(LOST_DIGITS)
    return true
  }
  if (!isObject(a) || !isObject(b)) return Object.is(a, b)
  if (areOneFlatRecord(a, b)) return true
  return isDeepStrictEqual(a, b) && new HiddenState(areEqual, doubts).agrees(a, b)
}

/** A short cut to yes for the commonest objects, in which there is no state to look for. */
function areOneFlatRecord(a: Fields, b: Fields): boolean {
  if (Object.getPrototypeOf(a) !== Object.prototype) return false
  try {
    for (const key in a) {
      const value = a[key]
      if (typeof value !== 'string' && (isObject(value) || hasLostDigits(value))) return false
    }
    const areSame = (one: unknown[], other: unknown[]): boolean =>
      one.length === other.length && one.every((item, at) => Object.is(item, other[at]))
    return (
      areSame(Object.keys(a), Object.keys(b)) &&
      areSame(Object.values(a), Object.values(b)) &&
      isBare(a) &&
      isBare(b)
    )
  } catch {
    // The long way tells of a getter that throws.
    return false
  }
}

function isBare(value: object): boolean {
  return (
    Object.getPrototypeOf(value) === Object.prototype &&
    Object.getOwnPropertySymbols(value).length === 0 &&
    tagOf(value) === 'Object'
  )
}
