import { KnownBugs } from '../baseline/known-bugs'
import { listStepsRun } from '../baseline/steps-run'
import { buildChecker } from '../checker/build-checker'
import type { Checker } from '../checker/checker'
import { Call } from '../collector/call'
import { now } from '../collector/clock'
import { Collector, type Host } from '../collector/collector'
import { DEFAULT_OPTIONS } from '../collector/options'
import { NO_STEP, type Step, type StepSource } from '../collector/step'
import type { Draft } from '../format/draft'
import { formatEntry, formatScenario } from '../format/entry'
import type { Doubt, Failure, ScenarioInfo, StepInfo } from '../format/failure'
import { framesOfStack } from '../format/frames'
import type { Table } from '../format/mask/gherkin'
import { maskAndRender } from '../format/render'
import { safely } from '../format/safely'
import { countNotices, formatVerdict, type HardError } from '../format/verdict'
import type { ScenarioRecord, StepsRun } from '../log/records'
import { guardExit, releaseExit } from './early-exit'
import { scenarioOptions, xfailReason } from './option-sources'
import type { Run } from './run'
import { type Attached, StepAttachments } from './step-attachments'
import { noteEnding } from './summary'

/** What a host tells of a scenario. */
export interface ScenarioSource {
  readonly world?: object
  /** From the feature's to the example's. */
  readonly tags: readonly string[]
  /** With its name as it was written. It is asked only when something is reported. */
  describe(redact: readonly string[]): ScenarioInfo
  /** How many steps it has, without its hooks. */
  readonly stepCount?: number
  /** The header and the row of an outline's examples. */
  examples?(): Table
}

/** One attempt at one scenario, from its first hook to its verdict. */
export class Scenario implements Host {
  readonly hasVerdict = true
  readonly collector: Collector
  readonly checker: Checker
  /** A bad tag or option, which fails the scenario before its first step. */
  readonly setupError: Error | undefined
  readonly xfail: string | undefined
  private readonly hardErrors: HardError[] = []
  private readonly knownBugs: KnownBugs | undefined
  private evidence: StepAttachments | undefined
  private stop: ScenarioRecord['stop']
  private readonly broken = new Set<Step>()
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
      this.xfail = xfailReason(source.tags)
      if (this.xfail || run.baseline) this.knownBugs = new KnownBugs(run.baseline, this.xfail)
      if (source.tags.includes('@check-xfail'))
        run.warnOnce('@check-xfail has no effect without a reason, as in @check-xfail=SHOP-12.')
    } catch (error) {
      this.setupError = error as Error
    }
    const collector = (this.collector = new Collector(options, this))
    this.checker = buildChecker(() => collector)
    guardExit(this)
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
    return (this.info ??= this.source.describe(this.collector.options.redact))
  }

  examples(): Table {
    return this.source.examples?.() ?? []
  }

  summarise(): ScenarioInfo {
    return this.word({ scenario: this.describeScenario() }).scenario as ScenarioInfo
  }

  isObserving(): boolean {
    return this.run.session.isLogging || this.knownBugs !== undefined
  }

  excuse(failure: Failure): Failure | undefined {
    return this.knownBugs?.excuse(failure)
  }

  /** Keeps what the user attaches to the running step, in case that step has a failure. */
  attach(read: () => Attached): void {
    if (this.run.session.logsOf('records').length === 0) return
    const hasFailed = (step: Step): boolean =>
      this.broken.has(step) || step.counts.failure + step.counts.warning + step.counts.xfail > 0
    safely(() =>
      (this.evidence ??= new StepAttachments(hasFailed)).add(this.collector.step, read()),
    )
  }

  /** For a step that is UNDEFINED, AMBIGUOUS or PENDING. */
  noteStop(status: string, source: StepSource): void {
    if (status === 'PENDING' && this.run.plan.strict === false) return
    const step = safely(() => this.word({ step: source.describe() }, source).step)
    this.stop ??= step && { status, step }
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
  noteHardError(text: string, step?: Step): void {
    const source = step?.source
    const { stop } = this.collector
    if (stop && text.includes(`CheckAssertionError: ${stop.reason}`)) return
    if (step) this.broken.add(Object.assign(step, { stoppedEarly: true }))
    const described = safely(() => {
      const frames = framesOfStack(text, this.cwd)
        .slice(0, 1)
        .map((frame) => ({ ...frame, name: frame.name || (source?.frameName ?? '<step>') }))
      const msg = text.slice(0, 1_000_000).replace(/^ +at .*/gm, '')
      const said = this.word({ msg, step: step?.describe(), frames }, source)
      return {
        message: msg.trim() === '' ? '' : said.message,
        step: said.step,
        frame: said.frames[0],
      }
    })
    this.hardErrors.push(described ?? { message: 'an error that cannot be shown' })
  }

  /** The assertion error of a `Then` step becomes a failed check. */
  recordAssertionError(error: unknown): void {
    const call = new Call(this.collector, '@soft')
    call.sites = []
    try {
      call.failWithError(error)
    } catch {
      // maxFail was reached. The collector has that on record, and the step has ended already.
    }
  }

  async awaitCallbacks(): Promise<void> {
    await this.collector.pendingCallbacks.settle(this.run.waitTimeout)
  }

  /** Waits, for a bounded time, for what nobody awaited. */
  async settle(): Promise<void> {
    await this.collector.pendingBlocks.settle(this.run.waitTimeout)
    this.collector.reportUnawaitedErrors()
    await this.awaitCallbacks()
  }

  /** Ends the scenario, and gives the text with which it must fail, if it must. */
  end(status: string): string | undefined {
    const { collector, run } = this
    const { counts } = collector
    collector.reportUnawaitedErrors()
    const reach = this.isObserving() ? safely(() => this.reach(status)) : undefined
    if (reach) safely(() => this.noteUnexpectedPasses(reach))
    collector.isClosed = true
    // A check that fails from now on must not be blamed on the verdict's own hook.
    collector.beginStep(NO_STEP)
    if (run.open === this) run.open = undefined
    releaseExit(this)
    safely(() => run.onEnd?.(this, counts.failure > 0 || !['PASSED', 'SKIPPED'].includes(status)))
    if (run.session.isLogging) safely(() => this.log(status, reach))
    if (counts.failure === 0 && countNotices(counts) > 0) run.keepNotices(collector)
    return this.verdict()
  }

  verdict(): string | undefined {
    const { collector, hardErrors } = this
    const { counts } = collector
    if (counts.failure === 0) return undefined
    const verdict = safely(() =>
      formatVerdict(collector.verdictContent(), collector.stop?.reason, hardErrors),
    )
    return verdict ?? `Failed Checks: ${counts.failure}`
  }

  /** For a scenario whose verdict the host has skipped: its failures fail the run. */
  abandon(): void {
    const entry = this.end(this.hardErrors.length > 0 ? 'FAILED' : 'SKIPPED')
    if (entry) this.run.late.add(() => ({ entry, scenario: formatScenario(this.summarise()) }))
  }

  private reach(status: string): StepsRun {
    const { steps, stop } = this.collector
    const hasEnded = this.hardErrors.length === 0 && !stop && ['PASSED', 'FAILED'].includes(status)
    return listStepsRun(
      steps.all,
      (step) => this.describeStep(step),
      hasEnded,
      this.source.stepCount,
    )
  }

  private noteUnexpectedPasses(reach: StepsRun): void {
    const { collector, knownBugs } = this
    const passes = knownBugs?.unexpectedPasses(
      this.summarise(),
      reach,
      collector.options.xfailStrict,
    )
    for (const pass of passes ?? []) collector.recordScenarioFailure(pass)
  }

  private describeStep(step: Step): StepInfo | undefined {
    return this.word({ step: step.describe() }, step.source).step
  }

  private log(status: string, reach: StepsRun | undefined): void {
    const { counts, passed } = this.collector
    const { session, markers } = this.run
    const [first] = this.hardErrors
    const scenario = this.summarise()
    safely(() => this.evidence?.save(session, scenario, (step) => this.describeStep(step)))
    const record = {
      type: 'scenario',
      ...scenario,
      status: counts.failure > 0 ? 'FAILED' : status,
      passed,
      failed: counts.failure,
      duration: Math.round(now() - this.startedAt),
      error: first?.message,
      errorStep: first?.step,
      errorFrame: first?.frame,
      stop: this.stop,
      ...reach,
    } as const
    session.write(record)
    if (session.logsOf('text').length > 0)
      noteEnding(markers, record as ScenarioRecord, counts.xfail)
  }

  private word(part: Partial<Draft>, step?: StepSource): ReturnType<typeof maskAndRender> {
    const tables = (): Table[] => [step?.table?.() ?? [], this.examples()]
    return maskAndRender(part, this.collector.options.redact, tables)
  }
}
