import { types } from 'node:util'
import { describeType } from './kinds'
import { Numeral } from './numeral'

/** Below 0 when `a` comes first, 0 when neither does; or why the two have no order. */
export function compare(a: unknown, b: unknown): number | string {
  const scale = scaleOf(a)
  if (!scale || scale !== scaleOf(b)) return `cannot compare ${nameOf(a)} with ${nameOf(b)}`
  if (a instanceof Numeral || b instanceof Numeral) {
    const [left, right] = [a, b].map((one) =>
      one instanceof Numeral ? one : Numeral.of(String(one)),
    )
    // An infinity is no numeral.
    return left && right
      ? left.compareTo(right)
      : left
        ? -Math.sign(b as number)
        : Math.sign(a as number)
  }
  return (a as number) < (b as number) ? -1 : Number((a as number) > (b as number))
}

/** Values have an order only when they lie on the same scale. */
function scaleOf(value: unknown): 'number' | 'text' | 'time' | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : 'number'
  if (typeof value === 'string') return 'text'
  if (typeof value === 'bigint' || value instanceof Numeral) return 'number'
  return types.isDate(value) && !Number.isNaN(value.getTime()) ? 'time' : undefined
}

function nameOf(value: unknown): string {
  return value instanceof Numeral ? 'a number' : describeType(value)
}

const ZONED = /^\d{4}-\d\d-\d\dT.*(?:Z|[+-]\d\d:\d\d)$/

/** The order of two texts by what they spell, if they spell numbers, times or versions. */
export function compareByMeaning(a: string, b: string): [order: number, as: string] | undefined {
  const [left, right] = [Numeral.of(a), Numeral.of(b)]
  if (left && right) return [left.compareTo(right), 'numbers']
  const apart = ZONED.test(a) && ZONED.test(b) ? Date.parse(a) - Date.parse(b) : NaN
  if (!Number.isNaN(apart))
    return apart === 0 && a.length === b.length ? undefined : [Math.sign(apart), 'times']
  if (a.replace(/\d+/g, '0') !== b.replace(/\d+/g, '0') || !/\d/.test(a)) return undefined
  return [a.localeCompare(b, 'en', { numeric: true }), 'numbers']
}
