import { unmocked } from './unmocked'

// Decides which item of an actual list is compared with which item of an expected list in a diff.

/** The indexes of two items that differ. An extra or a missing item has only one index. */
export type IndexPair = readonly [actual: number | undefined, expected: number | undefined]

// Alignment is slow. Beyond either of these limits, items are paired by position.
const MAX_ALIGNED_ITEMS = 5000
const MAX_EDITS = 100

const MAX_IN_PLACE_DIFFERENCES = 8

/**
 * Pairs the items at which two lists differ. An extra or a missing item does not make all later
 * items look changed. For example, `[a, x, b]` against `[a, b]` gives only `[1, undefined]`.
 */
export function* align<T>(
  actual: readonly T[],
  expected: readonly T[],
  isSame: (a: T, b: T) => boolean,
): Iterable<IndexPair> {
  const minLength = Math.min(actual.length, expected.length)
  let start = 0
  while (start < minLength && isSame(actual[start] as T, expected[start] as T)) start++
  const changes =
    Math.max(actual.length, expected.length) - start > MAX_ALIGNED_ITEMS
      ? undefined
      : unmocked(() => require('diff') as typeof import('diff')).diffArrays(
          Array.from(expected.slice(start), (item) => ({ item })),
          Array.from(actual.slice(start), (item) => ({ item })),
          { comparator: (a, b) => isSame(a.item, b.item), maxEditLength: MAX_EDITS },
        )
  let actualIndex = start
  let expectedIndex = start

  /** Pairs the next `added` actual items with the next `removed` expected items. */
  function* pairUp(added: number, removed: number): Iterable<IndexPair> {
    for (let offset = 0; offset < Math.max(added, removed); offset++) {
      const a = offset < added ? actualIndex++ : undefined
      const b = offset < removed ? expectedIndex++ : undefined
      if (a !== undefined && b !== undefined && isSame(actual[a] as T, expected[b] as T)) continue
      yield [a, b]
    }
  }

  // Without an alignment, the rest of both lists counts as one change.
  let added = changes ? 0 : actual.length - start
  let removed = changes ? 0 : expected.length - start
  for (const change of changes ?? []) {
    if (change.added) added += change.count
    else if (change.removed) removed += change.count
    else {
      yield* pairUp(added, removed)
      added = 0
      removed = 0
      actualIndex += change.count
      expectedIndex += change.count
    }
  }
  yield* pairUp(added, removed)
}

/**
 * Pairs items by position if the lists have the same length and differ in only a few places,
 * because such lists usually have changed items and not moved ones. Other lists are aligned.
 */
export function alignOrPair<T>(
  actual: readonly T[],
  expected: readonly T[],
  isSame: (a: T, b: T) => boolean,
): Iterable<IndexPair> {
  if (actual.length !== expected.length) return align(actual, expected, isSame)
  const pairs: IndexPair[] = []
  for (const pair of pairByPosition(actual, expected, isSame)) {
    pairs.push(pair)
    if (pairs.length > MAX_IN_PLACE_DIFFERENCES) return align(actual, expected, isSame)
  }
  return pairs
}

export function* pairByPosition<T>(
  actual: readonly T[],
  expected: readonly T[],
  isSame: (a: T, b: T) => boolean,
): Iterable<IndexPair> {
  for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
    if (index >= actual.length) yield [undefined, index]
    else if (index >= expected.length) yield [index, undefined]
    else if (!isSame(actual[index] as T, expected[index] as T)) yield [index, index]
  }
}
