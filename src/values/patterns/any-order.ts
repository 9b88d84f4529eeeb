import type { Comparer } from '../comparer'
import { type Difference, differenceAt, type Position } from '../difference'
import { isObject } from '../kinds'
import { explainLookAlike } from '../look-alike'
import { unexpectedMember } from './absent'
import { ItemIndex } from './item-index'
import { Matching } from './matching'

/** How many items are tried as the nearest to one that has no partner. */
const MOST_TRIED = 20

/** Pairs each wanted item with a found one of its own, and tells of those that are left over. */
export function* differencesInAnyOrder(
  walk: Comparer,
  found: readonly unknown[],
  wanted: readonly unknown[],
  spot: Position,
  allowsExtra = false,
): Generator<Difference, void, void> {
  const spotOf = (at: number): Position => ({ field: `${spot.field}[${at}]` })
  const gapsOf = (want: number, at: number): Generator<Difference, void, void> =>
    walk.differences(found[at], wanted[want], spotOf(at))
  const doubtful = new Set<number>()
  let undecided: Difference | undefined
  const fits = (want: number, at: number): boolean => {
    for (const gap of gapsOf(want, at)) {
      if (gap.kind === 'misuse' || gap.kind === 'incomparable') undecided ??= gap
      if (gap.kind !== 'doubt') return false
      doubtful.add(want)
    }
    return true
  }
  const index = new ItemIndex(found, wanted)
  const { partnerOf, takenBy } = match(index, new Matching(wanted.length, found.length, fits), fits)
  for (const want of doubtful)
    if (partnerOf[want] !== -1) yield* gapsOf(want, partnerOf[want] as number)

  const free = new Set([...found.keys()].filter((at) => takenBy[at] === -1))
  let isUndecidedTold = false
  for (const [want, item] of wanted.entries()) {
    if (partnerOf[want] !== -1) continue
    const nearest = nearestOf(candidatesAmong(free, index.sharing(want)), (at) => gapsOf(want, at))
    const isNear = nearest?.gaps.some(
      (gap) =>
        gap.kind ??
        (gap.field !== spotOf(nearest.at).field || explainLookAlike(gap.actual, gap.expected)),
    )
    if (nearest && isNear) {
      free.delete(nearest.at)
      for (const gap of nearest.gaps)
        yield { ...gap, hint: `the nearest to the expected item [${want}]` }
    } else {
      const { reason, kind } = (!isUndecidedTold && undecided) || {}
      isUndecidedTold = true
      yield { ...differenceAt(spot, found, item, reason, kind), verb: 'has the item' }
    }
  }
  if (!allowsExtra) for (const at of free) yield unexpectedMember(spotOf(at), found[at], 'item')
}

function match(
  index: ItemIndex,
  matching: Matching,
  fits: (want: number, at: number) => boolean,
): Matching {
  const left: number[] = []
  for (let want = 0; want < matching.partnerOf.length; want++) {
    const likely = index.likely(want)
    const at = likely?.at(-1)
    if (at !== undefined && fits(want, at)) matching.pair(want, likely?.pop() as number)
    else left.push(want)
  }
  for (const want of left) matching.augment(want, (one) => index.possible(one))
  return matching
}

function candidatesAmong(
  free: ReadonlySet<number>,
  lists: readonly (readonly number[])[],
): Set<number> {
  const candidates = new Set<number>()
  for (const list of lists) {
    // A token that most items have says nothing, and a look at all of them would be quadratic.
    for (const at of list.length > 50 * MOST_TRIED ? free : list) {
      if (free.has(at) && candidates.add(at).size === MOST_TRIED) return candidates
    }
  }
  return candidates
}

function nearestOf(
  candidates: Iterable<number>,
  gapsOf: (at: number) => Iterable<Difference>,
): { at: number; gaps: Difference[] } | undefined {
  let best: { at: number; gaps: Difference[]; distance: number } | undefined
  for (const at of candidates) {
    const gaps = [...gapsOf(at)].filter(({ kind }) => kind !== 'doubt')
    const distance = gaps.reduce((sum, gap) => sum + weightOf(gap), 0)
    if (!best || distance < best.distance) best = { at, gaps, distance }
    if (distance < 1 || (distance === 1 && isObject(gaps[0]?.context))) break
  }
  return best
}

/** A value of another kind altogether is far off, and one that differs in its type alone is close. */
function weightOf({ kind, actual, expected, context: around }: Difference): number {
  if (!around && (kind || isObject(actual) !== isObject(expected))) return 1000
  return explainLookAlike(actual, expected) ? 0.5 : 1
}
