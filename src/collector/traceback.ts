import type { Mismatch } from '../checks/mismatch'
import type { Frame } from '../format/failure'
import { captureSites, framesOfSites, framesOfStack } from '../format/frames'
import type { Call } from './call'
import type { NoteOptions } from './note'
import type { Scope } from './scope'

/** The user's frames that led to a finding, outermost first; or, unless `isFull`, the last alone. */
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
    : innermostFirst(call, mismatch?.thrown, scope, isFull, cwd)
  let name = source.frameName
  const named = (isFull ? frames.reverse() : frames.slice(0, 1)).map((frame) => {
    name = frame.name || name
    return { file: frame.file, line: frame.line, name, source: frame.source }
  })
  const row = note.tableRow === undefined ? undefined : tableRowOf(mismatch, note.tableRow)
  const inFeature =
    named.length === 0 || (isFull && row !== undefined) ? source.frame(row) : undefined
  return inFeature ? [inFeature, ...named] : named
}

/** An extra row is on no line of the table. */
function tableRowOf(mismatch: Mismatch | undefined, first: number): number | undefined {
  if (!mismatch?.row) return first
  return mismatch.row.index === undefined ? undefined : first + mismatch.row.index
}

function innermostFirst(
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
  let frames = continueWith(
    thrown ? framesOfError(thrown.error, cwd) : [],
    framesOfSites(sites ?? captureSites(entry), cwd),
  )
  for (let around: Scope | undefined = scope; around; around = around.parent) {
    if (around.openedAt) frames = continueWith(frames, framesOfSites(around.openedAt, cwd))
  }
  return frames
}

/** Joins two stacks that may overlap. */
function continueWith(inner: Frame[], outer: Frame[]): Frame[] {
  const isNew = (frame: Frame): boolean =>
    !inner.some(({ file, line }) => file === frame.file && line === frame.line)
  return [...inner, ...outer.filter(isNew)].filter((frame, at, all) => {
    return frame.line !== all[at + 1]?.line || frame.file !== all[at + 1]?.file
  })
}

function framesOfError(error: unknown, cwd: string): Frame[] {
  try {
    return framesOfStack((error as { stack: string }).stack, cwd)
  } catch {
    return []
  }
}
