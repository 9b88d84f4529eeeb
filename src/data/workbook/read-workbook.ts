import { types } from 'node:util'
import { ErrorCell } from '../cells/cell-error'
import { textOfDate } from '../cells/read-cell'
import { type Row, Sheet } from '../cells/sheet'
import { inTimeZone } from '../cells/time-zone'
import { findHeader } from '../files/find-layout'
import { blankColumns, namesOfHeader } from '../files/header'
import { InputError } from '../input-error'
import { Archive } from './archive'
import { fillMergedCells } from './merged-cells'
import { readGrid } from './read-grid'
import { findSheet } from './workbook-parts'

/**
 * Reads one sheet of an .xlsx file. Numbers, dates and booleans keep their types. Text is treated
 * like a CSV cell, and gets its type when it is compared.
 */
export function readWorkbook(bytes: Buffer, sheetName: string | undefined): Row[] {
  const archive = new Archive(bytes)
  const grid = readGrid(archive, findSheet(archive, sheetName))
  const cellsOf = (rowIndex: number): unknown[] => grid.rows[rowIndex] ?? []
  const filledRows = [...grid.rows.keys()].filter((rowIndex) => cellsOf(rowIndex).some(isFilled))
  const samples = filledRows
    .slice(0, 100)
    .map((start) => ({ start, cells: Array.from(cellsOf(start), headerTextOf) }))
  const header = findHeader(samples)
  if (filledRows.length === 0) throw new InputError('the sheet is empty.')
  if (!header) throw new InputError('the sheet has no header row.')

  fillMergedCells(grid, header.start, filledRows)
  const names = namesOfHeader(Array.from(cellsOf(header.start), headerTextOf))
  const rows = filledRows
    .filter((rowIndex) => rowIndex > header.start)
    .map((rowIndex) => {
      const cells = cellsOf(rowIndex)
      if (cells.slice(names.length).some(isFilled)) {
        throw new InputError(
          `row ${rowIndex + 1} has a cell to the right of the header's ${names.length}. Give that column a name, or clear it.`,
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
  return Sheet.register(keptNames, rows, { isFile: true, isWorkbook: true, shownValues })
}

function isFilled(cell: unknown): boolean {
  return typeof cell !== 'string' || cell.trim() !== ''
}

function headerTextOf(cell: unknown): string {
  if (cell === undefined) return ''
  if (types.isDate(cell)) return textOfDate(cell)
  return cell instanceof ErrorCell ? cell.code : (cell as string | number | boolean).toString()
}
