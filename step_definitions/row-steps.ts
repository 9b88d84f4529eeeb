import { type DataTable, Given } from '@cucumber/cucumber'
import type { Row } from '../src/data/cells/sheet'
import { valueAt } from '../src/language/comparisons/judge'
import { atEachValue, defineClaim, type Judge } from './define-claim'
import { readDataFile } from '../src/data/files/read-data-file'
import { InputError } from '../src/data/input-error'
import { parsePath } from '../src/language/paths/parse-path'
import { QUOTED, QUOTED_PATH, unquote } from '../src/data/quotes'
import { compareRows } from '../src/data/rows/compare-rows'
import { sheetOfTable } from '../src/data/rows/sheet-of-table'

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
  return atEachValue(({ path: field, value }, note) =>
    compareRows(value, rows as Row[], keys, { ...note, field, tableRow }),
  )
}

defineClaim<DataTable>({
  pattern: `have these rows ${KEYS}:`,
  hasArgument: true,
  prepare: (text, table) =>
    againstRows(sheetOfTable(table.raw()).rows, 'the table', quotedIn(text), 1),
})

defineClaim({
  pattern: `have the rows of ${QUOTED}(?: encoded as ${QUOTED})? ${KEYS}`,
  isLong: true,
  prepare(text) {
    const [file, ...keys] = quotedIn(text) as [string, ...string[]]
    const hasEncoding = new RegExp(`^have the rows of ${QUOTED} encoded as`).test(text)
    const encoding = hasEncoding ? keys.shift() : undefined
    return againstRows(readDataFile(file, encoding), file, keys)
  },
})

defineClaim({
  pattern: `have the rows of the value of ${QUOTED_PATH} ${KEYS}`,
  isLong: true,
  prepare(text, _, world) {
    const [path, ...keys] = quotedIn(text) as [string, ...string[]]
    const parts = parsePath(path)
    return async (places, note) => {
      const expected = await valueAt(world, parts, note)
      return expected !== undefined && againstRows(expected.value, path, keys)(places, note)
    }
  },
})

Given(
  new RegExp(`^the data in (${QUOTED})(?: encoded as (${QUOTED}))? is loaded as (${QUOTED})$`),
  { timeout: -1 },
  function (this: Row, file: string, encoding: string | null, quotedName: string) {
    const name = unquote(quotedName)
    const [first, ...rest] = parsePath(name)
    if (
      first !== name ||
      rest.length > 0 ||
      name === 'parameters' ||
      typeof this[name] === 'function' ||
      name in Object.prototype
    ) {
      throw new InputError(
        `data cannot be loaded as "${name}": choose a plain name that the World does not use.`,
      )
    }
    this[name] = readDataFile(unquote(file), encoding ? unquote(encoding) : undefined)
  },
)
