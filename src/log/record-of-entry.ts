// Converts winston entries and failures into the records of a session log.
import { timestamp } from '../collector/clock'
import type { Doubt, Failure } from '../format/failure'
import { onFirstUse } from '../format/on-first-use'
import { DisplayText } from '../format/prune'
import { oneLine, safeLines } from '../format/text'
import { isObject } from '../values/kinds'
import type { LogContext } from './context'
import { FORMAT_VERSION, type LogRecord } from './records'

const masking = onFirstUse(
  () => require('../format/mask/mask') as typeof import('../format/mask/mask'),
)

/** An entry that we write ourselves holds its finished record under this key. */
export const RECORD = Symbol('record')
/** An entry from `logTo` holds its failure under this key. */
export const FAILURE = Symbol('failure')
/** An entry may hold the context of its run under this key. */
export const CONTEXT = Symbol('context')

/** Describes the object that winston passes to a transport. */
export interface LogEntry extends Record<string, unknown> {
  [RECORD]?: LogRecord
  [FAILURE]?: Failure | Doubt
  [CONTEXT]?: LogContext
}

export function recordOfEntry(entry: LogEntry, { run, worker, redact }: LogContext): LogRecord {
  if (entry[RECORD]) return entry[RECORD]
  if (entry[FAILURE]) return recordOfFailure(entry[FAILURE], run)
  const { level, message: rawMessage, ...rest } = entry
  const extraFields = Object.entries(rest)
  const rawMeta = extraFields.length > 0 ? Object.fromEntries(extraFields) : undefined
  const [message, meta] = masking().maskValues([rawMessage, rawMeta], redact)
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

export function recordOfFailure(failure: Failure | Doubt, run: string | undefined): LogRecord {
  if (failure.kind !== 'doubt') return { v: FORMAT_VERSION, type: 'failure', run, ...failure }
  return { v: FORMAT_VERSION, type: 'doubt', run, ...failure, kind: undefined }
}
