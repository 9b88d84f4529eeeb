import { stripVTControlCharacters } from 'node:util'

/** Matches control characters, invisible characters, lone surrogates and all unusual spaces. */
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\ufffe\uffff]/gu
const PRINTABLE_ASCII = /^[ -~]*$/

export function escapeInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => {
    if (character === '\n') return '\\n'
    const hex = (character.codePointAt(0) as number).toString(16).padStart(4, '0')
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`
  })
}

/** Shortens a text and adds `…`. It never cuts a surrogate pair, such as an emoji, in half. */
export function truncate(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text
  const kept = text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, '')
  // We copy the text, because a slice would keep the whole original string in memory.
  return `${Buffer.from(kept).toString()}…`
}

/** Turns untrusted text into one line that is safe for a terminal, a log or XML. */
export function oneLine(text: string, maxLength = 500): string {
  if (text.length <= maxLength && PRINTABLE_ASCII.test(text)) return text
  return escapeInvisible(stripVTControlCharacters(truncate(text, maxLength)).replaceAll('\t', ' '))
}

/** Works like `oneLine` for a text of several lines, and returns the lines. */
export function safeLines(text: string, maxLines = Infinity, maxLineLength = Infinity): string[] {
  const lines = truncate(text, maxLines * maxLineLength * 10).split(/\r\n|[\n\r]/)
  const kept = lines.slice(0, maxLines).map((line) => oneLine(line, maxLineLength))
  return lines.length > maxLines ? [...kept, '…'] : kept
}

/** Formats an amount with its noun, as in `1 warning` or `2 warnings`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`
}

const MAX_LISTED_PATHS = 3

/** Names the first few paths, as in `id, total and items[0]` or `a, b, c and more`. */
export function listOfPaths(paths: readonly string[]): string {
  const names = paths.slice(0, MAX_LISTED_PATHS).map((path) => oneLine(path, 100))
  const last = paths.length > names.length ? 'more' : names.pop()
  return [names.join(', '), last].filter(Boolean).join(' and ')
}

/**
 * Breaks up `]]>`. JUnit formatters put a message into a CDATA section without escaping it, and
 * `]]>` would end that section.
 */
export function safeForXml(text: string): string {
  return text.replaceAll(']]>', ']] >')
}
