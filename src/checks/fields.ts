import { Comparer, type CompareRules } from '../values/comparer'
import { describeType, type Fields, isRecord } from '../values/kinds'
import { fieldsOf } from '../values/members'
import { isPattern, PATTERN_IS_ACTUAL } from '../values/patterns/find-pattern'
import { symbolsOf } from '../values/visible-state'
import { explain, mismatch, type Mismatch, mismatchOfDifference } from './mismatch'

export function fields(actual: unknown, expected: unknown): Iterable<Mismatch> {
  return matchFields(actual, expected, {})
}

export function* matchFields(
  actual: unknown,
  expected: unknown,
  rules: CompareRules,
): Generator<Mismatch, void, void> {
  const claim = mismatch`${actual} has the fields ${expected}`
  const walk = new Comparer({ ...rules, isPartial: true })
  if (isPattern(actual)) return yield explain(claim, PATTERN_IS_ACTUAL)
  if (isPattern(expected))
    return void (yield* Array.from(walk.differences(actual, expected), mismatchOfDifference))
  if (!isRecord(expected) && !Array.isArray(expected)) {
    return yield explain(claim, `needs an object of fields, not ${describeType(expected)}`)
  }
  if (!Array.isArray(expected) && fieldsOf(expected).length + symbolsOf(expected).length === 0) {
    return yield explain(claim, 'no field is named, so nothing would be checked')
  }
  for (const gap of walk.members(actual, expected as Fields)) yield mismatchOfDifference(gap)
}
