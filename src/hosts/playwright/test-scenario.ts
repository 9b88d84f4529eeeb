import { AsyncLocalStorage } from 'node:async_hooks'
import { readFileSync } from 'node:fs'
import type { Expect, TestInfo } from '@playwright/test'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import { Pending } from '../../collector/pending'
import { plainSource, type Step, type StepSource } from '../../collector/step'
import { reportUnfinished } from '../../collector/unfinished'
import { formatEntry } from '../../format/entry'
import type { Doubt, Failure, Frame, ScenarioInfo } from '../../format/failure'
import { relativeTo } from '../../format/frames'
import { safely } from '../../format/safely'
import { oneLine, safeForXml } from '../../format/text'
import type { ScenarioRecord } from '../../log/records'
import type { Run } from '../../run/run'
import { Scenario, type ScenarioSource } from '../../run/scenario'
import { isSoftError } from '../../run/soft-errors'
import { addCheckToWorld } from '../../run/world'
import { ExpectedFailure } from './reporter/expected-failure'
import { tellReporter } from './reporter/link'
import { setFrames } from './user-stack'
import { currentTestStep, type SoftError, waitOffTheClock } from './worker-seam'

/**
 * In a plain test, each failure becomes its own Playwright error, up to this number. The verdict
 * also lists the later ones.
 */
const MAX_SOFT_ERRORS = 20

const FIXTURE = plainSource('a fixture')
const PLAIN_TEST: StepSource = { ...plainSource('the test'), frameName: '<test>' }

const scenarioStorage = new AsyncLocalStorage<TestScenario>()

/** This is the name of the check for a failure of Playwright's own `expect.soft`. */
export const EXPECT_SOFT = 'expect.soft'

/** Playwright shows its own `expect.soft`, except the last try of `eventually`, which we hid. */
function isShownByPlaywright({ check, tries }: Failure): boolean {
  return check === EXPECT_SOFT && tries === undefined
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
  /** The scenario that began last in this worker. It may have ended. */
  static latest: TestScenario | undefined
  /** The `page` fixture. It is set only if the test uses it and the option `screenshot` is on. */
  page: unknown
  private readonly pendingScreenshots = new Pending()
  /** The items of `testInfo.errors` that stand for failures in our collector. */
  private readonly ourErrors = new Set<unknown>()
  /** This list has the step of each failure that Playwright shows itself. */
  private readonly softErrorSteps: Step[] = []
  /** These are the frames for the error that `addSoftError` is adding now. */
  private framesToShow: readonly Frame[] | undefined
  private readonly expectedFailure: ExpectedFailure
  private isEnding = false
  /** The step that has begun but not ended. It is still set at the verdict after a timeout. */
  private runningStep: Step | undefined
  private hasNotedError = false
  /** The number of items of `testInfo.attachments` that we have already handled. */
  private handledAttachments = 0
  private ownWorld: object | undefined

  constructor(
    run: Run,
    readonly testInfo: TestInfo,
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
    TestScenario.latest = this
    this.expectedFailure = new ExpectedFailure(testInfo, this.collector.options.redact)
    this.collector.beginStep(gherkin ? FIXTURE : PLAIN_TEST)
  }

  /** Returns the scenario that started the calling code, even through a timer. */
  static ofCaller(): TestScenario | undefined {
    return scenarioStorage.getStore()
  }

  override get world(): object | undefined {
    return this.ownWorld
  }

  private get wasCutOff(): boolean {
    return ['timedOut', 'interrupted'].includes(this.testInfo.status ?? '')
  }

  setWorld(world: object): void {
    this.ownWorld = world
    addCheckToWorld(world, this)
  }

  /** Counts the errors that Playwright recorded without us, and that we have no failure for. */
  countOwnFailures(): number {
    return this.testInfo.errors.length - this.ourErrors.size
  }

  override isObserving(): boolean {
    return super.isObserving() || this.screenshots !== undefined
  }

  override observe(failure: Failure | Doubt): void {
    const frames = this.withoutGenerated(failure.frames)
    super.observe(this.expectedFailure.excuse(frames.length > 0 ? { ...failure, frames } : failure))
    // We do not see the end of a plain test's step, so its screenshot is taken at once.
    if (!this.gherkin && failure.kind !== 'doubt' && failure.kind !== 'xpass') {
      const testStep = currentTestStep(this.testInfo)
      this.startScreenshot(testStep ?? this.collector.step, testStep?.title)
    }
    // A plain test has no steps at whose end we could show the failure, so we show it at once.
    if (
      !this.gherkin &&
      failure.kind === 'failure' &&
      !failure.late &&
      !isShownByPlaywright(failure) &&
      !this.isEnding &&
      this.ourErrors.size < MAX_SOFT_ERRORS
    ) {
      this.addSoftError(formatEntry(failure, 'line'), failure.frames)
    }
  }

  /** Lets Playwright show a failed `expect.soft`, which the caller records as a failure of ours. */
  showSoftError(softError: SoftError, step: Step): void {
    this.softErrorSteps.push(step)
    this.keepErrorsOf(() => softError.failTest())
  }

  /** If we made this error to show a failed check, this gives it the user's frames. */
  takeOwnError(softError: SoftError): boolean {
    if (!this.framesToShow) return false
    if (softError.error instanceof Error) this.setFrames(softError.error, this.framesToShow)
    softError.failTest()
    return true
  }

  /** Runs the test's body, one of its hooks, or the set-up or teardown of one of its fixtures. */
  async runTestCode(isTeardown: boolean, body: () => unknown): Promise<unknown> {
    const { collector } = this
    // What fails in a teardown must not be blamed on the last step.
    if (isTeardown && this.gherkin && !collector.isClosed && collector.step.source !== FIXTURE) {
      await this.attachNotices(collector.step)
      collector.beginStep(FIXTURE)
    }
    try {
      return await scenarioStorage.run(this, body)
    } finally {
      // The next hook or fixture may close the page.
      await this.awaitScreenshots()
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
      // After a time-out Playwright closes the page, so the step's error is only a consequence.
      if (isThen && this.isSoft && !this.wasCutOff && isSoftError(error, this.collector)) {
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
    await this.pendingScreenshots.finished()
    const { errors, status } = this.testInfo
    if (this.runningStep) this.runningStep.stoppedEarly = true
    const unnoted = this.hasNotedError ? [] : errors.filter((error) => !this.ourErrors.has(error))
    for (const { stack, message, value } of unnoted) {
      this.noteHardError(stack ?? message ?? value ?? '', this.runningStep)
    }
    await this.attachNotices(this.collector.step)
    const verdict = this.end(toCucumberStatus(status))
    const { testId, retry } = this.testInfo
    tellReporter(this.run.plan, { testId, retry, errorCount: errors.length })
    // If only `expect.soft` has failed, Playwright already shows all that the verdict would say.
    if (verdict === undefined || this.collector.counts.failure === this.softErrorSteps.length)
      return
    throw this.setFrames(new CheckAssertionError(`\n${verdict}`), [])
  }

  private setFrames(error: Error, frames: readonly Frame[]): Error {
    return setFrames(error, this.withoutGenerated(frames), this.cwd)
  }

  /** Drops the frames that are in the file that playwright-bdd has generated. */
  private withoutGenerated(frames: readonly Frame[]): Frame[] {
    const generated = this.gherkin && relativeTo(this.cwd, this.testInfo.file)
    return frames.filter(({ file }) => file !== generated)
  }

  protected override amendRecord(failed: number): Pick<ScenarioRecord, 'failed' | 'xfail'> {
    return this.expectedFailure.amend(failed)
  }

  private noteThrown(error: unknown, step: Step): void {
    if (this.collector.isStopError(error)) return
    this.hasNotedError = true
    this.noteHardError(String((error as Error | undefined)?.stack ?? error), step)
  }

  private async endStep(step: Step, mayTurnRed: boolean): Promise<void> {
    reportUnfinished(step)
    await this.awaitCallbacks()
    if (this.hasFailure(step)) this.startScreenshot(step)
    await this.awaitScreenshots()
    this.runningStep = undefined
    await this.attachNotices(step)
    const shownCount = this.softErrorSteps.filter((other) => other === step).length
    if (!mayTurnRed || step.counts.failure <= shownCount) return
    const omitted = { count: shownCount, matches: isShownByPlaywright }
    const first = step.kept.find((kept) => kept.kind === 'failure' && !isShownByPlaywright(kept))
    this.addSoftError(
      safely(() => step.describeFailures('line', omitted)) ?? 'FAILURE: a check failed',
      first?.frames ?? [step.source.frame()].filter((frame) => frame !== undefined),
    )
  }

  private startScreenshot(step: object, title?: string): void {
    if (!this.screenshots || this.isEnding || this.wasCutOff) return
    const name = title ? `screenshot: ${title}` : 'screenshot'
    const attached = this.screenshots.attachOnce(step, {
      world: this.world,
      page: this.page,
      attach: (body) => this.testInfo.attach(name, { body, contentType: 'image/png' }),
    })
    this.pendingScreenshots.add(attached, () => undefined)
  }

  private async awaitScreenshots(): Promise<void> {
    const { screenshots, pendingScreenshots: pending } = this
    if (!screenshots || pending.size === 0 || this.wasCutOff) return
    await waitOffTheClock(this.testInfo, pending.finished(), screenshots.timeout)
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
  private addSoftError(text: string, frames: readonly Frame[]): void {
    const expect = this.expect.extend({
      toPassItsChecks: () => ({ pass: false, message: () => safeForXml(text) }),
    })
    this.framesToShow = frames
    try {
      this.keepErrorsOf(() => expect.soft(null).toPassItsChecks())
    } finally {
      this.framesToShow = undefined
    }
  }

  /** Notes the errors that `action` adds to the test, so that they do not count as hard errors. */
  private keepErrorsOf(action: () => void): void {
    const { errors } = this.testInfo
    const countBefore = errors.length
    action()
    for (const error of errors.slice(countBefore)) this.ourErrors.add(error)
  }
}
