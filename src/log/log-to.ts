import type { FailCallback } from '../collector/callbacks'
import type { Failure } from '../format/failure'
import { FAILURE } from './record-of-entry'

/** The part of a winston logger that `logTo` uses. */
export interface LoggerLike {
  readonly levels?: Readonly<Record<string, number>>
  log(entry: { level: string; message: string }): unknown
}

/**
 * A fail callback that sends each failure to a winston logger of yours: at level `error`,
 * or `warn` for one that lets its scenario pass. The entry's `failure` holds the data.
 *
 * @example
 * ```ts
 * callOnFail(logTo(logger))
 * ```
 */
export function logTo(logger: LoggerLike): FailCallback<unknown> {
  if (typeof (logger as Partial<LoggerLike> | undefined)?.log !== 'function') {
    throw new TypeError('cucumber-check: logTo needs a winston logger.')
  }
  return (message, failure) => void logger.log(entryFor(logger, message, failure))
}

export function entryFor(
  { levels = {} }: LoggerLike,
  message: string,
  failure: Failure,
): { level: string; message: string } {
  const wanted = failure.kind === 'failure' ? ['error'] : ['warn', 'warning', 'error']
  const level =
    wanted.find((name) => name in levels) ?? Object.keys(levels)[0] ?? (wanted[0] as string)
  const entry = { level, message, failure, [FAILURE]: failure }
  return entry
}
