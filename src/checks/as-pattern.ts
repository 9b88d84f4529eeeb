import { differenceAt, type Position } from '../values/difference'
import { joinPaths } from '../values/path'
import { Pattern, type PatternTest } from '../values/patterns/pattern'
import type { Mismatch } from './mismatch'

/**
 * Turns a check into a pattern, so that both always give the same result. For example, `like.text`
 * is built from the check `matches`.
 */
export function patternOfCheck(
  words: string,
  values: readonly unknown[],
  check: (actual: unknown, position: Position) => Mismatch | Iterable<Mismatch> | undefined,
  acceptsMissing = false,
): Pattern {
  const test: PatternTest = function* (actual, position, _, self) {
    const result = check(actual, position) ?? []
    const mismatches = 'words' in result ? [result] : result
    for (const { field = '', values, actualIndex = 0, reason, kind } of mismatches) {
      const path = joinPaths(position.field, field)
      const value = field ? values[actualIndex] : actual
      // In a search through a list, an `incomparable` item would make the result "cannot tell".
      // One item of the wrong type must not do that, so it counts as `inapplicable`.
      const patternKind = kind === 'incomparable' ? 'inapplicable' : kind
      yield differenceAt({ field: path }, value, self, reason, patternKind)
    }
  }
  return new Pattern(words, values, test, { acceptsMissing })
}
