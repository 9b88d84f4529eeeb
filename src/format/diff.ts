import type { Difference } from '../values/difference'
import { ABSENT, differences } from './differences'
import { show } from './show'
import { differPlainly, diffStrings } from './string-diff'
import { oneLine } from './text'

const MOST_LINES = 24
const MOST_PATH = 120

/** Where two unequal values differ, as far as a diff has room. Nothing when the values say it all. */
export function listDifferences(actual: unknown, expected: unknown): Difference[] | undefined {
  if (needsNoDiff(actual, expected)) return undefined
  const found: Difference[] = []
  try {
    for (const difference of differences(actual, expected)) {
      if (found.push(difference) > MOST_LINES) break
    }
  } catch (error) {
    found.push({ field: '', actual: error, expected: ABSENT, reason: BROKEN })
  }
  return found
}

const BROKEN = 'the values cannot be followed any further'

export function formatDiff(all: readonly Difference[]): string {
  const lines: string[] = []
  for (const difference of all) {
    for (const line of describe(difference)) {
      if (lines.length >= MOST_LINES) return [...lines, '  … and more'].join('\n')
      lines.push(line)
    }
  }
  return lines.join('\n')
}

function needsNoDiff(actual: unknown, expected: unknown): boolean {
  if (typeof actual !== typeof expected || actual === null || expected === null) return true
  if (typeof actual === 'string') return differPlainly(actual, expected as string)
  return typeof actual === 'number' || typeof actual === 'boolean'
}

function* describe({
  field: path,
  actual,
  expected,
  reason: note,
}: Difference): Generator<string, void, void> {
  const short = path.length > MOST_PATH ? `${path.slice(0, 40)}…${path.slice(-80)}` : path
  const label = path === '' ? '' : `${oneLine(short)}: `
  if (note === BROKEN) return yield `  ${BROKEN}: ${show(actual)}`
  if (typeof actual === 'string' && typeof expected === 'string') {
    return yield* diffStrings(actual, expected, label)
  }
  const [found, wanted] = [actual, expected].map((side) =>
    side === ABSENT ? undefined : show(side),
  )
  if (wanted !== undefined) yield `- ${label}${wanted}`
  if (found !== undefined) yield `+ ${label}${found}`
  if (found !== wanted || note === '') return
  yield `  ${found === undefined ? label : ''}${note ?? 'they print alike, but are not the same'}`
}
