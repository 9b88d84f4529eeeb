import { types } from 'node:util'
import { areEqual } from '../values/are-equal'
import { type Fields, isObject, isRecord, kindOf } from '../values/kinds'
import { explain, type Mismatch, mismatch } from './mismatch'
import { joinPath } from '../values/path'

interface Tolerance {
  readonly rel?: number
  readonly abs?: number
}

/** A place where the two values are apart. With `senseless`, the question cannot be asked there. */
type Gap = Mismatch & { readonly senseless?: boolean }

const DEFAULTS: Tolerance = {}

export function almostEqual(
  actual: unknown,
  expected: unknown,
  note: unknown,
): Mismatch | undefined {
  return findGap(actual, expected, isObject(note) ? note : DEFAULTS, '')
}

export function notAlmostEqual(
  actual: unknown,
  other: unknown,
  note: unknown,
): Mismatch | undefined {
  const tolerance = isObject(note) ? note : DEFAULTS
  const gap = findGap(actual, other, tolerance, '')
  if (gap && !gap.senseless) return undefined
  const margin = typeof other === 'number' ? marginText(other, tolerance) : ' ± the tolerance'
  return explain(mismatch(['', ' != ', margin], actual, other), gap?.reason ?? false)
}

function findGap(a: unknown, b: unknown, tolerance: Tolerance, path: string): Gap | undefined {
  if (typeof a === 'number' && typeof b === 'number') {
    const finite = Number.isFinite(a) && Number.isFinite(b)
    if (a === b || (finite && Math.abs(a - b) <= marginAround(b, tolerance))) return undefined
    return { ...mismatch(['', ' == ', marginText(b, tolerance)], a, b), field: path }
  }
  if ((isList(a) && isList(b)) || (isRecord(a) && isRecord(b))) {
    return findGapInMembers(a as Fields, b as Fields, tolerance, path)
  }
  // A record may hold names and flags beside its numbers: those must simply be equal.
  const isOtherMember = path !== '' && typeof a !== 'number' && typeof b !== 'number'
  const answer = isOtherMember ? areEqual(a, b) : `needs numbers, not ${kindOf(a)} and ${kindOf(b)}`
  if (answer === true) return undefined
  return { ...explain(mismatch`${a} == ${b}`, answer), field: path, senseless: answer !== false }
}

function findGapInMembers(
  a: Fields,
  b: Fields,
  tolerance: Tolerance,
  path: string,
): Gap | undefined {
  const keys = keysOf(b)
  if (keysOf(a).length !== keys.length || (!isList(a) && !keys.every((key) => key in a))) {
    const reason = isList(a) ? 'their lengths differ' : 'their keys differ'
    return { ...mismatch`${a} == ${b}`, reason, field: path }
  }
  let first: Gap | undefined
  for (const key of keys) {
    const gap = findGap(a[key], b[key], tolerance, joinPath(path, key))
    if (gap?.senseless) return gap
    first ??= gap
  }
  return first
}

function marginAround(expected: number, { rel, abs }: Tolerance): number {
  if (abs !== undefined && rel === undefined) return abs
  return Math.max((rel ?? 1e-6) * Math.abs(expected), abs ?? 1e-12)
}

function marginText(expected: number, tolerance: Tolerance): string {
  if (!Number.isFinite(expected)) return ''
  return ` ± ${Number(marginAround(expected, tolerance).toPrecision(6))}`
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || types.isTypedArray(value)
}

function keysOf(value: Fields): (string | number)[] {
  return isList(value) ? [...value.keys()] : Object.keys(value)
}
