import { type Answer, isObject } from '../values/kinds'
import { compare } from '../values/order'
import { compareByMeaning } from '../values/spelled-order'
import { doubtBecause, explain, mismatch, type Mismatch } from './mismatch'

type Operator = '<' | '<=' | '>' | '>='

export function greater(actual: unknown, limit: unknown): Mismatch | undefined {
  return checkOrder(actual, '>', limit)
}

export function greaterEqual(actual: unknown, limit: unknown): Mismatch | undefined {
  return checkOrder(actual, '>=', limit)
}

export function less(actual: unknown, limit: unknown): Mismatch | undefined {
  return checkOrder(actual, '<', limit)
}

export function lessEqual(actual: unknown, limit: unknown): Mismatch | undefined {
  return checkOrder(actual, '<=', limit)
}

/** Both ends are excluded by default. `ge` includes the low end, and `le` includes the high end. */
export function between(
  actual: unknown,
  low: unknown,
  high: unknown,
  ends: unknown,
): Mismatch | undefined {
  const lowOp = isObject(ends) && ends.ge === true ? '<=' : '<'
  const highOp = isObject(ends) && ends.le === true ? '<=' : '<'
  const aboveLow = isInOrder(low, lowOp, actual)
  const belowHigh = isInOrder(actual, highOp, high)
  const isInside = aboveLow === true && belowHigh === true
  if (isInside && typeof actual !== 'string') return undefined
  const failure = {
    ...mismatch(['', ` ${lowOp} `, ` ${highOp} `, ''], low, actual, high),
    actualIndex: 1,
  }
  if (isInside) {
    return doubtOrder(failure, low, lowOp, actual) ?? doubtOrder(failure, actual, highOp, high)
  }
  const isReversed = isInOrder(low, '>', high) === true
  if (isReversed) return explain(failure, 'the low end is above the high end')
  return explain(failure, typeof aboveLow === 'string' ? aboveLow : belowHigh)
}

const BOTH_ENDS = { ge: true, le: true }

export function betweenEqual(actual: unknown, low: unknown, high: unknown): Mismatch | undefined {
  return between(actual, low, high, BOTH_ENDS)
}

function checkOrder(actual: unknown, operator: Operator, limit: unknown): Mismatch | undefined {
  const answer = isInOrder(actual, operator, limit)
  if (answer === true && typeof actual !== 'string') return undefined
  const failure = mismatch(['', ` ${operator} `, ''], actual, limit)
  if (answer !== true) return explain(failure, answer)
  return doubtOrder(failure, actual, operator, limit)
}

function isInOrder(a: unknown, operator: Operator, b: unknown): Answer {
  const order = compare(a, b)
  return typeof order === 'string' ? order : fitsOperator(order, operator)
}

/** Returns true if a result of `compare` satisfies the operator. */
function fitsOperator(order: number, operator: Operator): boolean {
  if (order === 0) return operator.endsWith('=')
  return order < 0 ? operator.startsWith('<') : operator.startsWith('>')
}

/** Raises a doubt if two texts are in order only as text. An example is '9.00' > '10.00'. */
function doubtOrder(base: Mismatch, a: unknown, op: Operator, b: unknown): Mismatch | undefined {
  const byMeaning = compareByMeaning(a as string, b as string)
  if (!byMeaning) return undefined
  const { orders, meaning } = byMeaning
  if (orders.every((order) => fitsOperator(order, op))) return undefined
  return doubtBecause(base, `they are ordered as text, and not as ${meaning}`)
}
