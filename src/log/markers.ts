import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { now } from '../collector/clock'
import { unmocked } from '../format/unmocked'

const MAX_WAIT_MS = 2000

/**
 * Lets the workers of one run tell each other what is already done, such as writing the banner of a
 * log. Each marker is a temporary folder, because only one process can succeed in creating it.
 */
export class Markers {
  private readonly claimed = new Set<string>()
  private readonly lists = new Map<string, string[]>()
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
      this.inFolder(() => mkdirSync(this.pathOf(key)))
      return true
    } catch {
      return !exists(this.pathOf(key))
    }
  }

  has(key: string): boolean {
    return this.claimed.has(key) || (this.folderExists && exists(this.pathOf(key)))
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

  /** Adds a line to a list, which every process of the run can get from `readLines`. */
  appendLine(line: string, list = 'lines'): void {
    if (!this.folder) {
      if (!this.lists.has(list)) this.lists.set(list, [])
      this.lists.get(list)?.push(line)
      return
    }
    try {
      this.inFolder(() => appendFileSync(this.pathOf(list), `${line}\n`))
    } catch {
      // A summary can do without the line. A caller that needs it reads the list again.
    }
  }

  readLines(list = 'lines'): string[] {
    if (!this.has(list)) return this.lists.get(list) ?? []
    return unmocked(() => readFileSync(this.pathOf(list), 'utf8'))
      .trimEnd()
      .split('\n')
  }

  remove(): void {
    if (!this.folderExists) return
    unmocked(() => rmSync(this.folder as string, { recursive: true, force: true }))
  }

  /** Makes sure that the folder exists, and then runs `write`. */
  private inFolder(write: () => void): void {
    unmocked(() => {
      mkdirSync(this.folder as string, { recursive: true })
      write()
    })
  }

  private get folderExists(): boolean {
    return this.folder !== undefined && exists(this.folder)
  }

  private pathOf(key: string): string {
    const { createHash } = require('node:crypto') as typeof import('node:crypto')
    return path.join(this.folder as string, createHash('sha256').update(key).digest('hex'))
  }
}

function exists(file: string): boolean {
  return unmocked(() => existsSync(file))
}

const toRemoveAtExit: Markers[] = []

export function removeAtExit(markers: Markers): void {
  toRemoveAtExit.push(markers)
  if (toRemoveAtExit.length > 1) return
  process.on('exit', () => toRemoveAtExit.forEach((item) => item.remove()))
}
