import { isDeepStrictEqual } from 'node:util'
import type { Checker } from '../../checker/checker'
import { isCell, meet, meetInOrder, type Pair, type Side, typed } from '../../data/cells/meet'
import { escapeRegExp } from '../../data/quotes'
import { check } from '../../hosts/cucumber/check'
import { isList, isRecord, sizeOf } from '../../values/members'
import { answer } from './answer'
import type { Trial } from './comparison'

type Ordered = Parameters<Checker['less']>[0]
type Inequality = 'greater' | 'greaterEqual' | 'less' | 'lessEqual'

export function equal(trial: Trial): boolean {
  const { actual, isNegated, note } = trial
  const expected = trial.operands[0] as Side
  const [a, b] = meet(actual, expected)
  if (!isNegated) return check.equal(a, b, note)
  // `does not equal | flase` must not pass for the slip alone.
  const isUnread = isCell(expected) && typeof b === 'string' && typeof a !== 'string' && a !== null
  if (isUnread) return answer(trial, 'the cell cannot be read in the type of the value')
  return check.notEqual(a, b, note)
}

export function contain({ actual, operands, isNegated, note }: Trial): boolean {
  const wanted = operands[0] as Side
  const container = actual.value
  const pairs = isList(container) ? Array.from(container, (value) => meet({ value }, wanted)) : []
  const member = (pairs.find(areEqual) ?? pairs[0] ?? [container, wanted.value])[1]
  return check[isNegated ? 'isNotIn' : 'isIn'](member, container, note)
}

export function beOneOf(trial: Trial): boolean {
  const { actual, isNegated, note } = trial
  const { value: list, column } = trial.operands[0] as Side
  if (!isList(list)) return answer(trial, 'that is not a list')
  const pairs = Array.from(list, (value) => meet(actual, { value, column }))
  const [member] = pairs.find(areEqual) ?? pairs[0] ?? [actual.value]
  const choices = pairs.map((pair) => pair[1])
  return check[isNegated ? 'isNotIn' : 'isIn'](member, choices, note)
}

function areEqual([a, b]: Pair): boolean {
  return isDeepStrictEqual(a, b)
}

export const matchWith =
  (patternOf: (text: string) => string) =>
  (trial: Trial): boolean => {
    const { value } = trial.operands[0] as Side
    if (typeof value !== 'string' && !(value instanceof RegExp)) {
      return answer(trial, 'that is not text: put it in quotes')
    }
    const pattern = typeof value === 'string' ? new RegExp(patternOf(value)) : value
    const text = trial.actual.value as string
    return check[trial.isNegated ? 'notMatches' : 'matches'](text, pattern, trial.note)
  }

export const startWith = matchWith((text) => `^${escapeRegExp(text)}`)
export const endWith = matchWith((text) => `${escapeRegExp(text)}$`)

export const inequality =
  (holds: Inequality, opposite: Inequality) =>
  ({ actual, operands, isNegated, note }: Trial): boolean => {
    const [value, limit] = meetInOrder(actual, operands[0] as Side) as [Ordered, Ordered]
    return check[isNegated ? opposite : holds](value, limit, note)
  }

export function beBetween(trial: Trial): boolean {
  const { actual, operands, isNegated, note } = trial
  const [value, low] = meetInOrder(actual, operands[0] as Side) as [number, number]
  const [, high] = meetInOrder(actual, operands[1] as Side) as [number, number]
  // What is no range fails either way, and `betweenEqual` says why.
  const scaleOf = (end: unknown): string => (typeof end === 'bigint' ? 'number' : typeof end)
  const isRange = scaleOf(low) === scaleOf(high) && low <= high
  if (!isNegated || !isRange) return check.betweenEqual(value, low, high, note)
  if (value < low) return check.less(value, low, note)
  return value <= high ? answer(trial, true) : check.greater(value, high, note)
}

export function beAbout({ actual, operands, isNegated, note }: Trial): boolean {
  const [expected, tolerance] = operands as [Side, Side | undefined]
  const margin = tolerance?.value as { rel?: number; abs?: number } | undefined
  const like = typeof actual.value === 'object' ? actual.value : 0
  const method = isNegated ? 'notAlmostEqual' : 'almostEqual'
  return check[method](typed(actual, 0), typed(expected, like), { ...note, ...margin })
}

export function haveLength(trial: Trial): boolean {
  const { actual, isNegated, note } = trial
  const wanted = typed(trial.operands[0] as Side, 0)
  const size = isRecord(actual.value) ? undefined : sizeOf(actual.value)
  if (size === undefined) return answer(trial, 'only text and lists have a length')
  if (!Number.isInteger(wanted)) return answer(trial, 'that is not a whole number')
  const field = `the length of ${note.field}`
  return check[isNegated ? 'notEqual' : 'equal'](size, wanted, { ...note, field })
}
