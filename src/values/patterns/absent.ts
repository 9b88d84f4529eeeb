import { type Gap, gapAt, gapsOfAbsence, type Spot } from '../gap'
import { isPattern, PATTERN_IS_ACTUAL } from './find-pattern'
import { Pattern } from './pattern'

export const NOT_THERE: Pattern = new Pattern(
  'does not exist',
  [],
  (actual, spot, _, self) =>
    actual === undefined ? gapsOfAbsence(spot, self) : [gapAt(spot, actual, self)],
  { takesMissing: true },
)

/** What is there, and was not expected. */
export function extraGap(spot: Spot, actual: unknown, what: 'field' | 'item'): Gap {
  if (isPattern(actual)) return gapAt(spot, actual, NOT_THERE, PATTERN_IS_ACTUAL, 'misuse')
  return gapAt(spot, actual, NOT_THERE, `an extra ${what}`)
}
