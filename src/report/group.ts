import { compareSeverity, type Failure, type ScenarioInfo, type Severity } from '../format/failure'

/** A failure, or in the same shape an `error`: what stopped a scenario and was no check. */
export interface Entry extends Omit<Failure, 'kind' | 'check' | 'time'> {
  readonly kind: Failure['kind'] | 'error' | 'doubt'
}

export const BREAKDOWNS = ['severity', 'category', 'feature'] as const
export type Breakdown = (typeof BREAKDOWNS)[number]
export const NONE = '(none)'

const MOST_SCENARIOS = 10
const MOST_NAMES = 200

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
    this.offer(entry)
    for (const by of BREAKDOWNS) addName(this.names[by], names[by])
    if (!scenario || idOf(scenario) === this.lastScenario) return
    this.lastScenario = idOf(scenario)
    this.scenarioCount++
    if (this.scenarios.length < MOST_SCENARIOS) this.scenarios.push(scenario)
  }

  absorb(other: Group): void {
    this.count += other.count
    this.scenarioCount += other.scenarioCount
    for (const sample of other.samples) this.offer(sample)
    this.scenarios.push(...other.scenarios.slice(0, MOST_SCENARIOS - this.scenarios.length))
    for (const by of BREAKDOWNS) for (const name of other.names[by]) addName(this.names[by], name)
  }

  /** Samples differ in their message, and the first is one of the worst severity. */
  private offer(entry: Entry): void {
    const { samples } = this
    if (compareSeverity(entry.severity, this.severity) > 0) {
      this.severity = entry.severity
      samples.unshift(entry)
      samples.splice(this.mostSamples)
    } else if (samples.length < this.mostSamples) {
      if (samples.every(({ message }) => message !== entry.message)) samples.push(entry)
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
