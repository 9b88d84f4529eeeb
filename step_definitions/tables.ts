import { expectationSentences } from '../src/language/expectation-sentences'
import { itemWithEvaluator } from '../src/language/item-with'
import type { StepTable } from '../src/language/sentence'
import { tableEvaluator } from '../src/language/table-of-fields'
import { recordEvaluator } from '../src/language/table-of-record'

const ADVICE = 'Write it as names and values under the header | field | expected |.'

export const TABLE_SENTENCES = expectationSentences<StepTable>({
  pattern: 'have:|(?:not )?contain an item with:',
  title: 'have: or contain an item with:',
  hasArgument: true,
  phrasings: [
    {
      form: 'have:',
      meaning: 'each row of a table of fields holds',
      example:
        '"order" should have:\n| field | check       | expected |\n| total | is at least | 18       |',
    },
    {
      form: '[not] contain an item with:',
      meaning: 'a table of fields holds for one item of the list',
      example:
        '"order.items" should contain an item with:\n| field | expected |\n| sku   | A1       |',
    },
  ],
  prepare(text, table, reader) {
    if (text === 'have:') return recordEvaluator(table.raw(), { advice: ADVICE }, reader)
    return itemWithEvaluator(tableEvaluator(table, reader), text.startsWith('not'), reader)
  },
})
