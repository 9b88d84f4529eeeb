import type { StepSource } from '../../collector/step'
import { Run } from '../../run/run'
import { Scenario } from '../../run/scenario'
import { addCheckToWorld } from '../../run/world'
import { wdioWorker } from './cucumber'
import {
  describePickle,
  examplesOfPickle,
  type GherkinDocument,
  type Pickle,
  type PickleStep,
  PickleStepSource,
  placeOfPickle,
} from './places'
import { wdioSlot } from './wdio-worker'

/** A scenario of Cucumber's, whose World gets its checker. */
export class PickleScenario extends Scenario {
  readonly attempt: number

  constructor(
    world: object,
    private readonly document: GherkinDocument,
    private readonly pickle: Pickle,
  ) {
    const run = Run.current() as Run
    const attempt = run.countAttempt(pickle.id)
    const slot = wdioWorker && wdioSlot(run, wdioWorker, placeOfPickle(document, pickle))
    super(run, {
      world,
      tags: pickle.tags.map(({ name }) => name),
      stepCount: pickle.steps.length,
      describe: (redact) => ({
        ...describePickle(document, pickle, redact),
        attempt,
        ...slot,
        worker: run.participant.worker,
      }),
      examples: () => examplesOfPickle(document, pickle),
    })
    this.attempt = attempt
    addCheckToWorld(world, this)
  }

  static get open(): PickleScenario | undefined {
    return Run.current()?.open as PickleScenario | undefined
  }

  sourceOf(step: PickleStep): StepSource {
    return new PickleStepSource(this.document, this.pickle, step, this.cwd)
  }
}
