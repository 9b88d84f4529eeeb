import type { Step } from '../../collector/step'
import { safely } from '../../format/safely'
import { addDetail, fail } from './results'
import type { StepResult } from './seam'

/**
 * One step as Cucumber reports it. Its BeforeStep hooks, its code and its AfterStep hooks each
 * give a result, and the first that failed is the one that is shown.
 */
export class StepProgress {
  shown: StepResult | undefined
  private readonly hardMessages: string[] = []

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
    const entries = safely(() => this.step.describeFailures('line')) ?? 'FAILURE: a check failed'
    const shown = (this.shown ??= result)
    fail(shown, [entries, ...this.hardMessages].join('\n\n'), shown.exception?.type)
    safely(() =>
      addDetail(shown, [this.step.describeFailures('full'), ...this.hardMessages].join('\n\n')),
    )
  }

  takeNotices(): string | undefined {
    return safely(() => this.step.takeNotices())
  }
}
