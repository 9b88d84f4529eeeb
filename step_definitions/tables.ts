import { onFirstUse } from '../src/format/on-first-use'
import { expectationSentences } from '../src/language/expectation-sentences'
import type { StepTable } from '../src/language/sentence'

const items = onFirstUse(
  () => require('../src/language/item-with') as typeof import('../src/language/item-with'),
)
const fieldTables = onFirstUse(
  () =>
    require('../src/language/table-of-fields') as typeof import('../src/language/table-of-fields'),
)
const recordTables = onFirstUse(
  () =>
    require('../src/language/table-of-record') as typeof import('../src/language/table-of-record'),
)

const ADVICE = 'Write it as names and values under the header | field | expected |.'

export const TABLE_SENTENCES = expectationSentences<StepTable>({
  pattern: 'have:|(?:not )?contain an item with:',
  title: 'have: or contain an item with:',
  hasArgument: true,
  phrasings: [
    {
      form: 'have:',
      meaning: 'it passes every row of a table of fields',
      example:
        '"order" should have:\n| field | check       | expected |\n| total | is at least | 18       |',
    },
    {
      form: '[not] contain an item with:',
      meaning: 'an item of the list passes every row of a table of fields',
      example:
        '"order.items" should contain an item with:\n| field | expected |\n| sku   | A1       |',
    },
  ],
  prepare(text, table, reader) {
    if (text === 'have:')
      return recordTables().recordEvaluator(table.raw(), { advice: ADVICE }, reader)
    return items().itemWithEvaluator(
      fieldTables().tableEvaluator(table, reader),
      text.startsWith('not'),
      reader,
    )
  },
})
