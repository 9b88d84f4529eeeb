import { type RecordFile, RecordReader } from './record-reader'
import { textOfBytes } from './text-bytes'

const TAB = 9
const LF = 10
const CR = 13
const SPACE = 32
const QUOTE = 34

// A cell is written in one of three ways. A `RELAXED` cell starts with a quote, but goes on after
// the closing quote, as in `"Big" box`.
const UNQUOTED = 0
const IN_QUOTES = 1
const RELAXED = 2

/** A row with more cells is refused, because each cell costs far more memory than its bytes. */
export const MAX_COLUMNS = 100_000

export interface Dialect {
  readonly delimiter: string
  /**
   * True if the header has spaces next to its delimiters. We then trim the cells of the rows too.
   */
  readonly isPadded: boolean
}

/**
 * Finds where each cell of a CSV record starts and ends. A cell is decoded only when it is needed.
 */
export class CsvScanner extends RecordReader {
  /** The number of cells in the current record. The arrays below have an entry for each cell. */
  count = 0
  private readonly starts: number[] = []
  private readonly ends: number[] = []
  private readonly kinds: number[] = []
  private readonly closingQuotes: number[] = []
  private readonly delimiterByte: number
  private readonly isPadded: boolean
  private recordStart = 0
  private recordEnd = 0
  private asciiLine: string | undefined

  constructor(file: RecordFile, dialect: Dialect, start: number, randomAccess?: boolean) {
    super(file, start, randomAccess)
    this.delimiterByte = dialect.delimiter.charCodeAt(0)
    this.isPadded = dialect.isPadded
  }

  protected scan(start: number): number {
    const { bytes, delimiterByte, starts, ends, kinds } = this
    const { length } = bytes
    let offset = start
    for (let count = 0; ; offset++, count++) {
      if (count === MAX_COLUMNS) this.refuseWideRow()
      let cellStart = offset
      let kind = UNQUOTED
      const firstByte = offset < length ? (bytes[offset] as number) : LF
      const mayBeQuoted = firstByte === QUOTE || firstByte === SPACE || firstByte === TAB
      const close = mayBeQuoted ? this.findClosingQuote(offset) : 0
      if (close === -1) return -1
      if (close > 0) {
        cellStart = bytes.indexOf(QUOTE, offset) + 1
        offset = this.skipSpaces(close + 1)
        const endsAtQuote =
          this.endsCell(offset) && (this.isPadded || firstByte !== QUOTE || offset === close + 1)
        kind = endsAtQuote ? IN_QUOTES : RELAXED
        this.closingQuotes[count] = close
      }
      for (; offset < length; offset++) {
        const byte = bytes[offset] as number
        if (byte === delimiterByte || (byte <= CR && (byte === LF || byte === CR))) break
      }
      if (offset >= length && !this.isLastWindow) return -1
      starts[count] = cellStart
      ends[count] = kind === IN_QUOTES ? close : offset
      kinds[count] = kind
      if (offset < length && bytes[offset] === delimiterByte) continue
      this.count = count + 1
      this.recordStart = start
      this.recordEnd = offset
      this.asciiLine = undefined
      return offset + 1
    } /* c8 ignore next -- the loop ends only by returning */
  }

  private refuseWideRow(): never {
    this.count = MAX_COLUMNS + 1
    return this.file.throwAtLine(
      this.position,
      (line) => `${line} has more than the limit of 100,000 columns. Are its line ends missing?`,
    )
  }

  /**
   * Returns the offset of the quote that closes the cell. Returns 0 if the cell is not in quotes,
   * and -1 if more bytes are needed.
   */
  private findClosingQuote(start: number): number {
    const { bytes } = this
    const open = this.skipSpaces(start)
    if (bytes[open] !== QUOTE) return 0
    // A quote after a space may be ordinary text, so it must not swallow the rows below.
    const mustBeQuoted = open === start || this.isPadded
    for (let offset = open + 1; offset < bytes.length; offset++) {
      const byte = bytes[offset]
      if (!mustBeQuoted && (byte === LF || byte === CR)) return 0
      if (byte !== QUOTE) continue
      if (bytes[offset + 1] === QUOTE) offset++
      else return mustBeQuoted || this.endsCell(this.skipSpaces(offset + 1)) ? offset : 0
    }
    if (!this.isLastWindow) return -1
    if (!mustBeQuoted) return 0
    return this.file.throwAtLine(
      this.position,
      (line) => `the quotes of the row at ${line} do not close where a cell ends.`,
    )
  }

  private skipSpaces(start: number): number {
    const { bytes, delimiterByte } = this
    let offset = start
    while (bytes[offset] === SPACE || (bytes[offset] === TAB && delimiterByte !== TAB)) offset++
    return offset
  }

  private endsCell(offset: number): boolean {
    const byte = this.bytes[offset] ?? LF
    return byte === this.delimiterByte || byte === LF || byte === CR
  }

  protected accept(): boolean {
    return !this.isBlankFrom(0)
  }

  /** Returns true if the cell at this index and all cells after it are blank. */
  isBlankFrom(firstIndex: number): boolean {
    for (let index = firstIndex; index < this.count; index++) {
      const start = this.starts[index] as number
      if (start === this.ends[index]) continue
      const byte = this.bytes[start] as number
      if ((byte > SPACE && byte < 127) || this.textAt(index).trim() !== '') return false
    }
    return true
  }

  /** Returns the text of a cell, or an empty string if the record has no such cell. */
  textAt(index: number): string {
    if (index >= this.count) return ''
    const start = this.starts[index] as number
    const end = this.ends[index] as number
    const kind = this.kinds[index]
    if (kind === IN_QUOTES) return this.slice(start, end).replaceAll('""', '"')
    const close = this.closingQuotes[index] as number
    const text =
      kind === UNQUOTED
        ? this.slice(start, end)
        : `"${this.slice(start, close).replaceAll('""', '"')}${this.slice(close, end)}`
    return this.isPadded ? text.trim() : text
  }

  isInQuotes(index: number): boolean {
    return index < this.count && this.kinds[index] === IN_QUOTES
  }

  /**
   * Returns true if a cell is written exactly like a cell of another scanner's record. Both
   * dialects must have the same `isPadded`.
   */
  hasSameBytesAs(index: number, other: CsvScanner, otherIndex: number): boolean {
    if (index >= this.count || otherIndex >= other.count) return false
    if (this.kinds[index] !== other.kinds[otherIndex]) return false
    const start = other.starts[otherIndex] as number
    const end = other.ends[otherIndex] as number
    return this.bytesEqual(index, other.bytes, start, end)
  }

  /** Returns true if a cell has exactly these bytes. The quotes around a cell do not count. */
  hasBytes(index: number, bytes: Buffer, start: number, end: number): boolean {
    if (index >= this.count || this.kinds[index] === RELAXED) return false
    return this.bytesEqual(index, bytes, start, end)
  }

  private bytesEqual(index: number, other: Buffer, start: number, end: number): boolean {
    const { bytes } = this
    let offset = this.starts[index] as number
    if ((this.ends[index] as number) - offset !== end - start) return false
    for (let otherOffset = start; otherOffset < end; otherOffset++) {
      if (bytes[offset++] !== other[otherOffset]) return false
    }
    return true
  }

  /**
   * Decodes the whole record, because one call into Node is much faster than a call for each cell.
   * We keep the result only if each character is one byte, so that byte offsets work in it.
   */
  protected decodeLine(): void {
    const line = this.bytes.toString('utf8', this.recordStart, this.recordEnd)
    if (line.length === this.recordEnd - this.recordStart) this.asciiLine = line
  }

  private slice(start: number, end: number): string {
    if (this.asciiLine === undefined) return textOfBytes(this.bytes, start, end)
    return this.asciiLine.slice(start - this.recordStart, end - this.recordStart)
  }

  /** Returns the text of all cells as an array. */
  row(): unknown {
    return Array.from({ length: this.count }, (_, index) => this.textAt(index))
  }
}
