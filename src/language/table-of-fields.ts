// A table of fields follows `should have:` or `should contain an item with:`. Each of its rows is
// one expectation, such as `| total | is at least | 18 |`.
import type { NoteOptions } from '../collector/note'
import { isCell } from '../data/cells/same-type'
import { InputError, rethrowWithLocation, withLocation } from '../data/input-error'
import { isQuoted, normalizeName, unquote } from '../data/quotes'
import { SEVERITIES } from '../format/failure'
import { EQUAL } from './comparisons/built-in'
import { evaluateExpectation, type Expectation } from './comparisons/evaluate'
import { requireOneValue } from './comparisons/leftovers'
import { expectationOfCells, parseExpectation } from './comparisons/parse-expectation'
import { lookUpComparison, unknownComparison } from './comparisons/spellings'
import { type Evaluator, requireValue } from './expectation-sentences'
import { followPath, type PathTarget } from './paths/follow-path'
import { parsePath, type PathPart } from './paths/parse-path'
import { IN_TABLE, placeholderIn } from './placeholders/placeholder'
import type { LocatedResult } from './result'
import type { StepTable } from './sentence'
import { runTask, type Task, waitFor } from './task'
import type { WorldReader } from './world-reader'

const HEADERS = ['field', 'check', 'expected', 'msg', 'severity', 'category', 'xfail'] as const

type Cells = Partial<Record<(typeof HEADERS)[number], string>>

export interface FieldRow {
  readonly parts: readonly PathPart[]
  readonly expectation: Expectation
  readonly note: NoteOptions
  /** Names the row in the message of an error that stops the step. */
  readonly location: string
}

/** Parses a table of fields. The evaluator checks every row of the table against one subject. */
export function tableEvaluator(table: StepTable, reader: WorldReader): Evaluator {
  const rows = parseTable(table.raw())
  return requireValue((subject) => runTask(evaluateRows(rows, subject, reader)))
}

export function* evaluateRows(
  rows: readonly FieldRow[],
  subject: PathTarget,
  reader: WorldReader,
): Task<LocatedResult[]> {
  const results: LocatedResult[] = []
  for (const { parts, expectation, note, location } of rows) {
    try {
      for (const target of yield* waitFor(followPath(subject, parts))) {
        const expected = withPlaceholder(expectation, target)
        results.push(...(yield* waitFor(evaluateExpectation(reader, target, expected, note))))
      }
    } catch (error) {
      rethrowWithLocation(location, error)
    }
  }
  return results
}

/** Returns true if the cells are the header of a table of fields. */
export function isHeaderOfFields(header: readonly string[]): boolean {
  const names = header.map(normalizeName)
  const isKnown = (name: string, index: number): boolean =>
    HEADERS.some((known) => known === name) && names.indexOf(name) === index
  return (
    names.every(isKnown) &&
    names.includes('field') &&
    names.some((name) => /^(check|expected)$/.test(name))
  )
}

export function parseTable(table: string[][]): FieldRow[] {
  const [header = []] = table
  if (!isHeaderOfFields(header)) {
    throw new InputError(
      `the table starts with | ${header.join(' | ')} |. Its header needs field, and check or expected, ` +
        `and may have ${HEADERS.slice(3).join(', ')}, each once.`,
    )
  }
  const names = header.map(normalizeName)
  const rows = table.flatMap((cells, index) => {
    if (index === 0 || cells.every((cell) => cell === '')) return []
    const location = locationOfRow(table, index)
    const named: Cells = Object.fromEntries(names.map((name, column) => [name, cells[column]]))
    const row = withLocation(location, () => parseRow(parseField(named.field ?? ''), named, index))
    return [{ ...row, location }]
  })
  return requireRows(rows)
}

export function requireRows(rows: FieldRow[]): FieldRow[] {
  if (rows.length === 0) throw new InputError('the table has no rows, so nothing would be checked.')
  return rows
}

/** Names a row of a table in the message of an error. */
export function locationOfRow(table: string[][], index: number): string {
  return `row ${index + 1} of the table, | ${(table[index] as string[]).join(' | ')} |`
}

export function parseField(field: string): PathPart[] {
  requireOneValue(field, 'text')
  return parsePath(isQuoted(field) ? unquote(field) : field)
}

export function parseRow(
  parts: readonly PathPart[],
  cells: Cells,
  tableRow: number,
): Omit<FieldRow, 'location'> {
  const { check = '', expected = '' } = cells
  const named = lookUpComparison(check)
  // A part of the operand may stand in the check cell, as in `| is sorted by | price |`.
  const expectation = named
    ? expectationOfCells(named, expected, IN_TABLE)
    : parseSplitExpectation(check, expected)
  const severity = SEVERITIES.find((level) => level === cells.severity?.toLowerCase())
  if (cells.severity && !severity) {
    throw new InputError(`the severity must be one of ${SEVERITIES.join(', ')}.`)
  }
  if (/^(false|no|-)$/i.test(cells.xfail ?? '')) {
    throw new InputError('xfail takes the reason for a known bug; leave it empty if there is none.')
  }
  const [msg, category, xfail] = [cells.msg, cells.category, cells.xfail].map(
    (cell) => cell || undefined,
  )
  return {
    parts,
    expectation,
    note: { msg, severity, category, xfail, tableRow },
  }
}

function parseSplitExpectation(check: string, expected: string): Expectation {
  // Only these comparisons may be split. With any other, the extra words in the check cell would
  // silently become a part of the expected value.
  if (!/\b(sorted|duplicates|within \d)/i.test(check)) throw unknownComparison(check)
  const expectation = parseExpectation(`${check} ${expected}`, IN_TABLE)
  if (['order', 'key', 'span'].includes(expectation.comparison.takes)) return expectation
  throw unknownComparison(check)
}

/** If the row says "equals" and its expected cell is a placeholder, this uses its pattern. */
function withPlaceholder(expectation: Expectation, target: PathTarget): Expectation {
  const [cell] = expectation.operands
  if (expectation.comparison !== EQUAL || !cell || !('value' in cell) || !isCell(cell)) {
    return expectation
  }
  const value = placeholderIn(cell.value, target)
  return value ? { ...expectation, operands: [{ value }] } : expectation
}
