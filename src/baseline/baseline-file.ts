import { readFileSync } from 'node:fs'
import { parseJson } from '../data/parse-json'
import { decoderFor } from '../log/decoder'
import { isObject } from '../values/kinds'
import { type Identity, identityKey } from './identity'

/** The stored format of a baseline. docs/baseline.md is its contract. */
const VERSION = 1

export interface BaselineEntry extends Identity {
  readonly count: number
}

const isText = (value: unknown): boolean => typeof value === 'string'
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 1
const NEEDED = Object.entries({
  file: isText,
  scenario: isText,
  step: isText,
  check: isText,
  count: isCount,
})
const OPTIONAL = Object.entries({
  example: isText,
  twin: isCount,
  lane: isText,
  repeat: isCount,
  threw: isText,
  scope: isText,
  field: isText,
})

/** Throws an error whose message says what is wrong with the file. */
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
  stored.failures.forEach((entry: unknown, at) => {
    const wrong = isObject(entry)
      ? (NEEDED.find(([name, test]) => !test(entry[name])) ??
        OPTIONAL.find(([name, test]) => entry[name] !== undefined && !test(entry[name])))
      : NEEDED[0]
    if (wrong) throw new Error(`entry ${at + 1} has no valid "${wrong[0]}"`)
  })
  return stored.failures as BaselineEntry[]
}

function readText(file: string): string {
  try {
    const bytes = readFileSync(file)
    return decoderFor(bytes).decode(bytes)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
    throw new Error('there is no such file. "cucumber-check baseline" writes one', { cause: error })
  }
}

/** Sorted, with a line to each entry, so that a review shows which failures came and went. */
export function textOfBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries
    .map((entry) => [identityKey(entry), `\n    ${JSON.stringify(entry)}`] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, line]) => line)
  return `{\n  "v": ${VERSION},\n  "failures": [${lines.join(',')}\n  ]\n}\n`
}
