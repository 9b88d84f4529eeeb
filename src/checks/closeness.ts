import { DecimalMargins, findOutsideMargin, marginAround, type Margins } from '../values/closeness'
import { isObject } from '../values/kinds'
import { explainLookAlike } from '../values/look-alike'
import { type Decimal, isDecimal } from '../values/numeral'
import { hasPattern } from '../values/patterns/find-pattern'
import { exactMargin } from '../values/tolerance'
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
  const isTooFar = isDecimal(difference.expected) && !difference.kind
  const margin = isTooFar ? marginText(difference.expected as Decimal, margins) : ''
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
  const margin = isDecimal(other) ? marginText(other, margins) : ' ± the tolerance'
  const failure = mismatch(['', ' != ', margin], actual, other)
  return reason ? doubtBecause(failure, reason) : explain(failure, difference?.reason ?? false)
}

function marginText(expected: Decimal, margins: Margins | DecimalMargins): string {
  if (typeof expected === 'number' && !Number.isFinite(expected)) return ''
  if (margins instanceof DecimalMargins) {
    return ` ± ${exactMargin(expected, margins.tolerance).text}`
  }
  return ` ± ${Number(marginAround(expected as number, margins).toPrecision(6))}`
}
