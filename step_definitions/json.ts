import { matchFields } from '../src/checks/fields'
import { mismatch, mismatchOfGap } from '../src/checks/mismatch'
import { findingOfNoGaps } from '../src/checks/of-gaps'
import { locating } from '../src/data/input-error'
import { atValue, claim } from '../src/language/claim'
import { asked, type Asked } from '../src/language/outcome'
import { withAnswers } from '../src/language/placeholders/awaiting'
import { parseExpectedJson } from '../src/language/placeholders/placeholder'
import { jsonInKindOf } from '../src/values/in-kind'
import { isObject } from '../src/values/kinds'
import { hasPattern } from '../src/values/patterns/find-pattern'
import { Walk } from '../src/values/walk'

const docString = (json: string): string => `\n"""\n${json}\n"""`

export const JSON_SENTENCES = claim<string>({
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
  prepare(text, json, reading) {
    const expected = locating('the doc string', () => parseExpectedJson(json))
    const rules = { isJson: true, isAnyOrder: text.endsWith('in any order:') }
    const isNegated = text.startsWith('not')
    const isPlain = !rules.isAnyOrder && !hasPattern(expected)

    function compare(value: unknown): Asked {
      if (text.startsWith('match') && isObject(expected))
        return { check: 'fields', found: matchFields(value, expected, rules) }
      if (isPlain)
        return asked(isNegated ? 'notEqual' : 'equal', value, jsonInKindOf(value, expected))
      const gaps = new Walk(rules).gaps(value, expected)
      if (!isNegated) return { check: 'equal', found: Array.from(gaps, mismatchOfGap) }
      const found = findingOfNoGaps(mismatch`${value} != ${expected}`, gaps)
      return { check: 'notEqual', found: found ? [found] : [] }
    }

    return atValue(async ({ path: field, value }) => [
      { ...(await withAnswers(reading, () => compare(value))), note: { field } },
    ])
  },
})
