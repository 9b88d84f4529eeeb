import type { SecretNames } from './names'
import { REDACTED } from './secrets'

/** A stretch of text that holds a secret, and the secret itself if it is known to be one. */
export interface Span {
  readonly from: number
  readonly to: number
  readonly value: string
  /** Without quotes, it may be the name of a variable. */
  readonly isQuoted: boolean
}

const QUOTE = String.raw`\\*["'\x60]`
/** What stands between a name and its value. */
const BETWEEN = [
  String.raw`${QUOTE}\s*,\s*(?:${QUOTE})?value(?:${QUOTE})?\s*:\s*`,
  String.raw`(?<pair>${QUOTE}\s*,\s*)(?=${QUOTE})`,
  String.raw`(?:${QUOTE}\]?|\])? *(?::|=>|=(?!=)|%3D) *`,
  String.raw` +(?:(?:is|of|as|to) +)?(?=["“])`,
  '>(?!<)',
].join('|')
const IN_URL = /(\/\/[^\s/@:]*:)([^\s/]+)@/g
const NEXT_NAME = String.raw`\s*(?:$|(?:${QUOTE})?[\w.$-]+(?:${QUOTE})?\s*[:=])`
const BARE_END = new RegExp(String.raw`\s*$|\s*[,;&](?=${NEXT_NAME})|%26`, 'gm')

const finders = new WeakMap<SecretNames, RegExp>()

/** Finds `password=…`, `"token": "…"`, `['token', '…']`, `<token>…` and the password of a URL. */
export function findNamed(text: string, names: SecretNames): Span[] {
  let finder = finders.get(names)
  if (!finder) {
    finder = new RegExp(String.raw`(?<name>(?:${names.source})[\w-]{0,60})(?<gap>${BETWEEN})`, 'gi')
    finders.set(names, finder)
  }
  const spans: Span[] = []
  finder.lastIndex = 0
  for (let match; (match = finder.exec(text));) {
    const { name, gap, pair } = match.groups as { name: string; gap: string; pair?: string }
    const before = text.slice(Math.max(match.index - 60, 0), match.index)
    const start = /[\w-]*$/.exec(before.replace(/\\[nrt]/g, ' '))?.[0] ?? ''
    const isPair = /\[\s*\\*["'`][\w-]*$/.test(before)
    const isClosingTag = gap === '>' && !/<[\w:-]*$/.test(before)
    if (!names.hides(start + name) || (pair && !isPair) || isClosingTag) continue
    const span = valueAt(text, finder.lastIndex, gap)
    if (!span) continue
    spans.push(span)
    finder.lastIndex = span.to
  }
  for (const match of text.includes('@') ? text.matchAll(IN_URL) : []) {
    const [from, value] = [match.index + (match[1] as string).length, match[2] as string]
    const isInside = spans.some((span) => span.from <= from && from < span.to)
    if (!isInside && value !== REDACTED)
      spans.push({ from, to: from + value.length, value, isQuoted: true })
  }
  return spans.sort((a, b) => a.from - b.from)
}

function valueAt(text: string, from: number, gap: string): Span | undefined {
  if (text.startsWith(REDACTED, from)) return undefined
  const opening = /^\\*["'`“]/.exec(text.slice(from, from + 20))?.[0]
  if (opening) {
    const to = endOfQuoted(text, from + opening.length, opening.replace('“', '”'))
    return {
      from,
      to,
      value: text.slice(from + opening.length, to - opening.length),
      isQuoted: true,
    }
  }
  const to = /[[{]/.test(text.charAt(from)) ? endOfBrackets(text, from) : endOfBare(text, from, gap)
  return to > from ? { from, to, value: text.slice(from, to), isQuoted: false } : undefined
}

/** In JSON inside JSON a quote is `\"`, and one that is escaped there has more backslashes. */
function endOfQuoted(text: string, from: number, closing: string): number {
  const period = 2 * closing.length
  for (let at = from, slashes = 0; at < text.length; at++) {
    if (text[at] === '\n') return at
    if (text[at] === closing.at(-1) && slashes % period === closing.length - 1) return at + 1
    slashes = text[at] === '\\' ? slashes + 1 : 0
  }
  return text.length
}

function endOfBrackets(text: string, from: number): number {
  for (let at = from, depth = 0; at < text.length; at++) {
    const character = text.charAt(at)
    if (character === '"' && text[at - 1] !== '\\') at = endOfQuoted(text, at + 1, '"') - 1
    else if ('[{'.includes(character)) depth++
    else if (']}'.includes(character) && --depth === 0) return at + 1
  }
  return text.length
}

function endOfBare(text: string, from: number, gap: string): number {
  const line = text.slice(from, from + 100_000).split(/[\r\n]/, 1)[0] as string
  const closing = gap === '>' ? line.indexOf('<') : gap.includes(':') ? line.search(/\s*\}/) : -1
  const value = closing === -1 ? line : line.slice(0, closing)
  return from + value.search(BARE_END)
}
