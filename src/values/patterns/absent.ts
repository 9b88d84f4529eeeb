import { checkAbsence, type Difference, differenceAt, type Position } from '../difference'
import { isPattern, PATTERN_IS_ACTUAL } from './find-pattern'
import { Pattern } from './pattern'

export const ABSENT_PATTERN: Pattern = new Pattern(
  'does not exist',
  [],
  (actual, spot, _, self) =>
    actual === undefined ? checkAbsence(spot, self) : [differenceAt(spot, actual, self)],
  { takesMissing: true },
)

/** What is there, and was not expected. */
export function unexpectedMember(
  spot: Position,
  actual: unknown,
  what: 'field' | 'item',
): Difference {
  if (isPattern(actual))
    return differenceAt(spot, actual, ABSENT_PATTERN, PATTERN_IS_ACTUAL, 'misuse')
  return differenceAt(spot, actual, ABSENT_PATTERN, `an extra ${what}`)
}
