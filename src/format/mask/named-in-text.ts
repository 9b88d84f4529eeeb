// Finds secrets inside a text by the name that comes before them, as in `password=hunter2`.
import type { SecretNames } from './names'
import { REDACTED } from './secrets'

/**
 * Describes a part of a text that holds a secret. The range includes quotes, but `value` does not.
 */
export interface Span {
  readonly from: number
  readonly to: number
  readonly value: string
  /** In source code, a value without quotes may be only the name of a variable. */
  readonly isQuoted: boolean
}

/** Matches a quote or a backtick, which may be escaped with backslashes. */
const QUOTE = String.raw`\\*["'\x60]`
/** Matches the text between a name and its value. */
const SEPARATOR = [
  // This matches in `{ "name": "token", "value": "abc" }`.
  String.raw`${QUOTE}\s*,\s*(?:${QUOTE})?value(?:${QUOTE})?\s*:\s*`,
  // This matches in `['token', 'abc']`.
  String.raw`(?<pair>${QUOTE}\s*,\s*)(?=${QUOTE})`,
  // This matches in `token=abc`, `"token": "abc"`, `'token' => 'abc'` and `token%3Dabc`.
  String.raw`(?:${QUOTE}\]?|\])? *(?::|=>|=(?!=)|%3D) *`,
  // This matches in `token "abc"` and `token is "abc"`.
  String.raw` +(?:(?:is|of|as|to) +)?(?=["“])`,
  // This matches in `<token>abc</token>`.
  '>(?!<)',
].join('|')
const URL_PASSWORD = /(\/\/[^\s/@:]*:)([^\s/]+)@/g
const NEXT_NAME = String.raw`\s*(?:$|(?:${QUOTE})?[\w.$-]+(?:${QUOTE})?\s*[:=])`
/**
 * An unquoted value ends with its line, or at a `,`, `;` or `&` that comes before the next name.
 */
const UNQUOTED_END = new RegExp(String.raw`\s*$|\s*[,;&](?=${NEXT_NAME})|%26`, 'gm')

type MatchGroups = { name: string; separator: string; pair?: string }

const regexCache = new WeakMap<SecretNames, RegExp>()

/** Finds `password=…`, `"token": "…"`, `['token', '…']`, `<token>…` and the password of a URL. */
export function findNamedSecrets(text: string, names: SecretNames): Span[] {
  let regex = regexCache.get(names)
  if (!regex) {
    regex = new RegExp(
      String.raw`(?<name>(?:${names.source})[\w-]{0,60})(?<separator>${SEPARATOR})`,
      'gi',
    )
    regexCache.set(names, regex)
  }
  const spans: Span[] = []
  regex.lastIndex = 0
  for (let match = regex.exec(text); match; match = regex.exec(text)) {
    const { name, separator, pair } = match.groups as MatchGroups
    const before = text.slice(Math.max(match.index - 60, 0), match.index)
    // The match may start inside a longer name, as `Token` does in `accessToken`.
    const namePrefix = /[\w-]*$/.exec(before.replace(/\\[nrt]/g, ' '))?.[0] ?? ''
    const isPair = /\[\s*\\*["'`][\w-]*$/.test(before)
    const isClosingTag = separator === '>' && !/<[\w:-]*$/.test(before)
    if (!names.matches(namePrefix + name) || (pair && !isPair) || isClosingTag) continue
    const span = readValueAt(text, regex.lastIndex, separator)
    if (!span) continue
    spans.push(span)
    regex.lastIndex = span.to
  }
  for (const match of text.includes('@') ? text.matchAll(URL_PASSWORD) : []) {
    const from = match.index + (match[1] as string).length
    const value = match[2] as string
    const isInside = spans.some((span) => span.from <= from && from < span.to)
    if (!isInside && value !== REDACTED) {
      spans.push({ from, to: from + value.length, value, isQuoted: true })
    }
  }
  return spans.sort((a, b) => a.from - b.from)
}

function readValueAt(text: string, from: number, separator: string): Span | undefined {
  if (text.startsWith(REDACTED, from)) return undefined
  const opening = /^\\*["'`“]/.exec(text.slice(from, from + 20))?.[0]
  if (opening) {
    const to = endOfQuoted(text, from + opening.length, opening.replace('“', '”'))
    const value = text.slice(from + opening.length, to - opening.length)
    return { from, to, value, isQuoted: true }
  }
  const to = /[[{]/.test(text.charAt(from))
    ? endOfBrackets(text, from)
    : endOfUnquoted(text, from, separator)
  return to > from ? { from, to, value: text.slice(from, to), isQuoted: false } : undefined
}

/**
 * Returns the index after the closing quote, or else the end of the line. In JSON that is nested in
 * a JSON string, the closing quote is `\"` and an escaped quote is `\\\"`. So the number of
 * backslashes tells whether a quote closes the value.
 */
function endOfQuoted(text: string, from: number, closing: string): number {
  const period = 2 * closing.length
  let backslashes = 0
  for (let index = from; index < text.length; index++) {
    if (text[index] === '\n') return index
    if (text[index] === closing.at(-1) && backslashes % period === closing.length - 1) {
      return index + 1
    }
    backslashes = text[index] === '\\' ? backslashes + 1 : 0
  }
  return text.length
}

function endOfBrackets(text: string, from: number): number {
  let depth = 0
  for (let index = from; index < text.length; index++) {
    const character = text.charAt(index)
    if (character === '"' && text[index - 1] !== '\\') index = endOfQuoted(text, index + 1, '"') - 1
    else if ('[{'.includes(character)) depth++
    else if (']}'.includes(character)) {
      depth--
      if (depth === 0) return index + 1
    }
  }
  return text.length
}

function endOfUnquoted(text: string, from: number, separator: string): number {
  const line = text.slice(from, from + 100_000).split(/[\r\n]/, 1)[0] as string
  let end = -1
  if (separator === '>') end = line.indexOf('<')
  else if (separator.includes(':')) end = line.search(/\s*\}/)
  const value = end === -1 ? line : line.slice(0, end)
  return from + value.search(UNQUOTED_END)
}
