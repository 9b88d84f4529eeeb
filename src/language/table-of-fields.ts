import type { NoteOptions } from '../collector/note'
import { isCell } from '../data/cells/same-type'
import { InputError, throwAt, withLocation } from '../data/input-error'
import { isQuoted, plainName, unquote } from '../data/quotes'
import { SEVERITIES } from '../format/failure'
import { EQUAL } from './comparisons/built-in'
import { evaluateExpectation, type Expectation } from './comparisons/evaluate'
import { expectationOfCells, parseExpectation } from './comparisons/parse-expectation'
import { lookUpComparison, unknownComparison } from './comparisons/spellings'
import { type Evaluator, requireValue } from './expectation-sentences'
import { followPath, type PathTarget } from './paths/follow-path'
import { parsePath, type PathPart } from './paths/parse-path'
import { IN_TABLE, placeholderIn } from './placeholders/placeholder'
import type { LocatedResult } from './result'
import type { StepTable } from './sentence'
import type { WorldReader } from './world-reader'

const HEADERS = ['field', 'check', 'expected', 'msg', 'severity', 'category', 'xfail'] as const

type Cells = Partial<Record<(typeof HEADERS)[number], string>>

interface FieldRow {
  readonly parts: readonly PathPart[]
  readonly claim: Expectation
  readonly note: NoteOptions
  /** Names the row in a hard error. */
  readonly place: string
}

/** Reads a table of fields. Its judge asks each row of one subject. */
export function tableEvaluator(table: StepTable, reading: WorldReader): Evaluator {
  const rows = parseTable(table.raw())
  return requireValue(async (subject) => {
    const outcomes: LocatedResult[] = []
    for (const { parts, claim, note, place } of rows) {
      for (const found of await followPath(subject, parts)) {
        const judged = evaluateExpectation(
          reading,
          found,
          withLocation(place, () => withPlaceholder(claim, found)),
          note,
        )
        outcomes.push(...(await judged.catch((error: unknown) => throwAt(place, error))))
      }
    }
    return outcomes
  })
}

function parseTable([header = [], ...body]: string[][]): FieldRow[] {
  const names = header.map(plainName)
  const isKnown = (name: string, at: number): boolean =>
    HEADERS.some((known) => known === name) && names.indexOf(name) === at
  if (
    !names.every(isKnown) ||
    !names.includes('field') ||
    !names.some((name) => /^(check|expected)$/.test(name))
  ) {
    throw new InputError(
      `the table starts with | ${header.join(' | ')} |. Its header needs field, and check or expected, ` +
        `and may have ${HEADERS.slice(3).join(', ')}, each once.`,
    )
  }
  const rows = body.flatMap((cells, at) => {
    if (cells.every((cell) => cell === '')) return []
    const place = `row ${at + 2} of the table, | ${cells.join(' | ')} |`
    const named = Object.fromEntries(names.map((name, column) => [name, cells[column]]))
    return [{ ...withLocation(place, () => parseRow(named, at + 1)), place }]
  })
  if (rows.length === 0) throw new InputError('the table has no rows, so nothing would be checked.')
  return rows
}

function parseRow(cells: Cells, tableRow: number): Omit<FieldRow, 'place'> {
  const { field = '', check = '', expected = '' } = cells
  const named = lookUpComparison(check)
  // The words may be split between the cells in any way: | is sorted by | price |.
  const claim = named ? expectationOfCells(named, expected, IN_TABLE) : parseSplit(check, expected)
  const severity = SEVERITIES.find((one) => one === cells.severity?.toLowerCase())
  if (cells.severity && !severity)
    throw new InputError(`the severity must be one of ${SEVERITIES.join(', ')}.`)
  if (/^(false|no|-)$/i.test(cells.xfail ?? '')) {
    throw new InputError('xfail takes the reason for a known bug; leave it empty if there is none.')
  }
  const [msg, category, xfail] = [cells.msg, cells.category, cells.xfail].map(
    (cell) => cell || undefined,
  )
  return {
    parts: parsePath(isQuoted(field) ? unquote(field) : field),
    claim,
    note: { msg, severity, category, xfail, tableRow },
  }
}

function parseSplit(check: string, expected: string): Expectation {
  // After any other comparison, further words would silently become a part of the value.
  if (!/\b(sorted|duplicates|within \d)/i.test(check)) throw unknownComparison(check)
  const claim = parseExpectation(`${check} ${expected}`, IN_TABLE)
  if (['order', 'key', 'span'].includes(claim.comparison.takes)) return claim
  throw unknownComparison(check)
}

/** A placeholder may stand in the expected cell of a row that says "equals". */
function withPlaceholder(claim: Expectation, found: PathTarget): Expectation {
  const [cell] = claim.operands
  if (claim.comparison !== EQUAL || !cell || !('value' in cell) || !isCell(cell)) return claim
  const value = placeholderIn(cell.value, found)
  return value ? { ...claim, operands: [{ value }] } : claim
}
