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

class LineReader extends RecordReader {
  private text = ''
  private value: unknown
  /** What ends the lines of these bytes: LF, or else CR alone. */
  private mark = 10
  private searched: Buffer | undefined

  protected scan(start: number): number {
    if (this.searched !== this.bytes) {
      this.searched = this.bytes
      this.mark = this.bytes.subarray(0, 2 ** 20).includes(10) || !this.bytes.includes(13) ? 10 : 13
    }
    let end = this.bytes.indexOf(this.mark, start)
    if (end === -1 && !this.isLast) return -1
    if (end === -1) end = this.bytes.length
    this.text = this.bytes.toString('utf8', start, end)
    this.value = undefined
    const cut = this.text.indexOf(this.mark === 10 ? '\r' : '\n')
    if (cut === -1) return end + 1
    this.text = this.text.slice(0, cut)
    return start + Buffer.byteLength(this.text) + 1
  }

  protected accept(): boolean {
    return this.text.trim() !== ''
  }

  /** A key is mostly the first field, which can be had without parsing the line. */
  cell(column: string): unknown {
    const { text } = this
    const match = this.value === undefined ? FIRST_FIELD.exec(text) : null
    if (match?.[1] === column && !text.includes(`"${column}"`, 2) && !text.includes('\\')) {
      return match[3] ?? Number(match[2])
    }
    const row = this.row()
    return isObject(row) ? row[column] : undefined
  }

  row(): unknown {
    try {
      return (this.value ??= parseJson(this.text))
    } catch (error) {
      return this.file.refuse(this.place, (line) => `${line}: ${(error as Error).message}`)
    }
  }
}
