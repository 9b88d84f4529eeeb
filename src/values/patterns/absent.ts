import { checkAbsence, type Difference, differenceAt, type Position } from '../difference'
import { isPattern, PATTERN_IS_ACTUAL } from './find-pattern'
import { Pattern } from './pattern'

/** This is `like.absent`. It matches a field that is missing or undefined. */
export const ABSENT_PATTERN: Pattern = new Pattern(
  'does not exist',
  [],
  (actual, position, _, self) =>
    actual === undefined ? checkAbsence(position, self) : [differenceAt(position, actual, self)],
  { acceptsMissing: true },
)

/** Creates the difference for a field or an item that exists but was not expected. */
export function unexpectedMember(
  position: Position,
  actual: unknown,
  noun: 'field' | 'item',
): Difference {
  if (isPattern(actual)) {
    return differenceAt(position, actual, ABSENT_PATTERN, PATTERN_IS_ACTUAL, 'misuse')
  }
  return differenceAt(position, actual, ABSENT_PATTERN, `an extra ${noun}`)
}
