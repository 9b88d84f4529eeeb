import { statSync } from 'node:fs'

/** Smaller logs are read before anyone could see a percentage. */
const LEAST_BYTES = 4 * 2 ** 20

/** Shows on a terminal how much of the logs has been read. */
export class Progress {
  private readonly total: number
  private read = 0
  private shown: number | undefined

  constructor(files: readonly string[]) {
    this.total = process.stderr.isTTY ? files.reduce((sum, file) => sum + sizeOf(file), 0) : 0
  }

  advance(bytes: number): void {
    this.read += bytes
    const percent = Math.min(Math.floor((100 * this.read) / this.total), 100)
    if (this.total < LEAST_BYTES || percent === this.shown) return
    this.shown = percent
    process.stderr.write(`\rReading the logs: ${percent}%`)
  }

  clear(): void {
    if (this.shown !== undefined) process.stderr.write('\r\x1b[K')
    this.shown = undefined
  }
}

function sizeOf(file: string): number {
  try {
    return statSync(file).size
  } catch {
    // The reader will say what is wrong with it.
    return 0
  }
}
