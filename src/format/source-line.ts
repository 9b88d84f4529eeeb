import { readFileSync } from 'node:fs'
import { clip } from './text'

const MOST_JOINED = 8
/** Far more than is shown: a line is cut for showing only after it has been masked. */
const MOST_CHARACTERS = 20_000

const files = new Map<string, readonly string[]>()

/** The text of a line. A call that a formatter has spread over several lines is joined again. */
export function sourceLine(file: string, line: number): string {
  const lines = linesOf(file)
  let text = lines[line - 1]?.trim() ?? ''
  if (/[(,]$/.test(text)) {
    for (const next of lines.slice(line, line + MOST_JOINED)) {
      if (text.split('(').length <= text.split(')').length) break
      text = `${text} ${next.trim()}`
    }
    text = text.replace(/\( /g, '(').replace(/,? \)/g, ')')
  }
  return clip(text, MOST_CHARACTERS)
}

function linesOf(file: string): readonly string[] {
  let lines = files.get(file)
  if (!lines) {
    try {
      lines = readFileSync(file, 'utf8').split(/\r\n|[\n\r]/)
    } catch {
      lines = []
    }
    files.set(file, lines)
  }
  return lines
}
