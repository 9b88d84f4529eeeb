import { timestamp } from '../collector/clock'
import { badOption } from '../collector/options'
import type { Failure, ScenarioInfo } from '../format/failure'
import { oneLine } from '../format/text'
import type { StepsRun } from '../log/records'
import { type BaselineEntry, readBaseline } from './baseline-file'
import {
  identityKey,
  identityOf,
  isExcusable,
  keyOfScenario,
  scenarioKey,
  wasRun,
} from './identity'

/** The entries of a baseline, by their scenario. */
export class Baseline {
  private readonly byScenario = new Map<string, BaselineEntry[]>()

  constructor(
    readonly name: string,
    file: string,
  ) {
    let entries: BaselineEntry[]
    try {
      entries = readBaseline(file)
    } catch (error) {
      throw badOption(oneLine(`cannot read the baseline ${name}: ${(error as Error).message}`))
    }
    for (const entry of entries) {
      const key = scenarioKey(entry)
      if (!this.byScenario.get(key)?.push(entry)) this.byScenario.set(key, [entry])
    }
  }

  entriesOf(scenario: string): readonly BaselineEntry[] {
    return this.byScenario.get(scenario) ?? []
  }
}

/** The one place where a failure becomes a known bug after all: by the baseline, or by a scenario's tag. */
export class KnownBugs {
  /** How many more failures each entry stands for, in this attempt. */
  private readonly left = new Map<string, number>()
  /** What has failed in a way that no entry stands for, and so has not passed. */
  private readonly otherwise = new Set<string>()
  private readonly opened = new Set<string>()
  private hasFailed = false

  constructor(
    private readonly baseline: Baseline | undefined,
    private readonly tagReason: string | undefined,
  ) {}

  excuse(failure: Failure): Failure | undefined {
    this.hasFailed ||= failure.kind !== 'xpass'
    const identity = identityOf(failure)
    const key = identityKey(identity)
    this.open(scenarioKey(identity))
    const left = this.left.get(key) ?? 0
    if (!isExcusable(failure))
      return void (left > 0 && failure.kind !== 'xpass' && this.otherwise.add(key))
    if (left > 0) {
      this.left.set(key, left - 1)
      return { ...failure, kind: 'xfail', xfail: this.listedIn, listed: true }
    }
    return this.tagReason ? { ...failure, kind: 'xfail', xfail: this.tagReason } : undefined
  }

  /** The known bugs that had their chance to fail, and did not. */
  unexpectedPasses(scenario: ScenarioInfo, reach: StepsRun, isStrict: boolean): Failure[] {
    const pass = (message: string, xfail: string, more?: Partial<Failure>): Failure => ({
      kind: isStrict ? 'failure' : 'xpass',
      message,
      check: 'xfail',
      scenario,
      frames: [],
      severity: 'medium',
      xfail,
      time: timestamp(),
      ...more,
    })
    const own = keyOfScenario(scenario)
    this.open(own)
    const passes = (this.baseline?.entriesOf(own) ?? []).flatMap((entry) => {
      const { step, check, scope, field, count: listed } = entry
      const key = identityKey(entry)
      const left = this.left.get(key) ?? 0
      if (left === 0 || this.otherwise.has(key) || !wasRun(entry, reach)) return []
      const what = `${check}${field ? ` at ${field}` : ''}`
      const how = left < listed ? `fails ${listed - left} of ${listed} times` : 'no longer fails'
      const more = { step: { text: oneLine(step) }, scope: scope && oneLine(scope), listed: true }
      return [pass(oneLine(`${what} ${how}: prune the baseline`), this.listedIn, more)]
    })
    const isMended = this.tagReason && !this.hasFailed && !reach.cut
    return isMended
      ? [
          ...passes,
          pass('no check failed, but the scenario is tagged @check-xfail', this.tagReason),
        ]
      : passes
  }

  private get listedIn(): string {
    return `listed in ${oneLine(this.baseline?.name ?? '')}`
  }

  private open(scenario: string): void {
    if (this.opened.size === this.opened.add(scenario).size) return
    for (const entry of this.baseline?.entriesOf(scenario) ?? []) {
      const key = identityKey(entry)
      this.left.set(key, (this.left.get(key) ?? 0) + entry.count)
    }
  }
}
