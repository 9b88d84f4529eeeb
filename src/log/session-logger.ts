import type { Logger } from 'winston'
import { formatEntry } from '../format/entry'
import type { Failure } from '../format/failure'
import { unmocked } from '../format/unmocked'
import { currentContext } from './context'
import { entryFor } from './log-to'
import type { LogEntry } from './record-of-entry'

/** Marks an entry that has already been written to the log files of the run. */
const WRITTEN = Symbol('written')
let logger: Logger | undefined
/** Holds the lines that were logged before the options of a run were known. */
const earlyLines: LogEntry[] = []

/**
 * Gives you the winston logger of the session log. Your lines and the failures appear in the log in
 * the order in which they happened.
 *
 * @returns The logger. Every call returns the same one.
 * @example
 * ```ts
 * sessionLog().info('signed in as a new customer')
 * ```
 */
export function sessionLog(): Logger {
  // winston loads its formats when they are first used, so `require` is not the only file access.
  logger ??= unmocked(createLogger)
  return logger
}

function createLogger(): Logger {
  const winston = require('winston') as typeof import('winston')
  const Transport = require('winston-transport') as typeof import('winston-transport')
  const fileTransport = new Transport({
    log(entry: LogEntry, next: () => void) {
      if (!(WRITTEN in entry) && !currentContext().writeLine(entry)) earlyLines.push(entry)
      next()
    },
  })
  return winston.createLogger({
    level: 'silly',
    format: winston.format.simple(),
    transports: [fileTransport],
  })
}

export function hasLogger(): boolean {
  return logger !== undefined
}

export function takeEarlyLines(): LogEntry[] {
  return earlyLines.splice(0)
}

/** Sends a failure to the transports that the user has added. The first transport is our own. */
export function sendToUserTransports(failure: Failure): void {
  if (!logger || logger.transports.length < 2) return
  const entry = { ...entryFor(logger, formatEntry(failure, 'alone'), failure), [WRITTEN]: true }
  logger.log(entry)
}
