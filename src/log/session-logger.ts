import type { Logger } from 'winston'
import { formatEntry } from '../format/entry'
import type { Failure } from '../format/failure'
import { currentContext } from './context'
import { entryFor } from './log-to'
import type { LogEntry } from './record-of-entry'
/** Marks an entry that is in the run's files already. */
const WRITTEN = Symbol('written')
let logger: Logger | undefined
/** Lines that were logged before a run's options were known. */
const early: LogEntry[] = []

/**
 * The winston logger of the session log. Your lines stand in order among the failures.
 *
 * @example
 * ```ts
 * sessionLog().info('signed in as a new customer')
 * ```
 */
export function sessionLog(): Logger {
  if (logger) return logger
  const winston = require('winston') as typeof import('winston')
  const Transport = require('winston-transport') as typeof import('winston-transport')
  const toFiles = new Transport({
    log(entry: LogEntry, next: () => void) {
      if (!(WRITTEN in entry) && !currentContext().takeLine(entry)) early.push(entry)
      next()
    },
  })
  return (logger = winston.createLogger({
    level: 'silly',
    format: winston.format.simple(),
    transports: [toFiles],
  }))
}

export function hasLogger(): boolean {
  return logger !== undefined
}

export function takeEarlyLines(): LogEntry[] {
  return early.splice(0)
}

/** Sends a failure to the transports that the user has added. The first is ours. */
export function tellLogger(failure: Failure): void {
  if (!logger || logger.transports.length < 2) return
  const entry = { ...entryFor(logger, formatEntry(failure, 'alone'), failure), [WRITTEN]: true }
  logger.log(entry)
}
