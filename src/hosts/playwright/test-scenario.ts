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

/** In a plain test each failure is an error of its own, up to this many. The verdict has them all. */
const MOST_REDDENED = 20

const started = new AsyncLocalStorage<TestScenario>()
let latest: TestScenario | undefined

/** That of the scenario whose step started the calling code, and else of the latest. */
export function collectorOfTest(): Collector | undefined {
  return (started.getStore() ?? latest)?.collector
}

type Described = Pick<ScenarioSource, 'tags' | 'stepCount' | 'examples'> & {
  describe(redact: readonly string[]): Omit<ScenarioInfo, 'attempt'>
}

function describeTest({ titlePath, file, line, tags }: TestInfo, cwd: string): Described {
  const path = oneLine(relativeTo(cwd, file))
  return {
    tags,
    describe: () => ({ name: titlePath.slice(1).join(' › '), feature: path, file: path, line }),
  }
}

/** One attempt at a test of Playwright's. */
export class TestScenario extends Scenario {
  /** Those of Playwright's errors that we have made. */
  private readonly known = new Set<unknown>()
  private isEnding = false
  /** The step that has begun and not ended, as at a time-out. */
  private running: Step | undefined
  private hasNoted = false
  private attached = 0
  private ownWorld: object | undefined

  constructor(
    run: Run,
    private readonly testInfo: TestInfo,
    private readonly expect: Expect,
    /** For a test that playwright-bdd has made of a scenario. */
    readonly gherkin: Described | undefined,
  ) {
    const { describe, ...rest } = gherkin ?? describeTest(testInfo, run.cwd)
    const { retry, testId: slot, project } = testInfo
    const place = { attempt: retry + 1, slot, ...(project.name && { lane: oneLine(project.name) }) }
    super(run, { ...rest, describe: (redact) => ({ ...describe(redact), ...place }) })
    TestScenario.setLatest(this)
    this.collector.beginStep(plainSource(gherkin ? 'a fixture' : 'the test'))
  }

  private static setLatest(scenario: TestScenario): void {
    latest = scenario
  }

  override get world(): object | undefined {
    return this.ownWorld
  }

  adopt(world: object): void {
    this.ownWorld = world
    addCheckToWorld(world, this)
  }

  countOwnFailures(): number {
    return this.testInfo.errors.length - this.known.size
  }

  override observe(found: Failure | Doubt): void {
    super.observe(found)
    // A plain test has no end of a step to wait for.
    if (
      !this.gherkin &&
      found.kind === 'failure' &&
      !found.late &&
      !this.isEnding &&
      this.known.size < MOST_REDDENED
    ) {
      this.redden(formatEntry(found, 'line'))
    }
  }

  /** Runs a step or a hook of playwright-bdd, within Playwright's own step. */
  async runStep(
    source: StepSource,
    { isThen, mayRedden }: { isThen: boolean; mayRedden: boolean },
    body: () => unknown,
  ): Promise<unknown> {
    this.takeAttachments()
    this.collector.beginStep(source)
    const { step } = this.collector
    this.running = step
    try {
      return await started.run(this, body)
    } catch (error) {
      step.stoppedEarly = true
      if (isThen && this.isSoft && isAssertionError(error) && !this.collector.isStop(error))
        return this.recordAssertionError(error)
      if (this.testInfo.expectedStatus !== 'skipped') this.noteThrown(error, step)
      throw error
    } finally {
      if (!this.collector.isClosed) await this.showStep(step, mayRedden)
    }
  }

  /** Gives the verdict. */
  async finish(): Promise<void> {
    this.isEnding = true
    await this.settle()
    const { errors, status } = this.testInfo
    if (this.running) this.running.stoppedEarly = true
    const foreign = this.hasNoted ? [] : errors.filter((error) => !this.known.has(error))
    for (const { stack, message, value } of foreign)
      this.noteHardError(stack ?? message ?? value ?? '', this.running)
    await this.attachNotices(this.collector.step)
    const verdict = this.end(
      status === 'skipped' ? 'SKIPPED' : status === 'passed' ? 'PASSED' : 'FAILED',
    )
    if (verdict !== undefined) throw new CheckAssertionError(`\n${verdict}`)
  }

  private noteThrown(error: unknown, step: Step): void {
    if (this.collector.isStop(error)) return
    this.hasNoted = true
    this.noteHardError(String((error as Error | undefined)?.stack ?? error), step)
  }

  private async showStep(step: Step, mayRedden: boolean): Promise<void> {
    await this.awaitCallbacks()
    this.running = undefined
    await this.attachNotices(step)
    if (mayRedden && step.counts.failure > 0)
      this.redden(safely(() => step.describeFailures('line')) ?? 'FAILURE: a check failed')
  }

  private async attachNotices(step: Step): Promise<void> {
    this.takeAttachments()
    const body = safely(() => step.takeNotices())
    if (body) await this.testInfo.attach('Soft checks', { body, contentType: 'text/plain' })
    this.attached = this.testInfo.attachments.length
  }

  private takeAttachments(): void {
    const all = this.testInfo.attachments
    for (const { name, contentType: mediaType, body, path } of all.slice(this.attached)) {
      this.attach(() => ({
        name,
        mediaType,
        bytes: body ?? (path ? readFileSync(path) : Buffer.alloc(0)),
      }))
    }
    this.attached = all.length
  }

  /** A failed soft assertion of Playwright's own is the one way to fail a step and go on. */
  private redden(text: string): void {
    const { errors } = this.testInfo
    const before = errors.length
    const expect = this.expect.extend({
      toPassItsChecks: () => ({ pass: false, message: () => safeForXml(text) }),
    })
    expect.soft(null).toPassItsChecks()
    for (const error of errors.slice(before)) this.known.add(error)
  }
}
