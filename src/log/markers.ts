import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { now } from '../collector/clock'

const LONGEST_WAIT = 2000

/** What the workers of one run have done already. Each marker is a folder, which only one can make. */
export class Markers {
  private readonly claimed = new Set<string>()
  private readonly lines: string[] = []
  private readonly folder: string | undefined

  /** Without a run's id, the markers are those of this process alone. */
  constructor(sharedBy?: string) {
    this.folder = sharedBy && path.join(tmpdir(), `cucumber-check-${sharedBy}`)
  }

  /** True for the first worker that asks. Without a temporary folder, twice is better than never. */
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
    return this.claimed.has(key) || (this.isInUse && existsSync(this.pathOf(key)))
  }

  /** Lets the first worker that gets here do `action`. The others wait until it is done. */
  once(key: string, action: () => void): void {
    if (this.claimed.has(key)) return
    if (this.claim(key)) {
      action()
      return void this.claim(`done ${key}`)
    }
    const deadline = now() + LONGEST_WAIT
    const neverWoken = new Int32Array(new SharedArrayBuffer(4))
    while (!this.has(`done ${key}`) && now() < deadline) Atomics.wait(neverWoken, 0, 0, 2)
  }

  /** Leaves a line for whichever process ends the run. */
  leave(line: string): void {
    if (!this.folder) return void this.lines.push(line)
    try {
      mkdirSync(this.folder, { recursive: true })
      appendFileSync(this.pathOf('lines'), `${line}\n`)
    } catch {
      // Only a summary is made of them.
    }
  }

  linesLeft(): string[] {
    if (!this.has('lines')) return this.lines
    return readFileSync(this.pathOf('lines'), 'utf8').trimEnd().split('\n')
  }

  remove(): void {
    if (this.isInUse) rmSync(this.folder as string, { recursive: true, force: true })
  }

  private get isInUse(): boolean {
    return this.folder !== undefined && existsSync(this.folder)
  }

  private pathOf(key: string): string {
    const { createHash } = require('node:crypto') as typeof import('node:crypto')
    return path.join(this.folder as string, createHash('sha256').update(key).digest('hex'))
  }
}

const leftOver: Markers[] = []

export function removeAtExit(markers: Markers): void {
  if (leftOver.push(markers) === 1)
    process.on('exit', () => leftOver.forEach((one) => one.remove()))
}
