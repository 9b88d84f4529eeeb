import { isCell, meet, type Pair, type Side, typed } from '../../data/cells/meet'
import { meetInOrder } from '../../data/cells/meet-in-order'
import { escapeRegExp } from '../../data/quotes'
import { questionAbsence } from '../../values/absence'
import { areEqual } from '../../values/are-equal'
import { isRecord, kindOf } from '../../values/kinds'
import { whyAlike } from '../../values/look-alike'
import { isList, sizeOf } from '../../values/members'
import { compare } from '../../values/order'
import { foldCase } from '../../values/qualities'
import { asked, type Asked, passes } from '../outcome'
import { answer, doubted } from './answer'
import type { Trial } from './comparison'

type Inequality = 'greater' | 'greaterEqual' | 'less' | 'lessEqual'

export function beEqual(trial: Trial): Asked {
  const { actual, isNegated } = trial
  const expected = trial.operands[0] as Side
  const [a, b] = meet(actual, expected)
  if (!isNegated) return asked('equal', a, b)
  // `does not equal | flase` must not pass for the slip alone.
  const isUnread = isCell(expected) && typeof b === 'string' && typeof a !== 'string' && a !== null
  return isUnread
    ? answer(trial, 'the cell cannot be read in the type of the value')
    : asked('notEqual', a, b)
}

export function beEqualIgnoringCase(trial: Trial): Asked {
  const [actual, expected] = [trial.actual.value, trial.operands[0]?.value]
  if (typeof actual !== 'string') return answer(trial, `needs text, not ${kindOf(actual)}`)
  if (typeof expected !== 'string') return answer(trial, 'that is not text: put it in quotes')
  return answer(trial, foldCase(actual) === foldCase(expected))
}

/** Of the ways in which a value meets the elements of a list: one that is equal, or else the nearest. */
function bestOf(pairs: readonly Pair[]): Pair | undefined {
  return (
    pairs.find(([a, b]) => areEqual(a, b) === true) ??
    pairs.find(([a, b]) => whyAlike(a, b)) ??
    pairs[0]
  )
}

export function contain({ actual, operands, isNegated }: Trial): Asked {
  const wanted = operands[0] as Side
  const container = actual.value
  const pairs = isList(container) ? Array.from(container, (value) => meet({ value }, wanted)) : []
  const [, member] = bestOf(pairs) ?? [container, wanted.value]
  return asked(isNegated ? 'isNotIn' : 'isIn', member, container)
}

export function beOneOf(trial: Trial): Asked {
  const { actual, isNegated } = trial
  const { value: list, column } = trial.operands[0] as Side
  if (!isList(list)) return answer(trial, 'that is not a list')
  const pairs = Array.from(list, (value) => meet(actual, { value, column }))
  if (pairs.length === 0 && isNegated) return doubted(trial, 'the list is empty')
  const [member] = bestOf(pairs) ?? [actual.value]
  return asked(
    isNegated ? 'isNotIn' : 'isIn',
    member,
    pairs.map((pair) => pair[1]),
  )
}

export const matchWith =
  (patternOf: (text: string) => string) =>
  (trial: Trial): Asked => {
    const { value } = trial.operands[0] as Side
    if (typeof value !== 'string' && !(value instanceof RegExp)) {
      return answer(trial, 'that is not text: put it in quotes')
    }
    const pattern = typeof value === 'string' ? new RegExp(patternOf(value)) : value
    const result = asked(trial.isNegated ? 'notMatches' : 'matches', trial.actual.value, pattern)
    const isMisread =
      trial.isNegated &&
      passes(result) &&
      withFlagsRead(pattern)?.test(trial.actual.value as string)
    return isMisread
      ? doubted(trial, 'the slashes and flags are read as a part of the pattern')
      : result
  }

/** What `"/error/i"` in quotes would mean without them. */
function withFlagsRead({ source }: RegExp): RegExp | undefined {
  const [, inner, flags] = /^\\\/(.+)\\\/([dgimsuvy]+)$/.exec(source) ?? []
  try {
    return inner === undefined ? undefined : new RegExp(inner, flags)
  } catch {
    return undefined
  }
}

export const startWith = matchWith((text) => `^${escapeRegExp(text)}`)
export const endWith = matchWith((text) => `${escapeRegExp(text)}$`)

export const inequality =
  (holds: Inequality, opposite: Inequality) =>
  ({ actual, operands, isNegated }: Trial): Asked =>
    asked(isNegated ? opposite : holds, ...meetInOrder(actual, operands[0] as Side))

export function beBetween(trial: Trial): Asked {
  const { actual, operands, isNegated } = trial
  const [value, low] = meetInOrder(actual, operands[0] as Side)
  const [, high] = meetInOrder(actual, operands[1] as Side)
  // What is no range fails either way, and `betweenEqual` says why.
  const isRange = Number(compare(low, high)) <= 0
  if (!isNegated || !isRange) return asked('betweenEqual', value, low, high)
  if (Number(compare(value, low)) < 0) return asked('less', value, low)
  return Number(compare(value, high)) <= 0 ? answer(trial, true) : asked('greater', value, high)
}

export function beAbout({ actual, operands, isNegated }: Trial): Asked {
  const [expected, tolerance] = operands as [Side, Side | undefined]
  const like = typeof actual.value === 'object' ? actual.value : 0
  return asked(
    isNegated ? 'notAlmostEqual' : 'almostEqual',
    typed(actual, 0),
    typed(expected, like),
    tolerance?.value,
  )
}

export function haveLength(trial: Trial): Asked {
  const { actual, isNegated } = trial
  const wanted = typed(trial.operands[0] as Side, 0)
  const size = isRecord(actual.value) ? undefined : sizeOf(actual.value)
  if (size === undefined) return answer(trial, 'only text and lists have a length')
  if (!Number.isInteger(wanted)) return answer(trial, 'that is not a whole number')
  return { ...asked(isNegated ? 'notEqual' : 'equal', size, wanted), of: 'the length of ' }
}

export function exist(trial: Trial): Asked {
  const { value, absence } = trial.actual
  const hollow = trial.isNegated && absence && questionAbsence(absence.owner, absence.keys)
  if (!hollow) return answer(trial, value !== undefined)
  return hollow.isWrong ? answer(trial, hollow.reason) : doubted(trial, hollow.reason)
}
