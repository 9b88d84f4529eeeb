import type { Mismatch } from '../checks/mismatch'
import { formatStep } from '../format/entry'
import type { Failure, StepInfo } from '../format/failure'
import { oneLine } from '../format/text'

/** A comparison with more failures than this opens with a summary. */
const FEW = 10

/** A failure's place in a comparison of rows. */
export interface QuotaSlot {
  readonly quota: FailureQuota
  /** Such as `missing row`, or `column price`. */
  readonly kind: string
}

/** The failures of one comparison of rows by their kind, so that many of one never bury one of another. */
export class FailureQuota {
  private readonly counts = new Map<string, number>()
  private readonly kept = new Map<string, Failure[]>()
  private step: StepInfo | undefined
  /** The kind of which most are kept. */
  private largest: Failure[] = []

  slotOf({ row, field }: Mismatch): QuotaSlot {
    return { quota: this, kind: row?.problem ?? `column ${field}` }
  }

  get total(): number {
    return [...this.counts.values()].reduce((sum, one) => sum + one, 0)
  }

  /** Whether a failure past the limit is needed as text after all. */
  wants(kind: string): boolean {
    return this.counts.size === 0 || (this.kept.get(kind)?.length ?? 0) + 1 < this.largest.length
  }

  count(kind: string, failure: Failure | undefined): void {
    this.step ??= failure?.step
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1)
  }

  keep(kind: string, failure: Failure): void {
    const own = this.kept.get(kind) ?? []
    this.kept.set(kind, own)
    if (own.push(failure) > this.largest.length) this.largest = own
  }

  /** Gives up a kept failure of the commonest kind, if one of this kind deserves its place more. */
  makeRoom(kind: string): Failure | undefined {
    if (this.counts.size === 0 || !this.wants(kind)) return undefined
    const given = this.largest.pop()
    for (const list of this.kept.values())
      if (list.length > this.largest.length) this.largest = list
    return given
  }

  summary(): string | undefined {
    if (this.total <= FEW) return undefined
    const figure = (amount: number): string => amount.toLocaleString('en-US')
    const width = figure(this.total).length
    const lines = [...this.counts]
      .sort((a, b) => b[1] - a[1])
      .map(([kind, amount]) => {
        const plural = amount === 1 ? '' : 's'
        const what = kind.startsWith('column ')
          ? `differing cell${plural} in ${kind}`
          : kind.replace('row', `row${plural}`)
        return `  ${figure(amount).padStart(width)} ${oneLine(what, 200)}`
      })
    const step = this.step ? [`  step: ${formatStep(this.step)}`] : []
    const rest = lines.length > 50 ? [`  … and ${lines.length - 50} more columns`] : []
    return [
      `SUMMARY: ${figure(this.total)} failures in one comparison of rows`,
      ...lines.slice(0, 50),
      ...rest,
      ...step,
    ].join('\n')
  }

  /** The same list, with the rarest kinds first in the places of this comparison's failures. */
  arrange(all: readonly Failure[]): readonly Failure[] {
    if (this.total <= FEW) return all
    const rank = (kind: string): number => this.counts.get(kind) ?? 0
    const own = [...this.kept].sort(([a], [b]) => rank(a) - rank(b)).flatMap(([, list]) => list)
    const members = new Set(own)
    let next = 0
    return all.map((one) => (members.has(one) ? (own[next++] as Failure) : one))
  }
}

/** What was kept, as it is shown. */
export function arranged(
  kept: readonly Failure[],
  spreads: Iterable<FailureQuota>,
): { kept: readonly Failure[]; summaries: string[] } {
  const all = [...spreads]
  return {
    kept: all.reduce((list, spread) => spread.arrange(list), kept),
    summaries: all.flatMap((spread) => spread.summary() ?? []),
  }
}
