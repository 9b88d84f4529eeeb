import type {
  FullConfig,
  FullResult,
  Reporter,
  Suite,
  TestCase,
  TestError,
} from '@playwright/test/reporter'
import { type CheckOptions, DEFAULT_OPTIONS, mergeOptions } from '../../../collector/options'
import { warn } from '../../../format/terminal'
import { Markers } from '../../../log/markers'
import type { RunOutcome } from '../../../log/records'
import { LateFailures } from '../../../run/late-failures'
import { newRunId, type RunPlan } from '../../../run/plan'
import { TestDescriber } from './describe-test'
import { findLogs, settingsOf } from './find-logs'
import { loadedOptions, type LogSettings, mailboxOf, readMessages, shareWithWorkers } from './link'
import { isOurVerdict, LogWriter } from './log-writer'

const SOURCE = 'cucumber-check/playwright-reporter'
const MAX_ERRORS = 100

/** In watch mode one process has several runs, and only the last one decides the exit code. */
let onProcessExit: ((code: number) => void) | undefined

/**
 * This Playwright reporter gives the session log the runner's final word: what failed in hooks, in
 * fixtures and outside all tests, and the tests that do not use `withCheck`. It prints nothing.
 *
 * @example
 * ```ts
 * export default defineConfig({
 *   reporter: [['list'], ['cucumber-check/playwright-reporter']],
 * })
 * ```
 */
export class CheckReporter implements Reporter {
  readonly #options: CheckOptions
  /** This is false under `--list` and `merge-reports`, which run no test. */
  readonly #runsTests: boolean
  readonly #cwd = process.cwd()
  readonly #errors: TestError[] = []
  #run: { plan: RunPlan; config: FullConfig; suite: Suite } | undefined
  #result: FullResult | undefined

  /**
   * Playwright creates the reporter, with the options from its config.
   *
   * @param options - `logFile` and `redact`. They count only if `withCheck` names no log.
   */
  constructor(options: Pick<CheckOptions, 'logFile' | 'redact'> = {}) {
    const { _mode: mode = 'test' } = options as { _mode?: string }
    this.#runsTests = mode === 'test' && !process.argv.includes('--list')
    // Playwright adds `configDir` and some private options. Under `--list` it adds others too, such
    // as `onlyFailures`. We write no log then, so we read no option.
    const entries = this.#runsTests ? Object.entries(options) : []
    const given = entries.filter(([name]) => !/^(_|configDir$)/.test(name))
    const other = given.find(([name]) => name !== 'logFile' && name !== 'redact')
    if (other) {
      throw new TypeError(
        `cucumber-check: ${SOURCE} takes only logFile and redact, not ${other[0]}. Give other options to withCheck.`,
      )
    }
    this.#options = Object.fromEntries(given)
    // This throws for an invalid value, before any test has run.
    mergeOptions(DEFAULT_OPTIONS, this.#options, SOURCE)
  }

  printsToStdio(): boolean {
    return false
  }

  onBegin(config: FullConfig, suite: Suite): void {
    if (!this.#runsTests) return
    // The reporter counts as the one worker that is known in advance. So if the main process is
    // killed, the log lacks an `end` record, and the report says that the run did not finish.
    const plan = { id: newRunId(), workers: 1, planned: suite.allTests().length }
    this.#run = { plan, config, suite }
    shareWithWorkers(plan)
  }

  onError(error: TestError): void {
    if (this.#errors.length < MAX_ERRORS) this.#errors.push(error)
  }

  async onEnd(result: FullResult): Promise<{ status: FullResult['status'] } | undefined> {
    // We keep the object, because a later reporter may still change its status.
    this.#result = result
    return result.status === 'passed' && this.#hasLateFailure ? { status: 'failed' } : undefined
  }

  async onExit(): Promise<void> {
    if (!this.#run || !this.#result) return
    const { plan, config, suite } = this.#run
    const outcome = this.#result.status
    const settingsOfWorkers = new Map<number, LogSettings>()
    const loggedErrors = new Map<string, number>()
    for (const message of readMessages(plan)) {
      if ('settings' in message) settingsOfWorkers.set(message.workerIndex, message.settings)
      else loggedErrors.set(`${message.testId} ${message.retry}`, message.errorCount)
    }
    const writers = this.#openLogs(plan, config, [...settingsOfWorkers.values()], outcome)

    for (const test of writers.length > 0 ? suite.allTests() : []) {
      const result = test.results.findLast(({ status }) => status !== 'skipped' || isSkipped(test))
      const files = settingsOfWorkers.get(result?.workerIndex ?? -1)?.files ?? []
      const ownWriters = writers.filter((writer) =>
        writer.files.some((file) => files.includes(file)),
      )
      const finished = {
        test,
        result,
        loggedErrors:
          files.length > 0 ? loggedErrors.get(`${test.id} ${result?.retry}`) : undefined,
        failsIfFlaky: config.failOnFlakyTests,
      }
      // What belongs to no log goes to the first, so that it counts once when logs are merged.
      for (const writer of ownWriters.length > 0 ? ownWriters : writers.slice(0, 1)) {
        writer.writeTest(finished)
      }
    }
    const errors = this.#errors.filter((error) => !(this.#hasLateFailure && isOurVerdict(error)))
    for (const error of errors) writers[0]?.writeError(error)
    for (const writer of writers) writer.writeEnd(outcome)
    watchExitCode(writers, outcome)
    mailboxOf(plan).remove()
    new Markers(plan.id).remove()
  }

  get #hasLateFailure(): boolean {
    return this.#run !== undefined && new LateFailures(new Markers(this.#run.plan.id)).hasAny
  }

  /** Returns one writer for each set of logs. No file belongs to two writers. */
  #openLogs(
    plan: RunPlan,
    config: FullConfig,
    ofWorkers: readonly LogSettings[],
    outcome: RunOutcome,
  ): LogWriter[] {
    const cwd = this.#cwd
    const hasFailed = outcome !== 'passed'
    const ofReporter = settingsOf(this.#options, cwd)
    const configFile = config.configFile ?? ''
    const logs = findLogs({ ofWorkers, ofReporter, configFile, cwd, hasFailed })
    if (logs.length === 0 && loadedOptions.length + ofWorkers.length === 0) {
      warn(
        `this run was not written to a session log, because no test file called withCheck. To log such a run, give logFile to ${SOURCE} or set CHECK_LOG_FILE.`,
      )
    }
    // An error outside the tests may hold the secrets of any of them.
    const all = [...logs, ...ofWorkers, ...(ofReporter ? [ofReporter] : [])]
    const redact = [...new Set(all.flatMap((settings) => settings.redact))]
    const describer = new TestDescriber(config, cwd)
    const filesByOwners = new Map<string, string[]>()
    for (const file of [...new Set(logs.flatMap(({ files }) => files))].sort()) {
      const owners = logs.map(({ files }) => files.includes(file)).join()
      filesByOwners.set(owners, [...(filesByOwners.get(owners) ?? []), file])
    }
    return [...filesByOwners.values()].map(
      (files) => new LogWriter(plan, { files, redact }, describer, cwd),
    )
  }
}

/** Playwright also gives the status `skipped` to an attempt that it did not run. */
function isSkipped(test: TestCase): boolean {
  return test.expectedStatus === 'skipped'
}

/** A run that has passed still exits with 1 if another reporter throws at its very end. */
function watchExitCode(writers: readonly LogWriter[], outcome: RunOutcome): void {
  if (!onProcessExit) process.on('exit', (code) => onProcessExit?.(code))
  onProcessExit = (code) => {
    if (outcome !== 'passed' || code !== 1) return
    for (const writer of writers) writer.writeEnd('failed')
  }
}
