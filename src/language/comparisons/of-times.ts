import { isCell, type Side } from '../../data/cells/meet'
import { timeOf } from '../../data/cells/meet-in-order'
import type { Answer } from '../../values/answer'
import { isNearInTime, timeApart } from '../../values/qualities'
import type { Asked } from '../outcome'
import { answer } from './answer'
import type { Trial } from './comparison'

/** Stands for the moment at which a comparison is made. */
export const NOW = Symbol('now')

/** A cell may spell a time in any custom. Other text must be ISO 8601. */
function timesOf({ actual, operands }: Trial): [actual: unknown, limit: unknown] {
  const limit = operands.at(-1) as Side
  const time = limit.value === NOW ? new Date() : (timeOf(limit) ?? limit.value)
  return [isCell(actual) ? (timeOf(actual) ?? actual.value) : actual.value, time]
}

/** The failure says what the time was, since `now` does not. */
function answerAbout(trial: Trial, limit: unknown, holds: Answer): Asked {
  const { check, found } = answer(trial, holds)
  const isNow = trial.operands.at(-1)?.value === NOW
  const reason = isNow ? `now is ${(limit as Date).toISOString()}` : undefined
  return { check, found: Array.from(found, (one) => ({ reason, ...one })) }
}

export const beOnSide =
  (sign: 1 | -1) =>
  (trial: Trial): Asked => {
    const [time, limit] = timesOf(trial)
    const apart = timeApart(time, limit)
    return answerAbout(trial, limit, typeof apart === 'string' ? apart : Math.sign(apart) === sign)
  }

export function beWithin(trial: Trial): Asked {
  const [time, limit] = timesOf(trial)
  return answerAbout(trial, limit, isNearInTime(time, limit, trial.operands[0]?.value as number))
}
