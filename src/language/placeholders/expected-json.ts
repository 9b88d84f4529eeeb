import { InputError, lineAt, withLocation } from '../../data/input-error'
import { parseJson } from '../../data/parse-json'
import { straighten } from '../../data/quotes'
import { isObject } from '../../values/kinds'
import type { Pattern } from '../../values/patterns/pattern'

const MARK = '\0placeholder '
const JSON_TEXT = /"(?:[^"\\\n]|\\.)*"/y
/** What may hold a bracket that closes nothing. */
const OPAQUE =
  /"(?:[^"\\\n]|\\.)*"|(?<=\s)'[^'\n]*'|(?<=\s)\/(?:\\.|\[(?:\\.|[^\]\n])*\]|[^/\\\n])+\/(?=[a-z]*\s*\))|\\./y

/** JSON from a feature, in which a placeholder may stand where a value would. */
export function parseJsonWithPlaceholders(
  typed: string,
  parsePlaceholder: (inner: string) => Pattern,
): unknown {
  const text = typed.includes('"') ? typed : straighten(typed)
  const patterns: Pattern[] = []
  let json = ''
  for (let at = 0; at < text.length;) {
    if (text[at] !== '(') {
      const end = skip(JSON_TEXT, text, at)
      json += text.slice(at, end)
      at = end
      continue
    }
    const place = `the placeholder${text.includes('\n') ? ` at ${lineAt(text, at)}` : ''}`
    const inner = withLocation(place, () => text.slice(at + 1, closingOf(text, at)))
    patterns.push(withLocation(`${place}, (${inner})`, () => parsePlaceholder(inner)))
    // The line ends stay, so that a later fault is named at its own line.
    json += `[${JSON.stringify(MARK)},${patterns.length - 1}]${inner.replace(/[^\n]/g, '')}`
    at += inner.length + 2
  }
  const value = parseJson(json)
  return patterns.length > 0 ? putIn(value, patterns) : value
}

function skip(token: RegExp, text: string, at: number): number {
  token.lastIndex = at
  return token.test(text) ? token.lastIndex : at + 1
}

function closingOf(text: string, start: number): number {
  for (let [at, depth] = [start, 0]; at < text.length; at = skip(OPAQUE, text, at)) {
    if (text[at] === '(') depth++
    else if (text[at] === ')' && --depth === 0) return at
  }
  throw new InputError('its bracket is never closed. Write it like (is a uuid).')
}

function putIn(value: unknown, patterns: readonly Pattern[]): unknown {
  if (Array.isArray(value) && value[0] === MARK) return patterns[value[1] as number]
  if (isObject(value))
    for (const key of Object.keys(value)) value[key] = putIn(value[key], patterns)
  return value
}
