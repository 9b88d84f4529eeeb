// This file is about `like` patterns that are given to other assertion libraries. Jest, Playwright
// and WebdriverIO can read them as asymmetric matchers. chai and node:assert cannot.

import { types } from 'node:util'
import { show } from '../format/show'
import { Comparer } from '../values/comparer'
import { isObject, isPlainObject, ownValueOf } from '../values/kinds'
import { Pattern } from '../values/patterns/pattern'

/** Makes every pattern an asymmetric matcher. `Pattern` cannot import `Comparer` to do it itself. */
export function makePatternsAsymmetricMatchers(): void {
  Object.defineProperties(Pattern.prototype, {
    $$typeof: { value: Symbol.for('jest.asymmetricMatcher') },
    asymmetricMatch: { value: asymmetricMatch },
    toAsymmetricMatcher: { value: toAsymmetricMatcher },
  })
}

/** If the pattern cannot tell, this throws, because `false` would let a negated matcher pass. */
function asymmetricMatch(this: Pattern, actual: unknown): boolean {
  let isMatch = true
  for (const { kind, reason } of new Comparer({}).differences(actual, this)) {
    if (kind === 'misuse' || kind === 'incomparable') {
      throw new TypeError(`cucumber-check: a like pattern cannot be tested: ${reason}.`)
    }
    if (kind !== 'doubt') isMatch = false
  }
  return isMatch
}

/** Jest shows this text in its messages. */
function toAsymmetricMatcher(this: Pattern): string {
  return show(this)
}

/** Returns true for Jest's kind of matcher, except the two that compare by identity. */
export function canReadPatterns(matcher: string): boolean {
  return /^(?:to[A-Z]|(?:last|nth)[A-Z])/.test(matcher) && !['toBe', 'toContain'].includes(matcher)
}

/**
 * Returns true if there is a `like` pattern among the values, or in their plain data. It runs for
 * passing assertions, so it does not search class instances such as a page or a response.
 */
export function containsLike(values: readonly unknown[]): boolean {
  if (!values.some(isObject)) return false
  const objects = new Set<object>()
  const add = (member: unknown): void => {
    if (isObject(member) && !types.isProxy(member)) objects.add(member)
  }
  values.forEach(add)
  // The loop also visits the objects that are added while it runs, each of them once.
  for (const object of objects) {
    if (object instanceof Pattern) return true
    if (Array.isArray(object) || types.isSet(object) || types.isMap(object)) object.forEach(add)
    else if (isPlainObject(object)) {
      for (const key of Object.keys(object)) add(ownValueOf(object, key))
    }
  }
  return false
}
