import type { Detail } from '../format/entry'
import {
  type Doubt,
  type Failure,
  type Frame,
  type StepInfo,
  withoutKeyword,
} from '../format/failure'
import type { Table } from '../format/mask/gherkin'
import { countNotices, formatEntries, noCounts } from '../format/verdict'
import { arranged, type FailureQuota } from './failure-quota'

/** Where a step stands in the test's text. It is looked up only when a check fails. */
export interface StepSource {
  /** What a frame of an anonymous function is called here: `<step>` or `<hook>`. */
  readonly frameName: string
  describe(): StepInfo | undefined
  /** The step's own line, or that of a row of its data table. */
  frame(tableRow?: number): Frame | undefined
  table?(): Table | undefined
}

export const NO_STEP: StepSource = {
  frameName: '<anonymous>',
  describe: () => undefined,
  frame: () => undefined,
}

/** The share of one step or hook in a collector's failures. */
export class Step {
  readonly kept: Failure[] = []
  readonly doubts: Doubt[] = []
  readonly counts = noCounts()
  private told = { notices: 0, doubts: 0 }

  /** Some of its checks may not have been made. */
  stoppedEarly = false
  repeat = 1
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

  /** Empty when no check has failed. */
  describeFailures(detail: Detail): string {
    const { kept, summaries } = arranged(this.kept, this.quotas ?? [])
    const failures = kept.filter(({ kind }) => kind === 'failure')
    // The verdict has the whole summary.
    const heads =
      detail === 'line'
        ? summaries.map((text) =>
            text
              .replace(/\n {2}step: .*/, '')
              .replace(/\n +/, ': ')
              .replace(/\n +/g, ', '),
          )
        : summaries
    return [...heads, ...formatEntries(failures, this.counts.failure, detail)].join('\n')
  }

  /** The warnings, known bugs and doubts that have come up since the last call, as text. */
  takeNotices(): string | undefined {
    const { told } = this
    const total = countNotices(this.counts)
    if (total === told.notices && this.doubts.length === told.doubts) return undefined
    this.told = { notices: total, doubts: this.doubts.length }
    const notices = this.kept.filter(({ kind }) => kind !== 'failure').slice(told.notices)
    const doubts = new Set(formatEntries(this.doubts.slice(told.doubts), 0, 'short'))
    return [...formatEntries(notices, total - told.notices, 'full'), ...doubts].join('\n\n')
  }
}

/** The steps and hooks of a scenario so far. */
export class Steps {
  readonly all: Step[] = []
  private counted = 0
  private repeats: Map<string, number> | undefined

  begin(source: StepSource): Step {
    const step = new Step(source, this)
    this.all.push(step)
    return step
  }

  countRepeats(): void {
    const repeats = (this.repeats ??= new Map<string, number>())
    for (const step of this.all.slice(this.counted)) {
      if (step.source.frameName !== '<step>') continue
      const text = withoutKeyword(step.source.describe()?.text ?? '')
      repeats.set(text, (step.repeat = (repeats.get(text) ?? 0) + 1))
    }
    this.counted = this.all.length
  }
}

/** For a hook, or anything else that is no line of a feature. */
export function plainSource(text: string, file?: string, line?: number): StepSource {
  return { frameName: '<hook>', describe: () => ({ text, file, line }), frame: () => undefined }
}
