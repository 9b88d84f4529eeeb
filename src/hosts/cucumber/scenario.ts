import { buildChecker } from '../../checker/build-checker'
import { now } from '../../collector/clock'
import { Collector, type Host } from '../../collector/collector'
import { DEFAULT_OPTIONS } from '../../collector/options'
import { NO_STEP, type StepSource } from '../../collector/step'
import { formatEntry, formatScenario } from '../../format/entry'
import type { Failure, ScenarioInfo } from '../../format/failure'
import { framesOfStack } from '../../format/frames'
import { Redactor } from '../../format/redactor'
import { countNotices, formatVerdict, type HardError } from '../../format/verdict'
import { freeText } from '../../format/wording'
import { isLogging, logFailure, logScenario } from '../../log/session'
import { scenarioOptions } from '../../run/option-sources'
import {
  describeScenario,
  type GherkinDocument,
  type Pickle,
  type PickleStep,
  PickleStepSource,
} from './places'
import { failRun, keepNotices, optionsOfRun, patienceOfRun } from './run'
import { setRunning } from './running'
import { equipWorld } from './world'

/** One attempt at one scenario, from its first hook to its verdict. */
export class Scenario implements Host {
  /** The latest scenario, until it has ended. */
  static open: Scenario | undefined
  private static previous: { pickleId: string; attempt: number } | undefined

  readonly hasVerdict = true
  readonly collector: Collector
  readonly attempt: number
  /** A bad tag or option, which fails the scenario before its first step. */
  readonly fault: Error | undefined
  private readonly hardErrors: HardError[] = []
  private readonly startedAt = now()
  private info: ScenarioInfo | undefined

  constructor(
    readonly world: object,
    private readonly document: GherkinDocument,
    private readonly pickle: Pickle,
  ) {
    Scenario.endOpen()
    const { previous } = Scenario
    this.attempt = previous?.pickleId === pickle.id ? previous.attempt + 1 : 1
    Scenario.previous = { pickleId: pickle.id, attempt: this.attempt }
    Scenario.open = this

    let options = DEFAULT_OPTIONS
    try {
      options = scenarioOptions(optionsOfRun(), pickle.tags)
    } catch (error) {
      this.fault = error as Error
    }
    const collector = (this.collector = new Collector(options, this))
    equipWorld(
      world,
      collector,
      buildChecker(() => collector),
    )
    setRunning(collector)
  }

  /** Cucumber skips the verdict of a scenario without steps once a hook has not passed. */
  static endOpen(): void {
    const scenario = Scenario.open
    const verdict = scenario?.end(scenario.hardErrors.length > 0 ? 'FAILED' : 'SKIPPED')
    if (scenario && verdict) failRun(verdict, formatScenario(scenario.describeScenario()))
  }

  static forgetAttempts(): void {
    Scenario.previous = undefined
  }

  sourceOf(step: PickleStep): StepSource {
    return new PickleStepSource(this.document, this.pickle, step)
  }

  hasTag(name: string): boolean {
    return this.pickle.tags.some((tag) => tag.name === name)
  }

  describeScenario(): ScenarioInfo {
    return (this.info ??= describeScenario(this.document, this.pickle, this.attempt))
  }

  isObserving(): boolean {
    return isLogging()
  }

  observe(failure: Failure): void {
    logFailure(failure)
    if (!failure.late || failure.kind !== 'failure') return
    failRun(formatEntry(failure, 'alone'), formatScenario(failure.scenario as ScenarioInfo))
  }

  noteHardError(message: string, source?: StepSource): void {
    const { stop } = this.collector
    if (stop && message.includes(`CheckAssertionError: ${stop.reason}`)) return
    const redactor = this.redactor()
    const [frame] = framesOfStack(message)
    const step = source?.describe()
    this.hardErrors.push({
      message: freeText(message.slice(0, 100_000).replace(/^ +at .*/gm, ''), redactor),
      step: step && { ...step, text: freeText(step.text, redactor) },
      frame: frame && {
        ...frame,
        name: frame.name || (source?.frameName ?? '<step>'),
        source: freeText(frame.source, redactor),
      },
    })
  }

  get isBusy(): boolean {
    return this.collector.pendingBlocks.size + this.collector.pendingCallbacks.size > 0
  }

  async awaitCallbacks(): Promise<void> {
    await this.collector.pendingCallbacks.settle(patienceOfRun())
  }

  /** Waits, for a bounded time, for what nobody awaited. */
  async settle(): Promise<void> {
    await this.collector.pendingBlocks.settle(patienceOfRun())
    await this.awaitCallbacks()
  }

  /** Ends the scenario, and gives the text with which it must fail, if it must. */
  end(status: string): string | undefined {
    const { collector, hardErrors } = this
    const { counts } = collector
    collector.isClosed = true
    // A check that fails from now on must not be blamed on the verdict's own hook.
    collector.beginStep(NO_STEP)
    Scenario.open = undefined
    setRunning(undefined)
    if (isLogging()) {
      const info = this.describeScenario()
      logScenario({
        ...info,
        name: this.redactor()?.mask(info.name) ?? info.name,
        status: counts.failure > 0 ? 'FAILED' : status,
        passed: collector.passed,
        failed: counts.failure,
        duration: Math.round(now() - this.startedAt),
        error: hardErrors[0]?.message,
        errorStep: hardErrors[0]?.step,
        errorFrame: hardErrors[0]?.frame,
      })
    }
    if (counts.failure > 0) return formatVerdict(collector, collector.stop?.reason, hardErrors)
    if (countNotices(counts) > 0) keepNotices(collector)
    return undefined
  }

  private redactor(): Redactor | undefined {
    return Redactor.of(this.collector.options.redact)
  }
}
