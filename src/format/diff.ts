// Builds the diff of a failure in two steps, so that secrets can be masked between them:
// `listDifferences` collects the differences, and `formatDiff` turns them into text.
import type { TextPart } from '../checks/mismatch'
import type { Difference } from '../values/difference'
import { ABSENT, findDifferences } from './differences'
import { show } from './show'
import { diffStrings, isObviousDifference } from './string-diff'
import { oneLine } from './text'

const MAX_LINES = 24
const MAX_PATH_LENGTH = 120

/** This reason marks a difference whose `actual` is an error that was thrown during the search. */
const UNREADABLE = 'the values cannot be followed any further'

/**
 * Lists where two unequal values differ, and stops when the diff is full. Returns `undefined` if
 * a diff would add nothing to the message, as with two numbers.
 */
export function listDifferences(actual: unknown, expected: unknown): Difference[] | undefined {
  if (needsNoDiff(actual, expected)) return undefined
  const differences: Difference[] = []
  try {
    for (const difference of findDifferences(actual, expected)) {
      differences.push(difference)
      if (differences.length > MAX_LINES) break
    }
  } catch (error) {
    differences.push({ field: '', actual: error, expected: ABSENT, reason: UNREADABLE })
  }
  return differences
}

export function formatDiff(differences: readonly Difference[], textPart?: TextPart): string {
  const lines: string[] = []
  for (const difference of differences) {
    for (const line of formatDifference(difference, textPart)) {
      if (lines.length >= MAX_LINES) return [...lines, '  … and more'].join('\n')
      lines.push(line)
    }
  }
  return lines.join('\n')
}

function needsNoDiff(actual: unknown, expected: unknown): boolean {
  if (typeof actual !== typeof expected || actual === null || expected === null) return true
  if (typeof actual === 'string') return isObviousDifference(actual, expected as string)
  return typeof actual === 'number' || typeof actual === 'boolean'
}

function* formatDifference(
  { field, actual, expected, reason }: Difference,
  textPart?: TextPart,
): Iterable<string> {
  const path = field.length > MAX_PATH_LENGTH ? `${field.slice(0, 40)}…${field.slice(-80)}` : field
  const label = field === '' ? '' : `${oneLine(path)}: `
  if (reason === UNREADABLE) {
    yield `  ${UNREADABLE}: ${show(actual)}`
  } else if (typeof actual === 'string' && typeof expected === 'string') {
    yield* diffStrings(actual, expected, label, textPart)
  } else {
    const actualText = actual === ABSENT ? undefined : show(actual)
    const expectedText = expected === ABSENT ? undefined : show(expected)
    if (expectedText !== undefined) yield `- ${label}${expectedText}`
    if (actualText !== undefined) yield `+ ${label}${actualText}`
    // Two values that look the same need an explanation. An empty reason turns it off.
    if (actualText !== expectedText || reason === '') return
    const explanation = reason ?? 'they look the same when printed, but they are different'
    yield `  ${actualText === undefined ? label : ''}${explanation}`
  }
}
