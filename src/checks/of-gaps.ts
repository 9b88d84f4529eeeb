import type { Gap } from '../values/gap'
import { whyAlike } from '../values/look-alike'
import { type Mismatch, onlyBecause } from './mismatch'

const MOST_GAPS = 30

/** One finding for all the gaps of a claim. */
export function findingOfGaps(claim: Mismatch, all: Iterable<Gap>): Mismatch | undefined {
  const gaps: Gap[] = []
  let doubted: Gap | undefined
  for (const gap of all) {
    if (gap.kind === 'misuse') return because(claim, gap)
    if (gap.kind === 'doubt') doubted ??= gap
    else if (gaps.length < MOST_GAPS) gaps.push(gap)
  }
  const [first] = gaps
  if (!first) return doubted && because(claim, doubted)
  if (gaps.length === 1 && first.field === '' && !first.verb)
    return { ...claim, reason: first.reason, kind: first.kind }
  return { ...claim, gaps, kind: gaps.find(({ kind }) => kind)?.kind }
}

/** The opposite claim holds at a plain difference. It fails wherever the question was not put. */
export function findingOfNoGaps(claim: Mismatch, gaps: Iterable<Gap>): Mismatch | undefined {
  let isDifferent = false
  let why: string | undefined
  for (const gap of gaps) {
    if (gap.kind === 'doubt') continue
    if (gap.kind) return because(claim, gap)
    const alike = gap.reason === undefined ? whyAlike(gap.actual, gap.expected) : undefined
    if (alike) why ??= alike
    else isDifferent = true
  }
  if (isDifferent) return undefined
  return why === undefined ? claim : onlyBecause(claim, why)
}

export function because(claim: Mismatch, { field, reason, kind }: Gap): Mismatch {
  return { ...claim, reason: field ? `at ${field}: ${reason}` : reason, kind }
}
