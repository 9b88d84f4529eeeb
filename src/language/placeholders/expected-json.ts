import { InputError, lineAt, withLocation } from '../../data/input-error'
import { parseWrittenJson, withStraightQuotes } from '../../data/parse-json'
import { markAsJson } from '../../values/json-types'
import { isObject } from '../../values/kinds'
import type { Pattern } from '../../values/patterns/pattern'

const MARKER = '\0placeholder '
const JSON_STRING = /"(?:[^"\\\n]|\\.)*"/y
/** Matches a string, a regular expression or an escape. A bracket inside one does not count. */
const LITERAL =
  /"(?:[^"\\\n]|\\.)*"|(?<=\s)'[^'\n]*'|(?<=\s)\/(?:\\.|\[(?:\\.|[^\]\n])*\]|[^/\\\n])+\/(?=[a-z]*\s*\))|\\./y

/**
 * Parses JSON in which a placeholder may stand for a value, as in `{ "id": (is a uuid) }`. Each
 * placeholder is first replaced by a marker, which makes the text valid JSON. After parsing, each
 * marker is replaced by its pattern.
 */
export function parseJsonWithPlaceholders(
  source: string,
  parsePlaceholder: (inner: string) => Pattern,
): unknown {
  const text = withStraightQuotes(source)
  const patterns: Pattern[] = []
  let json = ''
  for (let index = 0; index < text.length;) {
    if (text[index] !== '(') {
      const end = skip(JSON_STRING, text, index)
      json += text.slice(index, end)
      index = end
      continue
    }
    const location = `the placeholder${text.includes('\n') ? ` at ${lineAt(text, index)}` : ''}`
    const inner = withLocation(location, () =>
      text.slice(index + 1, findClosingBracket(text, index)),
    )
    patterns.push(withLocation(`${location}, (${inner})`, () => parsePlaceholder(inner)))
    // The line breaks are kept, so that a later syntax error gets the right line number.
    json += `[${JSON.stringify(MARKER)},${patterns.length - 1}]${inner.replace(/[^\n]/g, '')}`
    index += inner.length + 2
  }
  return replaceMarkers(parseWrittenJson(json), patterns)
}

/** Returns the index after the token that starts here, or the next index if none starts here. */
function skip(token: RegExp, text: string, index: number): number {
  token.lastIndex = index
  return token.test(text) ? token.lastIndex : index + 1
}

/** Returns the index of the bracket that ends the placeholder at `start`. */
export function findClosingBracket(text: string, start: number): number {
  let depth = 0
  for (let index = start; index < text.length; index = skip(LITERAL, text, index)) {
    if (text[index] === '(') depth++
    else if (text[index] === ')') depth--
    if (depth === 0) return index
  }
  throw new InputError('its bracket is never closed. Write it like (is a uuid).')
}

function replaceMarkers(value: unknown, patterns: readonly Pattern[]): unknown {
  if (Array.isArray(value) && value[0] === MARKER) return patterns[value[1] as number]
  if (isObject(value)) {
    markAsJson(value)
    for (const key of Object.keys(value)) value[key] = replaceMarkers(value[key], patterns)
  }
  return value
}
