import { isNullText } from '../cells/read-cell'
import { markAsQuotedEmpty, markAsText, type Row, Sheet } from '../cells/sheet'
import { withLocation } from '../input-error'
import { eachRow, type RowList } from '../row-list'
import { CsvScanner } from './csv-scanner'
import { HEADER_ADVICE, type HeaderHint } from './find-header'
import { findLayout, type Layout } from './find-layout'
import { blankColumns, namesOfHeader } from './header'
import { RecordFile } from './record-reader'
import type { TextBytes } from './text-bytes'

/** A CSV or TSV file, read as rows whose cells are text. */
export class CsvFile extends RecordFile implements RowList {
  readonly layout: Layout
  readonly sheet: Sheet
  /** Maps the name of each column to the index of its cell in a record. */
  readonly positions: Map<string, number>
  readonly width: number
  private readonly bodyStart: number

  constructor(name: string, text: TextBytes, hint: HeaderHint = {}) {
    super(name, text)
    this.layout = withLocation(name, () => findLayout(text, hint))
    const header = new CsvScanner(this, this.layout, this.layout.start)
    header.next()
    const names = withLocation(name, () => namesOfHeader(header.row() as string[]))
    this.bodyStart = header.end
    this.width = names.length
    this.positions = new Map(names.map((column, index) => [column, index]))
    for (const blank of blankColumns(names, eachRow(this))) this.positions.delete(blank)
    const origin = {
      isFile: true,
      hasSemicolons: this.layout.delimiter === ';',
      assumedEncoding: text.assumedEncoding,
      skipped: this.layout.skipped,
    }
    this.sheet = new Sheet([...this.positions.keys()], eachRow(this), origin)
  }

  reader(randomAccess?: boolean): CsvReader {
    return new CsvReader(this, this.bodyStart, randomAccess)
  }
}

export class CsvReader extends CsvScanner {
  private readonly names: string[]
  private readonly cellIndexes: number[]
  /** Each row starts as a copy of this object, so that all rows share one fast shape in V8. */
  private readonly emptyRow: Row

  constructor(
    private readonly csv: CsvFile,
    start: number,
    randomAccess?: boolean,
  ) {
    super(csv, csv.layout, start, randomAccess)
    this.names = [...csv.positions.keys()]
    this.cellIndexes = [...csv.positions.values()]
    const emptyCells = Object.fromEntries(this.names.map((name) => [name, '']))
    this.emptyRow = JSON.parse(JSON.stringify(emptyCells)) as Row
  }

  protected override accept(): boolean {
    const { width, layout } = this.csv
    if (this.count > width && !this.isBlankFrom(width)) {
      this.csv.throwAtLine(
        this.position,
        (line) =>
          `${line} has more cells than the header's ${width}. A cell that holds a ${JSON.stringify(layout.delimiter)} needs quotes around it. ${HEADER_ADVICE}`,
      )
    }
    return super.accept()
  }

  cell(column: string): unknown {
    const index = this.csv.positions.get(column)
    return index === undefined ? undefined : this.textAt(index)
  }

  override row(): Row {
    const { names, cellIndexes } = this
    const row = { ...this.emptyRow }
    this.decodeLine()
    for (let column = 0; column < names.length; column++) {
      const name = names[column] as string
      const index = cellIndexes[column] as number
      const text = this.textAt(index)
      row[name] = text
      if (text === '' && this.isInQuotes(index)) markAsQuotedEmpty(row, name)
      // A word such as `null` or `None` is ordinary text if it is in quotes.
      if (this.isInQuotes(index) && text.length < 10 && text.trim() !== '' && isNullText(text)) {
        markAsText(row, name)
      }
    }
    return row
  }
}
