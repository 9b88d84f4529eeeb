import { readFileSync } from 'node:fs'
import { truncate } from './text'
import { unmocked } from './unmocked'

const MAX_JOINED_LINES = 8
/** This is far more than we show, because secrets must be masked before a line is shortened. */
const MAX_LENGTH = 20_000

const linesByFile = new Map<string, readonly string[]>()

/**
 * Returns the source code of a line. A call that is split over several lines is joined into one.
 */
export function sourceLine(file: string, line: number): string {
  const lines = linesOf(file)
  let text = lines[line - 1]?.trim() ?? ''
  if (/[(,]$/.test(text)) {
    for (const next of lines.slice(line, line + MAX_JOINED_LINES)) {
      // The call is complete when all its parentheses are closed.
      if (text.split('(').length <= text.split(')').length) break
      text = `${text} ${next.trim()}`
    }
    text = text.replace(/\( /g, '(').replace(/,? \)/g, ')')
  }
  return truncate(text, MAX_LENGTH)
}

export function linesOf(file: string): readonly string[] {
  let lines = linesByFile.get(file)
  if (!lines) {
    try {
      lines = unmocked(() => readFileSync(file, 'utf8')).split(/\r\n|[\n\r]/)
    } catch {
      lines = []
    }
    linesByFile.set(file, lines)
  }
  return lines
}
