import { InputError, withLocation } from '../input-error'
import type { RowReader } from '../row-list'
import { lineOfByte, readAll, type TextBytes } from './text-bytes'

const WINDOW_BYTES = 2 ** 20

/** A text file of rows. It is kept in memory only after a reader has asked for random access. */
export class RecordFile {
  private allBytes: Buffer | undefined
  /** Readers call this with the number of bytes that they have read since their last call. */
  onBytes: ((byteCount: number) => void) | undefined

  constructor(
    readonly name: string,
    readonly text: TextBytes,
  ) {}

  /**
   * Returns a part of the file that has at least `minLength` bytes from `offset` on, unless the
   * file ends first. `base` is the offset in the file at which the part starts.
   */
  window(
    offset: number,
    minLength: number,
    loadAll: boolean,
    reusable?: Buffer,
  ): { bytes: Buffer; base: number } {
    if (loadAll) this.allBytes ??= readAll(this.text)
    if (this.allBytes) return { bytes: this.allBytes, base: 0 }
    const length = Math.max(minLength, WINDOW_BYTES)
    const bytes = withLocation(this.name, () => this.text.read(offset, length, reusable))
    return { bytes, base: offset }
  }

  /** Throws an `InputError` that names the file and the line of a byte offset. */
  throwAtLine(position: number, describeProblem: (line: string) => string): never {
    throw new InputError(`${this.name}: ${describeProblem(lineOfByte(this.text, position))}`)
  }
}

/** Reads the records of a file, one window of bytes at a time. It skips blank records. */
export abstract class RecordReader implements Omit<RowReader, 'cell'> {
  position = -1
  bytes: Buffer
  /** True if the current window reaches the end of the file. */
  protected isLastWindow: boolean
  /** The current window starts at this offset in the file. */
  private base: number
  private nextStart: number
  private reportedUpTo: number

  constructor(
    protected readonly file: RecordFile,
    offset: number,
    randomAccess = false,
  ) {
    const { bytes, base } = file.window(offset, 0, randomAccess)
    this.bytes = bytes
    this.base = base
    this.isLastWindow = this.base + this.bytes.length >= file.text.size
    this.nextStart = offset
    this.reportedUpTo = offset
  }

  /** Returns the offset at which the next record starts. */
  get end(): number {
    return this.nextStart
  }

  next(): boolean {
    while (this.nextStart < this.file.text.size) {
      this.position = this.nextStart
      const start = this.position - this.base
      const end = this.scan(start)
      if (end === -1) {
        // The record goes on past this window, so we read a window that starts with the record.
        const minLength = 2 * (this.bytes.length - start)
        const { bytes, base } = this.file.window(this.position, minLength, false, this.bytes)
        this.bytes = bytes
        this.base = base
        this.isLastWindow = this.base + this.bytes.length >= this.file.text.size
        continue
      }
      const endsWithCrLf = this.bytes[end - 1] === 13 && this.bytes[end] === 10
      this.nextStart = this.base + end + (endsWithCrLf ? 1 : 0)
      if (this.nextStart - this.reportedUpTo > WINDOW_BYTES) {
        this.file.onBytes?.(this.nextStart - this.reportedUpTo)
        this.reportedUpTo = this.nextStart
      }
      if (this.accept()) return true
    }
    return false
  }

  goTo(position: number): void {
    this.position = position
    this.nextStart = this.scan(position)
  }

  /**
   * Scans the record at `start` in the window. Returns the offset after the first byte of its line
   * ending, or -1 if more bytes are needed.
   */
  protected abstract scan(start: number): number
  /** Returns false for a blank record, and throws for an invalid one. */
  protected abstract accept(): boolean

  abstract row(): unknown
}
