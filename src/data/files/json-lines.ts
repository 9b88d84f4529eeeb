import { isObject } from '../../values/kinds'
import { parseJson } from '../parse-json'
import type { RowList } from '../row-list'
import { JsonFields, NUMBER, TEXT } from './json-fields'
import { RecordFile, RecordReader } from './record-reader'
import { textOfBytes } from './text-bytes'

const [LF, CR, OPEN] = [10, 13, 123]

/** JSON Lines: a value on each line. */
export class JsonLinesFile extends RecordFile implements RowList {
  reader(jumps?: boolean): LineReader {
    return new LineReader(this, 0, jumps)
  }
}

export class LineReader extends RecordReader {
  private first = 0
  private last = 0
  private value: unknown
  private hasJumped = false
  private readonly found = new JsonFields()
  private hasFields: boolean | undefined
  private readonly names = new Map<string, { bare: Buffer; quoted: Buffer }>()
  /** Without these in the bytes, Node's own quick search tells where a line ends and which names it has. */
  private window = { bytes: undefined as Buffer | undefined, hasCr: false, hasEscapes: false }

  override goTo(place: number): void {
    this.hasJumped = true
    super.goTo(place)
  }

  protected scan(start: number): number {
    const { bytes } = this
    const { length } = bytes
    if (this.window.bytes !== bytes) {
      const hasEscapes = bytes.includes('\\u') || bytes.includes('\\/')
      this.window = { bytes, hasCr: bytes.includes(CR), hasEscapes }
    }
    let at = this.window.hasCr ? start : bytes.indexOf(LF, start)
    if (at === -1) at = length
    while (at < length && bytes[at] !== LF && bytes[at] !== CR) at++
    if (at >= length && !this.isLast) return -1
    this.first = start
    this.last = at
    this.value = this.hasFields = undefined
    return at + 1
  }

  protected accept(): boolean {
    return this.bytes[this.first] === OPEN || this.text().trim() !== ''
  }

  /** Where the fields of the line lie, if that can be told without parsing it. */
  fields(): JsonFields | undefined {
    this.hasFields ??= this.found.read(this.bytes, this.first, this.last)
    return this.hasFields ? this.found : undefined
  }

  /** Which field has the name, or -1 if only parsing can tell. Of two with one name the last counts. */
  private find(column: string): number {
    const { bytes, found } = this
    let name = this.names.get(column)
    if (!name)
      this.names.set(
        column,
        (name = { bare: Buffer.from(column), quoted: Buffer.from(`"${column}"`) }),
      )
    // A key is mostly the first field. Of a row that is jumped to, all fields are wanted anyway.
    const mayPeek = this.hasFields === undefined && !this.hasJumped && !this.window.hasEscapes
    if (mayPeek && found.read(bytes, this.first, this.last, true) && found.isNamed(0, name.bare)) {
      const again = bytes.indexOf(name.quoted, found.ends[0])
      if (again === -1 || again > this.last) return 0
    }
    let at = (this.fields()?.count ?? 0) - 1
    while (at >= 0 && !found.isNamed(at, name.bare)) at--
    return at
  }

  cell(column: string): unknown {
    const at = this.value === undefined ? this.find(column) : -1
    const { starts, ends, kinds } = this.found
    if (at >= 0 && (kinds[at] === TEXT || kinds[at] === NUMBER)) {
      const text = textOfBytes(this.bytes, starts[at] as number, ends[at] as number)
      return kinds[at] === TEXT ? text : Number(text)
    }
    const row = this.row()
    return isObject(row) ? row[column] : undefined
  }

  row(): unknown {
    try {
      return (this.value ??= parseJson(this.text()))
    } catch (error) {
      return this.file.refuse(this.place, (line) => `${line}: ${(error as Error).message}`)
    }
  }

  private text(): string {
    return this.bytes.toString('utf8', this.first, this.last)
  }
}
