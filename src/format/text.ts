import { stripVTControlCharacters } from 'node:util'

/** Controls, invisible characters, lone surrogates, and every space but the plain one. */
const UNSEEN = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\ufffe\uffff]/gu
const PLAIN = /^[ -~]*$/

export function escapeInvisible(text: string): string {
  return text.replace(UNSEEN, (character) => {
    if (character === '\n') return '\\n'
    const hex = (character.codePointAt(0) as number).toString(16).padStart(4, '0')
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`
  })
}

export function clip(text: string, most: number): string {
  if (text.length <= most) return text
  const kept = text.slice(0, most).replace(/[\ud800-\udbff]$/, '')
  // A slice keeps the whole of its parent alive; a copy does not.
  return `${Buffer.from(kept).toString()}…`
}

/** Someone else's text as one line, safe for a terminal, a log or XML. */
export function oneLine(text: string, most = 500): string {
  if (text.length <= most && PLAIN.test(text)) return text
  return escapeInvisible(stripVTControlCharacters(clip(text, most)).replaceAll('\t', ' '))
}

/** The same for text of several lines, which keeps its line breaks. */
export function safeLines(text: string, mostLines = Infinity, mostPerLine = Infinity): string[] {
  const lines = clip(text, mostLines * mostPerLine * 10).split(/\r\n|[\n\r]/)
  const kept = lines.slice(0, mostLines).map((line) => oneLine(line, mostPerLine))
  return lines.length > mostLines ? [...kept, '…'] : kept
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`
}

/** JUnit formatters put a message in CDATA as it is, where this mark would end the section. */
export function safeForXml(text: string): string {
  return text.replaceAll(']]>', ']] >')
}
