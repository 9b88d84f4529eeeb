import { matchFields } from '../src/checks/fields'
import { failIfSame } from '../src/checks/from-differences'
import { mismatch, mismatchOfDifference } from '../src/checks/mismatch'
import { withLocation } from '../src/data/input-error'
import { expectationSentences, requireValue } from '../src/language/expectation-sentences'
import { awaitFields, shapeOf } from '../src/language/placeholders/await-fields'
import { withAsyncAnswers } from '../src/language/placeholders/awaiting'
import { parseExpectedJson } from '../src/language/placeholders/placeholder'
import { type CheckResult, runNamedCheck } from '../src/language/result'
import { Comparer } from '../src/values/comparer'
import { toJsonTypesOf } from '../src/values/json-types'
import { isObject } from '../src/values/kinds'
import { hasPattern } from '../src/values/patterns/find-pattern'

const docString = (json: string): string => `\n"""\n${json}\n"""`

export const JSON_SENTENCES = expectationSentences<string>({
  pattern: '(?:match|equal|not equal) this JSON(?: in any order)?:',
  title: 'match or equal this JSON:',
  hasArgument: true,
  phrasings: [
    {
      form: 'match this JSON [in any order]:',
      meaning: 'it has the fields that the doc string names, and perhaps more',
      example: `"order" should match this JSON:${docString('{ "id": (is a uuid), "total": 42 }')}`,
    },
    {
      form: '[not] equal this JSON [in any order]:',
      meaning: 'the whole value is as the doc string has it',
      example: `"order.tags" should equal this JSON in any order:${docString('["gift", "new"]')}`,
    },
  ],
  prepare(text, json, reader) {
    const expected = withLocation('the doc string', () => parseExpectedJson(json))
    const shape = shapeOf(expected)
    const rules = { isJson: true, isAnyOrder: text.endsWith('in any order:') }
    const isNegated = text.startsWith('not')
    const isPlainEquality = !rules.isAnyOrder && !hasPattern(expected)

    function compare(value: unknown): CheckResult {
      if (text.startsWith('match') && isObject(expected)) {
        return { check: 'fields', mismatches: matchFields(value, expected, rules) }
      }
      if (isPlainEquality) {
        const check = isNegated ? 'notEqual' : 'equal'
        return runNamedCheck(check, value, toJsonTypesOf(value, expected))
      }
      const differences = new Comparer(rules).differences(value, expected)
      if (!isNegated) {
        return { check: 'equal', mismatches: Array.from(differences, mismatchOfDifference) }
      }
      const failure = failIfSame(mismatch`${value} != ${expected}`, differences)
      return { check: 'notEqual', mismatches: failure ? [failure] : [] }
    }

    return requireValue(async ({ path: field, value }) => {
      const actual = await (awaitFields(value, shape) ?? value)
      return [{ ...(await withAsyncAnswers(reader, () => compare(actual))), note: { field } }]
    })
  },
})
