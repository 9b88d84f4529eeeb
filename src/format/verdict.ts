import { type Detail, formatEntry, formatFrame, formatStep, quoteLaterLines } from './entry'
import type { Doubt, Failure, FailureKind, Frame, StepInfo } from './failure'
import { safely } from './safely'
import { count } from './text'

export type Counts = Record<FailureKind, number>

/** Describes an error that Cucumber reports itself, such as a thrown error or a timeout. */
export interface HardError {
  readonly message: string
  readonly step?: StepInfo
  readonly frame?: Frame
}

export interface VerdictContent {
  /** The failures that are shown. There are at most `maxReport` of them. */
  readonly kept: readonly Failure[]
  readonly counts: Counts
  /** Each comparison that has many failures gets one summary. */
  readonly summaries?: readonly string[]
}

const SEPARATOR = '-'.repeat(60)

export function emptyCounts(): Counts {
  return { failure: 0, warning: 0, xfail: 0, xpass: 0 }
}

/**
 * Formats everything that went wrong in a scenario. It repeats the hard errors, because a JUnit
 * report shows only the verdict.
 */
export function formatVerdict(
  { kept, counts, summaries = [] }: VerdictContent,
  stopReason?: string,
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
  const footer = [SEPARATOR, `Failed Checks: ${counts.failure}`]
  if (countNotices(counts) > 0) footer.push(`Also: ${formatNoticeCounts(counts)}`)
  if (stopReason) footer.push(`Stopped: ${stopReason}`)
  return `${entries.join('\n\n')}\n${footer.join('\n')}`
}

export function formatEntries(
  kept: readonly (Failure | Doubt)[],
  total: number,
  detail: Detail,
): string[] {
  const entries = kept.map(
    (failure) =>
      safely(() => formatEntry(failure, detail)) ??
      `${failure.kind.toUpperCase()}: ${failure.message}`,
  )
  if (total > kept.length) entries.push(`… ${total - kept.length} more left out (past maxReport)`)
  return entries
}

/** Counts the notices. A notice is a failure of any kind that does not fail its scenario. */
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
