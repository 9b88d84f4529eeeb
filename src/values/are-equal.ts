import { isDeepStrictEqual } from 'node:util'
import type { Answer } from './answer'
import { hasLostDigits, HiddenState, LOST_DIGITS } from './hidden-state'
import { isObject } from './kinds'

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
  return isDeepStrictEqual(a, b) && new HiddenState(areEqual, doubts).agrees(a, b)
}
