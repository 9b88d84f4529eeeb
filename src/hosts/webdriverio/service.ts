import { basename } from 'node:path'
import { optionError, type CheckOptions } from '../../collector/options'
import { newRunId, sharePlan } from '../../run/plan'
import { Run } from '../../run/run'
import { install } from '../cucumber/install'
import { countLoggedFailures, setServiceOptions, wdioOptions } from '../cucumber/wdio-worker'

/** The fields that we read of WebdriverIO's configuration. */
export interface WdioConfig {
  readonly framework?: unknown
  readonly cucumberOpts?: { readonly worldParameters?: unknown }
}

/** Describes the last attempt of a worker. */
interface WorkerExit {
  readonly code: number
  readonly specs: readonly string[]
  /** The number of attempts so far whose failure is in the session log. */
  readonly loggedFailures: number
  /** True if the failure of this attempt is in the session log. */
  readonly isLogged: boolean
}

/** The `exit` listener of the latest run. A script may launch several runs in one process. */
let exitListener: ((code: number) => void) | undefined

/**
 * A WebdriverIO service that sets up soft checks for the Cucumber framework. All specs then form
 * one run. WebdriverIO calls the methods of this class, so you only list it in `services`.
 *
 * @example
 * ```ts
 * export const config = {
 *   framework: 'cucumber',
 *   services: [[CheckService, { logFile: 'session.jsonl' }]],
 * }
 * ```
 */
export class CheckService {
  #run: Run | undefined
  readonly #workerExits = new Map<string, WorkerExit>()

  /**
   * Creates the service.
   *
   * @param options - The options for the whole run, such as `logFile`.
   */
  // The type includes `object` because WebdriverIO's types allow any options for a service.
  constructor(options: CheckOptions | object = {}) {
    setServiceOptions(options)
  }

  /**
   * Begins the run. WebdriverIO calls this in its launcher, before it starts any worker.
   *
   * @param config - The configuration of WebdriverIO.
   */
  onPrepare(config: WdioConfig): void {
    if (exitListener) process.off('exit', exitListener)
    const plan = { id: newRunId(), workers: 1, byService: true }
    const run = new Run(plan, {
      isShared: true,
      readOptions: () => wdioOptions(config.cucumberOpts?.worldParameters),
    })
    run.superviseWorkers()
    try {
      if (/^(mocha|jasmine)$/.test(String(config.framework))) {
        throw optionError("CheckService needs framework: 'cucumber'")
      }
      run.begin()
    } catch (error) {
      // WebdriverIO stops the run only for an error with this name.
      throw Object.assign(error as Error, { name: 'SevereServiceError' })
    }
    sharePlan(plan, process.env)
    this.#run = run
  }

  /** Sets up soft checks in Cucumber. WebdriverIO calls this in each worker. */
  beforeSession(): void {
    install()
  }

  /**
   * Records how a worker ended. WebdriverIO calls this in its launcher.
   *
   * @param worker - The id of the worker, such as `0-1`.
   * @param code - The exit code of the worker.
   * @param specs - The spec files that the worker ran.
   */
  onWorkerEnd(worker: string, code: number, specs: readonly string[]): void {
    if (!this.#run) return
    const loggedFailures = countLoggedFailures(this.#run.markers, worker)
    const isLogged = loggedFailures > (this.#workerExits.get(worker)?.loggedFailures ?? 0)
    this.#workerExits.set(worker, { code, specs, loggedFailures, isLogged })
  }

  /**
   * Ends the run, and logs any failure that happened outside the scenarios. WebdriverIO calls this
   * in its launcher, after all workers have ended.
   *
   * @param exitCode - The exit code of WebdriverIO.
   */
  onComplete(exitCode: number): void {
    const run = this.#run
    if (!run) return
    const logBrokenRun = (reason: string): void =>
      run.session.write({ type: 'run', event: 'broken', reason })
    const failed = [...this.#workerExits.values()].filter(({ code }) => code !== 0)
    for (const { specs } of failed.filter(({ isLogged }) => !isLogged)) {
      const specNames = specs.map((spec) => basename(spec)).join(', ')
      logBrokenRun(`${specNames} failed outside all scenarios`)
    }
    if (exitCode !== 0 && failed.length === 0) logBrokenRun('WebdriverIO failed outside all specs')
    run.writeSummary()
    run.end()
    if (exitCode !== 0 || run.lateFailures.hasAny) return
    // The run can still fail: `exitCode` does not include an error of an `onComplete` hook.
    exitListener = (code) => {
      if (Number(code) === 0) return
      logBrokenRun('WebdriverIO failed after all specs, for example in an onComplete hook')
    }
    process.on('exit', exitListener)
  }
}
