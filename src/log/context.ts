import { AsyncLocalStorage } from 'node:async_hooks'
import { Markers } from './markers'
import type { LogEntry } from './record-of-entry'

/** The run that a line in a log belongs to. */
export interface LogContext {
  readonly run?: string
  readonly worker?: string
  readonly markers: Markers
  readonly redact: readonly string[]
  /** Takes a line of `sessionLog()`. Gives false while the run's files are not known. */
  takeLine(entry: LogEntry): boolean
}

const NO_RUN: LogContext = { markers: new Markers(), redact: [], takeLine: () => false }

const beside = new AsyncLocalStorage<LogContext>()
let main = NO_RUN
let isMainRunning = false

/** For `sessionLog()` and a transport of the user's, which are made before any run. */
export function currentContext(): LogContext {
  return beside.getStore() ?? main
}

export function setContext(context: LogContext): void {
  main = context
}

/** Only a run beside another is followed by its async context, which slows every promise. */
export async function inContext<T>(context: LogContext, work: () => Promise<T>): Promise<T> {
  if (isMainRunning) return beside.run(context, work)
  main = context
  isMainRunning = true
  try {
    return await work()
  } finally {
    isMainRunning = false
  }
}
