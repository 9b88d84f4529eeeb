import { basename } from 'node:path'
import { optionError, type CheckOptions } from '../../collector/options'
import { newRunId, sharePlan } from '../../run/plan'
import { Run } from '../../run/run'
import { install } from '../cucumber/install'
import { failureMarker, setServiceOptions, wdioOptions } from '../cucumber/wdio-worker'

/** The fields that we read of WebdriverIO's configuration. */
export interface WdioConfig {
  readonly framework?: unknown
  readonly cucumberOpts?: { readonly worldParameters?: unknown }
}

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
  /** The exit code and the specs of the last attempt of each worker, by worker id. */
  readonly #workerExits = new Map<string, { code: number; specs: readonly string[] }>()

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
    this.#workerExits.set(worker, { code, specs })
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
    const failed = [...this.#workerExits].filter(([, { code }]) => code !== 0)
    for (const [worker, { specs }] of failed) {
      if (run.markers.has(failureMarker(worker))) continue
      const specNames = specs.map((spec) => basename(spec)).join(', ')
      logBrokenRun(`${specNames} failed outside all scenarios`)
    }
    if (exitCode !== 0 && failed.length === 0) logBrokenRun('WebdriverIO failed outside all specs')
    run.writeSummary()
    run.end()
  }
}
