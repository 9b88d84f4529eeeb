// Captures the call stack of a check, and turns it into frames that point into the user's own
// source files.
import { findSourceMap } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Frame } from './failure'
import { sourceLine } from './source-line'
import { oneLine } from './text'

export type CallSites = readonly NodeJS.CallSite[]
export type EntryPoint = (...args: never[]) => unknown

const MAX_FRAMES = 60
const PACKAGE_ROOT = path.resolve(__dirname, '../../..')
const OWN_FOLDERS = ['dist', 'src', 'step_definitions'].map((name) =>
  path.join(PACKAGE_ROOT, name, path.sep),
)

/** Matches a line of a stack trace, and captures the function name, the file, the line and the column. */
const STACK_LINE = /^\s+at (?:async )?(?:(.*?) \()??((?:file:|\/|\w:\\|\\\\).*):(\d+):(\d+)\)?$/

/** Matches the name of code that `eval` runs, such as `Page.eval (eval at run`. It has no file. */
const EVAL_NAME = /^eval$|\(eval at /

const returnRawSites = (_error: Error, sites: CallSites): CallSites => sites

/**
 * Captures the raw call sites of the callers of `entry`. This is several times faster than a
 * formatted stack, but source maps are not applied yet.
 */
export function captureSites(entry?: EntryPoint, maxFrames = MAX_FRAMES): CallSites {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder = {} as { stack: CallSites }
  Error.prepareStackTrace = returnRawSites
  Error.stackTraceLimit = maxFrames
  try {
    Error.captureStackTrace(holder, entry)
    // Bun drops the frame of a tail call. If that frame was `entry`, Bun returns an empty stack.
    /* c8 ignore next 3 -- npm run test:matrix runs Bun */
    if (entry && maxFrames > 1 && holder.stack.length === 0) {
      return captureSites(undefined, maxFrames)
    }
    return holder.stack
  } finally {
    Error.prepareStackTrace = prepareStackTrace
    Error.stackTraceLimit = stackTraceLimit
  }
}

/** Captures only the direct caller of `entry`. Returns `undefined` if capturing throws. */
export function captureCaller(entry: EntryPoint): CallSites | undefined {
  try {
    return captureSites(entry, 1)
  } catch {
    return undefined
  }
}

interface Position {
  /** The absolute path. */
  readonly file: string
  readonly column: number
}

const positions = new WeakMap<Frame, Position>()

/** Returns where exactly a frame from this module points. A failure does not show this. */
export function positionOf(frame: Frame): Position {
  return positions.get(frame) as Position
}

type FramesByPosition = Map<number, Frame | undefined>

/** Caches frames by working directory, then by file, then by position in the file. */
const frameCache = new Map<string, Map<string, FramesByPosition>>()

/**
 * Returns the frames that are in the user's code, innermost first, with paths relative to `cwd`.
 * The source map is applied only once for each distinct call site.
 */
export function framesOfSites(sites: CallSites, cwd: string): Frame[] {
  let files = frameCache.get(cwd)
  if (!files) {
    files = new Map<string, FramesByPosition>()
    frameCache.set(cwd, files)
  }
  const frames: Frame[] = []
  for (const site of sites) {
    const file = site.getFileName()
    if (!file) continue
    let byPosition = files.get(file)
    if (!byPosition) {
      byPosition = new Map<number, Frame | undefined>()
      files.set(file, byPosition)
    }
    // Bun has no `getPosition()`, so there we build a key from the line and the column.
    const position =
      site.getPosition?.() ?? Number(site.getLineNumber()) * 1e6 + Number(site.getColumnNumber())
    if (!byPosition.has(position)) byPosition.set(position, mapSite(site, file, cwd))
    const frame = byPosition.get(position)
    if (frame) frames.push(frame)
  }
  return frames
}

/** Works like `framesOfSites`, but reads `error.stack`, which is already source-mapped. */
export function framesOfStack(stack: string, cwd: string): Frame[] {
  const lines = stack.slice(-20_000).split('\n')
  const first = lines.findLastIndex((line) => !/^\s+at /.test(line)) + 1
  return lines.slice(first).flatMap((line) => parseStackLine(line, cwd) ?? [])
}

/** Turns a call site into a frame that points to the original source, such as a `.ts` file. */
function mapSite(site: NodeJS.CallSite, file: string, cwd: string): Frame | undefined {
  if (!userPath(file, cwd)) return undefined
  const name = site.getFunctionName() ?? ''
  // We first let the installed stack formatter apply the source map. ts-node installs its own
  // formatter, and with tsx the formatter of Node does the work.
  const formatted: unknown = Error.prepareStackTrace?.(new Error(), [site])
  const mapped = typeof formatted === 'string' ? framesOfStack(formatted, cwd)[0] : undefined
  if (mapped) {
    const named = { ...mapped, name: formatFunctionName(name) }
    positions.set(named, positionOf(mapped))
    return named
  }
  const column = site.getColumnNumber() as number
  const line = site.getLineNumber() as number
  const origin = findSourceMap(file)?.findEntry(line - 1, column - 1)
  if (!origin || !('originalSource' in origin)) return createFrame(file, line, column, name, cwd)
  return createFrame(
    origin.originalSource,
    origin.originalLine + 1,
    origin.originalColumn + 1,
    name,
    cwd,
  )
}

function parseStackLine(line: string, cwd: string): Frame | undefined {
  const match = STACK_LINE.exec(line)
  if (!match || EVAL_NAME.test(match[1] ?? '')) return undefined
  // For example, `World.login [as run]` becomes `login`.
  const name = (match[1] ?? '').replace(/ \[as .*/, '').replace(/^[^.]*\./, '')
  return createFrame(match[2] as string, Number(match[3]), Number(match[4]), name, cwd)
}

function createFrame(
  location: string,
  line: number,
  column: number,
  name: string,
  cwd: string,
): Frame | undefined {
  const file = userPath(location, cwd)
  if (!file) return undefined
  const absolute = path.resolve(cwd, file)
  const frame = Object.freeze({
    file: oneLine(file),
    line,
    name: formatFunctionName(name),
    source: sourceLine(absolute, line),
  })
  positions.set(frame, { file: absolute, column })
  return frame
}

/**
 * Returns `name()`, or an empty string for an anonymous function. A name with a dot also counts as
 * anonymous, because V8 has made it up.
 */
function formatFunctionName(name: string): string {
  return /^(?:<anonymous>|\?|.*\..*)?$/.test(name) ? '' : `${oneLine(name, 100)}()`
}

/**
 * Returns the relative path of a user's file, or `undefined` for Node, a dependency or our code.
 */
function userPath(location: string, cwd: string): string | undefined {
  const file = location.startsWith('file:') ? fileURLToPath(location) : location
  if (!path.isAbsolute(file) || OWN_FOLDERS.some((folder) => file.startsWith(folder))) {
    return undefined
  }
  const relative = relativeTo(cwd, file)
  return relative.split('/').includes('node_modules') ? undefined : relative
}

/** Returns a relative path that has forward slashes on every operating system. */
export function relativeTo(cwd: string, file: string): string {
  return path.relative(cwd, file).split(path.sep).join('/')
}
