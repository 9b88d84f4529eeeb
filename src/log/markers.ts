import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { now } from '../collector/clock'

const MAX_WAIT_MS = 2000

/**
 * Lets the workers of one run tell each other what is already done, such as writing the banner of a
 * log. Each marker is a temporary folder, because only one process can succeed in creating it.
 */
export class Markers {
  private readonly claimed = new Set<string>()
  private readonly lines: string[] = []
  private readonly folder: string | undefined

  /** Without a run ID, the markers are kept in memory and are not shared with other processes. */
  constructor(runId?: string) {
    this.folder = runId && path.join(tmpdir(), `cucumber-check-${runId}`)
  }

  /**
   * Sets a marker, and returns true only for the first worker that does so. If the folder cannot be
   * created, every worker gets true, because doing something twice is better than never.
   */
  claim(key: string): boolean {
    if (this.claimed.has(key)) return false
    this.claimed.add(key)
    if (!this.folder) return true
    try {
      mkdirSync(this.folder, { recursive: true })
      mkdirSync(this.pathOf(key))
      return true
    } catch {
      return !existsSync(this.pathOf(key))
    }
  }

  has(key: string): boolean {
    return this.claimed.has(key) || (this.folderExists && existsSync(this.pathOf(key)))
  }

  /** Lets the first worker that gets here do `action`. The others wait until it is done. */
  once(key: string, action: () => void): void {
    if (this.claimed.has(key)) return
    if (this.claim(key)) {
      action()
      this.claim(`done ${key}`)
      return
    }
    const deadline = now() + MAX_WAIT_MS
    // Nothing ever notifies this buffer, so `Atomics.wait` is a synchronous sleep of 2 ms.
    const sleepBuffer = new Int32Array(new SharedArrayBuffer(4))
    while (!this.has(`done ${key}`) && now() < deadline) Atomics.wait(sleepBuffer, 0, 0, 2)
  }

  /** Stores a line for the process that ends the run, which gets it from `readLines`. */
  appendLine(line: string): void {
    if (!this.folder) {
      this.lines.push(line)
      return
    }
    try {
      mkdirSync(this.folder, { recursive: true })
      appendFileSync(this.pathOf('lines'), `${line}\n`)
    } catch {
      // We can ignore the error, because the lines are used only for a summary.
    }
  }

  readLines(): string[] {
    if (!this.has('lines')) return this.lines
    return readFileSync(this.pathOf('lines'), 'utf8').trimEnd().split('\n')
  }

  remove(): void {
    if (this.folderExists) rmSync(this.folder as string, { recursive: true, force: true })
  }

  private get folderExists(): boolean {
    return this.folder !== undefined && existsSync(this.folder)
  }

  private pathOf(key: string): string {
    const { createHash } = require('node:crypto') as typeof import('node:crypto')
    return path.join(this.folder as string, createHash('sha256').update(key).digest('hex'))
  }
}

const toRemoveAtExit: Markers[] = []

export function removeAtExit(markers: Markers): void {
  toRemoveAtExit.push(markers)
  if (toRemoveAtExit.length > 1) return
  process.on('exit', () => toRemoveAtExit.forEach((item) => item.remove()))
}
