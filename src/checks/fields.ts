import { type Fields, isRecord, kindOf } from '../values/kinds'
import { fieldsOf } from '../values/members'
import { symbolsOf } from '../values/view'
import { Walk, type WalkRules } from '../values/walk'
import { explain, mismatch, type Mismatch, mismatchOfGap } from './mismatch'

export function fields(actual: unknown, expected: unknown): Iterable<Mismatch> {
  return matchFields(actual, expected, {})
}

export function* matchFields(
  actual: unknown,
  expected: unknown,
  rules: WalkRules,
): Iterable<Mismatch> {
  const claim = mismatch`${actual} has the fields ${expected}`
  if (!isRecord(expected) && !Array.isArray(expected)) {
    return yield explain(claim, `needs an object of fields, not ${kindOf(expected)}`)
  }
  if (!Array.isArray(expected) && fieldsOf(expected).length + symbolsOf(expected).length === 0) {
    return yield explain(claim, 'no field is named, so nothing would be checked')
  }
  const walk = new Walk({ ...rules, isPartial: true })
  for (const gap of walk.members(actual, expected as Fields)) yield mismatchOfGap(gap)
}
