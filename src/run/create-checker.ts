import { buildChecker } from '../checker/build-checker'
import type { Checker } from '../checker/checker'
import { Collector } from '../collector/collector'
import { type CheckOptions, DEFAULT_OPTIONS, mergeOptions } from '../collector/options'
import { unmocked } from '../format/unmocked'
import { Markers } from '../log/markers'
import { FAILURE } from '../log/record-of-entry'
import { SessionLogTransport } from '../log/session-log-transport'
import { DoubtPrinter } from './doubt-printer'
import { refuseUpdateInCi } from './option-sources'

/**
 * Creates a checker that belongs to no scenario. Use it in a BeforeAll hook, a script or another
 * test runner. Nothing fails until you call its `assertAll()`.
 *
 * @param options - The options of this checker, such as `maxFail` or `logFile`.
 * @returns A new checker that collects its own failures.
 *
 * @example
 * ```ts
 * const check = createChecker()
 * check.equal(health.status, 'up')
 * check.greater(health.workers, 0)
 * check.assertAll()
 * ```
 */
export function createChecker(options?: CheckOptions): Checker {
  const settings = mergeOptions(DEFAULT_OPTIONS, options, 'createChecker()')
  refuseUpdateInCi(settings)
  const logs = settings.logFile.map((filename) => new SessionLogTransport({ filename }))
  const doubtPrinter = new DoubtPrinter(new Markers())
  const cwd = unmocked(() => process.cwd())
  const collector = new Collector(settings, {
    cwd,
    dataFolder: cwd,
    hasVerdict: false,
    isObserving: () => logs.length > 0,
    observe(failure) {
      if (failure.kind === 'doubt') doubtPrinter.print(failure)
      for (const log of logs) {
        log.log({ [FAILURE]: failure })
        // This checker has no end at which we could close the file, so we close it each time.
        log.close()
      }
    },
  })
  return buildChecker(() => collector)
}
