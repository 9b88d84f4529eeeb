import type { TestInfo, WorkerInfo } from '@playwright/test'
import { Call } from '../../collector/call'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import { Collector } from '../../collector/collector'
import type { Options } from '../../collector/options'
import { plainSource } from '../../collector/step'
import { formatEntry } from '../../format/entry'
import { count } from '../../format/text'
import type { Run } from '../../run/run'
import { EXPECT_SOFT, TestScenario } from './test-scenario'
import { setFrames } from './user-stack'
import { type Phase, phaseOf, sendRunError, type SoftError, watchWorker } from './worker-seam'

const PLACES: Record<Phase, string> = {
  beforeAll: 'a beforeAll hook or its fixture',
  test: 'the set-up of a fixture',
  afterAll: 'an afterAll hook or its fixture',
  teardown: 'the end of a worker',
}

let currentWorker: CheckWorker | undefined

/** This is the resolver that finds the collector of the calling code under Playwright. */
export function collectorOfTest(isRequired: boolean): Collector | undefined {
  return currentWorker?.findCollector(isRequired)
}

/**
 * One Playwright worker. It decides which test a failed check belongs to. A check that belongs to
 * no test fails the run, and so does a check that fails after its test has ended.
 */
export class CheckWorker {
  /** These collect the checks that are made outside any test. */
  private readonly collectors = new Map<Phase, Collector>()
  private reportedFailures = 0
  private hasEnded = false

  constructor(
    private readonly run: Run,
    private readonly options: Options,
    { project }: WorkerInfo,
    /** This is Playwright's `test.info`, which throws if no test or hook is running. */
    private readonly readTestInfo: () => TestInfo,
  ) {
    // A worker that crashes reports nothing more, and a retry would then make the run pass.
    run.lateFailures.onAdd = () => {
      if (this.hasEnded || (project.retries > 0 && this.reportedFailures === 0)) this.failRun()
    }
    process.on('exit', () => this.failRun())
  }

  /** Makes this the worker of the process. It must be called while a fixture is set up. */
  begin(): void {
    CheckWorker.setCurrent(this)
    watchWorker(this.readTestInfo(), {
      onSoftError: (softError) => currentWorker?.onSoftError(softError),
      runTestCode: (testInfo, isTeardown, body) => {
        const scenario = TestScenario.latest
        return scenario?.testInfo === testInfo ? scenario.runTestCode(isTeardown, body) : body()
      },
    })
  }

  private static setCurrent(worker: CheckWorker): void {
    currentWorker = worker
  }

  /** Ends this worker's part of the run. It fails the run if a check failed outside its test. */
  async end(): Promise<void> {
    for (const collector of this.collectors.values()) {
      await collector.pendingBlocks.waitAtMost(this.run.waitTimeout)
      collector.reportUnawaitedErrors()
      await collector.pendingCallbacks.waitAtMost(this.run.waitTimeout)
    }
    this.run.end()
    this.hasEnded = true
    // After a failed test, Playwright ends the worker as a part of that test.
    if (this.testInfo) return this.failRun()
    const error = this.takeRunError()
    if (error) throw error
  }

  /**
   * Returns the collector of the calling code. While Playwright prepares a test, there is one only
   * if it `isRequired`. A wrapped library then throws as usual, which fails that test.
   */
  findCollector(isRequired: boolean): Collector | undefined {
    const caller = TestScenario.ofCaller()
    if (caller) return caller.collector
    const { latest } = TestScenario
    if (latest && !latest.collector.isClosed) return latest.collector
    const { testInfo } = this
    const phase = testInfo ? phaseOf(testInfo) : 'teardown'
    if (phase === 'test' && latest?.testInfo === testInfo) return latest?.collector
    // `test.fail()` would excuse an error that is thrown before its test.
    const mayThrow = ['beforeAll', 'test'].includes(phase) && testInfo?.expectedStatus !== 'failed'
    return mayThrow && !isRequired ? undefined : this.collectorOf(phase)
  }

  private get testInfo(): TestInfo | undefined {
    try {
      return this.readTestInfo()
    } catch {
      return undefined
    }
  }

  private collectorOf(phase: Phase): Collector {
    const { run } = this
    let collector = this.collectors.get(phase)
    if (collector) return collector
    collector = new Collector(this.options, {
      cwd: run.cwd,
      get dataFolder() {
        return run.plan.cwd ?? process.cwd()
      },
      hasVerdict: true,
      isObserving: () => run.session.isLogging,
      observe: (failure) => run.observe(failure),
      reportLateFailure: (failure) =>
        run.lateFailures.add(() => ({ entry: formatEntry(failure, 'alone') })),
    })
    collector.isClosed = true
    collector.beginStep(plainSource(PLACES[phase]))
    this.collectors.set(phase, collector)
    return collector
  }

  /** Records a failed `expect.soft` as one failure of ours. */
  private onSoftError(softError: SoftError): void {
    const { error, testInfo } = softError
    if (TestScenario.latest?.takeOwnError(softError)) return
    const collector = this.findCollector(true) as Collector
    // We threw this error at `maxFail`, and the matcher has caught it.
    if (collector.isStopError(error)) throw error
    const { host, scope, isClosed } = collector
    if (scope.attempt) {
      softError.spareTest()
    } else if (host instanceof TestScenario && !isClosed) {
      host.showSoftError(softError, scope.step)
    } else if (host instanceof TestScenario || phaseOf(testInfo) === 'teardown') {
      // The current test is innocent. The failure is late, so it fails the run.
      softError.spareTest()
    } else {
      // Playwright fails a test for its beforeAll and afterAll hooks, and a retry repeats them.
      return softError.failTest()
    }
    const call = new Call(collector, EXPECT_SOFT)
    call.sites = []
    call.fail({ words: [], values: [], thrown: { error }, failsHost: true })
  }

  private failRun(): void {
    const error = this.takeRunError()
    if (error) sendRunError(error)
  }

  /** Returns an error for the late failures that Playwright has not been told about yet. */
  private takeRunError(): Error | undefined {
    const unreported = this.run.lateFailures.count - this.reportedFailures
    if (unreported === 0) return undefined
    this.reportedFailures += unreported
    const message = `${count(unreported, 'check')} failed after the end of a test, or outside any test`
    return setFrames(new CheckAssertionError(message), [], this.run.cwd)
  }
}
