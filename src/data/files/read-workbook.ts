import { types } from 'node:util'
import { ErrorCell } from '../cells/cell-error'
import { textOfDate } from '../cells/read-cell'
import { type Row, Sheet } from '../cells/sheet'
import { InputError, listOf } from '../input-error'
import { findHeader } from './find-layout'
import { blankColumns, namesOfHeader } from './header'
import { ERROR_MARK, SAVE_IT, unpackWorkbook } from './unpack-workbook'

/** One sheet of an .xlsx file. Its numbers, dates and booleans have their types, and its text is cells. */
export async function readWorkbook(bytes: Buffer, name: string | undefined): Promise<Row[]> {
  const grid = (await gridOf(unpackWorkbook(bytes), name)).map((cells) => cells.map(cellOf))
  const isFilled = (cell: unknown): boolean => typeof cell !== 'string' || cell.trim() !== ''
  const filled = [...grid.keys()].filter((at) => grid[at]?.some(isFilled))
  const samples = filled
    .slice(0, 100)
    .map((start) => ({ start, cells: (grid[start] as unknown[]).map(headingOf) }))
  const header = findHeader(samples)
  if (!header)
    throw new InputError(filled.length > 0 ? 'the sheet has no header row.' : 'the sheet is empty.')

  const names = namesOfHeader(header.cells)
  const rows = filled
    .filter((at) => at > header.start)
    .map((at) => {
      const cells = grid[at] as unknown[]
      if (cells.slice(names.length).some(isFilled)) {
        throw new InputError(
          `row ${at + 1} has a cell to the right of the header's ${names.length}. Give that column a name, or clear it.`,
        )
      }
      return Object.fromEntries(names.map((column, place) => [column, cells[place] ?? '']))
    })
  const blank = blankColumns(names, rows)
  for (const column of blank) for (const row of rows) Reflect.deleteProperty(row, column)
  return Sheet.hold(
    names.filter((column) => !blank.includes(column)),
    rows,
    { isFile: true, isWorkbook: true },
  )
}

async function gridOf(workbook: ArrayBuffer, name: string | undefined): Promise<unknown[][]> {
  const library = require('read-excel-file/universal') as {
    readSheet(input: ArrayBuffer, sheet: string | number, options: object): Promise<unknown[][]>
  }
  try {
    return await library.readSheet(workbook, name ?? 1, { trim: false, parseNumber })
  } catch (error) {
    const { sheets, message } = error as Error & { sheets?: string[] }
    throw new InputError(
      sheets
        ? `it has no sheet "${name}". It has: ${listOf(sheets)}.`
        : `it cannot be read as a workbook (${message}). ${SAVE_IT}`,
    )
  }
}

/** A spreadsheet shows 15 digits. Those after them are the noise of its arithmetic. */
function parseNumber(text: string): number | bigint {
  const value = Number(text)
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(value) ? value : BigInt(text)
  return Number(value.toPrecision(15))
}

function cellOf(value: unknown): unknown {
  if (typeof value === 'string' && value.startsWith(ERROR_MARK))
    return new ErrorCell(value.slice(1))
  if (!types.isDate(value)) return value ?? ''
  // A time is stored as a fraction of a day, which can fall just short of its second.
  const time = value.getTime()
  return (time + 1) % 1000 === 0 ? new Date(time + 1) : value
}

function headingOf(cell: unknown): string {
  return types.isDate(cell)
    ? textOfDate(cell)
    : cell instanceof ErrorCell
      ? cell.code
      : String(cell)
}
