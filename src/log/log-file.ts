import { closeSync, fstatSync, mkdirSync, openSync, readSync, writeSync } from 'node:fs'
import path from 'node:path'
import { warn } from '../format/terminal'
import { oneLine } from '../format/text'
import type { Markers } from './markers'

/**
 * Appends each entry in one synchronous write. So it outlives a killed process,
 * and the entries of parallel workers never run into each other.
 */
export class LogFile {
  private descriptor: number | undefined
  private isBroken = false

  constructor(readonly filename: string) {}

  append(text: string, markers: Markers): void {
    if (this.isBroken || text === '') return
    try {
      this.descriptor ??= this.open(markers)
      const bytes = Buffer.from(text)
      for (let written = 0; written < bytes.length;)
        written += writeSync(this.descriptor, bytes, written)
    } catch (error) {
      this.isBroken = true
      const cause = oneLine((error as Error).message)
      markers.once(`warning ${this.filename}`, () =>
        warn(
          `cannot write the session log ${oneLine(this.filename)} (${cause}). The results are not affected.`,
        ),
      )
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
    this.descriptor = undefined
  }

  private open(markers: Markers): number {
    mkdirSync(path.dirname(this.filename), { recursive: true })
    const descriptor = openSync(this.filename, 'a')
    markers.once(`mend ${this.filename}`, () => {
      if (this.endsInCutLine(descriptor)) writeSync(descriptor, '\n')
    })
    return descriptor
  }

  /** A full disk can leave half an entry, which must not swallow the next run's first. */
  private endsInCutLine(descriptor: number): boolean {
    const { size } = fstatSync(descriptor)
    if (size === 0) return false
    const last = Buffer.alloc(1)
    const reader = openSync(this.filename, 'r')
    readSync(reader, last, 0, 1, size - 1)
    closeSync(reader)
    return last.toString() !== '\n'
  }
}

export function isJsonLog(filename: string): boolean {
  return /\.jsonl$/i.test(filename)
}
