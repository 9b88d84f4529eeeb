import type { StepSource } from '../../collector/step'
import { Run } from '../../run/run'
import { Scenario } from '../../run/scenario'
import { addCheckToWorld } from '../../run/world'
import { wdioWorkerId } from './cucumber'
import {
  describePickle,
  examplesOfPickle,
  type GherkinDocument,
  locationOfPickle,
  type Pickle,
  type PickleStep,
  PickleStepSource,
} from './places'
import { countWdioAttempt, isIgnoredByWdio, wdioBrowser } from './wdio-worker'

/** One attempt at a Cucumber scenario. Creating it gives the World its `check`. */
export class PickleScenario extends Scenario {
  readonly attempt: number

  constructor(
    world: object,
    private readonly document: GherkinDocument,
    private readonly pickle: Pickle,
  ) {
    const run = Run.current() as Run
    const attempt = run.countAttempt(pickle.id)
    const wdioAttempt =
      wdioWorkerId && countWdioAttempt(run, wdioWorkerId, locationOfPickle(document, pickle))
    super(run, {
      world,
      tags: pickle.tags.map(({ name }) => name),
      stepCount: pickle.steps.length,
      describe: (redact) => ({
        ...describePickle(document, pickle, redact),
        attempt,
        ...wdioAttempt,
        worker: run.participant.worker,
      }),
      examples: () => examplesOfPickle(document, pickle),
    })
    this.attempt = attempt
    addCheckToWorld(world, this)
  }

  static get open(): PickleScenario | undefined {
    return Run.current()?.openScenario as PickleScenario | undefined
  }

  override noteStop(status: string, source: StepSource): void {
    if (!isIgnoredByWdio(status)) super.noteStop(status, source)
  }

  override end(status: string): string | undefined {
    return super.end(isIgnoredByWdio(status) ? 'SKIPPED' : status)
  }

  /** Attaches a screenshot if the running step needs one. Otherwise it returns no promise. */
  attachScreenshot(attach: (png: Buffer) => unknown, hasError = false): Promise<void> | undefined {
    const { step } = this.collector
    if (!this.screenshots || !(hasError || this.hasFailure(step))) return undefined
    return this.screenshots.attachOnce(step, { world: this.world, page: wdioBrowser(), attach })
  }

  sourceOf(step: PickleStep): StepSource {
    return new PickleStepSource(this.document, this.pickle, step, this.cwd)
  }
}
