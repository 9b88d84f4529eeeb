import { types } from 'node:util'
import { describeType } from './kinds'
import { Numeral } from './numeral'

/**
 * Returns a negative number if `a` comes first, a positive number if `b` does, and 0 if neither
 * does. If the two have no order, it returns a string that says why.
 */
export function compare(a: unknown, b: unknown): number | string {
  const scale = scaleOf(a)
  if (!scale || scale !== scaleOf(b)) return `cannot compare ${nameOf(a)} with ${nameOf(b)}`
  if (a instanceof Numeral || b instanceof Numeral) {
    const left = a instanceof Numeral ? a : Numeral.of(String(a))
    const right = b instanceof Numeral ? b : Numeral.of(String(b))
    if (left && right) return left.compareTo(right)
    // The one that is not a Numeral is Infinity or -Infinity, so its sign decides.
    return left ? -Math.sign(b as number) : Math.sign(a as number)
  }
  if ((a as number) < (b as number)) return -1
  return (a as number) > (b as number) ? 1 : 0
}

/** Two values have an order only if both are numbers, both are texts or both are times. */
function scaleOf(value: unknown): 'number' | 'text' | 'time' | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : 'number'
  if (typeof value === 'string') return 'text'
  if (typeof value === 'bigint' || value instanceof Numeral) return 'number'
  return types.isDate(value) && !Number.isNaN(value.getTime()) ? 'time' : undefined
}

function nameOf(value: unknown): string {
  return value instanceof Numeral ? 'a number' : describeType(value)
}

const TIME_WITH_ZONE = /^\d{4}-\d\d-\d\dT.*(?:Z|[+-]\d\d:\d\d)$/

/**
 * Orders two texts by their meaning, if both are numbers, times or versions. For example, '9' comes
 * before '10' as a number, but after it as text. It returns undefined for other texts.
 */
export function compareByMeaning(a: string, b: string): [order: number, as: string] | undefined {
  const left = Numeral.of(a)
  const right = Numeral.of(b)
  if (left && right) return [left.compareTo(right), 'numbers']
  const elapsed =
    TIME_WITH_ZONE.test(a) && TIME_WITH_ZONE.test(b) ? Date.parse(a) - Date.parse(b) : NaN
  if (!Number.isNaN(elapsed)) {
    return elapsed === 0 && a.length === b.length ? undefined : [Math.sign(elapsed), 'times']
  }
  // Texts that differ only in their numbers, such as 'v1.9' and 'v1.10', count as versions.
  if (a.replace(/\d+/g, '0') !== b.replace(/\d+/g, '0') || !/\d/.test(a)) return undefined
  return [a.localeCompare(b, 'en', { numeric: true }), 'numbers']
}
