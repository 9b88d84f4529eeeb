import { type Answer, isObject } from '../values/kinds'
import { compare, compareByMeaning } from '../values/order'
import { doubtBecause, explain, mismatch, type Mismatch } from './mismatch'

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
  const isInside = above === true && below === true
  if (isInside && typeof x !== 'string') return undefined
  const found = {
    ...mismatch(['', ` ${lowSign} `, ` ${highSign} `, ''], low, x, high),
    actualIndex: 1,
  }
  if (isInside)
    return questionOrder(found, low, lowSign, x) ?? questionOrder(found, x, highSign, high)
  if (holds(low, '>', high) === true) return explain(found, 'the low end is above the high end')
  return explain(found, typeof above === 'string' ? above : below)
}

const BOTH_ENDS = { ge: true, le: true }

export function betweenEqual(x: unknown, low: unknown, high: unknown): Mismatch | undefined {
  return between(x, low, high, BOTH_ENDS)
}

function ordered(actual: unknown, sign: Sign, limit: unknown): Mismatch | undefined {
  const answer = holds(actual, sign, limit)
  if (answer === true && typeof actual !== 'string') return undefined
  const claim = mismatch(['', ` ${sign} `, ''], actual, limit)
  return answer === true ? questionOrder(claim, actual, sign, limit) : explain(claim, answer)
}

function holds(a: unknown, sign: Sign, b: unknown): Answer {
  const order = compare(a, b)
  return typeof order === 'string' ? order : agrees(order, sign)
}

function agrees(order: number, sign: Sign): boolean {
  return order === 0 ? sign.endsWith('=') : order < 0 === sign.startsWith('<')
}

function questionOrder(claim: Mismatch, a: unknown, sign: Sign, b: unknown): Mismatch | undefined {
  const meant = compareByMeaning(a as string, b as string)
  if (!meant || agrees(meant[0], sign)) return undefined
  return doubtBecause(claim, `they are ordered as text, and not as ${meant[1]}`)
}
