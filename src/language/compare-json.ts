// Compares a value with expected JSON. A doc string and a golden file both come here.
import { explainMissingField, isResponse } from '../adapters/response'
import { matchFields } from '../checks/fields'
import { failIfSame } from '../checks/from-differences'
import {
  explainAllIgnored,
  explainUnignoredPlaceholder,
  explainUnusedIgnore,
} from '../checks/ignoring'
import { doubtBecause, explain, mismatch, mismatchOfDifference } from '../checks/mismatch'
import { jsonInText } from '../data/json-in-text'
import { Comparer, type CompareRules } from '../values/comparer'
import type { Difference } from '../values/difference'
import type { IgnoredFields } from '../values/ignored-fields'
import { toJsonTypesOf } from '../values/json-types'
import { isObject } from '../values/kinds'
import { hasPattern, isPattern } from '../values/patterns/find-pattern'
import { textOf } from '../values/text'
import { awaitFields, shapeOf } from './placeholders/await-fields'
import { withAsyncAnswers } from './placeholders/awaiting'
import { type CheckResult, passes, runNamedCheck } from './result'
import { type Task, waitFor } from './task'
import type { WorldReader } from './world-reader'

export interface JsonRequest {
  /** True if the value may have more fields than the JSON names. */
  readonly isMatch: boolean
  readonly isAnyOrder: boolean
  readonly isNegated?: boolean
  /** True if each difference is a failure of its own, even without a placeholder. */
  readonly isFieldByField?: boolean
  readonly ignore?: IgnoredFields
}

export interface JsonResult extends CheckResult {
  /** This is what was compared: text is parsed, and the fields that the JSON names are awaited. */
  readonly actual: unknown
  readonly rules: CompareRules
}

/** Returns a function that compares a value with the JSON that `parseExpectedJson` has given. */
export function jsonComparison(
  expected: unknown,
  { isMatch, isAnyOrder, isNegated, isFieldByField, ignore }: JsonRequest,
  reader: WorldReader,
): (value: unknown) => Task<JsonResult> {
  const shape = shapeOf(expected)
  const rules = { isJson: true, isAnyOrder, ignore }
  const isPlainEquality = !isFieldByField && !isAnyOrder && !hasPattern(expected)
  const expectsObjectOrList = isPattern(expected)
    ? Boolean(shape.items ?? shape.fields)
    : isObject(expected)

  function compare(value: unknown): CheckResult {
    if (isMatch && isObject(expected)) {
      return { check: 'fields', mismatches: matchFields(value, expected, rules) }
    }
    if (isPlainEquality && !ignore) {
      const check = isNegated ? 'notEqual' : 'equal'
      return runNamedCheck(check, value, toJsonTypesOf(value, expected))
    }
    const differences = new Comparer(rules).differences(value, expected)
    if (!isNegated) {
      return { check: 'equal', mismatches: Array.from(differences, mismatchOfDifference) }
    }
    const same = mismatch`${value} != ${expected}`
    const failure = failIfSame(
      same,
      isPlainEquality ? Array.from(differences, asPlainDifference) : differences,
    )
    if (failure) return { check: 'notEqual', mismatches: [failure] }
    const doubt =
      ignore && hasPattern(expected) && explainUnignoredPlaceholder(value, expected, rules)
    return { check: 'notEqual', mismatches: doubt ? [doubtBecause(same, doubt)] : [] }
  }

  function doubtAboutIgnoring(actual: unknown): string | undefined {
    if (!ignore) return undefined
    if (isNegated) return explainUnusedIgnore(actual, expected, ignore)
    return explainAllIgnored(isMatch ? [expected] : [expected, actual], ignore)
  }

  function findDoubt(subject: unknown, actual: unknown): string | undefined {
    if (isNegated && expectsObjectOrList && textOf(subject) !== undefined) {
      return 'the text holds no JSON object or list'
    }
    const names = [...(shape.fields?.keys() ?? [])]
    return (
      names.map((name) => explainMissingField(subject, name)).find(Boolean) ??
      doubtAboutIgnoring(actual)
    )
  }

  return function* (value) {
    if (isResponse(value) && !isMatch) {
      const reason = 'a response never equals JSON: compare its body'
      const mismatches = [explain(mismatch`${value}`, reason)]
      return { check: 'equal', mismatches, actual: value, rules }
    }
    const subject = (expectsObjectOrList ? jsonInText(value) : undefined) ?? value
    const actual = yield* waitFor<unknown>(awaitFields(subject, shape) ?? subject)
    const result = yield* waitFor(withAsyncAnswers(reader, () => compare(actual)))
    const doubt = passes(result) && findDoubt(subject, actual)
    const mismatches = doubt ? [doubtBecause(mismatch`${value}`, doubt)] : result.mismatches
    return { ...result, mismatches, actual, rules }
  }
}

/** Without placeholders, a field that is missing or of another type makes two values unequal. */
function asPlainDifference(difference: Difference): Difference {
  const isPlain = difference.kind === 'inapplicable' && difference.field !== ''
  return isPlain ? { ...difference, kind: undefined } : difference
}
