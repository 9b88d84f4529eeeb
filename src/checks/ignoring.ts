// These are the checks `equal` and `fields` for a note with `ignore`, and the doubts about it.
import { Comparer, type CompareRules } from '../values/comparer'
import { type Difference, ROOT } from '../values/difference'
import type { IgnoredFields } from '../values/ignored-fields'
import { isObject } from '../values/kinds'
import { hasPattern, PATTERN_IS_ACTUAL } from '../values/patterns/find-pattern'
import { Pattern } from '../values/patterns/pattern'
import { matchFields } from './fields'
import { failIfDifferent, failIfSame } from './from-differences'
import { doubtBecause, explain, mismatch, type Mismatch } from './mismatch'

export function equalIgnoring(
  actual: unknown,
  expected: unknown,
  ignore: IgnoredFields,
): Mismatch | undefined {
  const failure = mismatch`${actual} == ${expected}`
  if (hasPattern(actual)) return explain(failure, PATTERN_IS_ACTUAL)
  const result = failIfDifferent(failure, new Comparer({ ignore }).differences(actual, expected))
  const reason = !result && explainAllIgnored([expected, actual], ignore)
  return reason ? doubtBecause(failure, reason) : result
}

export function fieldsIgnoring(
  actual: unknown,
  expected: unknown,
  ignore: IgnoredFields,
): Mismatch[] {
  const mismatches = [...matchFields(actual, expected, { ignore })]
  const reason = mismatches.length === 0 && explainAllIgnored([expected], ignore)
  return reason
    ? [doubtBecause(mismatch`${actual} has the fields ${expected}`, reason)]
    : mismatches
}

/** Gives the reason for a doubt if one of the values has nothing left to compare. */
export function explainAllIgnored(
  values: readonly unknown[],
  ignore: IgnoredFields,
): string | undefined {
  const hasRest = values.every((value) => ignore.survey(value).hasRest)
  return hasRest ? undefined : 'every field is ignored'
}

/**
 * Gives the reason for a doubt about a negation. If an ignored name has a typo, the field that was
 * meant still differs, and that is enough for the negation to pass.
 */
export function explainUnusedIgnore(
  actual: unknown,
  expected: unknown,
  ignore: IgnoredFields,
): string | undefined {
  const used = new Set([...ignore.survey(actual).used, ...ignore.survey(expected).used])
  const unused = ignore.paths.find((path) => !used.has(path))
  return unused && `the values differ, but neither has the ignored "${unused.text}"`
}

/**
 * Gives the reason for a doubt about a negation that passes only because of a placeholder such as
 * `(contains …)`. That sees the whole value, so an ignored field may be all that differs.
 */
export function explainUnignoredPlaceholder(
  actual: unknown,
  expected: unknown,
  rules: CompareRules,
): string | undefined {
  const differences = new CautiousComparer(rules).differences(actual, expected)
  return (
    failIfSame(mismatch`${actual}`, differences) &&
    'only a placeholder differs, and it may be because of an ignored field: nothing is ignored inside such a placeholder'
  )
}

/** Leaves out each placeholder that may see an ignored field, in the value or in its own JSON. */
class CautiousComparer extends Comparer {
  override *differences(
    actual: unknown,
    expected: unknown,
    position = ROOT,
  ): Generator<Difference, void, void> {
    // `each`, `optional` and `nullable` have a value, which they hand back to this comparer.
    if (expected instanceof Pattern && expected.values.length === 0 && isObject(actual)) {
      const hasIgnored = Boolean(this.rules.ignore?.survey(actual, position.field).used.size)
      if (hasIgnored || /\{|the value of/i.test(expected.words)) return
    }
    yield* super.differences(actual, expected, position)
  }
}
