import { type RecordFile, RecordReader } from './record-reader'
import { textOfBytes } from './text-bytes'

const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34]

/** How a cell is written. `RELAXED` starts with a quote, but goes on after the one that closes it. */
const [BARE, IN_QUOTES, RELAXED] = [0, 1, 2]

export interface Dialect {
  readonly delimiter: string
  /** The header has spaces beside its separators, so those in the rows are layout too. */
  readonly isPadded: boolean
}

/** Finds where the cells of a record lie, and makes text of those alone that are asked for. */
export class CsvScanner extends RecordReader {
  count = 0
  private readonly starts: number[] = []
  private readonly ends: number[] = []
  private readonly kinds: number[] = []
  private readonly closes: number[] = []
  private readonly mark: number
  private readonly isPadded: boolean
  private first = 0
  private last = 0
  private line: string | undefined

  constructor(file: RecordFile, { delimiter, isPadded }: Dialect, from: number, jumps?: boolean) {
    super(file, from, jumps)
    this.mark = delimiter.charCodeAt(0)
    this.isPadded = isPadded
  }

  protected scan(start: number): number {
    const { bytes, mark, starts, ends, kinds } = this
    const { length } = bytes
    let at = start
    for (let count = 0; ; at++, count++) {
      let [from, kind] = [at, BARE]
      const lead = at < length ? (bytes[at] as number) : LF
      const close = lead === QUOTE || lead === SPACE || lead === TAB ? this.findClose(at) : 0
      if (close === -1) return -1
      if (close > 0) {
        from = bytes.indexOf(QUOTE, at) + 1
        at = this.skipSpaces(close + 1)
        const isWhole = this.endsCell(at) && (this.isPadded || lead !== QUOTE || at === close + 1)
        kind = isWhole ? IN_QUOTES : RELAXED
        this.closes[count] = close
      }
      for (; at < length; at++) {
        const byte = bytes[at] as number
        if (byte === mark || (byte <= CR && (byte === LF || byte === CR))) break
      }
      if (at >= length && !this.isLast) return -1
      starts[count] = from
      ends[count] = kind === IN_QUOTES ? close : at
      kinds[count] = kind
      if (at < length && bytes[at] === mark) continue
      this.count = count + 1
      this.first = start
      this.last = at
      this.line = undefined
      return at + 1
    } /* c8 ignore next -- the loop has no end */
  }

  /** The quote that closes the cell; 0 if it is not in quotes; -1 if the bytes end too soon. */
  private findClose(start: number): number {
    const { bytes } = this
    const open = this.skipSpaces(start)
    if (bytes[open] !== QUOTE) return 0
    // After a space a quote may be text, and must not swallow the rows below.
    const isSure = open === start || this.isPadded
    for (let at = open + 1; at < bytes.length; at++) {
      const byte = bytes[at]
      if (!isSure && (byte === LF || byte === CR)) return 0
      if (byte !== QUOTE) continue
      if (bytes[at + 1] === QUOTE) at++
      else return isSure || this.endsCell(this.skipSpaces(at + 1)) ? at : 0
    }
    if (!this.isLast) return -1
    return isSure
      ? this.file.refuse(
          this.place,
          (line) => `the quotes of the row at ${line} do not close where a cell ends.`,
        )
      : 0
  }

  private skipSpaces(from: number): number {
    let at = from
    while (this.bytes[at] === SPACE || (this.bytes[at] === TAB && this.mark !== TAB)) at++
    return at
  }

  private endsCell(at: number): boolean {
    const byte = this.bytes[at] ?? LF
    return byte === this.mark || byte === LF || byte === CR
  }

  protected accept(): boolean {
    return !this.isBlankFrom(0)
  }

  isBlankFrom(column: number): boolean {
    for (let at = column; at < this.count; at++) {
      const [start, end] = [this.starts[at] as number, this.ends[at] as number]
      if (start === end) continue
      const byte = this.bytes[start] as number
      if ((byte > SPACE && byte < 127) || this.textAt(at).trim() !== '') return false
    }
    return true
  }

  /** Empty past the end of the record. */
  textAt(at: number): string {
    if (at >= this.count) return ''
    const [start, end, kind] = [this.starts[at] as number, this.ends[at] as number, this.kinds[at]]
    if (kind === IN_QUOTES) return this.slice(start, end).replaceAll('""', '"')
    const close = this.closes[at] as number
    const text =
      kind === BARE
        ? this.slice(start, end)
        : `"${this.slice(start, close).replaceAll('""', '"')}${this.slice(close, end)}`
    return this.isPadded ? text.trim() : text
  }

  isInQuotes(at: number): boolean {
    return at < this.count && this.kinds[at] === IN_QUOTES
  }

  /** Whether a cell is written just as one of another record is. Their dialects must pad alike. */
  isWrittenAs(at: number, other: CsvScanner, otherAt: number): boolean {
    if (at >= this.count || otherAt >= other.count || this.kinds[at] !== other.kinds[otherAt])
      return false
    return this.spells(
      at,
      other.bytes,
      other.starts[otherAt] as number,
      other.ends[otherAt] as number,
    )
  }

  /** Whether a cell has just those bytes, within its quotes if it has any. */
  holds(at: number, bytes: Buffer, start: number, end: number): boolean {
    return at < this.count && this.kinds[at] !== RELAXED && this.spells(at, bytes, start, end)
  }

  private spells(at: number, other: Buffer, start: number, end: number): boolean {
    const { bytes } = this
    let own = this.starts[at] as number
    if ((this.ends[at] as number) - own !== end - start) return false
    for (let theirs = start; theirs < end; theirs++)
      if (bytes[own++] !== other[theirs]) return false
    return true
  }

  /** One call into Node for a whole record is far cheaper than one for each of its cells. */
  protected readLine(): void {
    const line = this.bytes.toString('utf8', this.first, this.last)
    if (line.length === this.last - this.first) this.line = line
  }

  private slice(start: number, end: number): string {
    if (this.line !== undefined) return this.line.slice(start - this.first, end - this.first)
    return textOfBytes(this.bytes, start, end)
  }

  /** The cells, as a list. */
  row(): unknown {
    return Array.from({ length: this.count }, (_, at) => this.textAt(at))
  }
}
