import { InputError } from '../input-error'
import { CsvScanner, type Dialect } from './csv-scanner'
import { RecordFile } from './record-reader'
import { type TextBytes, textInMemory } from './text-bytes'

export interface Layout extends Dialect {
  /** The byte at which the header starts. */
  readonly start: number
}

export interface Sample {
  readonly cells: string[]
  /** A space stands before a quote of it. */
  readonly isSpaced?: boolean
  readonly start: number
}

const DELIMITERS = [',', ';', '\t', '|']
const SAMPLED_ROWS = 100
const SAMPLED_BYTES = 1 << 20

/** Finds the separator, and the header under any title, from the first rows of a file. */
export function findLayout(text: TextBytes): Layout {
  const bytes = text.read(0, SAMPLED_BYTES)
  const [hint = '', named] =
    /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(bytes.toString('latin1', 0, 200)) ?? []
  const layouts = (named ? [named] : DELIMITERS).map((delimiter) => {
    const rows = sample(bytes, hint.length, delimiter)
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

function sample(bytes: Buffer, from: number, delimiter: string): Sample[] {
  const rows: Sample[] = []
  const scanner = new CsvScanner(
    new RecordFile('', textInMemory(bytes)),
    { delimiter, isPadded: false },
    from,
  )
  try {
    while (rows.length < SAMPLED_ROWS && scanner.next()) {
      const start = scanner.place
      rows.push({
        cells: scanner.row() as string[],
        start,
        isSpaced: bytes.subarray(start, scanner.end).includes(`${delimiter} "`),
      })
    }
  } catch {
    // Whether the sample is complete or a quote is open, the rows so far will do.
    if (rows.length === 0) rows.push({ cells: ['"'], start: scanner.place })
  }
  return rows
}

/** How many cells a row has, up to its last filled one. */
function lastFilled(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== '') + 1
}

/** The first row that is as wide as most of those below it. A title or a comment is narrower. */
export function findHeader(rows: readonly Sample[]): Sample | undefined {
  const widest = Math.max(...rows.map(({ cells }) => lastFilled(cells)))
  const header = rows.find(({ cells }, at) => {
    const below = rows.slice(at + 1)
    const width = lastFilled(cells)
    const wider = below.filter((row) => lastFilled(row.cells) > width)
    const filled = cells.filter((cell) => cell.trim() !== '').length
    const isTitle = filled === 1 && widest > 1 && (cells.length > 1 || wider.length > 1)
    const isComment = /^\s*(# |\/\/)/.test(cells[0] as string)
    return !isTitle && !isComment && wider.length <= below.length / 2
  })
  // No header is made of numbers: the rows of one column were split at their decimal commas.
  const isData = header?.cells.every((cell) => /^[\d\s.,-]*$/.test(cell))
  return isData ? undefined : (header ?? rows[0])
}

/** The right separator gives the largest share of rows that are as wide as the header, and then the widest. */
function scoreOf(rows: readonly Sample[], { cells: header }: Sample): number {
  if (header.length === 1) return 0
  const width = lastFilled(header)
  const fitting = rows.filter(({ cells }) => cells.length >= width && lastFilled(cells) <= width)
  return fitting.length / rows.length + header.length / 1e6
}
