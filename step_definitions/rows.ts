import type { Row } from '../src/data/cells/sheet'
import { readDataFile } from '../src/data/files/read-data-file'
import { InputError } from '../src/data/input-error'
import { QUOTED, QUOTED_PATH, unquote } from '../src/data/quotes'
import { compareRows } from '../src/data/rows/compare-rows'
import { sheetOfTable } from '../src/data/rows/sheet-of-table'
import { atValue, claim, type Judge } from '../src/language/claim'
import { parsePath } from '../src/language/paths/parse-path'
import type { StepTable } from '../src/language/sentence'

const KEYS = `by ${QUOTED}(?:(?:,| and|, and) ${QUOTED})*`

function quotedIn(text: string): string[] {
  return [...text.matchAll(new RegExp(QUOTED_PATH, 'g'))].map(([quoted]) => unquote(quoted))
}

function againstRows(rows: unknown, source: string, keys: string[], tableRow?: number): Judge {
  if (!Array.isArray(rows)) {
    throw new InputError(
      `${source} holds no list of rows. For a list inside it, write: the rows of the value of "name.list".`,
    )
  }
  return atValue(({ path: field, value }) => [
    {
      check: 'rows',
      found: compareRows(value, rows as Row[], keys, tableRow !== undefined),
      note: { field, tableRow },
    },
  ])
}

export const ROW_SENTENCES = [
  ...claim<StepTable>({
    pattern: `have these rows ${KEYS}:`,
    hasArgument: true,
    prepare: (text, table) =>
      againstRows(sheetOfTable(table.raw()).rows, 'the table', quotedIn(text), 1),
  }),
  ...claim({
    pattern: `have the rows of ${QUOTED}(?: encoded as ${QUOTED})? ${KEYS}`,
    isLong: true,
    prepare(text, _, { cwd }) {
      const [file, ...keys] = quotedIn(text) as [string, ...string[]]
      const hasEncoding = new RegExp(`^have the rows of ${QUOTED} encoded as`).test(text)
      const encoding = hasEncoding ? keys.shift() : undefined
      return againstRows(readDataFile(file, cwd, encoding), file, keys)
    },
  }),
  ...claim({
    pattern: `have the rows of the value of ${QUOTED_PATH} ${KEYS}`,
    isLong: true,
    prepare(text, _, reading) {
      const [path, ...keys] = quotedIn(text) as [string, ...string[]]
      const parts = parsePath(path)
      return async (place) => {
        const expected = await reading.refer(parts)
        return Array.isArray(expected) ? expected : againstRows(expected.value, path, keys)(place)
      }
    },
  }),
]
