import { isExcusable } from '../baseline/identity'
import { type Identities, identitiesOf } from '../baseline/matching'
import type { ObservedAttempt } from '../baseline/update'
import { isCompared } from './against/earlier'
import type { LoggedRun, ListenerFactory } from './logged-run'
import { type Logs, readLogs } from './read-logs'

interface CountedAttempt extends ObservedAttempt {
  /** This counts the failures and errors that fail the run, and that a baseline can never list. */
  readonly stillFailing: number
}

/** Reads from the logs what the `baseline` command needs: what failed, and which steps ran. */
export async function observeLogs(
  files: readonly string[],
): Promise<{ attempts: CountedAttempt[]; logs: Logs }> {
  const attemptsByRun = new Map<LoggedRun, CountedAttempt[]>()
  const createListener: ListenerFactory = (run) => {
    const attempts: CountedAttempt[] = []
    attemptsByRun.set(run, attempts)
    return {
      totalsOnly: true,
      onDiscard: () => attemptsByRun.delete(run),
      onAttempt() {
        const listable: Identities[] = []
        const unlistable: Identities[] = []
        let stillFailing = 0
        return {
          onEntry(entry) {
            // A `listed` failure says that a baseline entry has passed. The update removes that
            // baseline entry, so the failure will not happen again.
            if (entry.kind === 'xpass' || (entry.kind === 'failure' && entry.listed)) return
            const isListable =
              isExcusable(entry) || (entry.kind === 'xfail' && entry.listed === true)
            const failures = isListable ? listable : unlistable
            failures.push(identitiesOf(entry as Parameters<typeof identitiesOf>[0]))
            if (!isListable && isCompared(entry)) stillFailing++
          },
          onCommit: (end) => attempts.push({ listable, unlistable, stillFailing, end }),
          onDiscard: () => undefined,
        }
      },
    }
  }
  const logs = await readLogs(files, { createListener })
  return { logs, attempts: [...attemptsByRun.values()].flat() }
}
