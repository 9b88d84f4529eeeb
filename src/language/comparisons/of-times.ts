import { timeOf } from '../../data/cells/orderable'
import { isCell, type Side } from '../../data/cells/same-type'
import type { Answer } from '../../values/kinds'
import { isNearInTime, timeBetween } from '../../values/predicates'
import type { CheckResult } from '../result'
import { answer } from './answer'
import type { ComparisonInput } from './comparison'

/** Stands for the moment at which a comparison is made. */
export const NOW = Symbol('now')

/** A cell may spell a time in any custom. Other text must be ISO 8601. */
function timesOf({ actual, operands }: ComparisonInput): [actual: unknown, limit: unknown] {
  const limit = operands.at(-1) as Side
  const time = limit.value === NOW ? new Date() : (timeOf(limit) ?? limit.value)
  return [isCell(actual) ? (timeOf(actual) ?? actual.value) : actual.value, time]
}

/** The failure says what the time was, since `now` does not. */
function answerAbout(trial: ComparisonInput, limit: unknown, holds: Answer): CheckResult {
  const { check, mismatches: found } = answer(trial, holds)
  const isNow = trial.operands.at(-1)?.value === NOW
  const reason = isNow ? `now is ${(limit as Date).toISOString()}` : undefined
  return { check, mismatches: Array.from(found, (one) => ({ reason, ...one })) }
}

export const beOnSide =
  (sign: 1 | -1) =>
  (trial: ComparisonInput): CheckResult => {
    const [time, limit] = timesOf(trial)
    const apart = timeBetween(time, limit)
    return answerAbout(trial, limit, typeof apart === 'string' ? apart : Math.sign(apart) === sign)
  }

export function beWithin(trial: ComparisonInput): CheckResult {
  const [time, limit] = timesOf(trial)
  return answerAbout(trial, limit, isNearInTime(time, limit, trial.operands[0]?.value as number))
}
