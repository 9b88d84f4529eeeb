import { type Detail, formatEntry, formatFrame, formatStep, quoteLaterLines } from './entry'
import type { Doubt, Failure, FailureKind, Frame, StepInfo } from './failure'
import { safely } from './safely'
import { count } from './text'

export type Counts = Record<FailureKind, number>

/** An error that Cucumber reports itself: a thrown one, or a time-out. */
export interface HardError {
  readonly message: string
  readonly step?: StepInfo
  readonly frame?: Frame
}

export interface VerdictContent {
  /** The failures within `maxReport`. */
  readonly kept: readonly Failure[]
  readonly counts: Counts
  /** Of the comparisons that have many failures. */
  readonly summaries?: readonly string[]
}

const RULE = '-'.repeat(60)

export function noCounts(): Counts {
  return { failure: 0, warning: 0, xfail: 0, xpass: 0 }
}

/** All that a scenario found. It repeats hard errors, because JUnit shows the verdict alone. */
export function formatVerdict(
  { kept, counts, summaries = [] }: VerdictContent,
  stop?: string,
  errors: readonly HardError[] = [],
): string {
  const entries = [
    ...summaries,
    ...formatEntries(kept, counts.failure + countNotices(counts), 'full'),
  ]
  for (const { message, step, frame } of errors) {
    const lines = [
      `ERROR: ${quoteLaterLines(message)}`,
      step && `  step: ${formatStep(step)}`,
      frame && formatFrame(frame),
    ]
    entries.push(lines.filter(Boolean).join('\n'))
  }
  const footer = [RULE, `Failed Checks: ${counts.failure}`]
  if (countNotices(counts) > 0) footer.push(`Also: ${formatNoticeCounts(counts)}`)
  if (stop) footer.push(`Stopped: ${stop}`)
  return `${entries.join('\n\n')}\n${footer.join('\n')}`
}

export function formatEntries(
  kept: readonly (Failure | Doubt)[],
  total: number,
  detail: Detail,
): string[] {
  const entries = kept.map(
    (one) => safely(() => formatEntry(one, detail)) ?? `${one.kind.toUpperCase()}: ${one.message}`,
  )
  if (total > kept.length) entries.push(`… ${total - kept.length} more left out (past maxReport)`)
  return entries
}

/** A notice is a failure of any kind that lets its scenario pass. */
export function countNotices({ warning, xfail, xpass }: Counts): number {
  return warning + xfail + xpass
}

export function formatNoticeCounts({ warning, xfail, xpass }: Counts): string {
  return [
    warning && count(warning, 'warning'),
    xfail && count(xfail, 'known bug'),
    xpass && count(xpass, 'unexpected pass', 'unexpected passes'),
  ]
    .filter(Boolean)
    .join(', ')
}
