import { findSourceMap } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Frame } from './failure'
import { sourceLine } from './source-line'
import { oneLine } from './text'

export type CallSites = readonly NodeJS.CallSite[]
export type EntryPoint = (...args: never[]) => unknown

const DEEPEST = 60
const PACKAGE = path.resolve(__dirname, '../../..')
const OURS = ['dist', 'src', 'step_definitions'].map((name) => path.join(PACKAGE, name, path.sep))

const keepRaw = (_error: Error, sites: CallSites): CallSites => sites

/** The raw stack above `entry`: several times cheaper than a formatted one, but not source-mapped. */
export function captureSites(entry?: EntryPoint, most = DEEPEST): CallSites {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder = {} as { stack: CallSites }
  Error.prepareStackTrace = keepRaw
  Error.stackTraceLimit = most
  try {
    Error.captureStackTrace(holder, entry)
    // Bun drops the frame of a tail call, and gives no stack above an entry that it cannot find.
    if (entry && most > 1 && holder.stack.length === 0) return captureSites(undefined, most)
    return holder.stack
  } finally {
    Error.prepareStackTrace = prepareStackTrace
    Error.stackTraceLimit = stackTraceLimit
  }
}

/** The innermost site alone, if it can be had. */
export function captureCaller(entry: EntryPoint): CallSites | undefined {
  try {
    return captureSites(entry, 1)
  } catch {
    return undefined
  }
}

type ByPosition = Map<number, Frame | undefined>

const known = new Map<string, Map<string, ByPosition>>()

/** The user's own frames, innermost first, with paths from `cwd`. Each distinct site is mapped once. */
export function framesOfSites(sites: CallSites, cwd: string): Frame[] {
  let files = known.get(cwd)
  if (!files) known.set(cwd, (files = new Map<string, ByPosition>()))
  const frames: Frame[] = []
  for (const site of sites) {
    const file = site.getFileName()
    if (!file) continue
    let inFile = files.get(file)
    if (!inFile) files.set(file, (inFile = new Map<number, Frame | undefined>()))
    // The call sites of Bun have no position.
    const position =
      site.getPosition?.() ?? Number(site.getLineNumber()) * 1e6 + Number(site.getColumnNumber())
    if (!inFile.has(position)) inFile.set(position, mapSite(site, file, cwd))
    const frame = inFile.get(position)
    if (frame) frames.push(frame)
  }
  return frames
}

/** The same from an error's formatted stack, which is mapped already. */
export function framesOfStack(stack: string, cwd: string): Frame[] {
  const lines = stack.slice(-20_000).split('\n')
  const first = lines.findLastIndex((line) => !/^\s+at /.test(line)) + 1
  return lines.slice(first).flatMap((line) => parseLine(line, cwd) ?? [])
}

function mapSite(site: NodeJS.CallSite, file: string, cwd: string): Frame | undefined {
  if (!userPath(file, cwd)) return undefined
  const name = site.getFunctionName() ?? ''
  // ts-node installs a formatter that maps, and Node's own maps for tsx.
  const formatted: unknown = Error.prepareStackTrace?.(new Error(), [site])
  const mapped = typeof formatted === 'string' ? framesOfStack(formatted, cwd)[0] : undefined
  if (mapped) return { ...mapped, name: nameOf(name) }
  const line = site.getLineNumber() as number
  const origin = findSourceMap(file)?.findEntry(line - 1, (site.getColumnNumber() as number) - 1)
  if (!origin || !('originalSource' in origin)) return frameAt(file, line, name, cwd)
  return frameAt(origin.originalSource, origin.originalLine + 1, name, cwd)
}

function parseLine(line: string, cwd: string): Frame | undefined {
  const match = /^\s+at (?:async )?(?:(.*?) \()??((?:file:|\/|\w:\\|\\\\).*):(\d+):\d+\)?$/.exec(
    line,
  )
  if (!match || match[1]?.startsWith('eval')) return undefined
  const name = (match[1] ?? '').replace(/ \[as .*/, '').replace(/^[^.]*\./, '')
  return frameAt(match[2] as string, Number(match[3]), name, cwd)
}

function frameAt(location: string, line: number, name: string, cwd: string): Frame | undefined {
  const file = userPath(location, cwd)
  if (!file) return undefined
  return Object.freeze({
    file: oneLine(file),
    line,
    name: nameOf(name),
    source: sourceLine(path.resolve(cwd, file), line),
  })
}

/** Empty for an anonymous function, also when V8 has made up a dotted name for it. */
function nameOf(name: string): string {
  return /^(?:<anonymous>|\?|.*\..*)?$/.test(name) ? '' : `${oneLine(name, 100)}()`
}

function userPath(location: string, cwd: string): string | undefined {
  const file = location.startsWith('file:') ? fileURLToPath(location) : location
  if (!path.isAbsolute(file) || OURS.some((folder) => file.startsWith(folder))) return undefined
  const relative = relativeTo(cwd, file)
  return relative.split('/').includes('node_modules') ? undefined : relative
}

/** With forward slashes on every system. */
export function relativeTo(cwd: string, file: string): string {
  return path.relative(cwd, file).split(path.sep).join('/')
}
