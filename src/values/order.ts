import { types } from 'node:util'
import { Instant, instantOf } from './instant'
import { describeType } from './kinds'
import { Numeral } from './numeral'

/**
 * Returns a negative number if `a` comes first, a positive number if `b` does, and 0 if neither
 * does. If the two have no order, it returns a string that says why.
 */
export function compare(a: unknown, b: unknown): number | string {
  const scale = scaleOf(a)
  if (!scale || scale !== scaleOf(b)) return `cannot compare ${nameOf(a)} with ${nameOf(b)}`
  if (a instanceof Instant || b instanceof Instant) {
    return (instantOf(a) as Instant).compareTo(instantOf(b) as Instant)
  }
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
  if (value instanceof Instant) return 'time'
  return types.isDate(value) && !Number.isNaN(value.getTime()) ? 'time' : undefined
}

function nameOf(value: unknown): string {
  if (value instanceof Instant) return 'a Date'
  return value instanceof Numeral ? 'a number' : describeType(value)
}

let dictionary: Intl.Collator | undefined

/**
 * Orders two texts as a dictionary does: case does not count, and 'é' comes between 'e' and 'f'.
 * The language is fixed, so the locale of the machine has no effect.
 */
export function compareAlphabetically(a: unknown, b: unknown): number | string {
  if (typeof a !== 'string' || typeof b !== 'string') {
    return `needs text, not ${describeType(typeof a === 'string' ? b : a)}`
  }
  dictionary ??= new Intl.Collator('en', { sensitivity: 'accent' })
  return dictionary.compare(a, b)
}
