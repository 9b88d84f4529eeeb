import { isObject } from '../../values/kinds'
import { parseJson } from '../parse-json'
import type { RowList } from '../row-list'
import { JsonFields, NUMBER, TEXT } from './json-fields'
import { RecordFile, RecordReader } from './record-reader'
import { textOfBytes } from './text-bytes'

const LF = 10
const CR = 13
const OPEN_BRACE = 123

/** A JSON Lines file, which has one JSON value on each line. */
export class JsonLinesFile extends RecordFile implements RowList {
  reader(randomAccess?: boolean): LineReader {
    return new LineReader(this, 0, randomAccess)
  }
}

export class LineReader extends RecordReader {
  private lineStart = 0
  private lineEnd = 0
  private parsed: unknown
  private hasJumped = false
  private readonly scanner = new JsonFields()
  private hasFields: boolean | undefined
  private readonly nameBytes = new Map<string, { bare: Buffer; quoted: Buffer }>()
  /**
   * Facts about the current window of bytes. If it has no CR, Node's fast `indexOf` can find the
   * end of a line. If it has no `\u` or `\/` escapes, `indexOf` can also find a field name.
   */
  private window = { bytes: undefined as Buffer | undefined, hasCr: false, hasEscapes: false }

  override goTo(position: number): void {
    this.hasJumped = true
    super.goTo(position)
  }

  protected scan(start: number): number {
    const { bytes } = this
    const { length } = bytes
    if (this.window.bytes !== bytes) {
      const hasEscapes = bytes.includes('\\u') || bytes.includes('\\/')
      this.window = { bytes, hasCr: bytes.includes(CR), hasEscapes }
    }
    let offset = this.window.hasCr ? start : bytes.indexOf(LF, start)
    if (offset === -1) offset = length
    while (offset < length && bytes[offset] !== LF && bytes[offset] !== CR) offset++
    if (offset >= length && !this.isLastWindow) return -1
    this.lineStart = start
    this.lineEnd = offset
    this.parsed = undefined
    this.hasFields = undefined
    return offset + 1
  }

  protected accept(): boolean {
    return this.bytes[this.lineStart] === OPEN_BRACE || this.text().trim() !== ''
  }

  /** Returns the offsets of the line's fields, or `undefined` if the line has to be parsed. */
  fields(): JsonFields | undefined {
    this.hasFields ??= this.scanner.read(this.bytes, this.lineStart, this.lineEnd)
    return this.hasFields ? this.scanner : undefined
  }

  /**
   * Returns the index of the field with this name, or -1 if the line has to be parsed to find out.
   * If two fields have the same name, the last one counts, as in `JSON.parse`.
   */
  private findField(column: string): number {
    const { bytes, scanner, lineStart, lineEnd } = this
    let name = this.nameBytes.get(column)
    if (!name) {
      name = { bare: Buffer.from(column), quoted: Buffer.from(`"${column}"`) }
      this.nameBytes.set(column, name)
    }
    // The key is usually the first field, so we try that field alone. We do not try it after
    // `goTo`, because the caller then needs all fields anyway.
    const mayPeek = this.hasFields === undefined && !this.hasJumped && !this.window.hasEscapes
    if (mayPeek && scanner.read(bytes, lineStart, lineEnd, true) && scanner.isNamed(0, name.bare)) {
      const duplicate = bytes.indexOf(name.quoted, scanner.ends[0])
      if (duplicate === -1 || duplicate > lineEnd) return 0
    }
    let index = (this.fields()?.count ?? 0) - 1
    while (index >= 0 && !scanner.isNamed(index, name.bare)) index--
    return index
  }

  cell(column: string): unknown {
    const index = this.parsed === undefined ? this.findField(column) : -1
    const { starts, ends, kinds } = this.scanner
    if (index >= 0 && (kinds[index] === TEXT || kinds[index] === NUMBER)) {
      const text = textOfBytes(this.bytes, starts[index] as number, ends[index] as number)
      return kinds[index] === TEXT ? text : Number(text)
    }
    const row = this.row()
    return isObject(row) ? row[column] : undefined
  }

  row(): unknown {
    try {
      this.parsed ??= parseJson(this.text())
      return this.parsed
    } catch (error) {
      return this.file.throwAtLine(this.position, (line) => `${line}: ${(error as Error).message}`)
    }
  }

  private text(): string {
    return this.bytes.toString('utf8', this.lineStart, this.lineEnd)
  }
}
