import { timestamp } from '../collector/clock'
import type { Doubt, Failure } from '../format/failure'
import { maskValues } from '../format/mask/mask'
import { DisplayText } from '../format/prune'
import { oneLine, safeLines } from '../format/text'
import { isObject } from '../values/kinds'
import type { LogContext } from './context'
import { FORMAT_VERSION, type LogRecord } from './records'

/** Under this key an entry carries its finished record. */
export const RECORD = Symbol('record')
/** Under this key an entry of `logTo` carries its failure. */
export const FAILURE = Symbol('failure')
/** Under this key an entry names its run. */
export const CONTEXT = Symbol('context')

/** What winston hands to a transport. */
export interface LogEntry extends Record<string, unknown> {
  [RECORD]?: LogRecord
  [FAILURE]?: Failure | Doubt
  [CONTEXT]?: LogContext
}

export function recordOfEntry(entry: LogEntry, { run, worker, redact }: LogContext): LogRecord {
  if (entry[RECORD]) return entry[RECORD]
  if (entry[FAILURE]) return recordOfFailure(entry[FAILURE], run)
  const { level, message: given, ...rest } = entry
  const extra = Object.entries(rest)
  const [message, meta] = maskValues([given, extra.length > 0 && Object.fromEntries(extra)], redact)
  const asText = (value: unknown): string => oneLine(DisplayText.of(value).text, Infinity)
  return {
    v: FORMAT_VERSION,
    type: 'log',
    run,
    time: timestamp(),
    level: oneLine(String(level)),
    message: isObject(message) ? asText(message) : safeLines(String(message)).join('\n'),
    meta: meta ? asText(meta) : undefined,
    worker,
  }
}

export function recordOfFailure(found: Failure | Doubt, run: string | undefined): LogRecord {
  if (found.kind !== 'doubt') return { v: FORMAT_VERSION, type: 'failure', run, ...found }
  return { v: FORMAT_VERSION, type: 'doubt', run, ...found, kind: undefined }
}
