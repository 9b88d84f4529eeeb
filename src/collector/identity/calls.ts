import { type Frame } from '../../format/failure'
import { captureSites, framesOfSites, positionOf } from '../../format/frames'
import { type SourceCall, sourceCallAt } from '../../format/source-call'
import type { Mismatch } from '../../checks/mismatch'
import type { Call } from '../call'
import type { Scope } from '../scope'
import { framesOfError } from '../traceback'

/** playwright-bdd generates these files from the features. */
const GENERATED_FILE = /\.feature\.spec\.[cm]?[jt]s$/

/** Returns all the user's frames, innermost first, whatever the options say about tracebacks. */
export function userFrames(call: Call, mismatch: Mismatch | undefined, scope: Scope): Frame[] {
  const { cwd } = call.collector.host
  const frames = mismatch?.thrown ? framesOfError(mismatch.thrown.error, cwd) : []
  frames.push(...framesOfSites(call.hiddenSites ?? call.sites ?? captureSites(call.entry), cwd))
  for (let enclosing: Scope | undefined = scope; enclosing; enclosing = enclosing.parent) {
    if (enclosing.openedAt) frames.push(...framesOfSites(enclosing.openedAt, cwd))
  }
  return frames.filter(({ file }) => !GENERATED_FILE.test(file))
}

/**
 * Returns the call of the check, and then the calls of the helpers that led to it. The call of a
 * block is left out, because its text holds the other checks of the block too.
 */
export function callsOf(frames: readonly Frame[]): SourceCall[] {
  const calls: SourceCall[] = []
  for (const frame of frames) {
    const { file, column } = positionOf(frame)
    const outer = sourceCallAt(file, frame.line, column)
    if (outer && !calls.some((inner) => contains(outer, inner))) calls.push(outer)
  }
  return calls
}

function contains(outer: SourceCall, inner: SourceCall): boolean {
  return outer.file === inner.file && outer.first <= inner.first && inner.last <= outer.last
}
