import { closeSync, fstatSync, mkdirSync, openSync, readSync, writeSync } from 'node:fs'
import path from 'node:path'
import { warn } from '../format/terminal'
import { oneLine } from '../format/text'
import { unmocked } from '../format/unmocked'
import { Markers } from './markers'

/**
 * Appends each entry to a file in one synchronous write. So an entry is not lost if the process is
 * killed, and the entries of parallel workers are never mixed up.
 */
export class LogFile {
  private descriptor: number | undefined
  private hasFailed = false
  /** The markers of the run that wrote last. With them, only one worker prints a warning. */
  private markers = new Markers()

  constructor(readonly filename: string) {}

  append(text: string, markers: Markers): void {
    if (this.hasFailed || text === '') return
    this.markers = markers
    this.warnIfFails(() => {
      this.descriptor ??= this.open(markers)
      const bytes = Buffer.from(text)
      let written = 0
      while (written < bytes.length) written += writeSync(this.descriptor, bytes, written)
      // A stub that was there before we were loaded returns no count.
      if (written !== bytes.length) throw new Error('fs.writeSync is mocked')
    })
  }

  close(): void {
    const { descriptor } = this
    if (descriptor === undefined) return
    this.descriptor = undefined
    this.warnIfFails(() => {
      // Writing to a deleted file raises no error. A hook that empties a folder can cause this.
      const stats = fstatSync(descriptor)
      const isDeleted = stats.isFile() && stats.nlink === 0
      closeSync(descriptor)
      if (isDeleted) throw new Error('it was deleted during the run')
    })
  }

  private warnIfFails(work: () => void): void {
    try {
      unmocked(work)
    } catch (error) {
      this.hasFailed = true
      const cause = oneLine((error as Error).message)
      this.markers.once(`warning ${this.filename}`, () =>
        warn(
          `cannot write the session log ${oneLine(this.filename)} (${cause}). The results are not affected.`,
        ),
      )
    }
  }

  private open(markers: Markers): number {
    mkdirSync(path.dirname(this.filename), { recursive: true })
    const descriptor = openSync(this.filename, 'a')
    markers.once(`repair ${this.filename}`, () => {
      if (this.endsInPartialLine(descriptor)) writeSync(descriptor, '\n')
    })
    return descriptor
  }

  /**
   * A full disk can leave half an entry at the end of the file. The first entry of the next run
   * must not be appended to that line.
   */
  private endsInPartialLine(descriptor: number): boolean {
    const { size } = fstatSync(descriptor)
    if (size === 0) return false
    const lastByte = Buffer.alloc(1)
    const reader = openSync(this.filename, 'r')
    readSync(reader, lastByte, 0, 1, size - 1)
    closeSync(reader)
    return lastByte.toString() !== '\n'
  }
}

export function isJsonLog(filename: string): boolean {
  return /\.jsonl$/i.test(filename)
}
