import { InputError, withLocation } from '../input-error'
import type { RowReader } from '../row-list'
import { lineOfByte, readAll, type TextBytes } from './text-bytes'

const WINDOW = 2 ** 20

/** A text file of rows. Its bytes are held only for a reader that jumps. */
export class RecordFile {
  private held: Buffer | undefined
  /** Hears of each stretch of bytes that a reader has gone through. */
  onBytes: ((amount: number) => void) | undefined

  constructor(
    readonly name: string,
    readonly text: TextBytes,
  ) {}

  /** From `from` on: at least `least` bytes, if there are that many. */
  window(
    from: number,
    least: number,
    holds: boolean,
    spare?: Buffer,
  ): { bytes: Buffer; base: number } {
    if (holds) this.held ??= readAll(this.text)
    if (this.held) return { bytes: this.held, base: 0 }
    return {
      bytes: withLocation(this.name, () => this.text.read(from, Math.max(least, WINDOW), spare)),
      base: from,
    }
  }

  refuse(position: number, problem: (line: string) => string): never {
    throw new InputError(`${this.name}: ${problem(lineOfByte(this.text, position))}`)
  }
}

/** Goes through the records of a file, a window of bytes at a time, and passes over blank ones. */
export abstract class RecordReader implements Omit<RowReader, 'cell'> {
  place = -1
  bytes: Buffer
  /** The bytes end where the file does. */
  protected isLast: boolean
  private base: number
  private after: number
  private told: number

  constructor(
    protected readonly file: RecordFile,
    from: number,
    jumps = false,
  ) {
    ;({ bytes: this.bytes, base: this.base } = file.window(from, 0, jumps))
    this.isLast = this.base + this.bytes.length >= file.text.size
    this.after = this.told = from
  }

  /** Where the record after this one starts. */
  get end(): number {
    return this.after
  }

  next(): boolean {
    while (this.after < this.file.text.size) {
      this.place = this.after
      const start = this.place - this.base
      const end = this.scan(start)
      if (end === -1) {
        ;({ bytes: this.bytes, base: this.base } = this.file.window(
          this.place,
          2 * (this.bytes.length - start),
          false,
          this.bytes,
        ))
        this.isLast = this.base + this.bytes.length >= this.file.text.size
        continue
      }
      this.after = this.base + end + Number(this.bytes[end - 1] === 13 && this.bytes[end] === 10)
      if (this.after - this.told > WINDOW) {
        this.file.onBytes?.(this.after - this.told)
        this.told = this.after
      }
      if (this.accept()) return true
    }
    return false
  }

  goTo(place: number): void {
    this.place = place
    this.after = this.scan(place)
  }

  /** Takes in the record at `start`. Gives where the next starts, or -1 if the bytes end too soon. */
  protected abstract scan(start: number): number
  /** False for a blank record. Throws at a broken one. */
  protected abstract accept(): boolean

  abstract row(): unknown
}
