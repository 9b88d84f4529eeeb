// This file implements the sentences about rows, which `step_definitions/rows.ts` defines.
import type { Side } from '../data/cells/same-type'
import { openDataFile, readDataFile, type RowFile } from '../data/files/read-data-file'
import { RecordFile } from '../data/files/record-reader'
import { InputError, rethrowWithLocation, withLocation } from '../data/input-error'
import { QUOTED_PATH, unquote } from '../data/quotes'
import { sheetOfTable } from '../data/sheet-of-table'
import { compareRows, parseRowsRequest, type RowsRequest } from '../rows/compare-rows'
import { parseRules } from '../rows/parse-rules'
import { requireOneValue } from './comparisons/leftovers'
import { parseMargin } from './comparisons/operands'
import { parseDataFile } from './data-file'
import { type Evaluator, requireValue } from './expectation-sentences'
import { parsePath } from './paths/parse-path'
import { withAsyncAnswers } from './placeholders/awaiting'
import { placeholderIn } from './placeholders/placeholder'
import type { CheckResult } from './result'
import type { StepTable } from './sentence'
import type { WorldReader } from './world-reader'

function rowsEvaluator(
  rows: unknown,
  source: string,
  request: RowsRequest,
  reader: WorldReader,
): Evaluator {
  if (!Array.isArray(rows) && !(rows instanceof RecordFile)) {
    throw new InputError(
      `${source} holds no list of rows. For a list inside it, write: the rows of the value of "name.list".`,
    )
  }
  // Only rows that come from the step's own table can hold placeholders.
  const tableRow = request.placeholderIn ? 1 : undefined
  return requireValue(async ({ path: field, value }) => {
    const compare = (): CheckResult => ({
      check: 'rows',
      mismatches: compareRows(value, rows as RowFile, request),
    })
    return [
      {
        ...(tableRow ? await withAsyncAnswers(reader, compare) : compare()),
        note: { field, tableRow },
      },
    ]
  })
}

/** Prepares `have the rows of …`. The optional table holds the rules for some columns. */
export async function prepareRowsOf(
  text: string,
  table: StepTable | undefined,
  reader: WorldReader,
  isFileSubject: boolean,
): Promise<Evaluator> {
  const source = text.replace(/^\w+ the rows of /, '')
  const rules = table && parseRules(table.raw(), parseMargin)
  const [, quoted, pairing = ''] =
    new RegExp(`^the value of (${QUOTED_PATH})(.*)`).exec(source) ?? []
  if (quoted === undefined) {
    const [file, rest] = parseDataFile(source)
    const rows = await (isFileSubject
      ? openDataFile(file, reader.cwd)
      : readDataFile(file, reader.cwd, true))
    return rowsEvaluator(rows, file.file, { ...parseRowsRequest(text, rest), rules }, reader)
  }
  const parts = parsePath(unquote(quoted))
  return async (target) => {
    const expected = await reader.resolveReference(parts)
    if (Array.isArray(expected)) return expected
    return rowsEvaluator(
      expected.value,
      unquote(quoted),
      { ...parseRowsRequest(text, pairing), rules },
      reader,
    )(target)
  }
}

/** Prepares `have these rows …:`. The table holds the expected rows. */
export function prepareTheseRows(text: string, table: StepTable, reader: WorldReader): Evaluator {
  const rows = table.raw()
  const locationOf = (index: number): string =>
    `row ${index + 1} of the table, | ${(rows[index] as string[]).join(' | ')} |`
  rows.forEach((cells, index) => {
    const quoted = cells.filter((cell) => /^["'“„‘]/.test(cell))
    if (index === 0 || quoted.length === 0) return
    withLocation(locationOf(index), () => quoted.forEach((cell) => requireOneValue(cell, 'text')))
  })
  const locatedPlaceholderIn = (cell: unknown, actual: Side): unknown => {
    try {
      return placeholderIn(cell, actual)
    } catch (error) {
      rethrowWithLocation(locationOf(rows.findIndex((row) => row.includes(cell as string))), error)
    }
  }
  const request = { ...parseRowsRequest(text, text), placeholderIn: locatedPlaceholderIn }
  return rowsEvaluator(sheetOfTable(rows), 'the table', request, reader)
}
