import type { Difference } from '../values/difference'
import { explainLookAlike } from '../values/look-alike'
import { doubtBecause, type Mismatch } from './mismatch'

const MOST_GAPS = 30

/** One finding for all the gaps of a claim. */
export function failIfDifferent(claim: Mismatch, all: Iterable<Difference>): Mismatch | undefined {
  const gaps: Difference[] = []
  let doubted: Difference | undefined
  for (const gap of all) {
    if (gap.kind === 'misuse') return withReasonOf(claim, gap)
    if (gap.kind === 'doubt') doubted ??= gap
    else if (gaps.length < MOST_GAPS) gaps.push(gap)
  }
  const [first] = gaps
  if (!first) return doubted && withReasonOf(claim, doubted)
  if (gaps.length === 1 && first.field === '' && !first.verb)
    return { ...claim, reason: first.reason, kind: first.kind }
  return { ...claim, differences: gaps, kind: gaps.find(({ kind }) => kind)?.kind }
}

/** The opposite claim holds at a plain difference. It fails wherever the question was not put. */
export function failIfSame(claim: Mismatch, gaps: Iterable<Difference>): Mismatch | undefined {
  let isDifferent = false
  let why: string | undefined
  for (const gap of gaps) {
    if (gap.kind === 'doubt') continue
    if (gap.kind) return withReasonOf(claim, gap)
    const alike = gap.reason === undefined ? explainLookAlike(gap.actual, gap.expected) : undefined
    if (alike) why ??= alike
    else isDifferent = true
  }
  if (isDifferent) return undefined
  return why === undefined ? claim : doubtBecause(claim, why)
}

export function withReasonOf(claim: Mismatch, { field, reason, kind }: Difference): Mismatch {
  return { ...claim, reason: field ? `at ${field}: ${reason}` : reason, kind }
}
