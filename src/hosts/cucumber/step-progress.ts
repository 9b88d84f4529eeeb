import type { Step } from '../../collector/step'
import { countNotices, formatEntries } from '../../format/verdict'
import { fail } from './results'
import type { StepResult } from './seam'

/**
 * One step as Cucumber reports it. Its BeforeStep hooks, its code and its AfterStep hooks each
 * give a result, and the first that failed is the one that is shown.
 */
export class StepProgress {
  shown: StepResult | undefined
  private readonly hardMessages: string[] = []
  private noticesAttached = 0

  constructor(
    readonly identity: object,
    private readonly step: Step,
  ) {}

  get hasFailedCheck(): boolean {
    return this.step.counts.failure > 0
  }

  addHardFailure(result: StepResult): void {
    this.shown ??= result
    this.hardMessages.push(result.message ?? '')
  }

  /** Writes the failed checks into the shown result. That is `result`, if none has failed yet. */
  turnRed(result: StepResult): void {
    const failures = this.step.kept.filter(({ kind }) => kind === 'failure')
    const entries = formatEntries(failures, this.step.counts.failure, 'short').join('\n')
    const shown = (this.shown ??= result)
    fail(shown, [entries, ...this.hardMessages].join('\n\n'), shown.exception?.type)
  }

  /** The warnings and known bugs that have come up since the last call. */
  takeNotices(): string | undefined {
    const total = countNotices(this.step.counts)
    const from = this.noticesAttached
    if (total === from) return undefined
    this.noticesAttached = total
    const notices = this.step.kept.filter(({ kind }) => kind !== 'failure').slice(from)
    return formatEntries(notices, total - from, 'full').join('\n\n')
  }
}
