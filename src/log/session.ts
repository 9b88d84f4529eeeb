import path from 'node:path'
import type { Logger } from 'winston'
import type { Options } from '../collector/options'
import { formatEntry } from '../format/entry'
import type { Failure } from '../format/failure'
import { SessionLogTransport } from './session-log-transport'
import { entryFor } from './log-to'
import { failureRecord, type LogEntry, RECORD, redactInLog, stamp } from './record-of-entry'
import { FORMAT_VERSION, type LogRecord, type ScenarioRecord } from './records'
import { oncePerRun, worker, workers } from './run-identity'

/** The transports that `logFile` asks for, by path. */
const files = new Map<string, SessionLogTransport>()
/** Marks an entry that is in those files already. */
const WRITTEN = Symbol('written')
let logger: Logger | undefined
/** Lines that were logged before the options were known. */
let early: LogEntry[] | undefined = []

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
      if (!(WRITTEN in entry)) writeLine(entry)
      next()
    },
  })
  return (logger = winston.createLogger({
    level: 'silly',
    format: winston.format.simple(),
    transports: [toFiles],
  }))
}

export function isLogging(): boolean {
  return files.size > 0 || logger !== undefined
}

/** Opens the files that are not open yet, each with the run's banner. */
export function openSession({ logFile, redact }: Options): void {
  redactInLog(redact)
  for (const filename of logFile.map((name) => path.resolve(name))) {
    if (files.has(filename)) continue
    const file = new SessionLogTransport({ filename })
    files.set(filename, file)
    const start: LogRecord = { v: FORMAT_VERSION, type: 'run', event: 'start', ...stamp(), workers }
    oncePerRun(`banner ${filename}`, () => file.log({ [RECORD]: start }))
  }
  const waiting = early
  early = undefined
  waiting?.forEach(writeLine)
}

export function logFailure(failure: Failure): void {
  if (!isLogging()) return
  write(failureRecord(failure))
  // The first transport is ours. Any others are the user's.
  if (logger && logger.transports.length > 1) {
    const entry = { ...entryFor(logger, formatEntry(failure, 'alone'), failure), [WRITTEN]: true }
    logger.log(entry)
  }
}

export function logScenario(scenario: Omit<ScenarioRecord, 'v' | 'type' | 'time'>): void {
  write({ v: FORMAT_VERSION, type: 'scenario', ...stamp(), ...scenario })
}

/** The files stay open, for a check that fails after the end. */
export function logRunEnd(): void {
  write({ v: FORMAT_VERSION, type: 'run', event: 'end', ...stamp(), worker })
}

/** Makes way for the next run in this process. */
export function resetSession(): void {
  for (const file of files.values()) file.close()
  files.clear()
  early ??= []
}

function writeLine(entry: LogEntry): void {
  if (early) early.push(entry)
  else for (const file of files.values()) file.log(entry)
}

/** Straight to the transport: a logger would hold the entry back while another transport is slow. */
function write(record: LogRecord): void {
  for (const file of files.values()) file.log({ [RECORD]: record })
}
