import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { isMainThread } from 'node:worker_threads'
import { now } from '../collector/clock'

const RUN_VARIABLE = 'CUCUMBER_CHECK_RUN'
const LONGEST_WAIT = 2000

/** A Cucumber that a step starts inherits the variable, but is no worker. */
export const worker: string | undefined =
  process.send || !isMainThread ? process.env.CUCUMBER_WORKER_ID : undefined

export const workers = worker === undefined ? 1 : Number(process.env.CUCUMBER_TOTAL_WORKERS)

let runId =
  worker === undefined
    ? undefined
    : (process.env[RUN_VARIABLE] ?? `parent-${isMainThread ? process.ppid : process.pid}`)
const done = new Set<string>()

export function currentRunId(): string | undefined {
  return runId
}

/** The main process names the run before it starts any worker, and its workers inherit the name. */
export function nameRun(): void {
  if (worker !== undefined) return
  if (runId === undefined) process.on('exit', removeMarkers)
  removeMarkers()
  done.clear()
  runId = process.env[RUN_VARIABLE] =
    `${Date.now().toString(36)}-${process.pid}-${Math.random().toString(36).slice(2, 8)}`
}

/** Lets the first worker that gets here do `action`. The others wait until it is done. */
export function oncePerRun(key: string, action: () => void): void {
  if (done.has(key)) return
  done.add(key)
  if (worker === undefined) return action()
  const { createHash } = require('node:crypto') as typeof import('node:crypto')
  const marker = path.join(markerFolder(), createHash('sha256').update(key).digest('hex'))
  try {
    mkdirSync(markerFolder(), { recursive: true })
    mkdirSync(marker)
  } catch {
    // Without a temporary folder, doing it twice is better than not at all.
    return existsSync(marker) ? waitFor(path.join(marker, 'done')) : action()
  }
  action()
  mkdirSync(path.join(marker, 'done'))
}

function waitFor(file: string): void {
  const deadline = now() + LONGEST_WAIT
  const neverWoken = new Int32Array(new SharedArrayBuffer(4))
  while (!existsSync(file) && now() < deadline) Atomics.wait(neverWoken, 0, 0, 2)
}

function markerFolder(): string {
  return path.join(tmpdir(), `cucumber-check-${runId}`)
}

function removeMarkers(): void {
  if (existsSync(markerFolder())) rmSync(markerFolder(), { recursive: true, force: true })
}
