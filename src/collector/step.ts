import type { Detail } from '../format/entry'
import {
  type Doubt,
  type Failure,
  type Frame,
  type StepInfo,
  withoutKeyword,
} from '../format/failure'
import type { Table } from '../format/mask/gherkin'
import { countNotices, formatEntries, emptyCounts } from '../format/verdict'
import { arrangeFailures, type FailureQuota } from './failure-quota'

/** A StepSource tells where a step is written. For speed, this is looked up only when needed. */
export interface StepSource {
  /** A traceback uses this name for an anonymous function, for example `<step>` or `<hook>`. */
  readonly frameName: string
  describe(): StepInfo | undefined
  /** Returns the step's line in the feature file, or the line of one row of its data table. */
  frame(tableRow?: number): Frame | undefined
  table?(): Table | undefined
  docString?(): string | undefined
}

/** This source is used for checks that are made outside any step or hook. */
export const NO_STEP: StepSource = {
  frameName: '<anonymous>',
  describe: () => undefined,
  frame: () => undefined,
}

/** A Step holds the failures and doubts of one step or hook. */
export class Step {
  readonly kept: Failure[] = []
  readonly doubts: Doubt[] = []
  readonly counts = emptyCounts()
  /** These are the numbers of notices and doubts that `takeNotices` has already returned. */
  private reported = { notices: 0, doubts: 0 }

  /** This is true if some of the step's checks may not have run. */
  stoppedEarly = false
  /** This is 2 for the second step with the same text in its scenario, and so on. */
  repeat = 1
  /** This is how many checks of the scenario had passed when the step began. */
  passedBefore = 0
  quotas: Set<FailureQuota> | undefined

  constructor(
    readonly source: StepSource,
    private readonly steps: Steps,
  ) {}

  describe(): StepInfo | undefined {
    const info = this.source.describe()
    this.steps.countRepeats()
    return info && this.repeat > 1 ? { ...info, repeat: this.repeat } : info
  }

  /**
   * Returns the step's failures as text. The text is empty if no check has failed. `omitted`
   * describes the failures that the host shows itself.
   */
  describeFailures(
    detail: Detail,
    omitted?: { count: number; matches(failure: Failure): boolean },
  ): string {
    const { kept, summaries } = arrangeFailures(this.kept, this.quotas ?? [])
    const failures = kept.filter((item) => item.kind === 'failure' && !omitted?.matches(item))
    const total = this.counts.failure - (omitted?.count ?? 0)
    // The `line` format puts each summary on one line, without its step. The verdict shows it all.
    const headings =
      detail === 'line'
        ? summaries.map((text) =>
            text
              .replace(/\n {2}step: .*/, '')
              .replace(/\n +/, ': ')
              .replace(/\n +/g, ', '),
          )
        : summaries
    return [...headings, ...formatEntries(failures, total, detail)].join('\n')
  }

  /** Returns, as text, the warnings, known bugs and doubts that are new since the last call. */
  takeNotices(): string | undefined {
    const { reported } = this
    const total = countNotices(this.counts)
    if (total === reported.notices && this.doubts.length === reported.doubts) return undefined
    this.reported = { notices: total, doubts: this.doubts.length }
    const notices = this.kept.filter(({ kind }) => kind !== 'failure').slice(reported.notices)
    const doubts = new Set(formatEntries(this.doubts.slice(reported.doubts), 0, 'short'))
    return [...formatEntries(notices, total - reported.notices, 'full'), ...doubts].join('\n\n')
  }
}

/** This class lists the steps and hooks that a scenario has started so far. */
export class Steps {
  readonly all: Step[] = []
  private countedSteps = 0
  private repeats: Map<string, number> | undefined

  begin(source: StepSource): Step {
    const step = new Step(source, this)
    this.all.push(step)
    return step
  }

  /** Sets `repeat` on each step that has started since the last call. */
  countRepeats(): void {
    this.repeats ??= new Map<string, number>()
    for (const step of this.all.slice(this.countedSteps)) {
      if (step.source.frameName !== '<step>') continue
      const text = withoutKeyword(step.source.describe()?.text ?? '')
      step.repeat = (this.repeats.get(text) ?? 0) + 1
      this.repeats.set(text, step.repeat)
    }
    this.countedSteps = this.all.length
  }
}

/** Returns the source for a hook, or for other code that has no line in a feature file. */
export function plainSource(text: string, file?: string, line?: number): StepSource {
  return { frameName: '<hook>', describe: () => ({ text, file, line }), frame: () => undefined }
}
