import type { Mismatch } from '../checks/mismatch'
import type { Frame } from '../format/failure'
import { captureSites, framesOfSites, framesOfStack } from '../format/frames'
import type { Call } from './call'
import type { NoteOptions } from './note'
import type { Scope } from './scope'

/**
 * Returns the frames of user code that led to a failure, outermost first. If `isFull` is false, it
 * returns only the innermost frame.
 */
export function traceback(
  call: Call,
  mismatch: Mismatch | undefined,
  note: NoteOptions,
  scope: Scope,
  isFull: boolean,
  cwd: string,
): Frame[] {
  const { source } = scope.step
  const frames = scope.pinnedAt
    ? framesOfSites(scope.pinnedAt, cwd)
    : collectFrames(call, mismatch?.thrown, scope, isFull, cwd)
  // An anonymous function takes the name of the frame before it, or else that of the step.
  let name = source.frameName
  const namedFrames = (isFull ? frames.reverse() : frames.slice(0, 1)).map((frame) => {
    name = frame.name || name
    return { file: frame.file, line: frame.line, name, source: frame.source }
  })
  const row = note.tableRow === undefined ? undefined : tableRowOf(mismatch, note.tableRow)
  const featureFrame =
    namedFrames.length === 0 || (isFull && row !== undefined) ? source.frame(row) : undefined
  const all = featureFrame ? [featureFrame, ...namedFrames] : namedFrames
  return call.expectedAt ? [...(isFull ? all : []), call.expectedAt] : all
}

/** Returns the data table row of a mismatch. An extra row is not in the table, so it has none. */
export function tableRowOf(mismatch: Mismatch | undefined, firstRow: number): number | undefined {
  if (!mismatch?.row) return firstRow
  return mismatch.row.index === undefined ? undefined : firstRow + mismatch.row.index
}

/** Returns the frames of the thrown error, the call and the enclosing blocks, innermost first. */
function collectFrames(
  call: Call,
  thrown: Mismatch['thrown'],
  scope: Scope,
  isFull: boolean,
  cwd: string,
): Frame[] {
  const { sites, entry } = call
  if (!isFull && !thrown && !sites) {
    const caller = framesOfSites(call.caller ?? captureSites(entry, 1), cwd)
    if (caller.length > 0) return caller
  }
  let frames = joinStacks(
    thrown ? framesOfError(thrown.error, cwd) : [],
    framesOfSites(sites ?? captureSites(entry), cwd),
  )
  for (let enclosing: Scope | undefined = scope; enclosing; enclosing = enclosing.parent) {
    if (enclosing.openedAt) frames = joinStacks(frames, framesOfSites(enclosing.openedAt, cwd))
  }
  return frames
}

/** Joins two stacks that may overlap, and removes the duplicate frames. */
function joinStacks(inner: Frame[], outer: Frame[]): Frame[] {
  const isNew = (frame: Frame): boolean =>
    !inner.some(({ file, line }) => file === frame.file && line === frame.line)
  return [...inner, ...outer.filter(isNew)].filter((frame, index, joined) => {
    return frame.line !== joined[index + 1]?.line || frame.file !== joined[index + 1]?.file
  })
}

export function framesOfError(error: unknown, cwd: string): Frame[] {
  try {
    return framesOfStack((error as { stack: string }).stack, cwd)
  } catch {
    return []
  }
}
