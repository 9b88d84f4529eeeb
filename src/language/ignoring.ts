// This file reads what to ignore: the ending `ignoring "a" and "b"`, and the note `{ ignore }`.
import { InputError } from '../data/input-error'
import { escapeRegExp, QUOTED_PATH, unquote } from '../data/quotes'
import { IgnoredFields, type IgnoredPath } from '../values/ignored-fields'
import { joinPath } from '../values/path'
import { EVERY, jsonPathError, parsePath, type PathPart } from './paths/parse-path'
import { PATHS } from './sentence'

/** Splits the words of a step into those before `ignoring`, and what it ignores. */
export function splitIgnoring(text: string): [rest: string, ignore: IgnoredFields | undefined] {
  // Quoted text is skipped, because the name of a file may have the word in it.
  const sentence = new RegExp(`^((?:${QUOTED_PATH}|[^"'“‘])*?)(?:,? ignoring (${PATHS}))?:?$`)
  const [, rest = text, list = ''] = sentence.exec(text) ?? []
  const next = new RegExp(`${QUOTED_PATH}(?=,? and |, |$)`, 'g')
  return [rest, parseIgnored((list.match(next) ?? []).map(unquote))]
}

/** Returns undefined if there is nothing to ignore. It throws an `InputError` for a bad path. */
export function parseIgnored(
  paths: string | readonly string[] | undefined,
): IgnoredFields | undefined {
  const texts = typeof paths === 'string' ? [paths] : (paths ?? [])
  return texts.length > 0 ? new IgnoredFields(texts.map(parseIgnoredPath)) : undefined
}

function parseIgnoredPath(text: string): IgnoredPath {
  const parts = parsePath(text)
  const isBareName = parts.length === 1 && !text.includes('[')
  const source = parts.map((part) => sourceOfPart(part, text, isBareName)).join('')
  return { text, depth: parts.length, places: new RegExp(`${isBareName ? '' : '^'}${source}$`) }
}

/** Returns the source of a regular expression for one part of a path, as `joinPath` writes it. */
function sourceOfPart(part: PathPart, path: string, isBareName: boolean): string {
  // `[*]` stands in a place whose index is not known yet, so every index matches it.
  if (part === EVERY) return String.raw`\[(?:\d+|\*)\]`
  if (typeof part === 'symbol') throw jsonPathError(part.description as string)
  if (typeof part === 'object' || (typeof part === 'number' && part < 0)) {
    throw new InputError(
      `cannot ignore "${path}": a filter or a negative index may name different items on the two sides. Write [*], or an index from 0.`,
    )
  }
  if (!isBareName && /^\d+$/.test(String(part))) return String.raw`\[(?:${part}|"${part}"|\*)\]`
  const written = joinPath('', part)
  return `${written.startsWith('[') ? '' : String.raw`(?:^|\.)`}${escapeRegExp(written)}`
}
