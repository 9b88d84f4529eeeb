import { InputError } from '../input-error'
import { CsvScanner, type Dialect } from './csv-scanner'
import { RecordFile } from './record-reader'
import { type TextBytes, textInMemory } from './text-bytes'

export interface Layout extends Dialect {
  /** The header starts at this byte offset. */
  readonly start: number
}

/** One of the first rows of a file or a sheet, from which we guess the layout. */
export interface Sample {
  readonly cells: string[]
  /** True if the row has a space between a delimiter and a quote, as in `a, "b"`. */
  readonly isSpaced?: boolean
  readonly start: number
}

const DELIMITERS = [',', ';', '\t', '|']
const MAX_SAMPLE_ROWS = 100
const MAX_SAMPLE_BYTES = 1 << 20

/**
 * Finds the delimiter and the header from the first rows of a file. A title above the header is
 * skipped.
 */
export function findLayout(text: TextBytes): Layout {
  const bytes = text.read(0, MAX_SAMPLE_BYTES)
  // Excel lets the first line declare the delimiter, as in `sep=;`.
  const [sepLine = '', declaredDelimiter] =
    /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(bytes.toString('latin1', 0, 200)) ?? []
  const layouts = (declaredDelimiter ? [declaredDelimiter] : DELIMITERS).map((delimiter) => {
    const rows = sampleRows(bytes, sepLine.length, delimiter)
    const header = findHeader(rows)
    return { delimiter, header, score: header ? scoreOf(rows, header) : -1 }
  })
  const { delimiter, header } = layouts.reduce((best, next) =>
    next.score > best.score ? next : best,
  )
  if (!header) throw new InputError('it has no header row.')
  const isPadded = header.isSpaced || header.cells.slice(1).some((cell) => /^ +\S|\S +$/.test(cell))
  return { delimiter, start: header.start, isPadded }
}

function sampleRows(bytes: Buffer, offset: number, delimiter: string): Sample[] {
  const rows: Sample[] = []
  const file = new RecordFile('', textInMemory(bytes))
  const scanner = new CsvScanner(file, { delimiter, isPadded: false }, offset)
  try {
    while (rows.length < MAX_SAMPLE_ROWS && scanner.next()) {
      const start = scanner.position
      const isSpaced = bytes.subarray(start, scanner.end).includes(`${delimiter} "`)
      rows.push({ cells: scanner.row() as string[], start, isSpaced })
    }
  } catch {
    // A quote is still open, perhaps because the sample ends there. The rows so far are enough.
    if (rows.length === 0) rows.push({ cells: ['"'], start: scanner.position })
  }
  return rows
}

/** Counts the cells of a row, up to the last one that is not blank. */
function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== '') + 1
}

/**
 * Finds the header, which is the first row that is as wide as at least half of the rows below it.
 * Titles and comments are skipped.
 */
export function findHeader(rows: readonly Sample[]): Sample | undefined {
  const widest = Math.max(...rows.map(({ cells }) => filledWidth(cells)))
  const header = rows.find(({ cells }, index) => {
    const below = rows.slice(index + 1)
    const width = filledWidth(cells)
    const wider = below.filter((row) => filledWidth(row.cells) > width)
    const filled = cells.filter((cell) => cell.trim() !== '').length
    const isTitle = filled === 1 && widest > 1 && (cells.length > 1 || wider.length > 1)
    const isComment = /^\s*(# |\/\/)/.test(cells[0] as string)
    return !isTitle && !isComment && wider.length <= below.length / 2
  })
  // A row of only numbers is not a header. This happens when a file with one column is split at its
  // decimal commas.
  const isData = header?.cells.every((cell) => /^[\d\s.,-]*$/.test(cell))
  return isData ? undefined : (header ?? rows[0])
}

/**
 * Scores a delimiter by the share of rows that are as wide as the header. If two delimiters have
 * the same share, the one with more columns wins.
 */
function scoreOf(rows: readonly Sample[], { cells: header }: Sample): number {
  if (header.length === 1) return 0
  const width = filledWidth(header)
  const fitting = rows.filter(({ cells }) => cells.length >= width && filledWidth(cells) <= width)
  return fitting.length / rows.length + header.length / 1e6
}
