import { compareSeverity, type Failure, type ScenarioInfo, type Severity } from '../format/failure'
import { causeOf } from './cause'
import { Counter } from './counter'
import type { ReportAttachment } from './report'

/**
 * An entry is anything that the report lists: a failure of any kind, a doubt or an error. An
 * `error` stopped a scenario and did not come from a check, for example an undefined step.
 */
export interface Entry extends Omit<Failure, 'kind' | 'check' | 'time'> {
  readonly kind: Failure['kind'] | 'error' | 'doubt'
  readonly check?: string
  /** This is set only when the run is compared with an earlier run. */
  change?: Change
  /** If the earlier run had this failure with another actual value, this is its line in that log. */
  changedFrom?: { readonly file: string; readonly line: number }
  /** This is that other value. It is read only for samples. */
  earlierActual?: string
  attachments?: readonly ReportAttachment[]
}

export type Change = 'new' | 'persisting' | 'fixed' | 'notRun'

/** The report counts the failures by each of these properties. */
export const BREAKDOWNS = ['severity', 'category', 'feature'] as const
export type Breakdown = (typeof BREAKDOWNS)[number]
export const NONE = '(none)'

const MAX_SCENARIOS = 10
const MAX_NAMES = 200
const MAX_CAUSES = 20

export const scenarioLocation = ({ file, line }: ScenarioInfo): string => `${file}:${line}`

/** Returns the names under which an entry is counted. The HTML page also filters by them. */
export function breakdownNamesOf(entry: Entry): Record<Breakdown, string> {
  const { severity, category, scenario } = entry
  const feature = scenario ? scenario.feature || scenario.file : NONE
  return { severity, category: category || NONE, feature }
}

/** A group counts all the entries that one check made, but keeps only a few as samples. */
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
  /** One line of code may check several things, such as `price` and `title`. Each is a cause. */
  readonly causes = new Counter(MAX_CAUSES)
  /** This holds the cause of each sample, at the same index as the sample. */
  private readonly sampleCauses: string[] = []
  private lastScenarioKey: string | undefined

  constructor(
    readonly kind: Entry['kind'],
    private readonly maxSamples: number,
    /** An overflow group collects all the checks that come after the limit on groups is reached. */
    readonly isOverflow = false,
  ) {}

  add(entry: Entry): void {
    const { scenario } = entry
    const names = breakdownNamesOf(entry)
    this.count++
    const cause = causeOf(entry)
    this.causes.add(cause)
    this.considerSample(entry, cause)
    for (const by of BREAKDOWNS) addName(this.names[by], names[by])
    if (!scenario) return
    const scenarioKey = `${scenarioLocation(scenario)} ${scenario.lane}`
    if (scenarioKey === this.lastScenarioKey) return
    this.lastScenarioKey = scenarioKey
    this.scenarioCount++
    if (this.scenarios.length < MAX_SCENARIOS) this.scenarios.push(scenario)
  }

  merge(other: Group): void {
    this.count += other.count
    this.scenarioCount += other.scenarioCount
    other.samples.forEach((sample, index) =>
      this.considerSample(sample, other.sampleCauses[index] as string),
    )
    for (const [cause, count] of other.causes) this.causes.add(cause, count)
    this.scenarios.push(...other.scenarios.slice(0, MAX_SCENARIOS - this.scenarios.length))
    for (const by of BREAKDOWNS) {
      for (const name of other.names[by]) addName(this.names[by], name)
    }
  }

  /**
   * Keeps the entry as a sample if it shows something new: a worse severity, the first changed
   * value, a new cause or a new message. The first sample always has the worst severity of the group.
   */
  private considerSample(entry: Entry, cause: string): void {
    const { samples, sampleCauses: causes } = this
    const insert = (index: number, deleteCount: number): void => {
      samples.splice(index, deleteCount, entry)
      causes.splice(index, deleteCount, cause)
      samples.length = Math.min(samples.length, this.maxSamples)
      causes.length = samples.length
    }
    if (compareSeverity(entry.severity, this.severity) > 0) {
      this.severity = entry.severity
      insert(0, 0)
    } else if (entry.changedFrom && !samples.some(({ changedFrom }) => changedFrom)) {
      insert(entry.severity === this.severity ? 0 : 1, 0)
    } else if (samples.length < this.maxSamples) {
      if (!causes.includes(cause) || samples.every(({ message }) => message !== entry.message)) {
        insert(samples.length, 0)
      }
    } else if (!causes.includes(cause)) {
      // The list is full, so the new cause replaces a sample whose cause is there twice.
      const duplicateIndex = causes.findLastIndex((other, index) => causes.indexOf(other) < index)
      if (duplicateIndex > 0) insert(duplicateIndex, 1)
    }
  }
}

function addName(names: Set<string>, name: string): void {
  if (names.size < MAX_NAMES) names.add(name)
}

/** Returns the line of the check, or the line of its step if there is no traceback. */
export function locateCheck(entry: Entry): { location: string; source: string } | undefined {
  const { frames, step } = entry
  const frame = frames.at(-1)
  if (frame) return { location: `${frame.file}:${frame.line}`, source: frame.source }
  return step?.file ? { location: `${step.file}:${step.line}`, source: step.text } : undefined
}
