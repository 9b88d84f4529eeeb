import { warn } from './terminal'

let hasWarned = false

/** Runs a piece of our own reporting. Should it throw, the failure that it was about still stands. */
export function safely<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    warnOfOwnError(error)
    return undefined
  }
}

export function warnOfOwnError(error: unknown): void {
  if (hasWarned) return
  hasWarned = true
  try {
    // The message may hold a secret; the frames cannot.
    const frames = String((error as Error).stack).match(/^\s+at .*/gm) ?? []
    warn(
      `an error of our own came up while a failure was reported. The failure counts.\n${frames.slice(0, 3).join('\n')}`,
    )
  } catch {
    // There is nowhere left to say it.
  }
}
