import { compareSeverity, type Failure, type ScenarioInfo, type Severity } from '../format/failure'
import { causeOf } from './cause'
import { Counter } from './counter'
import type { ReportAttachment } from './report'

/** A failure, or in the same shape an `error`: what stopped a scenario and was no check. */
export interface Entry extends Omit<Failure, 'kind' | 'check' | 'time'> {
  readonly kind: Failure['kind'] | 'error' | 'doubt'
  readonly check?: string
  /** Against an earlier run. */
  change?: Change
  attachments?: readonly ReportAttachment[]
}

export type Change = 'new' | 'persisting' | 'fixed' | 'notRun'

export const BREAKDOWNS = ['severity', 'category', 'feature'] as const
export type Breakdown = (typeof BREAKDOWNS)[number]
export const NONE = '(none)'

const MOST_SCENARIOS = 10
const MOST_NAMES = 200
const MOST_CAUSES = 20

export const idOf = ({ file, line }: ScenarioInfo): string => `${file}:${line}`

/** The names under which an entry is counted, and by which the page filters. */
export function namesOf({ severity, category, scenario }: Entry): Record<Breakdown, string> {
  const feature = scenario ? scenario.feature || scenario.file : NONE
  return { severity, category: category || NONE, feature }
}

/** The entries that one check made: true counts, and a bounded number of examples. */
export class Group {
  count = 0
  scenarioCount = 0
  severity: Severity = 'low'
  readonly samples: Entry[] = []
  readonly scenarios: ScenarioInfo[] = []
  readonly names: Record<Breakdown, Set<string>> = {
    severity: new Set(),
    category: new Set(),
    feature: new Set(),
  }
  /** The things to fix, where one line checks several. */
  readonly causes = new Counter(MOST_CAUSES)
  private readonly causeOfSample: string[] = []
  private lastScenario: string | undefined

  constructor(
    readonly kind: Entry['kind'],
    private readonly mostSamples: number,
    /** It stands for all the checks past the limit on groups. */
    readonly isRest = false,
  ) {}

  add(entry: Entry): void {
    const { scenario } = entry
    const names = namesOf(entry)
    this.count++
    const cause = causeOf(entry)
    this.causes.add(cause)
    this.offer(entry, cause)
    for (const by of BREAKDOWNS) addName(this.names[by], names[by])
    if (!scenario || idOf(scenario) === this.lastScenario) return
    this.lastScenario = idOf(scenario)
    this.scenarioCount++
    if (this.scenarios.length < MOST_SCENARIOS) this.scenarios.push(scenario)
  }

  absorb(other: Group): void {
    this.count += other.count
    this.scenarioCount += other.scenarioCount
    other.samples.forEach((sample, at) => this.offer(sample, other.causeOfSample[at] as string))
    for (const [cause, amount] of other.causes) this.causes.add(cause, amount)
    this.scenarios.push(...other.scenarios.slice(0, MOST_SCENARIOS - this.scenarios.length))
    for (const by of BREAKDOWNS) for (const name of other.names[by]) addName(this.names[by], name)
  }

  /** Samples differ in their message and, if they can, in their cause. The first is one of the worst severity. */
  private offer(entry: Entry, cause: string): void {
    const { samples, causeOfSample: causes } = this
    const put = (at: number, replaced: number): void => {
      samples.splice(at, replaced, entry)
      causes.splice(at, replaced, cause)
      samples.length = causes.length = Math.min(samples.length, this.mostSamples)
    }
    if (compareSeverity(entry.severity, this.severity) > 0) {
      this.severity = entry.severity
      put(0, 0)
    } else if (samples.length < this.mostSamples) {
      if (!causes.includes(cause) || samples.every(({ message }) => message !== entry.message))
        put(samples.length, 0)
    } else if (!causes.includes(cause)) {
      const repeated = causes.findLastIndex((one, at) => causes.indexOf(one) < at)
      if (repeated > 0) put(repeated, 1)
    }
  }
}

function addName(names: Set<string>, name: string): void {
  if (names.size < MOST_NAMES) names.add(name)
}

/** The line of the check, or of its step when there is no traceback. */
export function placeOf({ frames, step }: Entry): { location: string; source: string } | undefined {
  const frame = frames.at(-1)
  if (frame) return { location: `${frame.file}:${frame.line}`, source: frame.source }
  return step?.file ? { location: `${step.file}:${step.line}`, source: step.text } : undefined
}
