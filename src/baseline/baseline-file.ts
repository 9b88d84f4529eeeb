import { readFileSync } from 'node:fs'
import { parseJson } from '../data/parse-json'
import { unmocked } from '../format/unmocked'
import { decoderFor } from '../log/decoder'
import { isObject } from '../values/kinds'
import { type Format1Identity, format1Key } from './format-1'

/** This is the version of the file format, which docs/baseline.md specifies. */
const VERSION = 1

export interface BaselineEntry extends Format1Identity {
  /** This is how many failures with this identity are known. */
  readonly count: number
}

const isText = (value: unknown): boolean => typeof value === 'string'
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 1
const REQUIRED_FIELDS = Object.entries({
  file: isText,
  scenario: isText,
  step: isText,
  check: isText,
  count: isCount,
})
const OPTIONAL_FIELDS = Object.entries({
  example: isText,
  twin: isCount,
  lane: isText,
  repeat: isCount,
  threw: isText,
  scope: isText,
  field: isText,
})

/** Reads and validates a baseline. If it is invalid, the error's message says what is wrong. */
export function readBaseline(file: string): BaselineEntry[] {
  const text = readText(file)
  if (/^<{7} /m.test(text)) throw new Error('it has a merge conflict')
  const stored = parseJson(text)
  if (isObject(stored) && isCount(stored.v) && stored.v !== VERSION) {
    throw new Error(`it has format version ${stored.v as number}. Upgrade cucumber-check`)
  }
  if (!isObject(stored) || stored.v !== VERSION || !Array.isArray(stored.failures)) {
    throw new Error('it is no baseline, which has "v" and "failures"')
  }
  stored.failures.forEach((entry: unknown, index) => {
    const invalid = isObject(entry)
      ? (REQUIRED_FIELDS.find(([name, isValid]) => !isValid(entry[name])) ??
        OPTIONAL_FIELDS.find(
          ([name, isValid]) => entry[name] !== undefined && !isValid(entry[name]),
        ))
      : REQUIRED_FIELDS[0]
    if (invalid) throw new Error(`entry ${index + 1} has no valid "${invalid[0]}"`)
  })
  return stored.failures as BaselineEntry[]
}

function readText(file: string): string {
  try {
    const bytes = unmocked(() => readFileSync(file))
    return decoderFor(bytes).decode(bytes)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
    throw new Error('there is no such file. "cucumber-check baseline" writes one', { cause: error })
  }
}

/**
 * Returns the text of a baseline file. The entries are sorted, one on each line, so that a diff
 * shows which failures were added and removed.
 */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries
    .map((entry) => [format1Key(entry), `\n    ${JSON.stringify(entry)}`] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, line]) => line)
  return `{\n  "v": ${VERSION},\n  "failures": [${lines.join(',')}\n  ]\n}\n`
}
