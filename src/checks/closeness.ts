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

const DEFAULTS: Margins = {}

export function almostEqual(
  actual: unknown,
  expected: unknown,
  note: unknown,
): Mismatch | undefined {
  const margins = isObject(note) ? note : DEFAULTS
  const gap = findOutsideMargin(actual, expected, margins)
  if (!gap) return undefined
  const isApart = typeof gap.expected === 'number' && !gap.kind
  const margin = isApart ? marginText(gap.expected as number, margins) : ''
  return { ...mismatchOfDifference(gap), words: ['', ' == ', margin], diff: false }
}

export function notAlmostEqual(
  actual: unknown,
  other: unknown,
  note: unknown,
): Mismatch | undefined {
  if (hasPattern(actual) || hasPattern(other)) return misuse('notAlmostEqual()', 'takes no pattern')
  const margins = isObject(note) ? note : DEFAULTS
  const gap = findOutsideMargin(actual, other, margins)
  const why =
    gap && !gap.kind && !gap.reason ? explainLookAlike(gap.actual, gap.expected) : undefined
  if (gap && !gap.kind && !why) return undefined
  const margin = typeof other === 'number' ? marginText(other, margins) : ' ± the tolerance'
  const claim = mismatch(['', ' != ', margin], actual, other)
  return why ? doubtBecause(claim, why) : explain(claim, gap?.reason ?? false)
}

function marginText(expected: number, margins: Margins): string {
  if (!Number.isFinite(expected)) return ''
  return ` ± ${Number(marginAround(expected, margins).toPrecision(6))}`
}
