import { Comparer, type CompareRules } from '../values/comparer'
import { describeType, type Fields, isRecord } from '../values/kinds'
import { fieldsOf } from '../values/members'
import { isPattern, PATTERN_IS_ACTUAL } from '../values/patterns/find-pattern'
import { symbolsOf } from '../values/visible-state'
import { explain, mismatch, type Mismatch, mismatchOfDifference } from './mismatch'

export function fields(actual: unknown, expected: unknown): Iterable<Mismatch> {
  return matchFields(actual, expected, {})
}

/** Compares only the fields that `expected` names, and yields a mismatch for each difference. */
export function* matchFields(
  actual: unknown,
  expected: unknown,
  rules: CompareRules,
): Generator<Mismatch, void, void> {
  const failure = mismatch`${actual} has the fields ${expected}`
  const comparer = new Comparer({ ...rules, isPartial: true })
  if (isPattern(actual)) yield explain(failure, PATTERN_IS_ACTUAL)
  else if (isPattern(expected)) {
    yield* Array.from(comparer.differences(actual, expected), mismatchOfDifference)
  } else if (!isRecord(expected) && !Array.isArray(expected)) {
    yield explain(failure, `needs an object of fields, not ${describeType(expected)}`)
  } else if (!Array.isArray(expected) && countFields(expected) === 0) {
    yield explain(failure, 'no field is named, so nothing would be checked')
  } else {
    const differences = comparer.members(actual, expected as Fields)
    for (const difference of differences) yield mismatchOfDifference(difference)
  }
}

function countFields(record: Fields): number {
  return fieldsOf(record).length + symbolsOf(record).length
}
