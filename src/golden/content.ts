// The two kinds of golden file: JSON and text. Each compares a value, and writes the new text.
import { isFailing, type Mismatch } from '../checks/mismatch'
import { compareText, normalizeText } from '../checks/text'
import { dataOf } from '../data/json-in-text'
import type { Redactor } from '../format/mask/redactor'
import { jsonComparison } from '../language/compare-json'
import { withAsyncAnswers } from '../language/placeholders/awaiting'
import { parseExpectedJson } from '../language/placeholders/placeholder'
import { type Task, waitFor } from '../language/task'
import type { WorldReader } from '../language/world-reader'
import { Comparer } from '../values/comparer'
import type { IgnoredFields } from '../values/ignored-fields'
import { describeType, isObject } from '../values/kinds'
import { textOf } from '../values/text'
import { lineEndOf } from './disk'
import { layoutOf, locatorOf } from './json-layout'
import { JsonUpdate } from './update-json'
import { JsonWriter, NotRecordable } from './write-json'

/** What a step or a call asks for. */
export interface FileRequest {
  /** The path of the file, as the user wrote it. */
  readonly file: string
  readonly isMatch: boolean
  readonly isAnyOrder: boolean
  readonly ignore?: IgnoredFields
}

/** What the option `redact` masks in a value. */
export interface Secrecy {
  readonly redactor: Redactor | undefined
  /** True if the name of the value is secret, and so all of it. */
  readonly isSecret: boolean
}

export interface Comparison {
  readonly check: string
  readonly mismatches: readonly Mismatch[]
  /** Returns the position in the file's text that a mismatch is about. */
  positionOf(mismatch: Mismatch): number
  /** Returns a text with which the value should pass. It may throw `NotRecordable`. */
  rewrite(secrecy: Secrecy): Task<string>
}

export type Compare = (value: unknown) => Task<Comparison>

export interface Format {
  /** Parses the text of a file, and throws if it is broken. */
  parse(text: string): Compare
  /** Returns the text of a new file. It may throw `NotRecordable`. */
  create(value: unknown, secrecy: Secrecy): string
}

export function jsonFormat(request: FileRequest, reader: WorldReader): Format {
  const { isMatch, isAnyOrder, ignore } = request
  const isIgnored = (path: string): boolean => ignore?.has(path) ?? false
  return {
    create(value, { redactor, isSecret }) {
      const found = { value: dataOf(value), path: '', isSecret }
      const style = { lineStart: '\n', indent: '  ', space: ' ' }
      return `${new JsonWriter({ redactor, isMatch, isIgnored }).write(found, style)}\n`
    },
    parse(text) {
      // With the added line end, an error names its line even if the file has only one.
      const expected = parseExpectedJson(`${text}\n`)
      const compare = jsonComparison(
        expected,
        { isMatch, isAnyOrder, ignore, isFieldByField: true },
        reader,
      )
      let locate: Comparison['positionOf'] | undefined
      return function* (value) {
        const { check, mismatches, actual, rules } = yield* compare(value)
        return {
          check,
          mismatches: [...mismatches],
          positionOf: (mismatch) => (locate ??= locatorOf(layoutOf(text, expected)))(mismatch),
          *rewrite({ redactor, isSecret }) {
            redactor?.collect(actual)
            const comparer = new Comparer({ ...rules, isPartial: isMatch && isObject(expected) })
            const found = { value: dataOf(actual), path: '', isSecret }
            let updated = text
            const edit = (): { check: string; mismatches: [] } => {
              const update = new JsonUpdate(text, comparer, { redactor, isMatch, isIgnored })
              updated = update.apply(layoutOf(text, expected), found)
              return { check, mismatches: [] }
            }
            yield* waitFor(withAsyncAnswers(reader, edit))
            return updated
          },
        }
      }
    },
  }
}

export const TEXT_FORMAT: Format = {
  create: (value, secrecy) => `${recordableText(value, secrecy)}\n`,
  parse: (text) =>
    function* (value) {
      const failure = yield* waitFor(compareText(withoutBom(value), text))
      return {
        check: 'equal',
        mismatches: failure ? [failure] : [],
        positionOf: () => startOfFirstDifferentLine(text, textOf(withoutBom(value)) ?? ''),
        rewrite: (secrecy) => waitFor(withLineEndsOf(text, recordableText(value, secrecy))),
      }
    },
}

export function hasFailed({ mismatches }: Comparison): boolean {
  return mismatches.some(isFailing)
}

/** The byte-order mark of a file does not count, so that of a value cannot count either. */
function withoutBom(value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/^\ufeff/, '') : value
}

function recordableText(value: unknown, { redactor, isSecret }: Secrecy): string {
  const text = textOf(withoutBom(value))
  if (text === undefined) {
    throw new NotRecordable(`a text file needs UTF-8 text, not ${describeType(value)}`)
  }
  const normalized = normalizeText(text)
  if (isSecret || (redactor && redactor.maskText(normalized) !== normalized)) {
    throw new NotRecordable('the text holds a secret that the option redact masks')
  }
  return normalized
}

function withLineEndsOf(old: string, text: string): string {
  const hasFinalLineEnd = /[\r\n]$/.test(old) || old === '' || text.endsWith('\n')
  return (hasFinalLineEnd ? `${text}\n` : text).replaceAll('\n', lineEndOf(old))
}

function startOfFirstDifferentLine(text: string, actual: string): number {
  const actualLines = normalizeText(actual).split('\n')
  const lines = text.split(/(?<=\n|\r(?!\n))/)
  const index = lines.findIndex((line, at) => normalizeText(line) !== actualLines[at])
  return lines.slice(0, index).join('').length
}
