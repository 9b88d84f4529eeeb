// Start here to read this folder. It decides whether two values are equal, and where they differ.
// docs/equality.md gives the same rules for users.
//
// `areEqual(a, b)` returns true, false, or a string that says why the values cannot be compared. It
// goes through these steps:
//
// 1. If `a === b`, they are equal. Otherwise, if one is not an object, `Object.is` decides.
// 2. Plain objects and arrays with the same content are equal. This is only a fast path, in
//    plain-data.ts.
// 3. If Node's `isDeepStrictEqual` finds a difference, they are not equal.
// 4. Node cannot see private fields. So `HiddenState` goes through both values again. For each pair
//    of class instances, it calls `equals()` and compares the getters, `toJSON()`, `toString()`,
//    `valueOf()` and items. This step can turn "equal" into "not equal" or "cannot be compared",
//    but never the reverse.
//
// An answer of "equal" may come with doubts. For example, two numbers above 2^53 may be equal only
// because both have lost digits.
//
// `areEqual` does not match patterns such as `like.uuid`, and does not say where two values differ.
// `Comparer` does both. It goes through the expected value, lets each pattern test its part, calls
// `areEqual` for the other leaves, and yields a `Difference` for each place that is wrong.
//
// Step 4 of equality:
//   hidden-state.ts      compares what Node cannot see.
//   visible-state.ts     reads the getters, `toJSON()` and so on of one instance.
//   class-shape.ts       finds out which of these a class has, and whether it has private fields.
//
// Differences and patterns:
//   comparer.ts          lists the differences between an actual and an expected value.
//   difference.ts        defines `Difference` and its kinds.
//   ignored-fields.ts    knows the places that a comparison leaves out.
//   path.ts              writes the path to a difference, such as `items[0].name`.
//   patterns/            defines the patterns. Read pattern.ts first.
//
// Results that would mislead:
//   look-alike.ts        finds values that differ only in type, such as '7' and 7.
//   never-equal.ts       finds values that could never be equal, such as a function and 500.
//   absence.ts           finds fields that are missing only because the path is wrong.
//   typo.ts              finds the name that the user probably meant.
//   contains-promise.ts  finds a missing `await` inside a value.
//
// Other comparisons:
//   closeness.ts         compares numbers within a tolerance.
//   tolerance.ts         says in decimal whether one number is within a tolerance of another.
//   order.ts             says which of two values comes first.
//   spelled-order.ts     finds texts whose order is not that of the numbers or dates they spell.
//   predicates.ts        tests a single value: is it a UUID, a URL, a date?
//
// Helpers:
//   kinds.ts             has the type tests, and the `Answer` type.
//   members.ts           reads the fields and items of objects, lists and Maps in the same way.
//   numeral.ts           holds a decimal number with all its digits, and calculates with it.
//   number-types.ts      converts between number and bigint.
//   instant.ts           reads a Date, ISO 8601 text or an HTTP date as an exact point in time.
//   copy.ts              makes a deep copy that is equal to the original.

import { isDeepStrictEqual } from 'node:util'
import { hasLostDigits, HiddenState, LOST_DIGITS } from './hidden-state'
import { type Answer, isObject } from './kinds'
import { areSamePlainData } from './plain-data'

/**
 * Compares two values. Every check, sentence, cell and row uses this definition of "equal". If
 * there are reasons to doubt an answer of true, they are added to `doubts`.
 */
export function areEqual(a: unknown, b: unknown, doubts?: string[]): Answer {
  if (a === b) {
    if (hasLostDigits(a)) doubts?.push(LOST_DIGITS)
    return true
  }
  if (!isObject(a) || !isObject(b)) return Object.is(a, b)
  if (areSamePlainData(a, b)) return true
  return isDeepStrictEqual(a, b) && new HiddenState(areEqual, doubts).compare(a, b)
}
