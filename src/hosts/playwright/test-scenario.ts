import { AsyncLocalStorage } from 'node:async_hooks'
import { readFileSync } from 'node:fs'
import type { Expect, TestInfo } from '@playwright/test'
import { isAssertionError } from '../../checks/thrown'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import type { Collector } from '../../collector/collector'
import { plainSource, type Step, type StepSource } from '../../collector/step'
import { formatEntry } from '../../format/entry'
import type { Doubt, Failure, ScenarioInfo } from '../../format/failure'
import { relativeTo } from '../../format/frames'
import { safely } from '../../format/safely'
import { oneLine, safeForXml } from '../../format/text'
import type { Run } from '../../run/run'
import { Scenario, type ScenarioSource } from '../../run/scenario'
import { addCheckToWorld } from '../../run/world'

/**
 * In a plain test, each failure becomes its own Playwright error, up to this number. The verdict
 * also lists the later ones.
 */
const MAX_SOFT_ERRORS = 20

const scenarioStorage = new AsyncLocalStorage<TestScenario>()
let latestScenario: TestScenario | undefined

/**
 * Returns the collector of the scenario whose step started the calling code. If no step started it,
 * returns the collector of the latest scenario.
 */
export function collectorOfTest(): Collector | undefined {
  return (scenarioStorage.getStore() ?? latestScenario)?.collector
}

type TestDescription = Pick<ScenarioSource, 'tags' | 'stepCount' | 'examples'> & {
  describe(redact: readonly string[]): Omit<ScenarioInfo, 'attempt'>
}

function describeTest({ titlePath, file, line, tags }: TestInfo, cwd: string): TestDescription {
  const path = oneLine(relativeTo(cwd, file))
  return {
    tags,
    describe: () => ({ name: titlePath.slice(1).join(' › '), feature: path, file: path, line }),
  }
}

function toCucumberStatus(status: TestInfo['status']): string {
  if (status === 'skipped') return 'SKIPPED'
  return status === 'passed' ? 'PASSED' : 'FAILED'
}

/** One attempt at a Playwright test. */
export class TestScenario extends Scenario {
  /** The items of `testInfo.errors` that we added to show failed checks. */
  private readonly ourErrors = new Set<unknown>()
  private isEnding = false
  /** The step that has begun but not ended. It is still set at the verdict after a timeout. */
  private runningStep: Step | undefined
  private hasNotedError = false
  /** The number of items of `testInfo.attachments` that we have already handled. */
  private handledAttachments = 0
  private ownWorld: object | undefined

  constructor(
    run: Run,
    private readonly testInfo: TestInfo,
    private readonly expect: Expect,
    /** This is set only if playwright-bdd generated the test from a scenario. */
    readonly gherkin: TestDescription | undefined,
  ) {
    const { describe, ...rest } = gherkin ?? describeTest(testInfo, run.cwd)
    // `slot` is the same for all attempts at one test. `lane` is the project, such as a browser.
    const { retry, testId: slot, project } = testInfo
    const lane = project.name && { lane: oneLine(project.name) }
    const attemptInfo = { attempt: retry + 1, slot, ...lane }
    super(run, { ...rest, describe: (redact) => ({ ...describe(redact), ...attemptInfo }) })
    TestScenario.setLatest(this)
    this.collector.beginStep(plainSource(gherkin ? 'a fixture' : 'the test'))
  }

  private static setLatest(scenario: TestScenario): void {
    latestScenario = scenario
  }

  override get world(): object | undefined {
    return this.ownWorld
  }

  setWorld(world: object): void {
    this.ownWorld = world
    addCheckToWorld(world, this)
  }

  /** Counts the errors that Playwright recorded without us, as for a failed `expect.soft`. */
  countOwnFailures(): number {
    return this.testInfo.errors.length - this.ourErrors.size
  }

  override observe(failure: Failure | Doubt): void {
    super.observe(failure)
    // A plain test has no steps at whose end we could show the failure, so we show it at once.
    if (
      !this.gherkin &&
      failure.kind === 'failure' &&
      !failure.late &&
      !this.isEnding &&
      this.ourErrors.size < MAX_SOFT_ERRORS
    ) {
      this.addSoftError(formatEntry(failure, 'line'))
    }
  }

  /** Runs a step or a hook of playwright-bdd. It is called inside Playwright's own step. */
  async runStep(
    source: StepSource,
    { isThen, mayTurnRed }: { isThen: boolean; mayTurnRed: boolean },
    body: () => unknown,
  ): Promise<unknown> {
    this.takeAttachments()
    this.collector.beginStep(source)
    const { step } = this.collector
    this.runningStep = step
    try {
      return await scenarioStorage.run(this, body)
    } catch (error) {
      step.stoppedEarly = true
      if (isThen && this.isSoft && isAssertionError(error) && !this.collector.isStopError(error)) {
        return this.recordAssertionError(error)
      }
      if (this.testInfo.expectedStatus !== 'skipped') this.noteThrown(error, step)
      throw error
    } finally {
      if (!this.collector.isClosed) await this.endStep(step, mayTurnRed)
    }
  }

  /** Gives the verdict: it throws if a check has failed. */
  async finish(): Promise<void> {
    this.isEnding = true
    await this.awaitPendingWork()
    const { errors, status } = this.testInfo
    if (this.runningStep) this.runningStep.stoppedEarly = true
    const unnoted = this.hasNotedError ? [] : errors.filter((error) => !this.ourErrors.has(error))
    for (const { stack, message, value } of unnoted) {
      this.noteHardError(stack ?? message ?? value ?? '', this.runningStep)
    }
    await this.attachNotices(this.collector.step)
    const verdict = this.end(toCucumberStatus(status))
    if (verdict !== undefined) throw new CheckAssertionError(`\n${verdict}`)
  }

  private noteThrown(error: unknown, step: Step): void {
    if (this.collector.isStopError(error)) return
    this.hasNotedError = true
    this.noteHardError(String((error as Error | undefined)?.stack ?? error), step)
  }

  private async endStep(step: Step, mayTurnRed: boolean): Promise<void> {
    await this.awaitCallbacks()
    this.runningStep = undefined
    await this.attachNotices(step)
    if (mayTurnRed && step.counts.failure > 0) {
      this.addSoftError(safely(() => step.describeFailures('line')) ?? 'FAILURE: a check failed')
    }
  }

  private async attachNotices(step: Step): Promise<void> {
    this.takeAttachments()
    const body = safely(() => step.takeNotices())
    if (body) await this.testInfo.attach('Soft checks', { body, contentType: 'text/plain' })
    this.handledAttachments = this.testInfo.attachments.length
  }

  private takeAttachments(): void {
    const added = this.testInfo.attachments.slice(this.handledAttachments)
    for (const { name, contentType: mediaType, body, path } of added) {
      this.attach(() => ({
        name,
        mediaType,
        bytes: body ?? (path ? readFileSync(path) : Buffer.alloc(0)),
      }))
    }
    this.handledAttachments = this.testInfo.attachments.length
  }

  /**
   * Fails the current step without stopping the test. The only way to do that in Playwright is a
   * failed `expect.soft`.
   */
  private addSoftError(text: string): void {
    const { errors } = this.testInfo
    const countBefore = errors.length
    const expect = this.expect.extend({
      toPassItsChecks: () => ({ pass: false, message: () => safeForXml(text) }),
    })
    expect.soft(null).toPassItsChecks()
    for (const error of errors.slice(countBefore)) this.ourErrors.add(error)
  }
}
