import { isObject } from '../values/kinds'
import { timestamp } from '../collector/clock'
import type { Failure } from '../format/failure'
import { inline, prune } from '../format/prune'
import { Redactor } from '../format/redactor'
import { oneLine, safeLines } from '../format/text'
import { FORMAT_VERSION, type LogRecord } from './records'
import { currentRunId, worker } from './run-identity'

/** Under this key an entry carries its finished record. */
export const RECORD = Symbol('record')
/** Under this key an entry of `logTo` carries its failure. */
export const FAILURE = Symbol('failure')

/** What winston hands to a transport. */
export interface LogEntry extends Record<string, unknown> {
  [RECORD]?: LogRecord
  [FAILURE]?: Failure
}

let redactedNames: readonly string[] = []

export function redactInLog(names: readonly string[]): void {
  redactedNames = names
}

export function recordOfEntry(entry: LogEntry): LogRecord {
  if (entry[RECORD]) return entry[RECORD]
  if (entry[FAILURE]) return failureRecord(entry[FAILURE])
  const { level, message, ...rest } = entry
  const redactor = Redactor.of(redactedNames)
  const asText = (value: unknown): string => oneLine(inline(prune(value, redactor)), Infinity)
  const extra = Object.entries(rest)
  const meta = extra.length > 0 ? asText(Object.fromEntries(extra)) : undefined
  const text = isObject(message) ? asText(message) : safeLines(String(message)).join('\n')
  return {
    v: FORMAT_VERSION,
    type: 'log',
    ...stamp(),
    level: oneLine(String(level)),
    message: redactor ? redactor.mask(text) : text,
    meta,
    worker,
  }
}

export function failureRecord(failure: Failure): LogRecord {
  return { v: FORMAT_VERSION, type: 'failure', run: currentRunId(), ...failure }
}

export function stamp(): { run: string | undefined; time: string } {
  return { run: currentRunId(), time: timestamp() }
}
