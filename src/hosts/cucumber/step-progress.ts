import type { Step } from '../../collector/step'
import { safely } from '../../format/safely'
import { addDetail, markFailed } from './results'
import type { StepResult } from './seam'

/**
 * One step as Cucumber reports it. Its BeforeStep hooks, its code and its AfterStep hooks each have
 * a result. Cucumber shows the first result that failed.
 */
export class StepProgress {
  shown: StepResult | undefined
  private readonly hardMessages: string[] = []

  constructor(
    /** The pickle step, or the definition of a Before or After hook. */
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

  /** Writes the failed checks into the shown result. If none has failed yet, that is `result`. */
  showFailedChecks(result: StepResult): void {
    const entries = safely(() => this.step.describeFailures('line')) ?? 'FAILURE: a check failed'
    this.shown ??= result
    const shown = this.shown
    markFailed(shown, [entries, ...this.hardMessages].join('\n\n'), shown.exception?.type)
    safely(() =>
      addDetail(shown, [this.step.describeFailures('full'), ...this.hardMessages].join('\n\n')),
    )
  }

  takeNotices(): string | undefined {
    return safely(() => this.step.takeNotices())
  }
}
