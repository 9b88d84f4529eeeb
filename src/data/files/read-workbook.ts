import { types } from 'node:util'
import { unmocked } from '../../format/unmocked'
import { ErrorCell } from '../cells/cell-error'
import { textOfDate } from '../cells/read-cell'
import { type Row, Sheet } from '../cells/sheet'
import { InputError, formatNames } from '../input-error'
import { findHeader } from './find-layout'
import { blankColumns, namesOfHeader } from './header'
import { ERROR_MARK, SAVE_AS_ADVICE, unpackWorkbook } from './unpack-workbook'

/**
 * Reads one sheet of an .xlsx file. Numbers, dates and booleans keep their types. Text is treated
 * like a CSV cell, and gets its type when it is compared.
 */
export async function readWorkbook(bytes: Buffer, sheetName: string | undefined): Promise<Row[]> {
  const grid = (await readGrid(unpackWorkbook(bytes), sheetName)).map((cells) => cells.map(cellOf))
  const isFilled = (cell: unknown): boolean => typeof cell !== 'string' || cell.trim() !== ''
  const filledRows = [...grid.keys()].filter((rowIndex) => grid[rowIndex]?.some(isFilled))
  const samples = filledRows
    .slice(0, 100)
    .map((start) => ({ start, cells: (grid[start] as unknown[]).map(headerTextOf) }))
  const header = findHeader(samples)
  if (filledRows.length === 0) throw new InputError('the sheet is empty.')
  if (!header) throw new InputError('the sheet has no header row.')

  const names = namesOfHeader(header.cells)
  const rows = filledRows
    .filter((rowIndex) => rowIndex > header.start)
    .map((rowIndex) => {
      const cells = grid[rowIndex] as unknown[]
      if (cells.slice(names.length).some(isFilled)) {
        throw new InputError(
          `row ${rowIndex + 1} has a cell to the right of the header's ${names.length}. Give that column a name, or clear it.`,
        )
      }
      return Object.fromEntries(names.map((column, index) => [column, cells[index] ?? '']))
    })
  const blank = blankColumns(names, rows)
  for (const column of blank) for (const row of rows) Reflect.deleteProperty(row, column)
  const keptNames = names.filter((column) => !blank.includes(column))
  return Sheet.register(keptNames, rows, { isFile: true, isWorkbook: true })
}

async function readGrid(workbook: ArrayBuffer, name: string | undefined): Promise<unknown[][]> {
  const library = unmocked((): unknown => require('read-excel-file/universal')) as {
    readSheet(input: ArrayBuffer, sheet: string | number, options: object): Promise<unknown[][]>
  }
  try {
    return await library.readSheet(workbook, name ?? 1, { trim: false, parseNumber })
  } catch (error) {
    const { sheets, message } = error as Error & { sheets?: string[] }
    throw new InputError(
      sheets
        ? `it has no sheet "${name}". It has: ${formatNames(sheets)}.`
        : `it cannot be read as a workbook (${message}). ${SAVE_AS_ADVICE}`,
    )
  }
}

/** A spreadsheet shows 15 digits. Any further digits of a fraction are rounding errors. */
function parseNumber(text: string): number | bigint {
  const value = Number(text)
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(value) ? value : BigInt(text)
  return Number(value.toPrecision(15))
}

function cellOf(value: unknown): unknown {
  if (typeof value === 'string' && value.startsWith(ERROR_MARK)) {
    return new ErrorCell(value.slice(1))
  }
  if (!types.isDate(value)) return value ?? ''
  // A time is stored as a fraction of a day, so it can be one millisecond short of a full second.
  const time = value.getTime()
  return (time + 1) % 1000 === 0 ? new Date(time + 1) : value
}

function headerTextOf(cell: unknown): string {
  if (types.isDate(cell)) return textOfDate(cell)
  return cell instanceof ErrorCell ? cell.code : String(cell)
}
