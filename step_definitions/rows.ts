import { openDataFile, readDataFile, type RowFile } from '../src/data/files/read-data-file'
import { RecordFile } from '../src/data/files/record-reader'
import { InputError } from '../src/data/input-error'
import { QUOTED, QUOTED_PATH, unquote } from '../src/data/quotes'
import { compareRows, type RowsAsked } from '../src/data/rows/compare-rows'
import { parseRules } from '../src/data/rows/parse-rules'
import { sheetOfTable } from '../src/data/rows/sheet-of-table'
import { atValue, claim, type Judge } from '../src/language/claim'
import { parseMargin } from '../src/language/comparisons/operands'
import { DATA_FILE, DATA_FILE_FORM, parseDataFile } from '../src/language/data-file'
import type { Asked } from '../src/language/outcome'
import { parsePath } from '../src/language/paths/parse-path'
import { withAnswers } from '../src/language/placeholders/awaiting'
import { placeholderIn } from '../src/language/placeholders/placeholder'
import type { Reading } from '../src/language/reading'
import type { StepTable } from '../src/language/sentence'

const VERB = '(?:have|contain)'
const PAIRING = `(?:by ${QUOTED}(?:(?:,| and|, and) ${QUOTED})*|in any order|in this order)`
const SOURCE = `(?:the value of ${QUOTED_PATH}|${DATA_FILE})`

/** `pairing` is the end of the sentence, after the expected rows. */
function parseAsked(text: string, pairing: string): RowsAsked {
  const key = [...pairing.matchAll(new RegExp(QUOTED_PATH, 'g'))].map(([quoted]) => unquote(quoted))
  const allowExtra = text.startsWith('contain')
  return key.length > 0
    ? { key, allowExtra }
    : { order: pairing.includes('any') ? 'any' : 'same', allowExtra }
}

function againstRows(rows: unknown, source: string, asked: RowsAsked, reading: Reading): Judge {
  if (!Array.isArray(rows) && !(rows instanceof RecordFile)) {
    throw new InputError(
      `${source} holds no list of rows. For a list inside it, write: the rows of the value of "name.list".`,
    )
  }
  const tableRow = asked.placeholderIn ? 1 : undefined
  return atValue(async ({ path: field, value }) => {
    const compare = (): Asked => ({
      check: 'rows',
      found: compareRows(value, rows as RowFile, asked),
    })
    return [
      {
        ...(tableRow ? await withAnswers(reading, compare) : compare()),
        note: { field, tableRow },
      },
    ]
  })
}

async function prepareRowsOf(
  text: string,
  table: StepTable | undefined,
  reading: Reading,
  isOfFile: boolean,
): Promise<Judge> {
  const source = text.replace(/^\w+ the rows of /, '')
  const rules = table && parseRules(table.raw(), parseMargin)
  const [, quoted, pairing = ''] =
    new RegExp(`^the value of (${QUOTED_PATH})(.*)`).exec(source) ?? []
  if (quoted === undefined) {
    const [file, rest] = parseDataFile(source)
    const rows = await (isOfFile ? openDataFile : readDataFile)(file, reading.cwd)
    return againstRows(rows, file.file, { ...parseAsked(text, rest), rules }, reading)
  }
  const parts = parsePath(unquote(quoted))
  return async (place) => {
    const expected = await reading.refer(parts)
    if (Array.isArray(expected)) return expected
    return againstRows(
      expected.value,
      unquote(quoted),
      { ...parseAsked(text, pairing), rules },
      reading,
    )(place)
  }
}

const ITEMS = '\n| sku | price |\n| A1  | 30.00 |\n| B2  | 12.00 |'
const RULES = '\n| column | rule        |\n| price  | within 0.01 |'
const OF_FILE = `the data in ${DATA_FILE_FORM} should have/contain`

export const ROW_SENTENCES = [
  ...claim<StepTable>({
    title: 'have these rows …:',
    pattern: `${VERB} these rows ${PAIRING}:`,
    hasArgument: true,
    takesFile: true,
    isLong: true,
    phrasings: [
      {
        form: 'have/contain these rows by "key":',
        meaning:
          'it has the rows of the table, paired by their key. With `contain` it may have more.',
        example: `"order.items" should have these rows by "sku":${ITEMS}`,
      },
      {
        form: 'have/contain these rows in any/this order:',
        meaning: 'the same for rows that have no key',
        example: `"order.items" should have these rows in this order:${ITEMS}`,
      },
      {
        form: `${OF_FILE} these rows by "key":`,
        meaning: 'the same for the rows of a file',
        example: `the data in "items.csv" should contain these rows by "sku":${ITEMS}`,
      },
    ],
    prepare: (text, table, reading) =>
      againstRows(
        sheetOfTable(table.raw()),
        'the table',
        { ...parseAsked(text, text), placeholderIn },
        reading,
      ),
  }),
  ...claim({
    title: 'have the rows of …',
    pattern: `${VERB} the rows of ${SOURCE} ${PAIRING}`,
    takesFile: true,
    isLong: true,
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
        meaning: 'the same for rows that have no key',
        example: '"order.items" should have the rows of "items.csv" in any order',
      },
      {
        form: `${OF_FILE} the rows of "file" [sheet "name"] by "key"`,
        meaning: 'one file has the rows of another. Neither is loaded.',
        example: 'the data in "export.csv" should have the rows of "items.csv" by "sku"',
      },
    ],
    prepare: (text, _, reading, isOfFile) => prepareRowsOf(text, undefined, reading, isOfFile),
  }),
  ...claim<StepTable>({
    title: 'have the rows of …, comparing:',
    pattern: `${VERB} the rows of ${SOURCE} ${PAIRING},? comparing:`,
    hasArgument: true,
    takesFile: true,
    isLong: true,
    phrasings: [
      {
        form: 'have/contain the rows of "file" [sheet "name"] by "key", comparing:',
        meaning: 'the same, with rules for some columns: a tolerance, or `ignored`',
        example: `"order.items" should have the rows of "items.csv" by "sku", comparing:${RULES}`,
      },
      {
        form: `${OF_FILE} the rows of "file" [sheet "name"] by "key", comparing:`,
        meaning: 'the same for two files',
        example: `the data in "export.csv" should have the rows of "items.csv" by "sku", comparing:${RULES}`,
      },
    ],
    prepare: prepareRowsOf,
  }),
]
