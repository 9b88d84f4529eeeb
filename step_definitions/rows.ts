import type { Row } from '../src/data/cells/sheet'
import { readDataFile } from '../src/data/files/read-data-file'
import { InputError } from '../src/data/input-error'
import { QUOTED, QUOTED_PATH, unquote } from '../src/data/quotes'
import { compareRows } from '../src/data/rows/compare-rows'
import { sheetOfTable } from '../src/data/rows/sheet-of-table'
import { type Judge, atValue, claim } from '../src/language/claim'
import type { Asked } from '../src/language/outcome'
import { parsePath } from '../src/language/paths/parse-path'
import { withAnswers } from '../src/language/placeholders/awaiting'
import { placeholderIn } from '../src/language/placeholders/placeholder'
import type { Reading } from '../src/language/reading'
import type { StepTable } from '../src/language/sentence'

const KEYS = `by ${QUOTED}(?:(?:,| and|, and) ${QUOTED})*`

function quotedIn(text: string): string[] {
  return [...text.matchAll(new RegExp(QUOTED_PATH, 'g'))].map(([quoted]) => unquote(quoted))
}

function againstRows(
  rows: unknown,
  source: string,
  keys: string[],
  reading: Reading,
  tableRow?: number,
): Judge {
  if (!Array.isArray(rows)) {
    throw new InputError(
      `${source} holds no list of rows. For a list inside it, write: the rows of the value of "name.list".`,
    )
  }
  return atValue(async ({ path: field, value }) => {
    const compare = (): Asked => ({
      check: 'rows',
      found: compareRows(value, rows as Row[], keys, tableRow ? placeholderIn : undefined),
    })
    return [
      {
        ...(tableRow ? await withAnswers(reading, compare) : compare()),
        note: { field, tableRow },
      },
    ]
  })
}

export const ROW_SENTENCES = [
  ...claim<StepTable>({
    pattern: `have these rows ${KEYS}:`,
    hasArgument: true,
    title: 'have rows',
    phrasings: [],
    prepare: (text, table, reading) =>
      againstRows(sheetOfTable(table.raw()).rows, 'the table', quotedIn(text), reading, 1),
  }),
  ...claim({
    pattern: `have the rows of ${QUOTED}(?: encoded as ${QUOTED})? ${KEYS}`,
    isLong: true,
    title: 'have rows',
    phrasings: [],
    prepare(text, _, reading) {
      const [file, ...keys] = quotedIn(text) as [string, ...string[]]
      const hasEncoding = new RegExp(`^have the rows of ${QUOTED} encoded as`).test(text)
      const encoding = hasEncoding ? keys.shift() : undefined
      return againstRows(readDataFile(file, reading.cwd, encoding), file, keys, reading)
    },
  }),
  ...claim({
    pattern: `have the rows of the value of ${QUOTED_PATH} ${KEYS}`,
    isLong: true,
    title: 'have rows',
    phrasings: [],
    prepare(text, _, reading) {
      const [path, ...keys] = quotedIn(text) as [string, ...string[]]
      const parts = parsePath(path)
      return async (place) => {
        const expected = await reading.refer(parts)
        return Array.isArray(expected)
          ? expected
          : againstRows(expected.value, path, keys, reading)(place)
      }
    },
  }),
]
