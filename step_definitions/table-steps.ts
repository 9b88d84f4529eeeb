import type { DataTable } from '@cucumber/cucumber'
import type { NoteOptions } from '../src/collector/note'
import { InputError, locating, throwAt } from '../src/data/input-error'
import { isQuoted, plainName, unquote } from '../src/data/quotes'
import type { Severity } from '../src/format/failure'
import { EQUAL } from '../src/language/comparisons/built-in'
import { type Claim, judge } from '../src/language/comparisons/judge'
import { parseOperands } from '../src/language/comparisons/operands'
import { findComparison } from '../src/language/comparisons/spellings'
import { followPath } from '../src/language/paths/follow-path'
import { parsePath, type Part } from '../src/language/paths/parse-path'
import { atEachValue, defineClaim } from './define-claim'

const HEADERS = ['field', 'check', 'expected', 'msg', 'severity', 'category', 'xfail'] as const
const SEVERITIES: readonly Severity[] = ['low', 'medium', 'high', 'critical']

type Cells = Partial<Record<(typeof HEADERS)[number], string>>

interface FieldRow {
  readonly parts: readonly Part[]
  readonly claim: Claim
  readonly note: NoteOptions
  /** Names the row in a hard error. */
  readonly place: string
}

defineClaim<DataTable>({
  pattern: 'have:',
  hasArgument: true,
  prepare(_, table, world) {
    const rows = parseTable(table.raw())
    return atEachValue(async (subject, stepNote) => {
      let hasPassed = true
      for (const { parts, claim, note, place } of rows) {
        const places = await followPath(subject, parts)
        const result = await judge(world, places, claim, { ...note, ...stepNote }).catch(
          (error: unknown) => throwAt(place, error),
        )
        if (!result && !note.xfail) hasPassed = false
      }
      return hasPassed
    })
  },
})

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
    return [{ ...locating(place, () => parseRow(named, at + 1)), place }]
  })
  if (rows.length === 0) throw new InputError('the table has no rows, so nothing would be checked.')
  return rows
}

function parseRow(cells: Cells, tableRow: number): Omit<FieldRow, 'place'> {
  const { field = '', check = '', expected = '' } = cells
  const { comparison, isNegated } = findComparison(check)
  if (expected === '' && comparison.takes !== 'nothing' && comparison !== EQUAL) {
    throw new InputError('this comparison needs a value in the expected cell.')
  }
  const severity = SEVERITIES.find((one) => one === cells.severity?.toLowerCase())
  if (cells.severity && !severity)
    throw new InputError(`the severity must be one of ${SEVERITIES.join(', ')}.`)
  if (/^(false|no|-)$/i.test(cells.xfail ?? '')) {
    throw new InputError('xfail takes the reason for a known bug; leave it empty if there is none.')
  }
  const [msg, category, xfail] = [cells.msg, cells.category, cells.xfail].map(
    (cell) => cell || undefined,
  )
  const text = `${isNegated ? 'not ' : ''}${comparison.phrase} ${expected}`.trim()
  return {
    parts: parsePath(isQuoted(field) ? unquote(field) : field),
    claim: {
      comparison,
      isNegated,
      text,
      operands: parseOperands(comparison.takes, expected, 'table'),
    },
    note: { msg, severity, category, xfail, tableRow },
  }
}
