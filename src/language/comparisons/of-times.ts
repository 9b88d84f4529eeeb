import { timeOf } from '../../data/cells/orderable'
import { isCell, type Side } from '../../data/cells/same-type'
import type { Answer } from '../../values/kinds'
import { isNearInTime, timeBetween } from '../../values/predicates'
import type { CheckResult } from '../result'
import { answer } from './answer'
import type { ComparisonInput } from './comparison'

/** The operand `now`. It is replaced by the current time whenever the comparison runs. */
export const NOW = Symbol('now')

/**
 * Returns the two times to compare. A cell may use any date format. Other text must be ISO 8601.
 */
function timesOf({ actual, operands }: ComparisonInput): [actual: unknown, limit: unknown] {
  const limit = operands.at(-1) as Side
  const time = limit.value === NOW ? new Date() : (timeOf(limit) ?? limit.value)
  return [isCell(actual) ? (timeOf(actual) ?? actual.value) : actual.value, time]
}

/** Works like `answer`. If the step says `now`, the failure also shows what time that was. */
function answerWithTime(input: ComparisonInput, limit: unknown, holds: Answer): CheckResult {
  const { check, mismatches } = answer(input, holds)
  const isNow = input.operands.at(-1)?.value === NOW
  const reason = isNow ? `now is ${(limit as Date).toISOString()}` : undefined
  return { check, mismatches: Array.from(mismatches, (mismatch) => ({ reason, ...mismatch })) }
}

/** Implements `be before` (`sign` is -1) and `be after` (`sign` is 1). */
export const beBeforeOrAfter =
  (sign: 1 | -1) =>
  (input: ComparisonInput): CheckResult => {
    const [time, limit] = timesOf(input)
    const difference = timeBetween(time, limit)
    return answerWithTime(
      input,
      limit,
      typeof difference === 'string' ? difference : Math.sign(difference) === sign,
    )
  }

export function beWithin(input: ComparisonInput): CheckResult {
  const [time, limit] = timesOf(input)
  return answerWithTime(input, limit, isNearInTime(time, limit, input.operands[0]?.value as number))
}
