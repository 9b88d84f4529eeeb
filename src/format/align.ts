/** The positions of an actual and an expected item that stand opposite each other, or of one alone. */
export type Positions = readonly [actual: number | undefined, expected: number | undefined]

const MOST_ALIGNED = 5000
const MOST_EDITS = 100

/**
 * Pairs the items at which two lists differ, so that one item put in or left out
 * does not make all those after it look changed.
 */
export function* align<T>(
  actual: readonly T[],
  expected: readonly T[],
  same: (a: T, b: T) => boolean,
): Iterable<Positions> {
  const shorter = Math.min(actual.length, expected.length)
  let start = 0
  while (start < shorter && same(actual[start] as T, expected[start] as T)) start++
  const changes =
    Math.max(actual.length, expected.length) - start > MOST_ALIGNED
      ? undefined
      : (require('diff') as typeof import('diff')).diffArrays(
          Array.from(expected.slice(start), (item) => ({ item })),
          Array.from(actual.slice(start), (item) => ({ item })),
          { comparator: (a, b) => same(a.item, b.item), maxEditLength: MOST_EDITS },
        )
  let left = start
  let right = start

  function* pairUp(added: number, removed: number): Iterable<Positions> {
    for (let step = 0; step < Math.max(added, removed); step++) {
      const isPair = step < added && step < removed
      if (isPair && same(actual[left + step] as T, expected[right + step] as T)) continue
      yield [step < added ? left + step : undefined, step < removed ? right + step : undefined]
    }
    left += added
    right += removed
  }

  let [added, removed] = changes ? [0, 0] : [actual.length - start, expected.length - start]
  for (const change of changes ?? []) {
    if (change.added) added += change.count
    else if (change.removed) removed += change.count
    else {
      yield* pairUp(added, removed)
      added = removed = 0
      left += change.count
      right += change.count
    }
  }
  yield* pairUp(added, removed)
}

const FEW = 8

/** Two lists of one length most often differ in place, so a few such places are named as they are. */
export function alignOrPair<T>(
  actual: readonly T[],
  expected: readonly T[],
  same: (a: T, b: T) => boolean,
): Iterable<Positions> {
  if (actual.length !== expected.length) return align(actual, expected, same)
  const inPlace: Positions[] = []
  for (const pair of pairByPosition(actual, expected, same)) {
    if (inPlace.push(pair) > FEW) return align(actual, expected, same)
  }
  return inPlace
}

export function* pairByPosition<T>(
  actual: readonly T[],
  expected: readonly T[],
  same: (a: T, b: T) => boolean,
): Iterable<Positions> {
  for (let at = 0; at < Math.max(actual.length, expected.length); at++) {
    if (at >= actual.length) yield [undefined, at]
    else if (at >= expected.length) yield [at, undefined]
    else if (!same(actual[at] as T, expected[at] as T)) yield [at, at]
  }
}
