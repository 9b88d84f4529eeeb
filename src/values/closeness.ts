import { types } from 'node:util'
import { areEqual } from './are-equal'
import { classShapeOf } from './class-shape'
import { type Difference, differenceAt } from './difference'
import { describeType, type Fields, isPlainObject, isRecord } from './kinds'
import { fieldsOf } from './members'
import { joinPath } from './path'
import { hasHiddenState, hasOwnState } from './visible-state'

/** How far a number may be from the expected one. */
export interface Margins {
  readonly rel?: number
  readonly abs?: number
}

/** Getters that make new instances would lead on without end. */
const DEEPEST_INSTANCE = 3

/** The first place at which two values are further apart than the margins, or a senseless one. */
export function findOutsideMargin(
  a: unknown,
  b: unknown,
  margins: Margins,
  field = '',
  depth = 0,
): Difference | undefined {
  if (typeof a === 'number' && typeof b === 'number') {
    const finite = Number.isFinite(a) && Number.isFinite(b)
    const isClose = a === b || (finite && Math.abs(a - b) <= marginAround(b, margins))
    return isClose ? undefined : { field, actual: a, expected: b }
  }
  const keys = keysToCompare(a, b, depth)
  if (keys) return findInMembers(a as Fields, b as Fields, keys, margins, field, depth)
  // A record may hold names and flags beside its numbers: those must simply be equal.
  const isOther =
    (field !== '' && typeof a !== 'number' && typeof b !== 'number') || (isRecord(a) && isRecord(b))
  const answer = isOther
    ? areEqual(a, b)
    : `needs numbers, not ${describeType(a)} and ${describeType(b)}`
  if (answer === true) return undefined
  return answer
    ? differenceAt({ field }, a, b, answer, 'incomparable')
    : differenceAt({ field }, a, b)
}

export function marginAround(expected: number, { rel, abs }: Margins): number {
  if (abs !== undefined && rel === undefined) return abs
  return Math.max((rel ?? 1e-6) * Math.abs(expected), abs ?? 1e-12)
}

type Keys = readonly (string | number)[]

function keysToCompare(a: unknown, b: unknown, depth: number): [Keys, Keys] | undefined {
  if (isIndexed(a) && isIndexed(b)) return [[...a.keys()], [...b.keys()]]
  if (!isRecord(a) || !isRecord(b)) return undefined
  const [left, right] = [a, b].map((one) => {
    if (isPlainObject(one) || (hasOwnState(one) && !hasHiddenState(one))) return Object.keys(one)
    return depth < DEEPEST_INSTANCE && classShapeOf(one).getters.length > 0
      ? fieldsOf(one)
      : undefined
  })
  return left && right && [left, right]
}

function findInMembers(
  a: Fields,
  b: Fields,
  [found, keys]: [Keys, Keys],
  margins: Margins,
  field: string,
  depth: number,
): Difference | undefined {
  if (found.length !== keys.length || (!isIndexed(a) && !keys.every((key) => key in a))) {
    return differenceAt(
      { field },
      a,
      b,
      isIndexed(a) ? 'their lengths differ' : 'their keys differ',
    )
  }
  let first: Difference | undefined
  for (const key of keys) {
    const below = depth + Number(!Object.hasOwn(b, key))
    const gap = findOutsideMargin(a[key], b[key], margins, joinPath(field, key), below)
    if (gap?.kind) return gap
    first ??= gap
  }
  return first
}

function isIndexed(value: unknown): value is unknown[] {
  return Array.isArray(value) || types.isTypedArray(value)
}
