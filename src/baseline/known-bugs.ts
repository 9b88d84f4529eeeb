import { timestamp } from '../collector/clock'
import { optionError } from '../collector/options'
import type { Failure, ScenarioInfo } from '../format/failure'
import { oneLine } from '../format/text'
import type { StepsRun } from '../log/records'
import { type BaselineEntry, readBaseline } from './baseline-file'
import {
  format1Key,
  format1IdentityOf,
  format1ScenarioKeyOfInfo,
  format1ScenarioKey,
} from './format-1'
import { isExcusable, wasRun } from './identity'

/** Holds the entries of a baseline file, grouped by scenario. */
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
      throw optionError(oneLine(`cannot read the baseline ${name}: ${(error as Error).message}`))
    }
    for (const entry of entries) {
      const key = format1ScenarioKey(entry)
      const group = this.byScenario.get(key)
      if (group) group.push(entry)
      else this.byScenario.set(key, [entry])
    }
  }

  /** Returns the entries of the scenario that has this `format1ScenarioKey`. */
  entriesOf(key: string): readonly BaselineEntry[] {
    return this.byScenario.get(key) ?? []
  }
}

/**
 * Turns failures into known bugs, if the baseline lists them or the scenario has the tag
 * `@check-xfail`. No other code does this. Each attempt of a scenario has its own instance.
 */
export class KnownBugs {
  /** For each `format1Key`, this is how many more failures the baseline allows. */
  private readonly remaining = new Map<string, number>()
  /** These listed checks failed in a way that cannot be excused, so they did not pass either. */
  private readonly failedUnlistable = new Set<string>()
  private readonly loadedScenarios = new Set<string>()
  private hasFailed = false

  constructor(
    private readonly baseline: Baseline | undefined,
    private readonly tagReason: string | undefined,
  ) {}

  /** Returns the failure as a known bug, or undefined if it stays as it is. */
  excuse(failure: Failure): Failure | undefined {
    this.hasFailed ||= failure.kind !== 'xpass'
    const identity = format1IdentityOf(failure)
    const key = format1Key(identity)
    this.loadCounts(format1ScenarioKey(identity))
    const remaining = this.remaining.get(key) ?? 0
    if (!isExcusable(failure)) {
      if (remaining > 0 && failure.kind !== 'xpass') this.failedUnlistable.add(key)
      return undefined
    }
    if (remaining > 0) {
      this.remaining.set(key, remaining - 1)
      return { ...failure, kind: 'xfail', xfail: this.baselineReason, listed: true }
    }
    return this.tagReason ? { ...failure, kind: 'xfail', xfail: this.tagReason } : undefined
  }

  /** Reports the known bugs that did not fail, although their steps ran. */
  unexpectedPasses(scenario: ScenarioInfo, stepsRun: StepsRun, isStrict: boolean): Failure[] {
    const unexpectedPass = (message: string, xfail: string, extra?: Partial<Failure>): Failure => ({
      kind: isStrict ? 'failure' : 'xpass',
      message,
      check: 'xfail',
      scenario,
      frames: [],
      severity: 'medium',
      xfail,
      time: timestamp(),
      ...extra,
    })
    const currentScenario = format1ScenarioKeyOfInfo(scenario)
    this.loadCounts(currentScenario)
    const passes = (this.baseline?.entriesOf(currentScenario) ?? []).flatMap((entry) => {
      const { step, check, scope, field, count } = entry
      const key = format1Key(entry)
      const remaining = this.remaining.get(key) ?? 0
      if (remaining === 0 || this.failedUnlistable.has(key) || !wasRun(entry, stepsRun)) return []
      const label = `${check}${field ? ` at ${field}` : ''}`
      const outcome =
        remaining < count ? `fails ${count - remaining} of ${count} times` : 'no longer fails'
      const extra = { step: { text: oneLine(step) }, scope: scope && oneLine(scope), listed: true }
      const message = oneLine(`${label} ${outcome}: prune the baseline`)
      return [unexpectedPass(message, this.baselineReason, extra)]
    })
    if (this.tagReason && !this.hasFailed && !stepsRun.cut) {
      const message = 'no check failed, but the scenario is tagged @check-xfail'
      passes.push(unexpectedPass(message, this.tagReason))
    }
    return passes
  }

  private get baselineReason(): string {
    return `listed in ${oneLine(this.baseline?.name ?? '')}`
  }

  /** Copies the counts of a scenario's entries from the baseline, once for each scenario. */
  private loadCounts(scenario: string): void {
    if (this.loadedScenarios.has(scenario)) return
    this.loadedScenarios.add(scenario)
    for (const entry of this.baseline?.entriesOf(scenario) ?? []) {
      const key = format1Key(entry)
      this.remaining.set(key, (this.remaining.get(key) ?? 0) + entry.count)
    }
  }
}
