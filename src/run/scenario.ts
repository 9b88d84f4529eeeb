import { buildChecker } from '../checker/build-checker'
import type { Checker } from '../checker/checker'
import { now } from '../collector/clock'
import { Collector, type Host } from '../collector/collector'
import { DEFAULT_OPTIONS } from '../collector/options'
import { NO_STEP, type StepSource } from '../collector/step'
import type { Draft } from '../format/draft'
import { formatEntry, formatScenario } from '../format/entry'
import type { Doubt, Failure, ScenarioInfo } from '../format/failure'
import { framesOfStack } from '../format/frames'
import type { Table } from '../format/mask/gherkin'
import { maskDraft } from '../format/mask/mask'
import { safely } from '../format/safely'
import { countNotices, formatVerdict, type HardError } from '../format/verdict'
import { word, type Wording } from '../format/wording'
import { scenarioOptions } from './option-sources'
import type { Run } from './run'

/** What a host tells of a scenario. */
export interface ScenarioSource {
  readonly world?: object
  /** From the feature's to the example's. */
  readonly tags: readonly string[]
  /** With its name as it was written. It is asked only when something is reported. */
  describe(): ScenarioInfo
  /** The header and the row of an outline's examples. */
  examples?(): Table
}

/** One attempt at one scenario, from its first hook to its verdict. */
export class Scenario implements Host {
  readonly hasVerdict = true
  readonly collector: Collector
  readonly checker: Checker
  /** A bad tag or option, which fails the scenario before its first step. */
  readonly fault: Error | undefined
  private readonly hardErrors: HardError[] = []
  private readonly startedAt = now()
  private info: ScenarioInfo | undefined

  constructor(
    readonly run: Run,
    private readonly source: ScenarioSource,
  ) {
    run.open?.abandon()
    run.open = this
    let options = DEFAULT_OPTIONS
    try {
      options = scenarioOptions(run.options, source.tags)
    } catch (error) {
      this.fault = error as Error
    }
    const collector = (this.collector = new Collector(options, this))
    this.checker = buildChecker(() => collector)
  }

  get world(): object | undefined {
    return this.source.world
  }

  get cwd(): string {
    return this.run.cwd
  }

  /** Whether the assertion errors of its `Then` steps become failed checks. */
  get isSoft(): boolean {
    const { tags } = this.source
    if (!this.collector.options.soft) return tags.includes('@soft')
    return tags.lastIndexOf('@hard') <= tags.lastIndexOf('@soft')
  }

  get isBusy(): boolean {
    return this.collector.pendingBlocks.size + this.collector.pendingCallbacks.size > 0
  }

  describeScenario(): ScenarioInfo {
    return (this.info ??= this.source.describe())
  }

  examples(): Table {
    return this.source.examples?.() ?? []
  }

  summarise(): ScenarioInfo {
    return this.word({ scenario: this.describeScenario() }).scenario as ScenarioInfo
  }

  isObserving(): boolean {
    return this.run.session.isLogging
  }

  observe(found: Failure | Doubt): void {
    this.run.observe(found)
  }

  failLate(failure: Failure): void {
    this.run.late.add(() => ({
      entry: formatEntry(failure, 'alone'),
      scenario: formatScenario(this.summarise()),
    }))
  }

  /** For an error that the host reports itself. `text` is its message and its stack. */
  noteHardError(text: string, source?: StepSource): void {
    const { stop } = this.collector
    if (stop && text.includes(`CheckAssertionError: ${stop.reason}`)) return
    const described = safely(() => {
      const frames = framesOfStack(text, this.cwd)
        .slice(0, 1)
        .map((frame) => ({ ...frame, name: frame.name || (source?.frameName ?? '<step>') }))
      const msg = text.slice(0, 1_000_000).replace(/^ +at .*/gm, '')
      const said = this.word({ msg, step: source?.describe(), frames }, source)
      return {
        message: msg.trim() === '' ? '' : said.message,
        step: said.step,
        frame: said.frames[0],
      }
    })
    this.hardErrors.push(described ?? { message: 'an error that cannot be shown' })
  }

  async awaitCallbacks(): Promise<void> {
    await this.collector.pendingCallbacks.settle(this.run.patience)
  }

  /** Waits, for a bounded time, for what nobody awaited. */
  async settle(): Promise<void> {
    await this.collector.pendingBlocks.settle(this.run.patience)
    this.collector.reportUnheard()
    await this.awaitCallbacks()
  }

  /** Ends the scenario, and gives the text with which it must fail, if it must. */
  end(status: string): string | undefined {
    const { collector, hardErrors, run } = this
    const { counts } = collector
    collector.reportUnheard()
    collector.isClosed = true
    // A check that fails from now on must not be blamed on the verdict's own hook.
    collector.beginStep(NO_STEP)
    if (run.open === this) run.open = undefined
    if (run.session.isLogging) safely(() => this.log(status))
    if (counts.failure === 0) return void (countNotices(counts) > 0 && run.keepNotices(collector))
    const verdict = safely(() => formatVerdict(collector, collector.stop?.reason, hardErrors))
    return verdict ?? `Failed Checks: ${counts.failure}`
  }

  /** For a scenario whose verdict the host has skipped: its failures fail the run. */
  abandon(): void {
    const entry = this.end(this.hardErrors.length > 0 ? 'FAILED' : 'SKIPPED')
    if (entry) this.run.late.add(() => ({ entry, scenario: formatScenario(this.summarise()) }))
  }

  private log(status: string): void {
    const { counts, passed } = this.collector
    const [first] = this.hardErrors
    this.run.session.write({
      type: 'scenario',
      ...this.summarise(),
      status: counts.failure > 0 ? 'FAILED' : status,
      passed,
      failed: counts.failure,
      duration: Math.round(now() - this.startedAt),
      error: first?.message,
      errorStep: first?.step,
      errorFrame: first?.frame,
    })
  }

  private word(part: Partial<Draft>, step?: StepSource): Wording {
    const draft = { field: '', scopes: [], frames: [], ...part }
    return word(
      maskDraft(draft, this.collector.options.redact, () => [
        step?.table?.() ?? [],
        this.examples(),
      ]),
    )
  }
}
