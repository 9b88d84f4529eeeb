import { withLocation } from '../src/data/input-error'
import { jsonComparison } from '../src/language/compare-json'
import { expectationSentences, requireValue } from '../src/language/expectation-sentences'
import { IGNORING, splitIgnoring } from '../src/language/ignoring'
import { parseExpectedJson } from '../src/language/placeholders/placeholder'
import { runTask } from '../src/language/task'

const docString = (json: string): string => `\n"""\n${json}\n"""`

export const JSON_SENTENCES = expectationSentences<string>({
  pattern: `(?:match|equal|not equal) this JSON(?: in any order)?${IGNORING}:`,
  title: 'match or equal this JSON:',
  hasArgument: true,
  phrasings: [
    {
      form: 'match this JSON [in any order] [ignoring "field"]:',
      meaning: 'it has the fields that the doc string names, and perhaps more',
      example: `"order" should match this JSON:${docString('{ "id": (is a uuid), "total": 42 }')}`,
    },
    {
      form: '[not] equal this JSON [in any order] [ignoring "field"]:',
      meaning: 'the whole value is as the doc string has it',
      example: `"order.tags" should equal this JSON in any order:${docString('["gift", "new"]')}`,
    },
  ],
  prepare(text, json, reader) {
    const expected = withLocation('the doc string', () => parseExpectedJson(json))
    const [words, ignore] = splitIgnoring(text)
    const request = {
      isMatch: text.startsWith('match'),
      isAnyOrder: words.endsWith('in any order'),
      isNegated: text.startsWith('not'),
      ignore,
    }
    const compare = jsonComparison(expected, request, reader)
    return requireValue(async ({ path: field, value }) => {
      const { check, mismatches } = await runTask(compare(value))
      return [{ check, mismatches, note: { field } }]
    })
  },
})
