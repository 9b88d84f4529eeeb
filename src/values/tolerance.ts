import { type Decimal, Numeral } from './numeral'

/** An absolute tolerance, a relative one, or both. If both are given, the larger one applies. */
export interface Tolerance {
  readonly abs?: Decimal
  readonly rel?: Decimal
}

/** Compares in decimal, so 1.01 is within 0.01 of 1. In floating point, it is not. */
export function isWithin(actual: Decimal, expected: Decimal, tolerance: Tolerance): boolean {
  if (actual === expected) return true
  if (!isFiniteDecimal(actual) || !isFiniteDecimal(expected)) return false
  // This is the fast path. Floating point decides, unless the distance is very near the margin.
  const a = Number(actual)
  const b = Number(expected)
  const rel = Number(tolerance.rel ?? 0)
  const margin = Math.max(Number(tolerance.abs ?? 0), rel * Math.abs(b))
  const excess = Math.abs(a - b) - margin
  const roundingError = 1e-14 * (Math.abs(a) + Math.abs(b) + margin) + 1e-300 * (1 + rel)
  if (Math.abs(excess) > roundingError) return excess < 0
  const distance = Numeral.from(actual).minus(Numeral.from(expected)).abs()
  return distance.compareTo(exactMargin(expected, tolerance)) <= 0
}

/** Returns the allowed distance from `expected`. An infinite number has no relative margin. */
export function exactMargin(expected: Decimal, { abs = 0, rel }: Tolerance): Numeral {
  const absolute = Numeral.from(abs)
  if (rel === undefined || !isFiniteDecimal(expected)) return absolute
  const relative = Numeral.from(rel).times(Numeral.from(expected).abs())
  return relative.compareTo(absolute) > 0 ? relative : absolute
}

function isFiniteDecimal(value: Decimal): boolean {
  return typeof value !== 'number' || Number.isFinite(value)
}
