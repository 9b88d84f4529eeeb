import { types } from 'node:util'
import { ErrorCell } from '../cells/cell-error'
import { textOfDate } from '../cells/read-cell'
import { type Row, Sheet } from '../cells/sheet'
import { inTimeZone } from '../cells/time-zone'
import { findHeader, HEADER_ADVICE, type HeaderHint, MAX_SAMPLE_ROWS } from '../files/find-header'
import { blankColumns, namesOfHeader } from '../files/header'
import { InputError } from '../input-error'
import { Archive } from './archive'
import { clearCoveredCells, fillMergedCells } from './merged-cells'
import { readGrid } from './read-grid'
import { findSheet } from './workbook-parts'

/**
 * Reads one sheet of an .xlsx file. Numbers, dates and booleans keep their types. Text is treated
 * like a CSV cell, and gets its type when it is compared.
 */
export function readWorkbook(
  bytes: Buffer,
  sheetName: string | undefined,
  hint: HeaderHint = {},
): Row[] {
  const archive = new Archive(bytes)
  const grid = readGrid(archive, findSheet(archive, sheetName))
  clearCoveredCells(grid)
  const cellsOf = (rowIndex: number): unknown[] => grid.rows[rowIndex] ?? []
  const filledRows = [...grid.rows.keys()].filter((rowIndex) => cellsOf(rowIndex).some(isFilled))
  if (filledRows.length === 0) throw new InputError('the sheet is empty.')
  const samples = filledRows
    .filter((rowIndex) => rowIndex + 1 >= (hint.headerRow ?? 1))
    .slice(0, MAX_SAMPLE_ROWS)
    .map((index) => ({ index, number: index + 1, cells: Array.from(cellsOf(index), headerTextOf) }))
  const header = findHeader(samples, hint)
  if (!header) throw new InputError('the sheet has no header row.')

  fillMergedCells(grid, header.row.index, filledRows)
  const names = namesOfHeader(Array.from(cellsOf(header.row.index), headerTextOf))
  const rows = filledRows
    .filter((rowIndex) => rowIndex > header.row.index)
    .map((rowIndex) => {
      const cells = cellsOf(rowIndex)
      if (cells.slice(names.length).some(isFilled)) {
        throw new InputError(
          `row ${rowIndex + 1} has a cell to the right of the header's ${names.length}. Give that column a name, or clear it. ${HEADER_ADVICE}`,
        )
      }
      return Object.fromEntries(
        names.map((column, index) => [column, inTimeZone(cells[index] ?? '')]),
      )
    })
  const blank = blankColumns(names, rows)
  for (const column of blank) for (const row of rows) Reflect.deleteProperty(row, column)
  const keptNames = names.filter((column) => !blank.includes(column))
  const shownValues = new Map(names.map((column, index) => [column, grid.formats[index]]))
  const shownNames = new Map<string, string>()
  cellsOf(header.row.index).forEach((cell, index) => {
    const text = typeof cell === 'string' ? undefined : grid.formats[index]?.textOf(cell)
    if (text) shownNames.set(names[index] as string, text)
  })
  return Sheet.register(keptNames, rows, {
    isFile: true,
    isWorkbook: true,
    skipped: header.skipped,
    shownValues,
    shownNames,
  })
}

function isFilled(cell: unknown): boolean {
  return typeof cell !== 'string' || cell.trim() !== ''
}

function headerTextOf(cell: unknown): string {
  if (cell === undefined) return ''
  if (types.isDate(cell)) return textOfDate(cell)
  return cell instanceof ErrorCell ? cell.code : (cell as string | number | boolean).toString()
}
