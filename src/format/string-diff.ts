import type { TextPart } from '../checks/mismatch'
import { align } from './align'
import { alignPart } from './align-part'
import { MAX_SHOWN_LENGTH, show } from './show'

/** An excerpt of a long line starts this many characters before the first difference. */
const CONTEXT_LENGTH = 30
/** Longer strings are not split into lines. */
const MAX_SPLIT_LENGTH = 1_000_000

/**
 * Yields the diff lines that show where two strings differ. `label` is a path such as `name: ` or
 * an empty string, and it is put before each value. With `part`, `expected` is compared only with
 * the lines of `actual` where it should have been.
 */
export function* diffStrings(
  actual: string,
  expected: string,
  label: string,
  part?: TextPart,
): Iterable<string> {
  const isTooLong = !part && Math.max(actual.length, expected.length) > MAX_SPLIT_LENGTH
  if (isTooLong || (!actual.includes('\n') && !expected.includes('\n'))) {
    yield* diffLine(actual, expected, label)
    return
  }
  const actualLines = actual.split('\n')
  const expectedLines = expected.split('\n')
  const pairs = part
    ? alignPart(actualLines, expectedLines, part)
    : align(actualLines, expectedLines, Object.is)
  for (const [actualIndex, expectedIndex] of pairs) {
    const lineLabel = `${label}line ${(actualIndex ?? (expectedIndex as number)) + 1}: `
    const actualLine = actualIndex === undefined ? undefined : actualLines[actualIndex]
    const expectedLine = expectedIndex === undefined ? undefined : expectedLines[expectedIndex]
    if (actualLine === undefined) yield `- ${lineLabel}${show(expectedLine)}`
    else if (expectedLine === undefined) yield `+ ${lineLabel}${show(actualLine)}`
    else yield* diffLine(actualLine, expectedLine, lineLabel)
  }
}

/** Returns true if a reader can see the difference between two strings without a diff. */
export function isObviousDifference(actual: string, expected: string): boolean {
  const isShort = (text: string): boolean =>
    text.length <= 2 * CONTEXT_LENGTH && !text.includes('\n')
  if (!isShort(actual) || !isShort(expected)) return false
  return !describeCodePoints(actual, expected, indexOfDifference(actual, expected))
}

function* diffLine(actual: string, expected: string, label: string): Iterable<string> {
  const index = indexOfDifference(actual, expected)
  const start = index > 2 * CONTEXT_LENGTH ? index - CONTEXT_LENGTH : 0
  const excerpt = (text: string): string => {
    const end = start + MAX_SHOWN_LENGTH / 2
    return `${start > 0 ? '…' : ''}${show(text.slice(start, end))}${text.length > end ? '…' : ''}`
  }
  yield `- ${label}${excerpt(expected)}`
  yield `+ ${label}${excerpt(actual)}`
  const codePoints = describeCodePoints(actual, expected, index)
  if (codePoints || index > CONTEXT_LENGTH) {
    yield `  the first difference is at character ${index + 1}${codePoints ? `: ${codePoints}` : ''}`
  }
}

/** Returns the index of the first different character. It is never inside a surrogate pair. */
function indexOfDifference(a: string, b: string): number {
  let index = 0
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++
  return /[\ud800-\udbff]/.test(a.charAt(index - 1)) ? index - 1 : index
}

/**
 * Names the code points at `index`, unless both are ASCII. Other characters can look the same,
 * such as the Latin and the Cyrillic `a`, or `é` written as one code point and as two.
 */
function describeCodePoints(actual: string, expected: string, index: number): string | undefined {
  const actualCode = actual.codePointAt(index)
  const expectedCode = expected.codePointAt(index)
  if ((actualCode ?? 0) < 128 && (expectedCode ?? 0) < 128) return undefined
  const name = (code?: number): string =>
    code === undefined ? 'the end' : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
  return `${name(actualCode)} in place of ${name(expectedCode)}`
}
