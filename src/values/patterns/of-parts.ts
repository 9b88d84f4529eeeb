import { type Gap, gapAt, gapsOfAbsence, type Spot } from '../gap'
import { type Fields, kindOf } from '../kinds'
import { whyAlike } from '../look-alike'
import { isList } from '../members'
import { joinPath } from '../path'
import type { Walk } from '../walk'
import { gapsInAnyOrder } from './any-order'
import { Pattern } from './pattern'

// The patterns that are made of other expected values.

export function optionalOf(expected: unknown): Pattern {
  const test = (actual: unknown, spot: Spot, walk: Walk, self: Pattern): Iterable<Gap> =>
    actual === undefined ? gapsOfAbsence(spot, self) : walk.gaps(actual, expected, spot)
  return new Pattern('optional:', [expected], test, { takesMissing: true })
}

export function nullableOf(expected: unknown): Pattern {
  return new Pattern('nullable:', [expected], (actual, spot, walk) =>
    actual === null ? [] : walk.gaps(actual, expected, spot),
  )
}

export function anyOf(choices: readonly unknown[]): Pattern {
  return new Pattern('is one of', [choices], (actual, spot, walk, self) => {
    const tries = choices.map((choice) => [...walk.gaps(actual, choice, spot)])
    const fitting = tries.find((gaps) => gaps.every(({ kind }) => kind === 'doubt'))
    if (fitting) return fitting
    const { reason, kind } = whyUndecided(tries) ?? {}
    const alike = tries.find((gaps) => gaps.every((gap) => whyAlike(gap.actual, gap.expected)))
    return (!kind && alike) || [gapAt(spot, actual, self, reason, kind)]
  })
}

/** Of several tries that all failed: the gap that keeps this from being a plain no. */
export function whyUndecided(tries: readonly (readonly Gap[])[]): Gap | undefined {
  const isUnfit = ({ kind }: Gap): boolean => kind === 'unfit'
  const grave = tries.flat().find(({ kind }) => kind === 'misuse' || kind === 'senseless')
  return grave ?? (tries.every((gaps) => gaps.some(isUnfit)) ? tries[0]?.find(isUnfit) : undefined)
}

function ofList(
  words: string,
  expected: unknown,
  test: (items: unknown[], spot: Spot, walk: Walk, self: Pattern) => Iterable<Gap>,
  outline?: unknown,
): Pattern {
  return new Pattern(
    words,
    [expected],
    (actual, spot, walk, self) =>
      isList(actual)
        ? test([...actual], spot, walk, self)
        : [gapAt(spot, actual, self, `needs a list, not ${kindOf(actual)}`, 'unfit')],
    { outline },
  )
}

export function inAnyOrder(wanted: readonly unknown[]): Pattern {
  return ofList(
    'in any order:',
    wanted,
    (items, spot, walk) => gapsInAnyOrder(walk, items, wanted, spot),
    wanted,
  )
}

export function includingAll(wanted: readonly unknown[]): Pattern {
  const test = (items: unknown[], spot: Spot, walk: Walk, self: Pattern): Iterable<Gap> =>
    wanted.length === 0
      ? [gapAt(spot, items, self, 'no item is named, so any list would do', 'doubt')]
      : gapsInAnyOrder(walk, items, wanted, spot, true)
  return ofList('including', wanted, test, wanted)
}

export function eachOf(expected: unknown): Pattern {
  return ofList('each:', expected, function* (items, spot, walk, self) {
    if (items.length === 0)
      yield gapAt(spot, items, self, 'the list is empty, so nothing was checked', 'doubt')
    for (const [at, item] of items.entries())
      yield* walk.gaps(item, expected, { field: joinPath(spot.field, at) })
  })
}

export function withFields(expected: Fields): Pattern {
  const test = (actual: unknown, spot: Spot, walk: Walk): Iterable<Gap> =>
    walk.partially().members(actual, expected, spot)
  return new Pattern('has the fields', [expected], test, { outline: expected })
}
