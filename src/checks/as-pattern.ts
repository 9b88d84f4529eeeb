import type { Comparer } from '../values/comparer'
import { type Difference, differenceAt, type Position } from '../values/difference'
import { joinPaths } from '../values/path'
import { Pattern } from '../values/patterns/pattern'
import type { Mismatch } from './mismatch'

/** Makes a pattern of a check, so that the two cannot disagree. */
export function patternOfCheck(
  words: string,
  values: readonly unknown[],
  check: (actual: unknown, spot: Position) => Mismatch | Iterable<Mismatch> | undefined,
  takesMissing = false,
): Pattern {
  function* test(
    actual: unknown,
    spot: Position,
    _: Comparer,
    self: Pattern,
  ): Iterable<Difference> {
    const found = check(actual, spot) ?? []
    for (const { field = '', values, actualIndex: subject = 0, reason, kind } of 'words' in found
      ? [found]
      : found) {
      // One value of the wrong type does not keep the other items of a list from being searched.
      const fitted = kind === 'incomparable' ? 'inapplicable' : kind
      yield differenceAt(
        { field: joinPaths(spot.field, field) },
        field ? values[subject] : actual,
        self,
        reason,
        fitted,
      )
    }
  }
  return new Pattern(words, values, test, { takesMissing })
}
