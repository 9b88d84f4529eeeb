// A text should have been a part of a longer one. This file finds the lines that come closest to it,
// so that the diff leaves out the rest of the longer text.
import type { TextPart } from '../checks/mismatch'
import { align, type IndexPair } from './align'

type Lines = readonly string[]

/** The actual text may have this many more lines than the expected one, and still be aligned. */
const MAX_EXTRA_LINES = 20
/** The search for the closest place uses only this many expected lines. */
const MAX_SEARCHED_LINES = 50
/** If the texts have fewer characters in common than this, that is taken as chance. */
const MIN_COMMON_LENGTH = 4

/** Pairs the lines that differ between `expected` and the place in `actual` where it should be. */
export function alignPart(actual: Lines, expected: Lines, part: TextPart): IndexPair[] {
  const anchors = { start: [0, 0], end: [actual.length, expected.length] } as const
  const anchor = part === 'anywhere' ? findAnchor(actual, expected) : anchors[part]
  if (!anchor) return expected.map((_, index) => [undefined, index])
  const [a, e] = anchor
  const pairs = [
    ...alignFrom(actual, expected, a - 1, e - 1, -1).reverse(),
    ...alignFrom(actual, expected, a, e, 1),
  ]
  // A part may begin and end in the middle of a line.
  return pairs.filter(([actualIndex = -1, expectedIndex = -1]) => {
    const [line, wanted] = [actual[actualIndex], expected[expectedIndex]]
    if (line === undefined || wanted === undefined) return true
    if (expectedIndex === 0 && part !== 'start' && line.endsWith(wanted)) return false
    return !(expectedIndex === expected.length - 1 && part !== 'end' && line.startsWith(wanted))
  })
}

/** Aligns the lines in one direction from two given ones, until the expected lines are used up. */
function alignFrom(
  actual: Lines,
  expected: Lines,
  a: number,
  e: number,
  step: 1 | -1,
): IndexPair[] {
  const linesFrom = (lines: Lines, start: number): string[] =>
    step === 1 ? lines.slice(start) : lines.slice(0, start + 1).reverse()
  const wanted = linesFrom(expected, e)
  const found = linesFrom(actual, a).slice(0, wanted.length + MAX_EXTRA_LINES)
  const pairs = [...align(found, wanted, Object.is)]
  for (let last = found.length - 1; pairs.at(-1)?.[0] === last; last--) {
    if (pairs.at(-1)?.[1] !== undefined) break
    pairs.pop()
  }
  return pairs.map(([x, y]) => [
    x === undefined ? x : a + step * x,
    y === undefined ? y : e + step * y,
  ])
}

/** Returns the indexes of the actual and the expected line that have the most text in common. */
function findAnchor(actual: Lines, expected: Lines): [number, number] | undefined {
  const text = actual.join('\n')
  const whole = expected.join('\n')
  const lastIndex = expected.length - 1
  const start = longestFound(text, whole.length, (length) => whole.slice(0, length))
  const end = longestFound(text, whole.length, (length) => whole.slice(whole.length - length))
  const pieces: [piece: string, firstLine: number][] = [
    [start, 0],
    [end, lastIndex - countLineEnds(end)],
  ]
  for (const [index, line] of expected.slice(0, MAX_SEARCHED_LINES).entries()) {
    if (text.includes(line.trim())) pieces.push([line.trim(), index])
  }
  const [piece, firstLine] = pieces.reduce((best, next) =>
    next[0].trim().length > best[0].trim().length ? next : best,
  )
  if (piece.trim().length < MIN_COMMON_LENGTH) return undefined
  return [countLineEnds(text.slice(0, text.indexOf(piece))), firstLine]
}

/** Finds the longest piece that is in the text, by a binary search over its length. */
function longestFound(text: string, max: number, pieceOf: (length: number) => string): string {
  let [low, high] = [0, max]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (text.includes(pieceOf(middle))) low = middle
    else high = middle - 1
  }
  return pieceOf(low)
}

function countLineEnds(text: string): number {
  return text.split('\n').length - 1
}
