import { InputError } from '../input-error'
import { CsvScanner, type Dialect, MAX_COLUMNS } from './csv-scanner'
import {
  filledWidth,
  findHeader,
  findTableStart,
  hasOneCell,
  type Header,
  type HeaderHint,
  isAllNumbers,
  MAX_SAMPLE_ROWS,
  type Sample,
} from './find-header'
import { RecordFile } from './record-reader'
import { type TextBytes, textInMemory } from './text-bytes'

export interface Layout extends Dialect, Pick<Header<Sample>, 'skipped'> {
  /** The header starts at this byte offset. */
  readonly start: number
}

interface CsvSample extends Sample {
  /** True if the row has a space between a delimiter and a quote, as in `a, "b"`. */
  readonly isSpaced?: boolean
  readonly start: number
}

const DELIMITERS = [',', ';', '\t', '|']
const MAX_SAMPLE_BYTES = 1 << 20

/** Finds the delimiter and the header from the first rows of a file. */
export function findLayout(text: TextBytes, hint: HeaderHint = {}): Layout {
  const bytes = text.read(0, MAX_SAMPLE_BYTES)
  // Excel lets the first line declare the delimiter, as in `sep=;`.
  const [sepLine = '', declaredDelimiter] =
    /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(bytes.toString('latin1', 0, 200)) ?? []
  const layouts = (declaredDelimiter ? [declaredDelimiter] : DELIMITERS).map((delimiter) => {
    const rows = sampleRows(bytes, sepLine.length, delimiter, hint.headerRow)
    const header = findHeader(rows, hint)
    return { delimiter, header, score: header ? scoreOf(rows, header) : -1 }
  })
  const { delimiter, header } = layouts.reduce((best, next) =>
    next.score > best.score ? next : best,
  )
  if (!header) {
    throw new InputError(
      'it has no header row. If the numbers in its first row are column names, write after the file: with the header in row 1.',
    )
  }
  const { row, skipped } = header
  const isPadded = row.isSpaced || row.cells.slice(1).some((cell) => /^ +\S|\S +$/.test(cell))
  return { delimiter, start: row.start, isPadded, skipped }
}

/** This scanner also stops at blank rows, so that they can be counted. */
class EveryRowScanner extends CsvScanner {
  protected override accept(): boolean {
    return true
  }
}

function sampleRows(bytes: Buffer, offset: number, delimiter: string, firstRow = 1): CsvSample[] {
  const rows: CsvSample[] = []
  const file = new RecordFile('', textInMemory(bytes))
  const scanner = new EveryRowScanner(file, { delimiter, isPadded: false }, offset)
  let number = 1
  try {
    for (; rows.length < MAX_SAMPLE_ROWS && scanner.next(); number++) {
      if (number < firstRow || scanner.isBlankFrom(0)) continue
      const start = scanner.position
      const isSpaced = bytes.subarray(start, scanner.end).includes(`${delimiter} "`)
      rows.push({ cells: scanner.row() as string[], number, start, isSpaced })
    }
  } catch {
    // The row has too many cells, or a quote is still open, perhaps because the sample ends there.
    // The rows so far are enough. If there are none, a stand-in lets the reader report the problem.
    const cells = scanner.count > MAX_COLUMNS ? ['"', '"'] : ['"']
    if (rows.length === 0) rows.push({ cells, number, start: scanner.position })
  }
  return rows
}

/**
 * Scores a delimiter by the share of rows that are as wide as the table. If two delimiters have
 * the same share, the one with more columns wins. One that finds the step's columns beats the rest.
 */
function scoreOf(rows: readonly Sample[], { row, isNamed }: Header<Sample>): number {
  const start = findTableStart(rows) as Sample
  // A file with one column of numbers has been split at its decimal commas.
  if (row.cells.length === 1 && start.cells.length > 1 && isAllNumbers(start)) return -1
  const top = isNamed || row.cells.length > 1 || hasOneCell(start) ? row : start
  const bonus = isNamed ? 2 : 0
  if (top.cells.length === 1) return bonus
  const width = filledWidth(top)
  const fitting = rows.filter((one) => one.cells.length >= width && filledWidth(one) <= width)
  return bonus + fitting.length / rows.length + top.cells.length / 1e6
}
