import type { Comparer } from '../comparer'
import { checkAbsence, type Difference, differenceAt, type Position } from '../difference'
import { describeType, type Fields } from '../kinds'
import { explainLookAlike } from '../look-alike'
import { isList } from '../members'
import { joinPath } from '../path'
import { differencesInAnyOrder } from './any-order'
import { Pattern } from './pattern'

// The patterns that are made of other expected values.

export function optionalOf(expected: unknown): Pattern {
  const test = (
    actual: unknown,
    spot: Position,
    walk: Comparer,
    self: Pattern,
  ): Iterable<Difference> =>
    actual === undefined ? checkAbsence(spot, self) : walk.differences(actual, expected, spot)
  return new Pattern('optional:', [expected], test, { takesMissing: true })
}

export function nullableOf(expected: unknown): Pattern {
  return new Pattern('nullable:', [expected], (actual, spot, walk) =>
    actual === null ? [] : walk.differences(actual, expected, spot),
  )
}

export function anyOf(choices: readonly unknown[]): Pattern {
  return new Pattern('is one of', [choices], (actual, spot, walk, self) => {
    const tries = choices.map((choice) => [...walk.differences(actual, choice, spot)])
    const fitting = tries.find((gaps) => gaps.every(({ kind }) => kind === 'doubt'))
    if (fitting) return fitting
    const { reason, kind } = findUndecided(tries) ?? {}
    const alike = tries.find((gaps) =>
      gaps.every((gap) => explainLookAlike(gap.actual, gap.expected)),
    )
    return (!kind && alike) || [differenceAt(spot, actual, self, reason, kind)]
  })
}

/** Of several tries that all failed: the gap that keeps this from being a plain no. */
export function findUndecided(tries: readonly (readonly Difference[])[]): Difference | undefined {
  const isUnfit = ({ kind }: Difference): boolean => kind === 'inapplicable'
  const grave = tries.flat().find(({ kind }) => kind === 'misuse' || kind === 'incomparable')
  return grave ?? (tries.every((gaps) => gaps.some(isUnfit)) ? tries[0]?.find(isUnfit) : undefined)
}

function ofList(
  words: string,
  expected: unknown,
  test: (items: unknown[], spot: Position, walk: Comparer, self: Pattern) => Iterable<Difference>,
  outline?: unknown,
): Pattern {
  return new Pattern(
    words,
    [expected],
    (actual, spot, walk, self) =>
      isList(actual)
        ? test([...actual], spot, walk, self)
        : [
            differenceAt(
              spot,
              actual,
              self,
              `needs a list, not ${describeType(actual)}`,
              'inapplicable',
            ),
          ],
    { outline },
  )
}

export function inAnyOrder(wanted: readonly unknown[]): Pattern {
  return ofList(
    'in any order:',
    wanted,
    (items, spot, walk) => differencesInAnyOrder(walk, items, wanted, spot),
    wanted,
  )
}

export function includingAll(wanted: readonly unknown[]): Pattern {
  const test = (
    items: unknown[],
    spot: Position,
    walk: Comparer,
    self: Pattern,
  ): Iterable<Difference> =>
    wanted.length === 0
      ? [differenceAt(spot, items, self, 'no item is named, so any list would do', 'doubt')]
      : differencesInAnyOrder(walk, items, wanted, spot, true)
  return ofList('including', wanted, test, wanted)
}

export function eachOf(expected: unknown): Pattern {
  return ofList('each:', expected, function* (items, spot, walk, self) {
    if (items.length === 0)
      yield differenceAt(spot, items, self, 'the list is empty, so nothing was checked', 'doubt')
    for (const [at, item] of items.entries())
      yield* walk.differences(item, expected, { field: joinPath(spot.field, at) })
  })
}

export function withFields(expected: Fields): Pattern {
  const test = (actual: unknown, spot: Position, walk: Comparer): Iterable<Difference> =>
    walk.partially().members(actual, expected, spot)
  return new Pattern('has the fields', [expected], test, { outline: expected })
}
