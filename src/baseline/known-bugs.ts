import { timestamp } from '../collector/clock'
import { optionError } from '../collector/options'
import type { Failure, ScenarioInfo } from '../format/failure'
import { onFirstUse } from '../format/on-first-use'
import { oneLine } from '../format/text'
import type { StepsRun } from '../log/records'
import type { BaselineEntry } from './baseline-file'
import type { Identity } from './identity'
import type { EntryIndex } from './matching'

const baselineFile = onFirstUse(
  () => require('./baseline-file') as typeof import('./baseline-file'),
)
const identityRules = onFirstUse(() => require('./identity') as typeof import('./identity'))
const matching = onFirstUse(() => require('./matching') as typeof import('./matching'))

/** This is the baseline of a run. Its constructor throws if the file cannot be read. */
export class Baseline {
  readonly index: EntryIndex

  constructor(
    readonly name: string,
    file: string,
  ) {
    try {
      this.index = new (matching().EntryIndex)(baselineFile().readBaseline(file))
    } catch (error) {
      throw optionError(oneLine(`cannot read the baseline ${name}: ${(error as Error).message}`))
    }
  }
}

const keyWithoutHow = (identity: Identity): string =>
  identityRules().identityKey({ ...identity, threw: undefined, how: undefined })

/**
 * Turns failures into known bugs, if the baseline lists them or the scenario has the tag
 * `@check-xfail`. No other code does this. Each attempt of a scenario has its own instance.
 */
export class KnownBugs {
  private readonly uses = new (matching().EntryUses)()
  /** These listed checks failed in a way that cannot be excused, so they did not pass either. */
  private readonly failedUnlistable = new Set<BaselineEntry>()
  /** This has the `keyWithoutHow` of each failure that no entry matches. */
  private readonly unlisted = new Set<string>()
  private hasFailed = false

  constructor(
    private readonly baseline: Baseline | undefined,
    private readonly tagReason: string | undefined,
  ) {}

  /** Returns the failure as a known bug, or undefined if it stays as it is. */
  excuse(failure: Failure): Failure | undefined {
    if (failure.kind === 'xpass') return undefined
    this.hasFailed = true
    const identities = matching().identitiesOf(failure)
    const entries = this.baseline?.index.matching(identities) ?? []
    if (entries.length === 0) this.unlisted.add(keyWithoutHow(matching().entryFor(identities)))
    if (!identityRules().isExcusable(failure)) {
      for (const entry of entries) this.failedUnlistable.add(entry)
      return undefined
    }
    if (this.uses.take(entries)) {
      // In a soft scenario an assertion still throws, so a new bug further down its step is unseen.
      const rest = failure.check === '@soft' ? '; the rest of the step did not run' : ''
      return { ...failure, kind: 'xfail', xfail: `${this.baselineReason}${rest}`, listed: true }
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
    const passes = (this.baseline?.index.entriesOf(scenario) ?? [])
      .filter(
        (entry) => this.uses.of(entry) < entry.count && identityRules().wasRun(entry, stepsRun),
      )
      .filter((entry) => entry.flaky !== true && !this.failedUnlistable.has(entry))
      .map((entry) => {
        const { step, scope } = entry
        const extra = {
          step: { text: oneLine(step) },
          scope: scope && oneLine(scope),
          listed: true,
        }
        return unexpectedPass(this.describePass(entry), this.baselineReason, extra)
      })
    if (this.tagReason && !this.hasFailed && !stepsRun.cut) {
      const message = 'no check failed, but the scenario is tagged @check-xfail'
      passes.push(unexpectedPass(message, this.tagReason))
    }
    return passes
  }

  private describePass(entry: BaselineEntry): string {
    const { check, field, count, assertion } = entry
    const uses = this.uses.of(entry)
    const label = `${check}${field ? ` at ${field}` : ''}`
    const failsDifferently = entry.v !== 1 && this.unlisted.has(keyWithoutHow(entry))
    const noLonger = failsDifferently ? 'no longer fails in the listed way' : 'no longer fails'
    const outcome = uses > 0 ? `fails ${uses} of ${count} times` : noLonger
    const which = assertion ? ` (the entry is for ${assertion})` : ''
    return oneLine(`${label} ${outcome}: prune the baseline${which}`)
  }

  private get baselineReason(): string {
    return `listed in ${oneLine(this.baseline?.name ?? '')}`
  }
}
