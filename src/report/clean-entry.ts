import { oneLine, safeLines } from '../format/text'
import type { Entry } from './group'

const MOST_FRAMES = 20

const line = (text?: string): string | undefined => text && oneLine(text)
const lines = (text: string): string => safeLines(text, 40, 500).join('\n')

/** We write no control characters or endless text, but a log is a file that anyone can edit. */
export function cleanEntry(entry: Entry): Entry {
  const { step, scenario } = entry
  return {
    kind: entry.kind,
    message: lines(entry.message),
    diff: entry.diff && lines(entry.diff),
    field: line(entry.field),
    scope: line(entry.scope),
    step: step && { text: oneLine(step.text), file: line(step.file), line: step.line },
    scenario: scenario && {
      name: oneLine(scenario.name),
      feature: oneLine(scenario.feature),
      file: oneLine(scenario.file),
      line: scenario.line,
      lane: typeof scenario.lane === 'string' ? oneLine(scenario.lane) : undefined,
      attempt: scenario.attempt,
    },
    frames: entry.frames.slice(-MOST_FRAMES).map((frame) => ({
      file: oneLine(frame.file),
      line: frame.line,
      name: oneLine(frame.name),
      source: oneLine(frame.source),
    })),
    severity: entry.severity,
    category: line(entry.category),
    xfail: line(entry.xfail),
    late: entry.late ? true : undefined,
    attachments: entry.attachments?.length ? entry.attachments : undefined,
  }
}
