// These functions turn the differences that a `Comparer` finds into the result of one check. Their
// `base` parameter is the mismatch to report if the check does not pass.

import type { Difference } from '../values/difference'
import { explainLookAlike } from '../values/look-alike'
import { explainNeverEqual } from '../values/never-equal'
import { doubtBecause, type Mismatch } from './mismatch'

const MAX_DIFFERENCES = 30

/** Combines all the differences into one mismatch. It returns undefined if there are none. */
export function failIfDifferent(base: Mismatch, all: Iterable<Difference>): Mismatch | undefined {
  const differences: Difference[] = []
  let firstDoubt: Difference | undefined
  for (const difference of all) {
    if (difference.kind === 'misuse') return withReasonOf(base, difference)
    if (difference.kind === 'doubt') firstDoubt ??= difference
    else if (differences.length < MAX_DIFFERENCES) differences.push(difference)
  }
  const [first] = differences
  if (!first) return firstDoubt && withReasonOf(base, firstDoubt)
  if (differences.length === 1 && first.field === '' && !first.verb) {
    return { ...base, reason: first.reason, kind: first.kind }
  }
  return { ...base, differences, kind: differences.find(({ kind }) => kind)?.kind }
}

/**
 * Gives the result of a negated check, which passes if the values really differ. It fails if they
 * are the same, or if any part could not be compared. If they differ only in type, it is a doubt.
 */
export function failIfSame(
  base: Mismatch,
  differences: Iterable<Difference>,
): Mismatch | undefined {
  let isDifferent = false
  let doubtReason: string | undefined
  for (const difference of differences) {
    const { kind, reason, actual, expected } = difference
    if (kind === 'doubt') continue
    if (kind) return withReasonOf(base, difference)
    const lookAlike =
      reason === undefined
        ? (explainLookAlike(actual, expected) ?? explainNeverEqual(actual, expected))
        : undefined
    if (lookAlike) doubtReason ??= lookAlike
    else isDifferent = true
  }
  if (isDifferent) return undefined
  return doubtReason === undefined ? base : doubtBecause(base, doubtReason)
}

export function withReasonOf(base: Mismatch, { field, reason, kind }: Difference): Mismatch {
  return { ...base, reason: field ? `at ${field}: ${reason}` : reason, kind }
}
