import { timeOf } from '../../data/cells/orderable'
import { isCell, type Side } from '../../data/cells/same-type'
import { ISO_DATE } from '../../values/instant'
import type { Answer } from '../../values/kinds'
import type { Decimal } from '../../values/numeral'
import { isNearInTime, testTimes } from '../../values/predicates'
import type { CheckResult } from '../result'
import { answer } from './answer'
import type { ComparisonInput } from './comparison'

/** An operand such as `now` or `now + 30 days`. It reads the clock whenever the comparison runs. */
export class RelativeTime {
  constructor(
    readonly text: string,
    private readonly offsetMs: number,
  ) {}

  toDate(): Date {
    return new Date(Date.now() + this.offsetMs)
  }
}

/**
 * Returns the two times to compare. A cell may use any date format. Other text must be ISO 8601, or
 * an HTTP date.
 */
function timesOf({ actual, operands }: ComparisonInput): [actual: unknown, limit: unknown] {
  const limit = operands.at(-1) as Side
  const time =
    limit.value instanceof RelativeTime ? limit.value.toDate() : (timeOf(limit) ?? limit.value)
  const isReadable =
    isCell(actual) || (typeof actual.value === 'string' && ISO_DATE.test(actual.value))
  return [isReadable ? (timeOf(actual) ?? actual.value) : actual.value, time]
}

/** Works like `answer`. If the step says `now`, the failure also shows what time that was. */
function answerWithTime(input: ComparisonInput, limit: unknown, holds: Answer): CheckResult {
  const { check, mismatches } = answer(input, holds)
  const written = input.operands.at(-1)?.value
  const reason =
    written instanceof RelativeTime
      ? `${written.text} is ${(limit as Date).toISOString()}`
      : undefined
  return { check, mismatches: Array.from(mismatches, (mismatch) => ({ reason, ...mismatch })) }
}

/** Implements `be before` (`sign` is -1) and `be after` (`sign` is 1). */
export const beBeforeOrAfter =
  (sign: 1 | -1) =>
  (input: ComparisonInput): CheckResult => {
    const [time, limit] = timesOf(input)
    const holds = testTimes(time, limit, (a, b) => a.compareTo(b) === sign)
    return answerWithTime(input, limit, holds)
  }

export function beWithin(input: ComparisonInput): CheckResult {
  const [time, limit] = timesOf(input)
  return answerWithTime(
    input,
    limit,
    isNearInTime(time, limit, input.operands[0]?.value as Decimal),
  )
}
