import { KnownBugs } from '../baseline/known-bugs'
import { buildChecker } from '../checker/build-checker'
import type { Checker } from '../checker/checker'
import { Call } from '../collector/call'
import { now } from '../collector/clock'
import { Collector, type FileUpdates, type Host } from '../collector/collector'
import { DEFAULT_OPTIONS } from '../collector/options'
import { NO_STEP, type Step, type StepSource } from '../collector/step'
import type { Draft } from '../format/draft'
import { formatEntry, formatScenario } from '../format/entry'
import type { Doubt, Failure, ScenarioInfo, StepInfo } from '../format/failure'
import { framesOfStack } from '../format/frames'
import type { Table } from '../format/mask/gherkin'
import { onFirstUse } from '../format/on-first-use'
import type { maskAndRender } from '../format/render'
import { safely } from '../format/safely'
import { countNotices, formatVerdict, type HardError } from '../format/verdict'
import { attemptId, type ScenarioRecord, type StepsRun } from '../log/records'
import { addExitGuard, removeExitGuard } from './early-exit'
import { scenarioOptions, xfailReason } from './option-sources'
import type { Run } from './run'
import { type AttachmentContent, StepAttachments } from './step-attachments'
import { StepScreenshots } from './step-screenshots'
import { recordOutcome } from './summary'

const rendering = onFirstUse(() => require('../format/render') as typeof import('../format/render'))
const stepLists = onFirstUse(
  () => require('../baseline/steps-run') as typeof import('../baseline/steps-run'),
)

const MAX_ERROR_LENGTH = 1_000_000

/** The information that a host gives us about a scenario. */
export interface ScenarioSource {
  readonly world?: object
  /** The tags are ordered from the feature to the examples table. */
  readonly tags: readonly string[]
  /** Describes the scenario, with its name not yet masked. It is called only when needed. */
  describe(redact: readonly string[]): ScenarioInfo
  /** The number of steps, not counting hooks. */
  readonly stepCount?: number
  /** Returns the header and this scenario's row of the examples table, for an outline. */
  examples?(): Table
}

/** One attempt at one scenario, from its first hook to its verdict. */
export class Scenario implements Host {
  readonly hasVerdict = true
  readonly collector: Collector
  readonly checker: Checker
  /** The error for an invalid tag or option. It fails the scenario before its first step. */
  readonly setupError: Error | undefined
  readonly xfail: string | undefined
  /** This is set only if the option `screenshot` is on. */
  protected readonly screenshots: StepScreenshots | undefined
  private readonly hardErrors: HardError[] = []
  private readonly knownBugs: KnownBugs | undefined
  private attachments: StepAttachments | undefined
  /** The first step that was undefined, ambiguous or pending. */
  private stop: ScenarioRecord['stop']
  private readonly stepsWithError = new Set<Step>()
  private readonly startedAt = now()
  private info: ScenarioInfo | undefined

  constructor(
    readonly run: Run,
    private readonly source: ScenarioSource,
  ) {
    run.openScenario?.abandon()
    run.openScenario = this
    let options = DEFAULT_OPTIONS
    try {
      options = scenarioOptions(run.options, source.tags)
      this.xfail = xfailReason(source.tags)
      if (this.xfail || run.baseline) this.knownBugs = new KnownBugs(run.baseline, this.xfail)
      if (source.tags.includes('@check-xfail')) {
        run.warnOnce('@check-xfail has no effect without a reason, as in @check-xfail=SHOP-12.')
      }
    } catch (error) {
      this.setupError = error as Error
    }
    const collector = new Collector(options, this)
    this.collector = collector
    this.checker = buildChecker(() => collector)
    if (options.screenshot) this.screenshots = new StepScreenshots(run, options.redact)
    addExitGuard(this)
  }

  get world(): object | undefined {
    return this.source.world
  }

  get cwd(): string {
    return this.run.cwd
  }

  get dataFolder(): string {
    return this.run.plan.cwd ?? process.cwd()
  }

  /** True if an assertion error in a `Then` step becomes a failed check. */
  get isSoft(): boolean {
    const { tags } = this.source
    if (!this.collector.options.soft) return tags.includes('@soft')
    return tags.lastIndexOf('@hard') <= tags.lastIndexOf('@soft')
  }

  /** True while an async block or a failure callback is still running. */
  get hasPendingWork(): boolean {
    return this.collector.pendingBlocks.size + this.collector.pendingCallbacks.size > 0
  }

  describeScenario(): ScenarioInfo {
    this.info ??= this.source.describe(this.collector.options.redact)
    return this.info
  }

  examples(): Table {
    return this.source.examples?.() ?? []
  }

  /** Describes the scenario with its secrets masked, so that it can be shown. */
  describeMaskedScenario(): ScenarioInfo {
    return this.render({ scenario: this.describeScenario() }).scenario as ScenarioInfo
  }

  isObserving(): boolean {
    return this.run.session.isLogging || this.knownBugs !== undefined
  }

  asKnownBug(failure: Failure): Failure | undefined {
    return this.knownBugs?.excuse(failure)
  }

  fileUpdates(): FileUpdates {
    const { markers, writtenFiles } = this.run
    const info = this.describeScenario()
    return {
      scenario: attemptId(info),
      attempt: info.attempt ?? 1,
      claimsOf: (file) => markers.readLines(`claims ${file}`),
      addClaim: (file, claim) => markers.appendLine(claim, `claims ${file}`),
      noteWrite: (name, isNew) => void writtenFiles.set(name, isNew),
    }
  }

  /** Keeps what the user attaches to the running step, in case that step has a failure. */
  attach(read: () => AttachmentContent): void {
    if (this.run.session.filenamesOf('records').length === 0) return
    safely(() => {
      this.attachments ??= new StepAttachments((step) => this.hasFailure(step))
      this.attachments.add(this.collector.step, read())
    })
  }

  /** Returns true if the step has a failed check, a warning, a known bug or a hard error. */
  protected hasFailure(step: Step): boolean {
    const { failure, warning, xfail } = step.counts
    return failure + warning + xfail > 0 || this.stepsWithError.has(step)
  }

  /** Records a step whose status is UNDEFINED, AMBIGUOUS or PENDING. */
  noteStop(status: string, source: StepSource): void {
    if (status === 'PENDING' && this.run.plan.strict === false) return
    const step = safely(() => this.render({ step: source.describe() }, source).step)
    this.stop ??= step && { status, step }
  }

  observe(failure: Failure | Doubt): void {
    this.run.observe(failure)
  }

  reportLateFailure(failure: Failure): void {
    this.run.lateFailures.add(() => ({
      entry: formatEntry(failure, 'alone'),
      scenario: formatScenario(this.describeMaskedScenario()),
    }))
  }

  /** Records a thrown error that the host reports itself. `text` is its message and its stack. */
  noteHardError(text: string, step?: Step): void {
    const source = step?.source
    const { stop } = this.collector
    // The error that we threw to stop the scenario is not a hard error.
    if (stop && text.includes(`CheckAssertionError: ${stop.reason}`)) return
    if (step) {
      step.stoppedEarly = true
      this.stepsWithError.add(step)
    }
    const described = safely(() => {
      const frames = framesOfStack(text, this.cwd)
        .slice(0, 1)
        .map((frame) => ({ ...frame, name: frame.name || (source?.frameName ?? '<step>') }))
      const msg = text.slice(0, MAX_ERROR_LENGTH).replace(/^ +at .*/gm, '')
      const rendered = this.render({ msg, step: step?.describe(), frames }, source)
      return {
        message: msg.trim() === '' ? '' : rendered.message,
        step: rendered.step,
        frame: rendered.frames[0],
      }
    })
    this.hardErrors.push(described ?? { message: 'an error that cannot be shown' })
  }

  /** Records the assertion error of a soft `Then` step as a failed check. */
  recordAssertionError(error: unknown): void {
    const call = new Call(this.collector, '@soft')
    call.sites = []
    try {
      call.failWithError(error)
    } catch {
      // `maxFail` was reached. The collector has recorded the stop, and the step has already ended.
    }
  }

  async awaitCallbacks(): Promise<void> {
    await this.collector.pendingCallbacks.waitAtMost(this.run.waitTimeout)
  }

  /** Waits for the blocks and callbacks that nobody awaited. Each wait has a timeout. */
  async awaitPendingWork(): Promise<void> {
    await this.collector.pendingBlocks.waitAtMost(this.run.waitTimeout)
    this.collector.reportUnawaitedErrors()
    await this.awaitCallbacks()
  }

  /** Ends the scenario. Returns its failure message, or undefined if no check has failed. */
  end(status: string): string | undefined {
    const { collector, run } = this
    const { counts } = collector
    collector.reportUnawaitedErrors()
    const stepsRun = this.isObserving() ? safely(() => this.findStepsRun(status)) : undefined
    if (stepsRun) safely(() => this.noteUnexpectedPasses(stepsRun))
    collector.isClosed = true
    // A check that fails from now on must not be blamed on the verdict's own hook.
    collector.beginStep(NO_STEP)
    if (run.openScenario === this) run.openScenario = undefined
    removeExitGuard(this)
    const hasFailed = counts.failure > 0 || !['PASSED', 'SKIPPED'].includes(status)
    safely(() => run.onEnd?.(this, hasFailed))
    if (run.session.isLogging) safely(() => this.log(status, stepsRun))
    if (counts.failure === 0 && countNotices(counts) > 0) run.keepNotices(collector, hasFailed)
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

  /** Ends a scenario whose verdict the host has skipped. Its failed checks then fail the run. */
  abandon(): void {
    const entry = this.end(this.hardErrors.length > 0 ? 'FAILED' : 'SKIPPED')
    if (entry) {
      this.run.lateFailures.add(() => ({
        entry,
        scenario: formatScenario(this.describeMaskedScenario()),
      }))
    }
  }

  /** A host whose runner can expect a scenario to fail changes these fields of its record. */
  protected amendRecord?(failed: number): Pick<ScenarioRecord, 'failed' | 'xfail'>

  private findStepsRun(status: string): StepsRun {
    const { steps, stop } = this.collector
    const ranToEnd = this.hardErrors.length === 0 && !stop && ['PASSED', 'FAILED'].includes(status)
    return stepLists().listStepsRun(
      steps.all,
      (step) => this.describeStep(step),
      ranToEnd,
      this.source.stepCount,
    )
  }

  private noteUnexpectedPasses(stepsRun: StepsRun): void {
    const { collector, knownBugs } = this
    const passes = knownBugs?.unexpectedPasses(
      this.describeMaskedScenario(),
      stepsRun,
      collector.options.xfailStrict,
    )
    for (const pass of passes ?? []) collector.recordScenarioFailure(pass)
  }

  private describeStep(step: Step): StepInfo | undefined {
    return this.render({ step: step.describe() }, step.source).step
  }

  private log(status: string, stepsRun: StepsRun | undefined): void {
    const { counts, passed } = this.collector
    const { session, markers } = this.run
    const [firstError] = this.hardErrors
    const scenario = this.describeMaskedScenario()
    safely(() => this.attachments?.save(session, scenario, (step) => this.describeStep(step)))
    const record = {
      type: 'scenario',
      ...scenario,
      status: counts.failure > 0 ? 'FAILED' : status,
      passed,
      failed: counts.failure,
      duration: Math.round(now() - this.startedAt),
      error: firstError?.message,
      errorStep: firstError?.step,
      errorFrame: firstError?.frame,
      stop: this.stop,
      ...stepsRun,
      ...this.amendRecord?.(counts.failure),
    } as const
    session.write(record)
    if (session.filenamesOf('text').length > 0) {
      recordOutcome(markers, record as ScenarioRecord, counts.xfail)
    }
  }

  private render(draft: Partial<Draft>, step?: StepSource): ReturnType<typeof maskAndRender> {
    const tables = (): Table[] => [step?.table?.() ?? [], this.examples()]
    return rendering().maskAndRender(draft, this.collector.options.redact, tables)
  }
}
