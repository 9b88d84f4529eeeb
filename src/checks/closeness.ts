import { findOutsideMargin, marginAround, type Margins } from '../values/closeness'
import { isObject } from '../values/kinds'
import { explainLookAlike } from '../values/look-alike'
import { hasPattern } from '../values/patterns/find-pattern'
import {
  doubtBecause,
  explain,
  mismatch,
  type Mismatch,
  mismatchOfDifference,
  misuse,
} from './mismatch'

const DEFAULT_MARGINS: Margins = {}

export function almostEqual(
  actual: unknown,
  expected: unknown,
  note: unknown,
): Mismatch | undefined {
  const margins = isObject(note) ? note : DEFAULT_MARGINS
  const difference = findOutsideMargin(actual, expected, margins)
  if (!difference) return undefined
  const isTooFar = typeof difference.expected === 'number' && !difference.kind
  const margin = isTooFar ? marginText(difference.expected as number, margins) : ''
  return { ...mismatchOfDifference(difference), words: ['', ' == ', margin], diff: false }
}

export function notAlmostEqual(
  actual: unknown,
  other: unknown,
  note: unknown,
): Mismatch | undefined {
  if (hasPattern(actual) || hasPattern(other)) return misuse('notAlmostEqual()', 'takes no pattern')
  const margins = isObject(note) ? note : DEFAULT_MARGINS
  const difference = findOutsideMargin(actual, other, margins)
  const isSimple = difference && !difference.kind && !difference.reason
  const reason = isSimple ? explainLookAlike(difference.actual, difference.expected) : undefined
  if (difference && !difference.kind && !reason) return undefined
  const margin = typeof other === 'number' ? marginText(other, margins) : ' ± the tolerance'
  const failure = mismatch(['', ' != ', margin], actual, other)
  return reason ? doubtBecause(failure, reason) : explain(failure, difference?.reason ?? false)
}

function marginText(expected: number, margins: Margins): string {
  if (!Number.isFinite(expected)) return ''
  return ` ± ${Number(marginAround(expected, margins).toPrecision(6))}`
}
