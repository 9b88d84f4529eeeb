// Finds the header among the first rows of a file or a sheet. A row that is skipped is never
// compared, so we skip one only if the step says where the header is, or the row cannot be data.
import { findName, type SkippedRows } from '../cells/sheet'
import { InputError } from '../input-error'

/** What a step says about the header of a file. */
export interface HeaderHint {
  /** The number in `with the header in row N`. */
  readonly headerRow?: number
  /** The header is the first row that has all these columns. */
  readonly columns?: readonly string[]
}

/** One of the first rows of a file or a sheet. It has a cell that is not blank. */
export interface Sample {
  readonly cells: string[]
  /** Rows are numbered as in a spreadsheet: from 1, and blank rows count. */
  readonly number: number
}

export interface Header<Row extends Sample> {
  readonly row: Row
  /** True if the step gave the number of this row, or the names in it. */
  readonly isNamed: boolean
  readonly skipped?: SkippedRows
}

/** The header is looked for in this many rows that are not blank. */
export const MAX_SAMPLE_ROWS = 100
const MAX_LISTED_ROWS = 5

export const HEADER_ADVICE =
  'If the header is further down, write after the file: with the header in row N.'

const isFilled = (cell: string): boolean => cell.trim() !== ''
const isComment = ({ cells }: Sample): boolean => /^\s*(#( |$)|\/\/)/.test(cells[0] as string)
export const hasOneCell = ({ cells }: Sample): boolean => cells.filter(isFilled).length === 1
/** Returns true for a number, an amount, a date or a time. */
const isFigure = (cell = ''): boolean => /\d/.test(cell) && !/\p{L}{2}|^\s*\p{L}/u.test(cell)

/** Counts the cells of a row, up to the last one that is not blank. */
export function filledWidth({ cells }: Sample): number {
  return cells.findLastIndex(isFilled) + 1
}

/** Returns undefined if the rows have no header. Throws if the step names a row that is blank. */
export function findHeader<Row extends Sample>(
  rows: readonly Row[],
  { headerRow, columns = [] }: HeaderHint,
): Header<Row> | undefined {
  if (headerRow !== undefined) {
    const row = rows.find(({ number }) => number === headerRow)
    if (!row) throw new InputError(`the header cannot be in row ${headerRow}, which is empty.`)
    return { row, isNamed: true }
  }
  const start = findTableStart(rows)
  const named = columns.length === 0 ? [] : rows.filter((row) => hasColumns(row, columns))
  // The title "Customer" may stand above a header that has the column "customer".
  const isTitleOfNamed = named[0] && start && hasOneCell(named[0]) && named.includes(start)
  const namedRow = isTitleOfNamed && filledWidth(start) > 1 ? start : named[0]
  if (namedRow) {
    // If a row above is as wide, the names may be values in a table that starts higher up.
    const isAsWide = (row: Sample): boolean =>
      !isComment(row) && filledWidth(row) >= filledWidth(namedRow)
    const isCertain = !rows.slice(0, rows.indexOf(namedRow)).some(isAsWide)
    return { row: namedRow, isNamed: true, skipped: listAbove(namedRow, rows, isCertain) }
  }

  if (!start || (isAllNumbers(start) && start === rows[0])) return undefined
  const belowNotes = findHeaderBelowNotes(start, rows)
  if (belowNotes) {
    return { row: belowNotes, isNamed: false, skipped: listAbove(belowNotes, rows, false) }
  }
  const verdict = judgeRowsAbove(start, rows)
  if (verdict === 'may be data') return { row: rows[0] as Row, isNamed: false }
  return { row: start, isNamed: false, skipped: listAbove(start, rows, verdict === 'titles') }
}

function hasColumns({ cells }: Sample, columns: readonly string[]): boolean {
  const has = (name: string): boolean => findName(cells, name) !== undefined
  // A key such as "region, id" may name two columns.
  return columns.every((column) => has(column) || column.split(',').every(has))
}

/** A row of only numbers is no header, unless it has an empty corner, as `,2024,2025` has. */
export function isAllNumbers({ cells }: Sample): boolean {
  const hasCorner = !isFilled(cells[0] as string) && isFilled(cells[1] ?? '')
  return !hasCorner && cells.every((cell) => /^[\d\s.,-]*$/.test(cell))
}

/**
 * Finds the row at which the table seems to start. It looks like no title, and is as wide as at
 * least half of the rows below it. That is only a guess, so it is not yet the header.
 */
export function findTableStart<Row extends Sample>(rows: readonly Row[]): Row | undefined {
  const widths = rows.map(filledWidth)
  const start = rows.find((row, index) => {
    const below = widths.slice(index + 1)
    const wider = below.filter((width) => width > (widths[index] as number)).length
    const next = rows[index + 1]
    const isAboveWiderTable = wider > 0 || (next && !hasOneCell(next) && hasGap(rows, index + 1))
    const isTitle = hasOneCell(row) && isAboveWiderTable
    return !isTitle && !isComment(row) && wider <= below.length / 2
  })
  return start ?? rows[0]
}

/**
 * Notes may be scattered over the width of a table, as in `Sales,,Page 1`. If `start` is such a row,
 * this returns the first row without empty cells, provided that it is clearly a header.
 */
function findHeaderBelowNotes<Row extends Sample>(
  start: Row,
  rows: readonly Row[],
): Row | undefined {
  const width = filledWidth(start)
  // An empty first cell is the corner of a table, and no sign of a note.
  if (start.cells.slice(1, width).every(isFilled)) return undefined
  const index = rows.findIndex(({ cells }) => cells.filter(isFilled).length >= width)
  const row = rows[index]
  if (!row || index < rows.indexOf(start) || !namesFigures(row, rows.slice(index + 1))) {
    return undefined
  }
  // A single row right above may be the upper half of a header.
  return index > 1 || hasGap(rows, index) ? row : undefined
}

/** Returns true if a row has only words, and one of them is above a column of numbers or dates. */
function namesFigures({ cells: names }: Sample, below: readonly Sample[]): boolean {
  const hasFigures = (at: number): boolean =>
    below.filter(({ cells }) => isFigure(cells[at])).length > below.length / 2
  return !names.some(isFigure) && names.some((name, at) => isFilled(name) && hasFigures(at))
}

/** Returns true if a blank row is above this row, in a file that is not double-spaced. */
function hasGap(rows: readonly Sample[], index: number): boolean {
  const followsBlank = (row: Sample, at: number): boolean =>
    at > 0 && row.number > (rows[at - 1] as Sample).number + 1
  const isDoubleSpaced =
    rows.length > 2 && rows.every((row, at) => at === 0 || followsBlank(row, at))
  return !isDoubleSpaced && followsBlank(rows[index] as Sample, index)
}

/** Decides whether the rows above `start` could be a header and data themselves. */
function judgeRowsAbove(
  start: Sample,
  rows: readonly Sample[],
): 'titles' | 'probably titles' | 'may be data' {
  const index = rows.indexOf(start)
  if (index === 0) return 'titles'
  const above = rows.slice(0, index)
  const below = rows.slice(index + 1)
  const isSetApart = above.some((_, at) => hasGap(rows, at + 1))
  const isWide = filledWidth(start) > 1
  // Years are usual in a header. Other numbers are not, unless a blank row marks it as the header.
  const hasNumbers = start.cells.some((cell) => /^\s*(?!(19|20)\d\d\s*$)-?\d[\d.,]*\s*$/.test(cell))
  // A list of single values may have a delimiter in a few of them. That makes it no table.
  const tableRows = below.filter((row) =>
    hasOneCell(start) ? !hasOneCell(row) : row.cells.length > 1,
  )
  const isStray = isWide && tableRows.length < below.length / 2
  if (isAllNumbers(start) || isStray || (hasNumbers && !isSetApart)) return 'may be data'

  // The commas of a sentence are followed by spaces, and those of `# of items,name` are not.
  const isSentence = ({ cells }: Sample): boolean =>
    cells.slice(1).every((cell) => /^( |$)/.test(cell))
  const isRemark = (row: Sample): boolean =>
    isComment(row) && (isSetApart || (isWide && isSentence(row) && !isSentence(start)))
  const others = above.filter((row) => !isRemark(row))
  const areWords = others.every((row) => hasOneCell(row) && !row.cells.some(isFigure))
  // One line can only be a title. Of two lines, the second could be data under the first.
  if (others.length === 0 || (isWide && areWords && others.length === 1)) return 'titles'
  const isClearHeader = namesFigures(start, below)
  if (isWide && areWords && isSetApart) return isClearHeader ? 'titles' : 'probably titles'

  const standsOut = areWords || others.every(isComment) || hasGap(rows, index)
  return isClearHeader && standsOut ? 'probably titles' : 'may be data'
}

function listAbove(
  header: Sample,
  rows: readonly Sample[],
  isCertain: boolean,
): SkippedRows | undefined {
  const above = rows.slice(0, rows.indexOf(header))
  if (above.length === 0) return undefined
  return {
    rows: above.slice(0, MAX_LISTED_ROWS).map(({ number, cells }) => ({
      number,
      text: cells.filter(isFilled).join(', '),
    })),
    count: above.length,
    headerRow: header.number,
    isCertain,
  }
}
