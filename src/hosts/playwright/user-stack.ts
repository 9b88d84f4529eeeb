// Playwright shows the stack of each error, and the source around its first frame. For an error
// that we make, those frames would point to the end of the step, and not to the failed check.

import path from 'node:path'
import type { Frame } from '../../format/failure'

/** Replaces the stack of `error` with `frames`, which are ordered outermost first. */
export function setFrames(error: Error, frames: readonly Frame[], cwd: string): Error {
  const lines = frames.map(({ file, line }) => `\n    at ${path.resolve(cwd, file)}:${line}:1`)
  error.stack = `${error.name}: ${error.message}${lines.reverse().join('')}`
  return error
}
