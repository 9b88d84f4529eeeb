import type { Mismatch } from '../checks/mismatch'
import { formatStep } from '../format/entry'
import type { Failure, StepInfo } from '../format/failure'
import { oneLine } from '../format/text'

/** A comparison of rows with more failures than this is shown with a summary first. */
const MAX_WITHOUT_SUMMARY = 10
const MAX_SUMMARY_LINES = 50

/** A slot tells which quota a failure counts against, and as which kind. */
export interface QuotaSlot {
  readonly quota: FailureQuota
  /** This is the kind of failure, such as `missing row` or `column price`. */
  readonly kind: string
}

/**
 * A FailureQuota shares the `maxReport` limit between the kinds of failure in one comparison of
 * rows. For example, 5,000 wrong prices must not hide one missing row. When the limit is reached, a
 * failure of a rare kind replaces one of the most common kind.
 */
export class FailureQuota {
  private readonly counts = new Map<string, number>()
  private readonly kept = new Map<string, Failure[]>()
  private step: StepInfo | undefined
  /** This is the longest list in `kept`. */
  private largest: Failure[] = []

  slotOf({ row, field }: Mismatch): QuotaSlot {
    return { quota: this, kind: row?.problem ?? `column ${field}` }
  }

  get total(): number {
    return [...this.counts.values()].reduce((sum, count) => sum + count, 0)
  }

  /**
   * Returns true if a failure of this kind must be built even after `maxReport`. That is so for the
   * first failure, which gives the summary its step, and for one that can replace another.
   */
  needsFailure(kind: string): boolean {
    return this.counts.size === 0 || (this.kept.get(kind)?.length ?? 0) + 1 < this.largest.length
  }

  count(kind: string, failure: Failure | undefined): void {
    this.step ??= failure?.step
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1)
  }

  keep(kind: string, failure: Failure): void {
    const list = this.kept.get(kind) ?? []
    this.kept.set(kind, list)
    list.push(failure)
    if (list.length > this.largest.length) this.largest = list
  }

  /**
   * Removes and returns a kept failure of the most common kind, so that one of `kind` can take its
   * place. Returns undefined if `kind` already has its fair share.
   */
  makeRoom(kind: string): Failure | undefined {
    if (this.counts.size === 0 || !this.needsFailure(kind)) return undefined
    const dropped = this.largest.pop()
    for (const list of this.kept.values()) {
      if (list.length > this.largest.length) this.largest = list
    }
    return dropped
  }

  summary(): string | undefined {
    if (this.total <= MAX_WITHOUT_SUMMARY) return undefined
    const formatNumber = (amount: number): string => amount.toLocaleString('en-US')
    const width = formatNumber(this.total).length
    const lines = [...this.counts]
      .sort((a, b) => b[1] - a[1])
      .map(([kind, amount]) => {
        const plural = amount === 1 ? '' : 's'
        const description = kind.startsWith('column ')
          ? `differing cell${plural} in ${kind}`
          : kind.replace('row', `row${plural}`)
        return `  ${formatNumber(amount).padStart(width)} ${oneLine(description, 200)}`
      })
    const step = this.step ? [`  step: ${formatStep(this.step)}`] : []
    const hiddenCount = lines.length - MAX_SUMMARY_LINES
    const rest = hiddenCount > 0 ? [`  … and ${hiddenCount} more columns`] : []
    return [
      `SUMMARY: ${formatNumber(this.total)} failures in one comparison of rows`,
      ...lines.slice(0, MAX_SUMMARY_LINES),
      ...rest,
      ...step,
    ].join('\n')
  }

  /**
   * Returns the list with this comparison's failures reordered, so that the rarest kinds come
   * first. All other failures keep their positions.
   */
  arrange(failures: readonly Failure[]): readonly Failure[] {
    if (this.total <= MAX_WITHOUT_SUMMARY) return failures
    const countOf = (kind: string): number => this.counts.get(kind) ?? 0
    const sorted = [...this.kept]
      .sort(([a], [b]) => countOf(a) - countOf(b))
      .flatMap(([, list]) => list)
    const members = new Set(sorted)
    let nextIndex = 0
    return failures.map((failure) =>
      members.has(failure) ? (sorted[nextIndex++] as Failure) : failure,
    )
  }
}

/** Returns the kept failures in the order in which they are shown, and the summaries. */
export function arrangeFailures(
  kept: readonly Failure[],
  quotas: Iterable<FailureQuota>,
): { kept: readonly Failure[]; summaries: string[] } {
  const quotaList = [...quotas]
  return {
    kept: quotaList.reduce((list, quota) => quota.arrange(list), kept),
    summaries: quotaList.flatMap((quota) => quota.summary() ?? []),
  }
}
