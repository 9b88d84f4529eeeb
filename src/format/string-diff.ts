import { align } from './align'
import { MOST_SHOWN, show } from './show'

const CONTEXT = 30
const MOST_SPLIT = 1_000_000

/** Lines that show where two strings differ. `label` goes before each: a path, or nothing. */
export function* diffStrings(
  actual: string,
  expected: string,
  label: string,
): Generator<string, void, void> {
  const isSmall = Math.max(actual.length, expected.length) <= MOST_SPLIT
  if (!isSmall || (!actual.includes('\n') && !expected.includes('\n'))) {
    return yield* diffLine(actual, expected, label)
  }
  const left = actual.split('\n')
  const right = expected.split('\n')
  for (const [a, b] of align(left, right, Object.is)) {
    const place = `${label}line ${(a ?? (b as number)) + 1}: `
    if (a === undefined) yield `- ${place}${show(right[b as number])}`
    else if (b === undefined) yield `+ ${place}${show(left[a])}`
    else yield* diffLine(left[a] as string, right[b] as string, place)
  }
}

/** Whether the two strings, shown whole and side by side, leave no doubt. */
export function differPlainly(actual: string, expected: string): boolean {
  const isShort = (text: string): boolean => text.length <= 2 * CONTEXT && !text.includes('\n')
  return (
    isShort(actual) &&
    isShort(expected) &&
    !lookalikes(actual, expected, firstDifference(actual, expected))
  )
}

function* diffLine(actual: string, expected: string, label: string): Generator<string, void, void> {
  const at = firstDifference(actual, expected)
  const from = at > 2 * CONTEXT ? at - CONTEXT : 0
  const excerpt = (text: string): string => {
    const to = from + MOST_SHOWN / 2
    return `${from > 0 ? '…' : ''}${show(text.slice(from, to))}${text.length > to ? '…' : ''}`
  }
  yield `- ${label}${excerpt(expected)}`
  yield `+ ${label}${excerpt(actual)}`
  const codes = lookalikes(actual, expected, at)
  if (codes || at > CONTEXT) yield `  they part at character ${at + 1}${codes ? `: ${codes}` : ''}`
}

function firstDifference(a: string, b: string): number {
  let at = 0
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++
  return /[\ud800-\udbff]/.test(a.charAt(at - 1)) ? at - 1 : at
}

/** Outside ASCII, two characters can look alike: Latin and Cyrillic a, or é in one piece and two. */
function lookalikes(actual: string, expected: string, at: number): string | undefined {
  const [found, wanted] = [actual.codePointAt(at), expected.codePointAt(at)]
  if ((found ?? 0) < 128 && (wanted ?? 0) < 128) return undefined
  const name = (code?: number): string =>
    code === undefined ? 'the end' : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
  return `${name(found)} in place of ${name(wanted)}`
}
