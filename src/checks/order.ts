import { types } from 'node:util'
import type { Answer } from '../values/answer'
import { isObject, kindOf } from '../values/kinds'
import { explain, mismatch, type Mismatch } from './mismatch'

type Sign = '<' | '<=' | '>' | '>='

export function greater(actual: unknown, limit: unknown): Mismatch | undefined {
  return ordered(actual, '>', limit)
}

export function greaterEqual(actual: unknown, limit: unknown): Mismatch | undefined {
  return ordered(actual, '>=', limit)
}

export function less(actual: unknown, limit: unknown): Mismatch | undefined {
  return ordered(actual, '<', limit)
}

export function lessEqual(actual: unknown, limit: unknown): Mismatch | undefined {
  return ordered(actual, '<=', limit)
}

export function between(
  x: unknown,
  low: unknown,
  high: unknown,
  ends: unknown,
): Mismatch | undefined {
  const lowSign = isObject(ends) && ends.ge === true ? '<=' : '<'
  const highSign = isObject(ends) && ends.le === true ? '<=' : '<'
  const above = holds(low, lowSign, x)
  const below = holds(x, highSign, high)
  if (above === true && below === true) return undefined
  const found = { ...mismatch(['', ` ${lowSign} `, ` ${highSign} `, ''], low, x, high), subject: 1 }
  if (holds(low, '>', high) === true) return explain(found, 'the low end is above the high end')
  return explain(found, typeof above === 'string' ? above : below)
}

const BOTH_ENDS = { ge: true, le: true }

export function betweenEqual(x: unknown, low: unknown, high: unknown): Mismatch | undefined {
  return between(x, low, high, BOTH_ENDS)
}

function ordered(actual: unknown, sign: Sign, limit: unknown): Mismatch | undefined {
  const answer = holds(actual, sign, limit)
  if (answer === true) return undefined
  return explain(mismatch(['', ` ${sign} `, ''], actual, limit), answer)
}

function holds(a: unknown, sign: Sign, b: unknown): Answer {
  const scale = scaleOf(a)
  if (!scale || scale !== scaleOf(b)) return `cannot compare ${kindOf(a)} with ${kindOf(b)}`
  const left = a as number
  const right = b as number
  if (sign === '<') return left < right
  if (sign === '>') return left > right
  return sign === '<=' ? left <= right : left >= right
}

/** Values have an order only when they lie on the same scale. */
function scaleOf(value: unknown): 'number' | 'text' | 'time' | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : 'number'
  if (typeof value === 'bigint') return 'number'
  if (typeof value === 'string') return 'text'
  return types.isDate(value) && !Number.isNaN(value.getTime()) ? 'time' : undefined
}
