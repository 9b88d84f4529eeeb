import { isNullText } from '../cells/read-cell'
import { markAsText, type Row, Sheet } from '../cells/sheet'
import { withLocation } from '../input-error'
import { eachRow, type RowList } from '../row-list'
import { CsvScanner } from './csv-scanner'
import { findLayout, type Layout } from './find-layout'
import { blankColumns, namesOfHeader } from './header'
import { RecordFile } from './record-reader'
import type { TextBytes } from './text-bytes'

/** CSV or TSV, as rows of text. */
export class CsvFile extends RecordFile implements RowList {
  readonly layout: Layout
  readonly sheet: Sheet
  /** Where each named column stands in a record. */
  readonly positions: Map<string, number>
  readonly width: number
  private readonly body: number

  constructor(name: string, text: TextBytes) {
    super(name, text)
    this.layout = withLocation(name, () => findLayout(text))
    const header = new CsvScanner(this, this.layout, this.layout.start)
    header.next()
    const names = withLocation(name, () => namesOfHeader(header.row() as string[]))
    this.body = header.end
    this.width = names.length
    this.positions = new Map(names.map((one, at) => [one, at]))
    for (const blank of blankColumns(names, eachRow(this))) this.positions.delete(blank)
    const origin = {
      isFile: true,
      hasSemicolons: this.layout.delimiter === ';',
      assumedEncoding: text.assumedEncoding,
    }
    this.sheet = new Sheet([...this.positions.keys()], eachRow(this), origin)
  }

  reader(jumps?: boolean): CsvReader {
    return new CsvReader(this, this.body, jumps)
  }
}

export class CsvReader extends CsvScanner {
  private readonly names: string[]
  private readonly places: number[]
  /** A row is made as a copy of this, which gives all rows one fast shape. */
  private readonly blank: Row

  constructor(
    private readonly csv: CsvFile,
    from: number,
    jumps?: boolean,
  ) {
    super(csv, csv.layout, from, jumps)
    this.names = [...csv.positions.keys()]
    this.places = [...csv.positions.values()]
    this.blank = JSON.parse(
      JSON.stringify(Object.fromEntries(this.names.map((name) => [name, '']))),
    ) as Row
  }

  protected override accept(): boolean {
    const { width, layout } = this.csv
    if (this.count > width && !this.isBlankFrom(width)) {
      this.csv.refuse(
        this.place,
        (line) =>
          `${line} has more cells than the header's ${width}. A cell that holds a ${JSON.stringify(layout.delimiter)} needs quotes around it.`,
      )
    }
    return super.accept()
  }

  cell(column: string): unknown {
    const at = this.csv.positions.get(column)
    return at === undefined ? undefined : this.textAt(at)
  }

  override row(): Row {
    const { names, places } = this
    const row = { ...this.blank }
    this.readLine()
    for (let column = 0; column < names.length; column++) {
      const [name, at] = [names[column] as string, places[column] as number]
      const text = (row[name] = this.textAt(at))
      if (this.isInQuotes(at) && text.length < 10 && text.trim() !== '' && isNullText(text))
        markAsText(row, name)
    }
    return row
  }
}
