import type { BaselineEntry } from '../baseline/baseline-file'
import { type Format1Identity, format1Key, format1ScenarioKeyOfInfo } from '../baseline/format-1'
import { isExcusable } from '../baseline/identity'
import type { ObservedRun } from '../baseline/update'
import type { ScenarioRecord, StepsRun } from '../log/records'
import { identityOfEntry, isCompared } from './against/earlier'
import type { LoggedRun, ListenerFactory } from './logged-run'
import { type Logs, readLogs } from './read-logs'

interface ObservedAttempt {
  /** `isListable` means that a baseline may list the entry as a known bug. */
  readonly entries: [identity: Format1Identity, isListable: boolean, isFailing: boolean][]
  readonly end: ScenarioRecord | undefined
}

/** Reads from the logs what the `baseline` command needs: what failed, and which steps ran. */
export async function observeLogs(
  files: readonly string[],
): Promise<ObservedRun & { readonly logs: Logs }> {
  const attemptsByRun = new Map<LoggedRun, ObservedAttempt[]>()
  const createListener: ListenerFactory = (run) => {
    const attempts: ObservedAttempt[] = []
    attemptsByRun.set(run, attempts)
    return {
      totalsOnly: true,
      onDiscard: () => attemptsByRun.delete(run),
      onAttempt() {
        const entries: ObservedAttempt['entries'] = []
        return {
          onEntry(entry) {
            const isListable =
              isExcusable(entry) || (entry.kind === 'xfail' && entry.listed === true)
            // A `listed` failure says that a baseline entry has passed. The update removes that
            // baseline entry, so the failure will not happen again.
            const isPass = entry.kind === 'xpass' || (entry.kind === 'failure' && entry.listed)
            if (!isPass) entries.push([identityOfEntry(entry), isListable, isCompared(entry)])
          },
          onCommit: (end) => attempts.push({ entries, end }),
          onDiscard: () => undefined,
        }
      },
    }
  }
  const logs = await readLogs(files, { createListener })
  const failing = new Map<string, BaselineEntry>()
  const failedUnlistable = new Set<string>()
  const stepsRun = new Map<string, StepsRun[]>()
  let unlistableCount = 0
  for (const { entries, end } of [...attemptsByRun.values()].flat()) {
    const counts = new Map<string, number>()
    for (const [identity, isListable, isFailing] of entries) {
      const key = format1Key(identity)
      if (!isListable) {
        failedUnlistable.add(key)
        if (isFailing) unlistableCount++
        continue
      }
      const count = (counts.get(key) ?? 0) + 1
      counts.set(key, count)
      // We keep the highest count, not the sum. If two logs hold the same scenario, the baseline
      // must not allow twice its failures.
      if (count > (failing.get(key)?.count ?? 0)) failing.set(key, { ...identity, count })
    }
    if (end) {
      const key = format1ScenarioKeyOfInfo(end)
      stepsRun.set(key, [...(stepsRun.get(key) ?? []), { steps: end.steps, cut: end.cut }])
    }
  }
  return { logs, failing, failedUnlistable, stepsRun, unlistableCount }
}
