// A table about one record has one of three shapes: a table of fields, two columns of names and
// values, or a header and one row. This file finds out which, and turns the last two into the first.
import { readableKeysOf } from '../adapters/read-member'
import { explain, mismatch } from '../checks/mismatch'
import { findName } from '../data/cells/sheet'
import { InputError, withLocation } from '../data/input-error'
import { jsonInText } from '../data/json-in-text'
import { normalizeName } from '../data/quotes'
import { isObject } from '../values/kinds'
import { type Evaluator, requireValue } from './expectation-sentences'
import { followPath, type PathTarget } from './paths/follow-path'
import type { PathPart } from './paths/parse-path'
import type { LocatedResult } from './result'
import {
  evaluateRows,
  type FieldRow,
  isHeaderOfFields,
  locationOfRow,
  parseField,
  parseRow,
  parseTable,
  requireRows,
} from './table-of-fields'
import { runTask, type Task, waitFor } from './task'
import type { WorldReader } from './world-reader'

/** Says whether the names of the fields are in the first row or in the first column. */
type Header = 'row' | 'column'

export interface RecordRequest {
  readonly header?: Header
  /** Tells the user what to do about a table that can be read in two ways. */
  readonly advice: string
}

/** Returns the evaluator that checks one record against a table of any shape. */
export function recordEvaluator(
  table: string[][],
  request: RecordRequest,
  reader: WorldReader,
): Evaluator {
  if (!request.header && isHeaderOfFields(table[0] ?? [])) {
    const rows = parseTable(table)
    return requireFields((subject) => runTask(evaluateRows(rows, subject, reader)))
  }
  const headers = possibleHeaders(table, request.header)
  function* evaluate(subject: PathTarget): Task<LocatedResult[]> {
    const { path, value } = subject
    if (!isObject(value) && typeof value !== 'string' && !subject.elements) {
      const mismatches = [explain(mismatch`${value}`, 'it has no fields')]
      return [{ check: 'fail', mismatches, note: { field: path } }]
    }
    // If the record has nothing called `field`, this is a table of fields with a typo in its header.
    const hasTypo =
      !request.header &&
      table[0]?.some((name) => normalizeName(name) === 'field') &&
      !(yield* hasField(subject, 'field'))
    if (hasTypo) return yield* evaluateRows(parseTable(table), subject, reader)
    const header = headers.length > 1 ? yield* chooseHeader(table, subject, request) : headers[0]
    return yield* evaluateRows(toFieldRows(table, header as Header, value), subject, reader)
  }
  return requireFields((subject) => runTask(evaluate(subject)))
}

/** Works like `requireValue`. An element has fields even if it has no text or several matches. */
function requireFields(evaluate: Evaluator): Evaluator {
  return (subject) =>
    subject.elements?.matches.length ? evaluate(subject) : requireValue(evaluate)(subject)
}

/** Lists the readings that the size of the table allows, and throws if there is none. */
function possibleHeaders(table: string[][], wanted: Header | undefined): Header[] {
  const [first = []] = table
  const headers: Header[] = []
  if (table.length === 2 && wanted !== 'column') headers.push('row')
  if (first.length === 2 && wanted !== 'row') headers.push('column')
  if (headers.length > 0) return headers
  const shapes = { row: 'a header and one row', column: 'two columns of names and values' }
  const needed = wanted
    ? shapes[wanted]
    : `${shapes.row}, or ${shapes.column}, or a header with field, and check or expected`
  throw new InputError(
    `the table starts with | ${first.join(' | ')} |. For one record it needs ${needed}.`,
  )
}

/**
 * Decides how to read a table of two rows and two columns. Its first cell is a name in both
 * readings, so the cell beside it and the cell below it decide.
 */
function* chooseHeader(
  table: string[][],
  subject: PathTarget,
  { advice }: RecordRequest,
): Task<Header> {
  const [[, beside], [below]] = table as [[string, string], [string, string]]
  const isRow = yield* hasField(subject, beside)
  const isColumn = yield* hasField(subject, below)
  if (isRow !== isColumn) return isRow ? 'row' : 'column'
  // One of the two cells is a value, which may be secret, so the message shows neither.
  const why = isRow ? 'name fields of the record' : 'have a name that the record lacks'
  throw new InputError(
    `the table can be read in two ways, because its first row and its first column both ${why}. ${advice}`,
  )
}

function* hasField(subject: PathTarget, name: string): Task<boolean> {
  if (findKey(subject.value, name) !== undefined) return true
  try {
    const targets = yield* waitFor(followPath(subject, partsOfName(name, subject.value)))
    return targets.some(({ problem }) => !problem)
  } catch {
    // The cell is not a valid path, so it can only be a value.
    return false
  }
}

function toFieldRows(table: string[][], header: Header, record: unknown): FieldRow[] {
  const [names = [], values = []] = table
  const pairs =
    header === 'row'
      ? names.map((name, column) => ({ name, expected: values[column], tableRow: 1 }))
      : table.map(([name = '', expected], tableRow) => ({ name, expected, tableRow }))
  const rows = pairs
    .filter(({ name, expected }) => name !== '' || expected !== '')
    .map(({ name, expected, tableRow }) => {
      const location = locationOfRow(table, tableRow)
      const row = withLocation(location, () =>
        parseRow(partsOfName(name, record), { expected }, tableRow),
      )
      return { ...row, location }
    })
  return requireRows(rows)
}

/** A name is a key in any spelling, such as `Unit Price` for `unitPrice`, or else a path. */
function partsOfName(name: string, record: unknown): PathPart[] {
  const key = findKey(record, name)
  return key === undefined ? parseField(name) : [key]
}

function findKey(record: unknown, name: string): string | undefined {
  const fields = jsonInText(record) ?? record
  return isObject(fields) ? findName(readableKeysOf(fields), name) : undefined
}
