// This file decides what the table of `check.table` means for a value. The sentences' own
// evaluators then compare the two.
import { isElementSource } from '../adapters/elements'
import { findName, Sheet } from '../data/cells/sheet'
import { InputError } from '../data/input-error'
import { dataOf } from '../data/json-in-text'
import type { RowsRequest } from '../rows/compare-rows'
import type { RowsOptions } from '../rows/check-rows'
import { splitHeader } from '../rows/parse-rules'
import { describeType, isObject, isPlainObject, isRecord } from '../values/kinds'
import { isList, keysOf, sizeOf } from '../values/members'
import { updateKnownComparisons } from './comparisons/known-comparisons'
import type { PathTarget } from './paths/follow-path'
import type { LocatedResult } from './result'
import { tableRowsEvaluator } from './row-sentences'
import type { StepTable } from './sentence'
import { isHeaderOfFields } from './table-of-fields'
import { recordEvaluator } from './table-of-record'
import { readListOnPage } from './table-on-page'
import { andThen } from './task'
import { withWording, wordsOfStep } from './wording'
import { WorldReader } from './world-reader'

export interface TableRequest extends RowsOptions {
  readonly header?: 'row' | 'column' | 'none'
  readonly field?: string
}

type Results = LocatedResult[] | Promise<LocatedResult[]>

const RECORD_ADVICE =
  "Say where the names are, with the option { header: 'row' } or { header: 'column' }"

/** Returns the cells of a host's data table, or of a list of lists. Throws if it is neither. */
export function cellsOf(table: unknown): string[][] {
  const hasRaw = isObject(table) && typeof table.raw === 'function'
  const rows: unknown = hasRaw ? (table as unknown as StepTable).raw() : table
  if (!Array.isArray(rows)) {
    throw new InputError(`needs a data table after the value, not ${describeType(table)}`)
  }
  const cells = Array.from(rows, (row: unknown, index) => {
    if (Array.isArray(row) && Array.from(row).every((cell) => typeof cell === 'string')) {
      return [...(row as string[])]
    }
    throw new InputError(
      `row ${index + 1} of the table is not a list of strings. Pass the data table itself, or use rows() for objects`,
    )
  })
  const width = cells[0]?.length
  if (!width) throw new InputError('the table has no cells, so nothing would be checked')
  const uneven = cells.findIndex((row) => row.length !== width)
  if (uneven === -1) return cells
  throw new InputError(`row ${uneven + 1} of the table is not as wide as the first row`)
}

/** Compares a value with a table. It records nothing, and throws if the table has a mistake. */
export function evaluateTable(
  actual: unknown,
  table: string[][],
  request: TableRequest,
  world: unknown,
): Results {
  updateKnownComparisons()
  const value = dataOf(actual)
  const { header, field: path = '' } = request
  const reader = new WorldReader(isObject(world) ? world : {})
  const { key, order, allowExtra, allowEmpty, columns, convert } = request
  const hasListOption = [key, order, allowExtra, allowEmpty, columns, convert].some(
    (option) => option !== undefined,
  )
  if (key !== undefined && order !== undefined) {
    throw new InputError('takes a key or an order, not both')
  }
  if (header === 'column' && hasListOption) {
    throw new InputError("{ header: 'column' } is for one record, so it takes no options for rows")
  }
  const [names = []] = table
  // A table of fields is about the element itself, as in `| count | 3 |`.
  if (
    isElementSource(value) &&
    header !== 'column' &&
    (header || hasListOption || !isHeaderOfFields(names))
  ) {
    const results = readListOnPage({ path, value }, names.length === 1).then((list) =>
      list.isTable
        ? evaluateList(list, table, { ...request, header: header ?? 'row' }, reader)
        : evaluateList(list, table, request, reader, true),
    )
    return withWords(results, path || 'the list', 'have these rows')
  }
  if (header === 'none' || hasListOption || (header !== 'column' && isAboutItems(value, table))) {
    if (!header && !hasListOption) requireClearHeader(value, table)
    const results = evaluateList({ path, value }, table, request, reader)
    return withWords(results, path || 'the list', 'have these rows')
  }
  if (header !== 'column' && isRowWithRules(value, table)) {
    const results = evaluateList({ path, value: [value] }, table, request, reader)
    return withWords(results, path || 'the value', 'have these rows')
  }
  const evaluate = recordEvaluator(table, { header, advice: RECORD_ADVICE }, reader)
  const problem = value == null ? `is ${String(value)}, so it has no fields` : undefined
  const name = 'the value'
  const subject = problem ? { path: path || name, value, problem } : { path, value, name }
  return withWords(evaluate(subject), '', 'have:')
}

/** A table of fields may be about a list itself, as in `| length | is at least | 1 |`. */
function isAboutItems(value: unknown, [names = [], ...body]: string[][]): boolean {
  if (!isList(value)) return false
  if (!isHeaderOfFields(names) || body.length === 0) return true
  return [...value].some((item) => hasColumn(item, 'field'))
}

/** One record is compared as a row if the table is one row under a header with rules. */
function isRowWithRules(value: unknown, [names = [], ...body]: string[][]): boolean {
  return (
    body.length === 1 && names.some(splitHeader) && names.every((name) => hasColumn(value, name))
  )
}

/** A program may send `[]` for a record without fields. That must not satisfy `| total | 42 |`. */
function requireClearHeader(list: unknown, [names = [], ...body]: string[][]): void {
  if (sizeOf(list) !== 0 || body.length > 0 || names.length !== 2 || isHeaderOfFields(names)) return
  throw new InputError(
    'the table can be read in two ways, because the list is empty: its only row is a header, or a ' +
      "name and a value. Say which, with the option { header: 'row' } or { header: 'column' }",
  )
}

function evaluateList(
  subject: PathTarget,
  table: string[][],
  request: TableRequest,
  reader: WorldReader,
  isPageText = false,
): Results {
  const { header, key, order = 'same', columns = {}, allowExtra, allowEmpty, convert } = request
  const rowsRequest: RowsRequest = {
    ...(key === undefined ? { order } : { key: [key].flat() }),
    rules: new Map(Object.entries(columns)),
    allowExtra,
    allowEmpty,
    convert,
  }
  const [names = []] = table
  if (header === 'none' && names.length > 1) {
    throw new InputError("{ header: 'none' } is for a table of one column")
  }
  const items = isList(subject.value) ? [...subject.value] : undefined
  if (!items || names.length > 1 || !arePlainValues(items, table, request)) {
    return tableRowsEvaluator(table, rowsRequest, reader)(subject)
  }
  // Plain values are compared as rows of one column.
  const name = header === 'row' ? withoutRules(names[0] as string) : 'value'
  const evaluate = tableRowsEvaluator(
    table,
    rowsRequest,
    reader,
    header === 'row' ? undefined : [name],
  )
  const rows = items.map((item) => ({ [name]: item }))
  // Text on a page has no type, like a cell.
  const value = isPageText ? Sheet.register([name], rows, { isFile: false }) : rows
  return evaluate({ ...subject, value })
}

/** Decides whether a table of one column lists the items themselves, or one field of each. */
function arePlainValues(
  items: readonly unknown[],
  table: string[][],
  { header, key }: TableRequest,
): boolean {
  if (header === 'none') return true
  const name = table[0]?.[0] as string
  if (items.length > 0) return !items.some((item) => isPlainObject(item) || hasColumn(item, name))
  if (header === 'row' || key !== undefined) return false
  if (table.length > 1) return true
  throw new InputError(
    'the table can be read in two ways, because the list is empty: its only cell is a header, or ' +
      "a value that is missing. Say which, with the option { header: 'row' } or { header: 'none' }",
  )
}

function hasColumn(item: unknown, header: string): boolean {
  const names = [header, withoutRules(header).split('.')[0] as string]
  return isRecord(item) && names.some((name) => findName(keysOf(item), name) !== undefined)
}

function withoutRules(header: string): string {
  return splitHeader(header)?.[0] ?? header
}

/** Words the failures as those of the sentence that makes the same check. */
function withWords(results: Results, subject: string, phrase: string): Results {
  const words = wordsOfStep(phrase)
  return andThen(results, (found) =>
    found.map((result) => ({
      ...result,
      mismatches: Array.from(result.mismatches, (one) =>
        withWording(one, result.note.field || subject, words),
      ),
    })),
  )
}
