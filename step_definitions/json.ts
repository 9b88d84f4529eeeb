import { withLocation } from '../src/data/input-error'
import { onFirstUse } from '../src/format/on-first-use'
import { expectationSentences, requireValue } from '../src/language/expectation-sentences'
import { IGNORING } from '../src/language/sentence'

const ignoring = onFirstUse(
  () => require('../src/language/ignoring') as typeof import('../src/language/ignoring'),
)
const comparer = onFirstUse(
  () => require('../src/language/compare-json') as typeof import('../src/language/compare-json'),
)
const placeholders = onFirstUse(
  () =>
    require('../src/language/placeholders/placeholder') as typeof import('../src/language/placeholders/placeholder'),
)
const tasks = onFirstUse(
  () => require('../src/language/task') as typeof import('../src/language/task'),
)

const docString = (json: string): string => `\n"""\n${json}\n"""`

export const JSON_SENTENCES = expectationSentences<string>({
  pattern: `(?:match|equal|not equal) this JSON(?: in any order)?${IGNORING}:`,
  title: 'match or equal this JSON:',
  hasArgument: true,
  phrasings: [
    {
      form: 'match this JSON [in any order] [ignoring "field"]:',
      meaning: 'it has the fields of the JSON in the doc string, and may have more',
      example: `"order" should match this JSON:${docString('{ "id": (is a uuid), "total": 42 }')}`,
    },
    {
      form: '[not] equal this JSON [in any order] [ignoring "field"]:',
      meaning: 'it equals the JSON in the doc string, and has no other fields',
      example: `"order.tags" should equal this JSON in any order:${docString('["gift", "new"]')}`,
    },
  ],
  prepare(text, json, reader) {
    const expected = withLocation('the doc string', () => placeholders().parseExpectedJson(json))
    const [words, ignore] = ignoring().splitIgnoring(text)
    const request = {
      isMatch: text.startsWith('match'),
      isAnyOrder: words.endsWith('in any order'),
      isNegated: text.startsWith('not'),
      ignore,
    }
    const compare = comparer().jsonComparison(expected, request, reader)
    return requireValue(async ({ path: field, value }) => {
      const { check, mismatches } = await tasks().runTask(compare(value))
      return [{ check, mismatches, note: { field } }]
    })
  },
})
