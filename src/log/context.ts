// Tracks which run is the current one. `sessionLog()` and the transports that users create need
// this, because they can exist before any run starts.
import { AsyncLocalStorage } from 'node:async_hooks'
import { Markers } from './markers'
import type { LogEntry } from './record-of-entry'

/** Describes the run that a log entry belongs to. */
export interface LogContext {
  readonly run?: string
  readonly worker?: string
  readonly markers: Markers
  readonly redact: readonly string[]
  /** Writes a line from `sessionLog()`. Returns false if the log files are not known yet. */
  writeLine(entry: LogEntry): boolean
}

const NO_RUN: LogContext = { markers: new Markers(), redact: [], writeLine: () => false }

const concurrentContext = new AsyncLocalStorage<LogContext>()
let mainContext = NO_RUN
let isMainRunning = false

export function currentContext(): LogContext {
  return concurrentContext.getStore() ?? mainContext
}

export function setLogContext(context: LogContext): void {
  mainContext = context
}

/**
 * Runs `work` with `context` as the current context. `AsyncLocalStorage` slows down every promise,
 * so we use it only for a run that starts while another run is still active.
 */
export async function runInLogContext<T>(context: LogContext, work: () => Promise<T>): Promise<T> {
  if (isMainRunning) return concurrentContext.run(context, work)
  mainContext = context
  isMainRunning = true
  try {
    return await work()
  } finally {
    isMainRunning = false
  }
}
