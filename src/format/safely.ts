import { warn } from './terminal'

let hasWarned = false

/**
 * Runs a part of our own reporting code. If that code throws, we print a warning and return
 * `undefined`, so that the failure being reported still counts.
 */
export function safely<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    warnOfInternalError(error)
    return undefined
  }
}

/** Warns about a bug in this library, at most once per process. */
export function warnOfInternalError(error: unknown): void {
  if (hasWarned) return
  hasWarned = true
  try {
    // We print only the frames, because the message may contain a secret.
    const frames = String((error as Error).stack).match(/^\s+at .*/gm) ?? []
    warn(
      `an internal error happened while a failure was reported. The failure still counts.\n${frames.slice(0, 3).join('\n')}`,
    )
  } catch {
    // Even the warning failed, so there is no way left to report the error.
  }
}
