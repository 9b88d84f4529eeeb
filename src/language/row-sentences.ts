// This file implements the sentences about rows, which `step_definitions/rows.ts` defines.
import type { Side } from '../data/cells/same-type'
import { openDataFile, readDataFile, type RowFile } from '../data/files/read-data-file'
import { RecordFile } from '../data/files/record-reader'
import { InputError, rethrowWithLocation, withLocation } from '../data/input-error'
import { dataOf } from '../data/json-in-text'
import { QUOTED_PATH, unquote } from '../data/quotes'
import { sheetOfTable } from '../data/sheet-of-table'
import { compareRows, parseRowsRequest, type RowsRequest } from '../rows/compare-rows'
import { columnsInHeader } from '../rows/match-columns'
import { parseHeaderRules, parseRules, splitHeader } from '../rows/parse-rules'
import { RowSource } from '../rows/row-source'
import { isList } from '../values/members'
import { requireOneValue } from './comparisons/leftovers'
import { parseMargin } from './comparisons/operands'
import { parseDataFile } from './data-file'
import { type Evaluator, requireValue } from './expectation-sentences'
import { asRows } from './paths/element-paths'
import { parsePath } from './paths/parse-path'
import { withAsyncAnswers } from './placeholders/awaiting'
import { placeholderIn } from './placeholders/placeholder'
import type { CheckResult } from './result'
import type { StepTable } from './sentence'
import { locationOfRow } from './table-of-fields'
import { andThen } from './task'
import { missingValueResult, type WorldReader } from './world-reader'

function rowsEvaluator(
  rows: unknown,
  source: string,
  request: RowsRequest,
  reader: WorldReader,
  tableRow?: number,
): Evaluator {
  if (!Array.isArray(rows) && !(rows instanceof RecordFile)) {
    throw new InputError(
      `${source} does not contain a list of rows. For a list inside it, write: the rows of the value of "name.list".`,
    )
  }
  const evaluate = requireValue(({ path: field, value }) => {
    const actual = dataOf(value)
    const compare = (): CheckResult => ({
      check: 'rows',
      mismatches: compareRows(actual, rows as RowFile, request),
    })
    // Only rows that come from the step's own table can hold placeholders.
    const result = request.placeholderIn ? withAsyncAnswers(reader, compare) : compare()
    return andThen(result, (found) => [{ ...found, note: { field, tableRow } }])
  })
  return (target) => evaluate(asRows(target))
}

/** Prepares `have the rows of …`. The optional table holds the rules for some columns. */
export function prepareRowsOf(
  text: string,
  table: StepTable | undefined,
  reader: WorldReader,
  isFileSubject: boolean,
): Evaluator {
  const source = text.replace(/^\w+ the rows of /, '')
  const rules = table && parseRules(table.raw(), parseMargin)
  const [, quoted, pairing = ''] =
    new RegExp(`^the value of (${QUOTED_PATH})(.*)`).exec(source) ?? []
  if (quoted === undefined) {
    const [written, rest] = parseDataFile(source)
    const request = { ...parseRowsRequest(text, rest), rules }
    const file = { ...written, columns: columnsInHeader(request, 'expected') }
    const rows = isFileSubject
      ? openDataFile(file, reader.cwd)
      : readDataFile(file, reader.cwd, true)
    return withColumns(rowsEvaluator(rows, file.file, request, reader), request)
  }
  const parts = parsePath(unquote(quoted))
  const request = { ...parseRowsRequest(text, pairing), rules }
  const evaluate: Evaluator = async (target) => {
    const expected = await reader.resolveReference(parts)
    if (Array.isArray(expected)) return expected
    const rows = asRows({ path: unquote(quoted), ...expected })
    if (rows.problem) return [missingValueResult(rows)]
    return rowsEvaluator(dataOf(rows.value), unquote(quoted), request, reader)(target)
  }
  return withColumns(evaluate, request)
}

/** Prepares `have these rows …:`. The table holds the expected rows. */
export function prepareTheseRows(text: string, table: StepTable, reader: WorldReader): Evaluator {
  const rows = table.raw()
  const request = parseRowsRequest(text, text)
  return withColumns(tableRowsEvaluator(rows, request, reader), request, rows[0])
}

/** Tells a subject that is a file which columns its header has. */
function withColumns(evaluate: Evaluator, request: RowsRequest, header?: string[]): Evaluator {
  return Object.assign(evaluate, { columns: columnsInHeader(request, 'actual', header) })
}

/** Compares a list with the rows of a table. `header` names the columns of a table that has none. */
export function tableRowsEvaluator(
  rows: string[][],
  request: RowsRequest,
  reader: WorldReader,
  header?: string[],
): Evaluator {
  const firstRow = header ? 0 : 1
  rows.forEach((cells, index) => {
    const quoted = cells.filter((cell) => /^["'“„‘]/.test(cell))
    if (index < firstRow || quoted.length === 0) return
    withLocation(locationOfRow(rows, index), () =>
      quoted.forEach((cell) => requireOneValue(cell, 'text')),
    )
  })
  const locatedPlaceholderIn = (cell: unknown, actual: Side): unknown => {
    try {
      return placeholderIn(cell, actual)
    } catch (error) {
      const index = rows.findIndex((row) => row.includes(cell as string))
      // The option `convert` may have made the cell, and then it is in no row.
      rethrowWithLocation(index === -1 ? 'the table' : locationOfRow(rows, index), error)
    }
  }
  const [written = [], ...body] = header ? [header, ...rows] : rows
  const evaluatorFor = (isColumn: (name: string) => boolean): Evaluator => {
    const { names, rules } = parseHeaderRules(written, request.rules, isColumn, parseMargin)
    const fullRequest = { ...request, rules, placeholderIn: locatedPlaceholderIn }
    return rowsEvaluator(sheetOfTable([names, ...body]), 'the table', fullRequest, reader, firstRow)
  }
  if (!written.some(splitHeader)) return evaluatorFor(() => false)
  // Only the actual rows can tell a rule in the header from a column that has such a name.
  return (target) => {
    const actual = dataOf(asRows(target).value)
    const source =
      isList(actual) || actual instanceof RecordFile ? new RowSource(actual as RowFile) : undefined
    return evaluatorFor((name) => source?.findColumn(name) !== undefined)(target)
  }
}
