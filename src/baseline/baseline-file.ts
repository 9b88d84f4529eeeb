import { readFileSync } from 'node:fs'
import { parseJson } from '../data/parse-json'
import { unmocked } from '../format/unmocked'
import { decoderFor } from '../log/decoder'
import { isObject } from '../values/kinds'
import { format1Key } from './format-1'
import { type Identity, identityKey } from './identity'
import { hasConflict, sidesOfConflict } from './merge-conflict'

/** This is the version of the file format, which docs/baseline.md specifies. */
export const VERSION = 2

export interface BaselineEntry extends Identity {
  /** This is how many failures with this identity are known. */
  readonly count: number
  /** A flaky entry may pass without a notice, and is not dropped when it passes. */
  readonly flaky?: boolean
  /** This marks an entry of format 1. It matches by the fields of that format, without wildcards. */
  readonly v?: 1
}

/** Holds the lines of a file as they are stored. `entriesOfLines` gives them their meaning. */
export interface StoredBaseline {
  readonly lines: readonly BaselineEntry[]
  readonly isFormat1: boolean
}

export interface BaselineFile {
  /** No two of these entries have the same `entryKey`. */
  readonly entries: readonly BaselineEntry[]
  readonly isFormat1: boolean
  readonly hadConflict?: boolean
}

type FieldTests = readonly (readonly [name: string, isValid: (value: unknown) => boolean])[]

const isText = (value: unknown): boolean => typeof value === 'string'
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 1
const isOptionalText = (value: unknown): boolean => value === undefined || isText(value)
const isOptionalCount = (value: unknown): boolean => value === undefined || isCount(value)

const FORMAT_1_FIELDS: FieldTests = Object.entries({
  file: isText,
  scenario: isText,
  step: isText,
  check: isText,
  count: isCount,
  example: isOptionalText,
  twin: isOptionalCount,
  lane: isOptionalText,
  repeat: isOptionalCount,
  threw: isOptionalText,
  scope: isOptionalText,
  field: isOptionalText,
})
const FIELDS: FieldTests = [
  ...FORMAT_1_FIELDS,
  ['assertion', isOptionalText],
  ['expected', isOptionalText],
  ['how', isOptionalText],
  ['flaky', (value) => value === undefined || typeof value === 'boolean'],
  ['v', (value) => value === undefined || value === 1],
]

export function entryKey(entry: Omit<BaselineEntry, 'count'>): string {
  return entry.v === 1 ? format1Key(entry) : identityKey(entry)
}

/** Returns the fields that a person has added to an entry, such as `flaky` or a ticket number. */
export function fieldsAddedByHand(entry: BaselineEntry): Partial<BaselineEntry> {
  const isOurs = (field: string): boolean => FIELDS.some(([name]) => name === field)
  const others = Object.entries(entry).filter(([field]) => !isOurs(field))
  return { ...(entry.flaky === true && { flaky: true }), ...Object.fromEntries(others) }
}

/** Reads and validates a baseline. If it is invalid, the error's message says what is wrong. */
export function readBaseline(file: string): StoredBaseline {
  const text = readText(file)
  if (hasConflict(text)) {
    throw new Error(
      'it has a merge conflict. To resolve it, run "cucumber-check baseline" on the log of a ' +
        'finished run, such as one without the baseline',
    )
  }
  return parseBaseline(text)
}

/** Works like `readBaseline`, but resolves a merge conflict by keeping both sides. */
export function readAndResolveBaseline(file: string): BaselineFile {
  const text = readText(file)
  const hadConflict = hasConflict(text)
  const sides = (hadConflict ? sidesOfConflict(text) : [text]).map(parseBaseline)
  return {
    entries: mergeRepeated(sides.flatMap(entriesOfLines), Math.max),
    isFormat1: sides.some(({ isFormat1 }) => isFormat1),
    hadConflict,
  }
}

function readText(file: string): string {
  try {
    const bytes = unmocked(() => readFileSync(file))
    return decoderFor(bytes).decode(bytes)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
    throw new Error('there is no such file. To create it, run "cucumber-check baseline"', {
      cause: error,
    })
  }
}

function parseBaseline(text: string): StoredBaseline {
  const stored = parseJson(text)
  if (isObject(stored) && isCount(stored.v) && (stored.v as number) > VERSION) {
    throw new Error(`it has format version ${stored.v as number}. Upgrade cucumber-check`)
  }
  if (!isObject(stored) || !isCount(stored.v) || !Array.isArray(stored.failures)) {
    throw new Error('it is not a baseline file. A baseline file has the fields "v" and "failures"')
  }
  const isFormat1 = stored.v === 1
  const fields = isFormat1 ? FORMAT_1_FIELDS : FIELDS
  stored.failures.forEach((entry: unknown, index) => {
    const invalid = isObject(entry) ? fields.find((field) => !field[1](entry[field[0]])) : fields[0]
    if (invalid) throw new Error(`entry ${index + 1} has no valid "${invalid[0]}"`)
  })
  return { lines: stored.failures as BaselineEntry[], isFormat1 }
}

/** Merges repeated lines, and marks those of a file of format 1. */
export function entriesOfLines({ lines, isFormat1 }: StoredBaseline): BaselineEntry[] {
  if (!isFormat1) return mergeRepeated(lines, Math.max)
  // In format 1 the counts of repeated lines add up, and such a file must keep its meaning.
  const marked = lines.map((line): BaselineEntry => ({ ...line, v: 1 }))
  return mergeRepeated(marked, (a, b) => a + b)
}

function mergeRepeated(
  entries: readonly BaselineEntry[],
  mergeCounts: (a: number, b: number) => number,
): BaselineEntry[] {
  const byKey = new Map<string, BaselineEntry>()
  for (const entry of entries) {
    const key = entryKey(entry)
    const first = byKey.get(key)
    const count = first ? mergeCounts(first.count, entry.count) : entry.count
    byKey.set(key, first ? { ...first, ...fieldsAddedByHand(entry), count } : entry)
  }
  return [...byKey.values()]
}

/**
 * Returns the text of a baseline file. The entries are sorted, one on each line, so that a diff
 * shows which failures were added and removed.
 */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries
    .map((entry) => [entryKey(entry), `\n    ${JSON.stringify(entry)}`] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, line]) => line)
  return `{\n  "v": ${VERSION},\n  "failures": [${lines.join(',')}\n  ]\n}\n`
}
