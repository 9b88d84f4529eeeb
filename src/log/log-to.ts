import type { FailCallback } from '../collector/callbacks'
import type { Failure } from '../format/failure'
import { FAILURE } from './record-of-entry'

/** Describes the part of a winston logger that `logTo` uses. */
export interface LoggerLike {
  /** The levels of the logger by name, such as `{ error: 0, warn: 1 }`. */
  readonly levels?: Readonly<Record<string, number>>
  /**
   * Writes one entry.
   *
   * @param entry - The level and the message to write.
   * @returns Any value. `logTo` ignores it.
   * @example
   * ```ts
   * logger.log({ level: 'error', message: 'FAILURE: check 1 == 2' })
   * ```
   */
  log(entry: { level: string; message: string }): unknown
}

/**
 * Creates a fail callback that sends each failure to your own winston logger. The level is `error`,
 * or `warn` for a failure that does not fail its scenario. The `failure` property of the log entry
 * holds the failure as data.
 *
 * @param logger - The winston logger that receives the failures.
 * @returns A callback that you can pass to `callOnFail`.
 * @example
 * ```ts
 * callOnFail(logTo(logger))
 * ```
 */
export function logTo(logger: LoggerLike): FailCallback<unknown> {
  if (typeof (logger as Partial<LoggerLike> | undefined)?.log !== 'function') {
    throw new TypeError('cucumber-check: logTo needs a winston logger.')
  }
  return (message, failure) => {
    logger.log(entryFor(logger, message, failure))
  }
}

/**
 * Builds the winston entry for a failure. If the logger has none of the usual levels, the entry
 * gets its first level.
 */
export function entryFor(
  { levels = {} }: LoggerLike,
  message: string,
  failure: Failure,
): { level: string; message: string } {
  const preferred = failure.kind === 'failure' ? ['error'] : ['warn', 'warning', 'error']
  const level =
    preferred.find((name) => name in levels) ?? Object.keys(levels)[0] ?? (preferred[0] as string)
  const entry = { level, message, failure, [FAILURE]: failure }
  return entry
}
