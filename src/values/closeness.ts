import { types } from 'node:util'
import { areEqual } from './are-equal'
import { classShapeOf } from './class-shape'
import { type Difference, differenceAt } from './difference'
import { describeType, type Fields, isPlainObject, isRecord } from './kinds'
import { fieldsOf } from './members'
import { isDecimal, Numeral } from './numeral'
import { joinPath } from './path'
import { isWithin, type Tolerance } from './tolerance'
import { hasHiddenState, hasOwnState } from './visible-state'

/** Says how far a number may be from the expected one: a relative or an absolute tolerance. */
export interface Margins {
  readonly rel?: number
  readonly abs?: number
}

/** Asks for a comparison in decimal, as sentences do. `Margins` use floating point, as pytest does. */
export class DecimalMargins {
  constructor(readonly tolerance: Tolerance = { rel: DEFAULT_REL, abs: DEFAULT_ABS }) {}
}

const DEFAULT_REL = 1e-6
const DEFAULT_ABS = 1e-12

/** Limits how deep we follow getters, because each getter may return a new instance. */
const MAX_GETTER_DEPTH = 3

/**
 * Compares two numbers, or two lists or objects of numbers. It returns the first place that cannot
 * be compared or, if there is none, the first place that is outside the tolerance.
 */
export function findOutsideMargin(
  a: unknown,
  b: unknown,
  margins: Margins | DecimalMargins,
  field = '',
  depth = 0,
): Difference | undefined {
  if (margins instanceof DecimalMargins) {
    if (isDecimal(a) && isDecimal(b)) {
      return isWithin(a, b, margins.tolerance) ? undefined : { field, actual: a, expected: b }
    }
    if (a instanceof Numeral || b instanceof Numeral) {
      return findOutsideMargin(roundNumeral(a), roundNumeral(b), margins, field, depth)
    }
  } else if (typeof a === 'number' && typeof b === 'number') {
    const areFinite = Number.isFinite(a) && Number.isFinite(b)
    const isClose = a === b || (areFinite && Math.abs(a - b) <= marginAround(b, margins))
    return isClose ? undefined : { field, actual: a, expected: b }
  }
  const keys = keysToCompare(a, b, depth)
  if (keys) return findInMembers(a as Fields, b as Fields, keys, margins, field, depth)
  // An object may hold text and booleans beside its numbers. Those must simply be equal.
  const needsEquality =
    (field !== '' && typeof a !== 'number' && typeof b !== 'number') || (isRecord(a) && isRecord(b))
  const answer = needsEquality
    ? areEqual(a, b)
    : `needs numbers, not ${describeType(a)} and ${describeType(b)}`
  if (answer === true) return undefined
  return answer
    ? differenceAt({ field }, a, b, answer, 'incomparable')
    : differenceAt({ field }, a, b)
}

function roundNumeral(value: unknown): unknown {
  return value instanceof Numeral ? Number(value) : value
}

/** Returns the allowed distance from `expected`. If only `abs` is given, `rel` has no default. */
export function marginAround(expected: number, { rel, abs }: Margins): number {
  if (abs !== undefined && rel === undefined) return abs
  return Math.max((rel ?? DEFAULT_REL) * Math.abs(expected), abs ?? DEFAULT_ABS)
}

type Keys = readonly (string | number)[]

function keysToCompare(a: unknown, b: unknown, depth: number): [Keys, Keys] | undefined {
  if (isIndexed(a) && isIndexed(b)) return [[...a.keys()], [...b.keys()]]
  if (!isRecord(a) || !isRecord(b)) return undefined
  const actualKeys = keysOfRecord(a, depth)
  const expectedKeys = keysOfRecord(b, depth)
  return actualKeys && expectedKeys && [actualKeys, expectedKeys]
}

function keysOfRecord(record: Fields, depth: number): Keys | undefined {
  const isAllVisible = isPlainObject(record) || (hasOwnState(record) && !hasHiddenState(record))
  if (isAllVisible) return Object.keys(record)
  const usesGetters = depth < MAX_GETTER_DEPTH && classShapeOf(record).getters.length > 0
  return usesGetters ? fieldsOf(record) : undefined
}

function findInMembers(
  a: Fields,
  b: Fields,
  [actualKeys, keys]: [Keys, Keys],
  margins: Margins | DecimalMargins,
  field: string,
  depth: number,
): Difference | undefined {
  if (actualKeys.length !== keys.length || (!isIndexed(a) && !keys.every((key) => key in a))) {
    const reason = isIndexed(a) ? 'their lengths differ' : 'their keys differ'
    return differenceAt({ field }, a, b, reason)
  }
  let first: Difference | undefined
  for (const key of keys) {
    const nextDepth = Object.hasOwn(b, key) ? depth : depth + 1
    const difference = findOutsideMargin(a[key], b[key], margins, joinPath(field, key), nextDepth)
    if (difference?.kind) return difference
    first ??= difference
  }
  return first
}

function isIndexed(value: unknown): value is unknown[] {
  return Array.isArray(value) || types.isTypedArray(value)
}
