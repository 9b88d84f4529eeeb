import { oneLine, safeLines } from '../format/text'
import type { Entry } from './group'

const MAX_FRAMES = 20

const cleanLine = (text?: string): string | undefined => text && oneLine(text)
const cleanValue = (text: unknown): string | undefined =>
  typeof text === 'string' ? oneLine(text) : undefined
const cleanLines = (text: string): string => safeLines(text, 40, 500).join('\n')

/**
 * Copies an entry for the report, without control characters and with long text shortened. Our own
 * logs are already clean, but anyone can edit a log file.
 */
export function cleanEntry(entry: Entry): Entry {
  const { step, scenario } = entry
  return {
    kind: entry.kind,
    message: cleanLines(entry.message),
    check: cleanValue(entry.check),
    actual: cleanValue(entry.actual),
    earlierActual: cleanValue(entry.earlierActual),
    expected: cleanValue(entry.expected),
    diff: entry.diff && cleanLines(entry.diff),
    field: cleanLine(entry.field),
    scope: cleanLine(entry.scope),
    step: step && { text: oneLine(step.text), file: cleanLine(step.file), line: step.line },
    scenario: scenario && {
      name: oneLine(scenario.name),
      feature: oneLine(scenario.feature),
      file: oneLine(scenario.file),
      line: scenario.line,
      lane: typeof scenario.lane === 'string' ? oneLine(scenario.lane) : undefined,
      attempt: scenario.attempt,
    },
    frames: entry.frames.slice(-MAX_FRAMES).map((frame) => ({
      file: oneLine(frame.file),
      line: frame.line,
      name: oneLine(frame.name),
      source: oneLine(frame.source),
    })),
    severity: entry.severity,
    category: cleanLine(entry.category),
    xfail: cleanLine(entry.xfail),
    late: entry.late ? true : undefined,
    attachments: entry.attachments?.length ? entry.attachments : undefined,
  }
}
