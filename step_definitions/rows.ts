import { QUOTED, QUOTED_PATH } from '../src/data/quotes'
import { onFirstUse } from '../src/format/on-first-use'
import { DATA_FILE, DATA_FILE_FORM } from '../src/language/data-file'
import { expectationSentences } from '../src/language/expectation-sentences'
import type { StepTable } from '../src/language/sentence'

const VERB = '(?:have|contain)'
const PAIRING = `(?:by ${QUOTED}(?:(?:,| and|, and) ${QUOTED})*|in any order|in this order)`
const SOURCE = `(?:the value of ${QUOTED_PATH}|${DATA_FILE})`

const EXAMPLE_ITEMS = '\n| sku | price |\n| A1  | 30.00 |\n| B2  | 12.00 |'
const EXAMPLE_RULES = '\n| column | rule        |\n| price  | within 0.01 |'
const FILE_SUBJECT_FORM = `the data in ${DATA_FILE_FORM} should have/contain`

/** Many suites compare no rows, so this module is loaded by the first step that needs it. */
const rowSentences = onFirstUse(
  () => require('../src/language/row-sentences') as typeof import('../src/language/row-sentences'),
)

export const ROW_SENTENCES = [
  ...expectationSentences<StepTable>({
    title: 'have these rows …:',
    pattern: `${VERB} these rows ${PAIRING}:`,
    hasArgument: true,
    takesFile: true,
    hasNoTimeout: true,
    phrasings: [
      {
        form: 'have/contain these rows by "key":',
        meaning:
          'it has the rows of the table, paired by their key (with `contain`, it may have more)',
        example: `"order.items" should have these rows by "sku":${EXAMPLE_ITEMS}`,
      },
      {
        form: 'have/contain these rows in any/this order:',
        meaning: 'it has the rows of the table, which have no key',
        example: `"order.items" should have these rows in this order:${EXAMPLE_ITEMS}`,
      },
      {
        form: `${FILE_SUBJECT_FORM} these rows by "key":`,
        meaning: 'a data file has the rows of the table',
        example: `the data in "items.csv" should contain these rows by "sku":${EXAMPLE_ITEMS}`,
      },
    ],
    prepare: (text, table, reader) => rowSentences().prepareTheseRows(text, table, reader),
  }),
  ...expectationSentences({
    title: 'have the rows of …',
    pattern: `${VERB} the rows of ${SOURCE} ${PAIRING}`,
    takesFile: true,
    hasNoTimeout: true,
    phrasings: [
      {
        form: `have/contain the rows of ${DATA_FILE_FORM} by "key"`,
        meaning: 'it has the rows of a data file',
        example: '"order.items" should have the rows of "items.csv" by "sku"',
      },
      {
        form: 'have/contain the rows of the value of "path" by "key"',
        meaning: 'it has the rows of another list',
        example: '"order.items" should have the rows of the value of "saved" by "sku"',
      },
      {
        form: 'have/contain the rows of "file" in any/this order',
        meaning: 'it has the rows of a data file, which have no key',
        example: '"order.items" should have the rows of "items.csv" in any order',
      },
      {
        form: `${FILE_SUBJECT_FORM} the rows of "file" [sheet "name"] by "key"`,
        meaning: 'one data file has the rows of another, and neither is loaded into the World',
        example: 'the data in "export.csv" should have the rows of "items.csv" by "sku"',
      },
    ],
    prepare: (text, _, reader, isFileSubject) =>
      rowSentences().prepareRowsOf(text, undefined, reader, isFileSubject),
  }),
  ...expectationSentences<StepTable>({
    title: 'have the rows of …, comparing:',
    pattern: `${VERB} the rows of ${SOURCE} ${PAIRING},? comparing:`,
    hasArgument: true,
    takesFile: true,
    hasNoTimeout: true,
    phrasings: [
      {
        form: 'have/contain the rows of "file" [sheet "name"] by "key", comparing:',
        meaning:
          'it has the rows of a data file, with rules such as a tolerance or `ignored` for some columns',
        example: `"order.items" should have the rows of "items.csv" by "sku", comparing:${EXAMPLE_RULES}`,
      },
      {
        form: `${FILE_SUBJECT_FORM} the rows of "file" [sheet "name"] by "key", comparing:`,
        meaning: 'one data file has the rows of another, with rules for some columns',
        example: `the data in "export.csv" should have the rows of "items.csv" by "sku", comparing:${EXAMPLE_RULES}`,
      },
    ],
    prepare: (...args) => rowSentences().prepareRowsOf(...args),
  }),
]
