import { type Gap, gapAt, type Spot } from '../values/gap'
import { joinPaths } from '../values/path'
import { Pattern } from '../values/patterns/pattern'
import type { Walk } from '../values/walk'
import type { Mismatch } from './mismatch'

/** Makes a pattern of a check, so that the two cannot disagree. */
export function patternOfCheck(
  words: string,
  values: readonly unknown[],
  check: (actual: unknown, spot: Spot) => Mismatch | Iterable<Mismatch> | undefined,
  takesMissing = false,
): Pattern {
  function* test(actual: unknown, spot: Spot, _: Walk, self: Pattern): Iterable<Gap> {
    const found = check(actual, spot) ?? []
    for (const { field = '', values, subject = 0, reason, kind } of 'words' in found
      ? [found]
      : found) {
      // One value of the wrong type does not keep the other items of a list from being searched.
      const fitted = kind === 'senseless' ? 'unfit' : kind
      yield gapAt(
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
