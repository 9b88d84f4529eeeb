import { buildChecker } from '../checker/build-checker'
import type { Checker } from '../checker/checker'
import { Collector } from '../collector/collector'
import { type CheckOptions, DEFAULT_OPTIONS, withOptions } from '../collector/options'
import { Markers } from '../log/markers'
import { FAILURE } from '../log/record-of-entry'
import { SessionLogTransport } from '../log/session-log-transport'
import { DoubtPrinter } from './doubt-printer'

/**
 * A checker that belongs to no scenario, for a BeforeAll hook, a script or another test runner.
 * Nothing fails until you call its `assertAll()`.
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
  const settings = withOptions(DEFAULT_OPTIONS, options, 'createChecker()')
  const logs = settings.logFile.map((filename) => new SessionLogTransport({ filename }))
  const doubts = new DoubtPrinter(new Markers())
  const collector = new Collector(settings, {
    get cwd() {
      return process.cwd()
    },
    hasVerdict: false,
    isObserving: () => logs.length > 0,
    observe(failure) {
      if (failure.kind === 'doubt') doubts.print(failure)
      for (const log of logs) {
        log.log({ [FAILURE]: failure })
        // Nobody tells this checker when it is done with.
        log.close()
      }
    },
  })
  return buildChecker(() => collector)
}
