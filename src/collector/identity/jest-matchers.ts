// An expected value of Jest may hold matchers, such as `expect.objectContaining({ id: 7 })`. Our
// own comparison does not know them, so it finds a difference at each one, even where it matches.
import { ABSENT, findDifferences } from '../../format/differences'
import type { Difference } from '../../values/difference'
import { isObject } from '../../values/kinds'
import { joinPath } from '../../values/path'

interface Matcher {
  readonly constructor: new (sample: unknown) => Matcher
  readonly sample: unknown
  asymmetricMatch(actual: unknown): boolean
  toString(): string
}

const isMatcher = (value: unknown): value is Matcher =>
  isObject(value) && value.$$typeof === Symbol.for('jest.asymmetricMatcher')

/** Works like `findDifferences`, but lists only the parts of a matcher that really fail. */
export function* findDifferencesWithMatchers(
  actual: unknown,
  expected: unknown,
  path = '',
): Iterable<Difference> {
  for (const difference of findDifferences(actual, expected, path)) {
    const matcher = difference.expected
    if (!isMatcher(matcher) || difference.actual === ABSENT) yield difference
    else if (!matcher.asymmetricMatch(difference.actual)) yield* failingParts(matcher, difference)
  }
}

function* failingParts(matcher: Matcher, difference: Difference): Iterable<Difference> {
  const { actual, field } = difference
  const { sample } = matcher
  const name = matcher.toString()
  const fails = (part: unknown): boolean => !new matcher.constructor(part).asymmetricMatch(actual)
  if (name === 'ArrayContaining' && Array.isArray(actual) && Array.isArray(sample)) {
    for (const item of sample) if (fails([item])) yield { field, actual: ABSENT, expected: item }
  } else if (name === 'ObjectContaining' && isObject(actual) && isObject(sample)) {
    for (const [key, expected] of Object.entries(sample)) {
      if (!fails({ [key]: expected })) continue
      yield* findDifferencesWithMatchers(actual[key], expected, joinPath(field, key))
    }
  } else yield difference
}
