import { type Answer, describeType } from '../values/kinds'
import { doubtBecause, explain, mismatch, type Mismatch } from './mismatch'

export function isTrue(value: unknown): Mismatch | undefined {
  if (!value) return mismatch`${value} is truthy`
  if (value === 'false') return doubtBecause(mismatch`${value} is truthy`, 'it is text')
  if (typeof value !== 'function') return undefined
  return doubtBecause(mismatch`${value} is truthy`, 'it is a function, which was not called')
}

export function isFalse(value: unknown): Mismatch | undefined {
  return value ? mismatch`${value} is falsy` : undefined
}

export function isNone(value: unknown): Mismatch | undefined {
  return value == null ? undefined : mismatch`${value} is null or undefined`
}

export function isNotNone(value: unknown): Mismatch | undefined {
  return value == null ? mismatch`${value} is not null or undefined` : undefined
}

export function isNaN(value: unknown): Mismatch | undefined {
  const answer = isNumberNaN(value)
  return answer === true ? undefined : explain(mismatch`${value} is NaN`, answer)
}

export function isNotNaN(value: unknown): Mismatch | undefined {
  const answer = isNumberNaN(value)
  return answer === false ? undefined : explain(mismatch`${value} is not NaN`, answer)
}

function isNumberNaN(value: unknown): Answer {
  return typeof value === 'number'
    ? Number.isNaN(value)
    : `needs a number, not ${describeType(value)}`
}
