import { basename } from 'node:path'
import { badOption, type CheckOptions } from '../../collector/options'
import { newRunId, sharePlan } from '../../run/plan'
import { Run } from '../../run/run'
import { install } from '../cucumber/install'
import { failureMarker, setServiceOptions, wdioOptions } from '../cucumber/wdio-worker'

/** What we read of WebdriverIO's configuration. */
export interface WdioConfig {
  readonly framework?: unknown
  readonly cucumberOpts?: { readonly worldParameters?: unknown }
}

/**
 * Sets soft checks up under WebdriverIO's Cucumber framework, and makes one run of all its specs.
 *
 * @example
 * ```ts
 * services: [[CheckService, { logFile: 'session.jsonl' }]]
 * ```
 */
export class CheckService {
  #run: Run | undefined
  /** That of each worker's last try. */
  readonly #exits = new Map<string, { code: number; specs: readonly string[] }>()

  // WebdriverIO's types give a service any options, its capabilities and its configuration.
  constructor(options: CheckOptions | object = {}) {
    setServiceOptions(options)
  }

  /** Called by WebdriverIO, in its launcher. */
  onPrepare(config: WdioConfig): void {
    const plan = { id: newRunId(), workers: 1, byService: true }
    const run = new Run(plan, {
      isShared: true,
      readOptions: () => wdioOptions(config.cucumberOpts?.worldParameters),
    })
    run.superviseWorkers()
    try {
      if (/^(mocha|jasmine)$/.test(String(config.framework)))
        throw badOption("CheckService needs framework: 'cucumber'")
      run.begin()
    } catch (error) {
      // At an error of any other name, WebdriverIO would go on.
      throw Object.assign(error as Error, { name: 'SevereServiceError' })
    }
    sharePlan(plan, process.env)
    this.#run = run
  }

  /** Called by WebdriverIO, in each worker. */
  beforeSession(): void {
    install()
  }

  /** Called by WebdriverIO, in its launcher. */
  onWorkerEnd(worker: string, code: number, specs: readonly string[]): void {
    this.#exits.set(worker, { code, specs })
  }

  /** Called by WebdriverIO, in its launcher. */
  onComplete(exitCode: number): void {
    const run = this.#run
    if (!run) return
    const broke = (reason: string): void =>
      run.session.write({ type: 'run', event: 'broken', reason })
    const failed = [...this.#exits].filter(([, { code }]) => code !== 0)
    for (const [worker, { specs }] of failed) {
      if (!run.markers.has(failureMarker(worker)))
        broke(`${specs.map((spec) => basename(spec)).join(', ')} failed outside all scenarios`)
    }
    if (exitCode !== 0 && failed.length === 0) broke('WebdriverIO failed outside all specs')
    run.writeSummary()
    run.end()
  }
}
