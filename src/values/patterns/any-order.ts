// This file compares two lists whose order does not matter. `ItemIndex` suggests which items may
// match, and `Matching` pairs as many as possible. The items that are left over are the
// differences.

import type { Comparer } from '../comparer'
import { type Difference, differenceAt, type Position } from '../difference'
import { isObject } from '../kinds'
import { explainLookAlike } from '../look-alike'
import { unexpectedMember } from './absent'
import { ItemIndex } from './item-index'
import { Matching, type PairTest } from './matching'

/** For an expected item without a partner, we try this many actual items to find the nearest. */
const MAX_CANDIDATES = 20

/**
 * Pairs each expected item with a different actual item, and reports the items that are left over.
 * If an actual item nearly matches, it reports how that item differs.
 */
export function* differencesInAnyOrder(
  comparer: Comparer,
  actual: readonly unknown[],
  expected: readonly unknown[],
  position: Position,
  allowsExtra = false,
): Generator<Difference, void, void> {
  const positionOf = (index: number): Position => ({ field: `${position.field}[${index}]` })
  const comparePair = (expectedIndex: number, actualIndex: number): Iterable<Difference> =>
    comparer.differences(actual[actualIndex], expected[expectedIndex], positionOf(actualIndex))
  const doubtful = new Set<number>()
  let undecided: Difference | undefined
  const matches = (expectedIndex: number, actualIndex: number): boolean => {
    for (const difference of comparePair(expectedIndex, actualIndex)) {
      const { kind } = difference
      if (kind === 'misuse' || kind === 'incomparable') undecided ??= difference
      if (kind !== 'doubt') return false
      doubtful.add(expectedIndex)
    }
    return true
  }
  const itemIndex = new ItemIndex(actual, expected, position.field, comparer.rules.ignore)
  const { partnerOf, takenBy } = pairInAnyOrder(itemIndex, expected.length, actual.length, matches)
  for (const expectedIndex of doubtful) {
    const actualIndex = partnerOf[expectedIndex] as number
    if (actualIndex !== -1) yield* comparePair(expectedIndex, actualIndex)
  }

  const unpaired = new Set([...actual.keys()].filter((actualIndex) => takenBy[actualIndex] === -1))
  let isUndecidedReported = false
  for (const [expectedIndex, item] of expected.entries()) {
    if (partnerOf[expectedIndex] !== -1) continue
    const candidates = candidatesAmong(unpaired, itemIndex.candidateLists(expectedIndex))
    const nearest = nearestOf(candidates, (actualIndex) => comparePair(expectedIndex, actualIndex))
    if (nearest && isNearMiss(nearest.differences, positionOf(nearest.actualIndex))) {
      unpaired.delete(nearest.actualIndex)
      for (const difference of nearest.differences) {
        yield { ...difference, hint: `the nearest to the expected item [${expectedIndex}]` }
      }
    } else {
      const cause = isUndecidedReported ? undefined : undecided
      isUndecidedReported = true
      const missing = differenceAt(position, actual, item, cause?.reason, cause?.kind)
      yield { ...missing, verb: 'has the item' }
    }
  }
  if (allowsExtra) return
  for (const index of unpaired) yield unexpectedMember(positionOf(index), actual[index], 'item')
}

/** Returns false if an item is simply another value, so that its differences would not help. */
function isNearMiss(differences: readonly Difference[], item: Position): boolean {
  return differences.some(
    ({ kind, field, actual, expected }) =>
      kind ?? (field !== item.field || explainLookAlike(actual, expected)),
  )
}

/** Pairs as many expected items as possible, each with an actual item that matches it. */
export function pairInAnyOrder(
  itemIndex: ItemIndex,
  expectedCount: number,
  actualCount: number,
  matches: PairTest,
): Matching {
  const matching = new Matching(expectedCount, actualCount, matches)
  pairItems(itemIndex, matching, matches)
  return matching
}

/** Pairs the likely partners first, which is fast. Then it searches for partners for the rest. */
function pairItems(itemIndex: ItemIndex, matching: Matching, matches: PairTest): void {
  const remaining: number[] = []
  for (let expectedIndex = 0; expectedIndex < matching.partnerOf.length; expectedIndex++) {
    const likely = itemIndex.likelyMatches(expectedIndex)
    const actualIndex = likely?.at(-1)
    const isMatch = actualIndex !== undefined && matches(expectedIndex, actualIndex)
    if (isMatch) matching.pair(expectedIndex, likely?.pop() as number)
    else remaining.push(expectedIndex)
  }
  for (const start of remaining) {
    matching.augment(start, (index) => itemIndex.possibleMatches(index))
  }
}

function candidatesAmong(
  unpaired: ReadonlySet<number>,
  lists: readonly (readonly number[])[],
): Set<number> {
  const candidates = new Set<number>()
  for (const list of lists) {
    // A token that very many items have does not help, and reading its whole list for each expected
    // item would take quadratic time. So we take any unpaired items instead.
    for (const actualIndex of list.length > 50 * MAX_CANDIDATES ? unpaired : list) {
      if (!unpaired.has(actualIndex)) continue
      candidates.add(actualIndex)
      if (candidates.size === MAX_CANDIDATES) return candidates
    }
  }
  return candidates
}

interface Candidate {
  readonly actualIndex: number
  readonly differences: Difference[]
  readonly distance: number
}

function nearestOf(
  candidates: Iterable<number>,
  comparePair: (actualIndex: number) => Iterable<Difference>,
): Candidate | undefined {
  let best: Candidate | undefined
  for (const actualIndex of candidates) {
    const differences = [...comparePair(actualIndex)].filter(({ kind }) => kind !== 'doubt')
    const distance = differences.reduce((sum, difference) => sum + weightOf(difference), 0)
    if (!best || distance < best.distance) best = { actualIndex, differences, distance }
    // An item that differs only in a type, or in a single field, is near enough.
    if (distance < 1 || (distance === 1 && isObject(differences[0]?.context))) break
  }
  return best
}

/**
 * Says how much a difference adds to the distance between two items. A completely different kind of
 * item is far away. A value that differs only in type, such as '7' and 7, is close.
 */
function weightOf({ kind, actual, expected, context }: Difference): number {
  if (!context && (kind || isObject(actual) !== isObject(expected))) return 1000
  return explainLookAlike(actual, expected) ? 0.5 : 1
}
