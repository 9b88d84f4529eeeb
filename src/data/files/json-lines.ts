import { isAscii } from 'node:buffer'
import type { RowList, RowReader } from '../../checks/rows/row-list'
import { isObject } from '../../values/kinds'
import { parseJson } from '../parse-json'
import { RecordFile, RecordReader } from './record-reader'

/** JSON Lines: a value on each line. */
export class JsonLinesFile extends RecordFile implements RowList {
  reader(jumps?: boolean): RowReader {
    return new LineReader(this, 0, jumps)
  }
}

const FIRST_FIELD = /^\{"([^"\\]+)": ?(?:(0|-?[1-9]\d{0,14})|"([^"\\]*)")[,}]/
const PAGE = 2 ** 15

class LineReader extends RecordReader {
  private text = ''
  private value: unknown
  private hasJumped = false
  /** Some of the bytes, a character to each: one call into Node then serves many lines. */
  private page = { bytes: this.bytes, start: 0, text: '', isAscii: true, hasCr: false }

  override goTo(place: number): void {
    this.hasJumped = true
    super.goTo(place)
  }

  protected scan(start: number): number {
    let end = this.findEnd(start)
    for (let size = this.hasJumped ? 512 : PAGE; end === -1; size *= 4) {
      const bytes = this.bytes.subarray(start, start + size)
      const text = bytes.toString('latin1')
      this.page = {
        bytes: this.bytes,
        start,
        text,
        isAscii: isAscii(bytes),
        hasCr: text.includes('\r'),
      }
      end = this.findEnd(start)
      if (end !== -1 || start + size < this.bytes.length) continue
      if (!this.isLast) return -1
      end = this.bytes.length
    }
    const { page } = this
    const line = page.text.slice(start - page.start, end - page.start)
    this.text =
      page.isAscii || !/[\x80-\xff]/.test(line) ? line : this.bytes.toString('utf8', start, end)
    this.value = undefined
    return end + 1
  }

  private findEnd(start: number): number {
    const { bytes, start: first, text, hasCr } = this.page
    if (bytes !== this.bytes || start < first) return -1
    const [lf, cr] = [
      text.indexOf('\n', start - first),
      hasCr ? text.indexOf('\r', start - first) : -1,
    ]
    const at = lf === -1 || (cr !== -1 && cr < lf) ? cr : lf
    return at === -1 ? -1 : first + at
  }

  protected accept(): boolean {
    return this.text.startsWith('{') || this.text.trim() !== ''
  }

  /** A key is mostly the first field, which can be had without parsing the line. A row that is jumped to is parsed anyway. */
  cell(column: string): unknown {
    const { text } = this
    const match = this.hasJumped || this.value !== undefined ? null : FIRST_FIELD.exec(text)

    if (match?.[1] === column && !this.repeats(column)) {
      return match[3] ?? Number(match[2])
    }
    const row = this.row()
    return isObject(row) ? row[column] : undefined
  }

  /** Of two fields with one name the last counts, and an escape can spell any name. */
  private repeats(column: string): boolean {
    const { text } = this
    for (let at = text.indexOf(column, 3); at !== -1; at = text.indexOf(column, at + 1)) {
      if (text[at - 1] === '"' && text[at + column.length] === '"') return true
    }
    return text.includes('\\') && /\\[u/]/.test(text)
  }

  row(): unknown {
    try {
      return (this.value ??= parseJson(this.text))
    } catch (error) {
      return this.file.refuse(this.place, (line) => `${line}: ${(error as Error).message}`)
    }
  }
}
