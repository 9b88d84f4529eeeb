import { explainMissingField, isResponse } from '../src/adapters/response'
import { matchFields } from '../src/checks/fields'
import { failIfSame } from '../src/checks/from-differences'
import { doubtBecause, explain, mismatch, mismatchOfDifference } from '../src/checks/mismatch'
import { withLocation } from '../src/data/input-error'
import { jsonInText } from '../src/data/json-in-text'
import { expectationSentences, requireValue } from '../src/language/expectation-sentences'
import { awaitFields, shapeOf } from '../src/language/placeholders/await-fields'
import { withAsyncAnswers } from '../src/language/placeholders/awaiting'
import { parseExpectedJson } from '../src/language/placeholders/placeholder'
import { type CheckResult, passes, runNamedCheck } from '../src/language/result'
import { Comparer } from '../src/values/comparer'
import { toJsonTypesOf } from '../src/values/json-types'
import { isObject } from '../src/values/kinds'
import { hasPattern, isPattern } from '../src/values/patterns/find-pattern'
import { textOf } from '../src/values/text'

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
    const expectsObjectOrList = isPattern(expected)
      ? Boolean(shape.items ?? shape.fields)
      : isObject(expected)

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

    function findDoubt(subject: unknown): string | undefined {
      if (isNegated && expectsObjectOrList && textOf(subject) !== undefined) {
        return 'the text holds no JSON object or list'
      }
      const names = [...(shape.fields?.keys() ?? [])]
      return names.map((name) => explainMissingField(subject, name)).find(Boolean)
    }

    return requireValue(async ({ path: field, value }) => {
      const note = { field }
      if (isResponse(value) && !text.startsWith('match')) {
        const reason = 'a response never equals JSON: compare its body'
        return [{ check: 'equal', mismatches: [explain(mismatch`${value}`, reason)], note }]
      }
      const subject = (expectsObjectOrList ? jsonInText(value) : undefined) ?? value
      const actual = await (awaitFields(subject, shape) ?? subject)
      const result = await withAsyncAnswers(reader, () => compare(actual))
      const doubt = passes(result) && findDoubt(subject)
      const mismatches = doubt ? [doubtBecause(mismatch`${value}`, doubt)] : result.mismatches
      return [{ ...result, mismatches, note }]
    })
  },
})
