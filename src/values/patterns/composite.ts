// These patterns are built from other expected values, as in `like.optional(like.uuid)`.

import { checkAbsence, type Difference, differenceAt } from '../difference'
import { describeType, type Fields } from '../kinds'
import { explainLookAlike } from '../look-alike'
import { isList } from '../members'
import { joinPath } from '../path'
import { differencesInAnyOrder } from './any-order'
import { Pattern, type PatternTest } from './pattern'

export function optionalOf(expected: unknown): Pattern {
  const test: PatternTest = (actual, position, comparer, self) =>
    actual === undefined
      ? checkAbsence(position, self)
      : comparer.differences(actual, expected, position)
  return new Pattern('optional:', [expected], test, { acceptsMissing: true })
}

export function nullableOf(expected: unknown): Pattern {
  return new Pattern('nullable:', [expected], (actual, position, comparer) =>
    actual === null ? [] : comparer.differences(actual, expected, position),
  )
}

export function anyOf(choices: readonly unknown[]): Pattern {
  return new Pattern('is one of', [choices], (actual, position, comparer, self) => {
    const attempts = choices.map((choice) => [...comparer.differences(actual, choice, position)])
    const match = attempts.find((differences) => differences.every(({ kind }) => kind === 'doubt'))
    if (match) return match
    const { reason, kind } = findUndecided(attempts) ?? {}
    // If the value differs from a choice only in type, we report that choice's differences.
    const lookAlike = attempts.find((differences) =>
      differences.every((difference) => explainLookAlike(difference.actual, difference.expected)),
    )
    return lookAlike && !kind ? lookAlike : [differenceAt(position, actual, self, reason, kind)]
  })
}

/**
 * Takes the differences of several attempts that all failed. It returns a difference that makes the
 * result "cannot tell" instead of "no": a misuse, values that cannot be compared, or a comparison
 * that was inapplicable in every attempt.
 */
export function findUndecided(
  attempts: readonly (readonly Difference[])[],
): Difference | undefined {
  const isInapplicable = ({ kind }: Difference): boolean => kind === 'inapplicable'
  const serious = attempts.flat().find(({ kind }) => kind === 'misuse' || kind === 'incomparable')
  if (serious) return serious
  const isNeverApplicable = attempts.every((attempt) => attempt.some(isInapplicable))
  return isNeverApplicable ? attempts[0]?.find(isInapplicable) : undefined
}

/** Creates a pattern that refuses anything except a list, and passes the items to `testItems`. */
function listPattern(
  words: string,
  expected: unknown,
  testItems: PatternTest<unknown[]>,
  requiredValues?: unknown,
): Pattern {
  const test: PatternTest = (actual, position, comparer, self) => {
    if (isList(actual)) return testItems([...actual], position, comparer, self)
    const reason = `needs a list, not ${describeType(actual)}`
    return [differenceAt(position, actual, self, reason, 'inapplicable')]
  }
  return new Pattern(words, [expected], test, { requiredValues })
}

export function inAnyOrder(expected: readonly unknown[]): Pattern {
  const test: PatternTest<unknown[]> = (items, position, comparer) =>
    differencesInAnyOrder(comparer, items, expected, position)
  return listPattern('in any order:', expected, test, expected)
}

export function includingAll(expected: readonly unknown[]): Pattern {
  const test: PatternTest<unknown[]> = (items, position, comparer, self) =>
    expected.length === 0
      ? [differenceAt(position, items, self, 'no item is named, so any list would pass', 'doubt')]
      : differencesInAnyOrder(comparer, items, expected, position, true)
  return listPattern('including', expected, test, expected)
}

export function eachOf(expected: unknown): Pattern {
  return listPattern('each:', expected, function* (items, position, comparer, self) {
    if (items.length === 0) {
      const reason = 'the list is empty, so nothing was checked'
      yield differenceAt(position, items, self, reason, 'doubt')
    }
    for (const [index, item] of items.entries()) {
      yield* comparer.differences(item, expected, { field: joinPath(position.field, index) })
    }
  })
}

export function withFields(expected: Fields): Pattern {
  const test: PatternTest = (actual, position, comparer) =>
    comparer.partially().members(actual, expected, position)
  return new Pattern('has the fields', [expected], test, { requiredValues: expected })
}
