import type { BaselineEntry } from '../baseline/baseline-file'
import { type Identity, identityKey, isExcusable, keyOfScenario } from '../baseline/identity'
import type { ObservedRun } from '../baseline/update'
import type { ScenarioRecord, StepsRun } from '../log/records'
import { identityOfEntry, isCompared } from './against/earlier'
import type { LoggedRun, Watcher } from './logged-run'
import { type Logs, readLogs } from './read-logs'

interface Kept {
  readonly entries: [identity: Identity, isListable: boolean, isFailing: boolean][]
  readonly end: ScenarioRecord | undefined
}

export async function observeLogs(
  files: readonly string[],
): Promise<ObservedRun & { readonly logs: Logs }> {
  const runs = new Map<LoggedRun, Kept[]>()
  const watcher: Watcher = (run) => {
    const kept = runs.set(run, []).get(run)
    return {
      isBare: true,
      drop: () => void runs.delete(run),
      attempt() {
        const entries: Kept['entries'] = []
        return {
          see(entry) {
            const isListable =
              isExcusable(entry) || (entry.kind === 'xfail' && entry.listed === true)
            // An entry that fails for having passed is dropped, and so fails no more.
            const isPass = entry.kind === 'xpass' || (entry.kind === 'failure' && entry.listed)
            if (!isPass) entries.push([identityOfEntry(entry), isListable, isCompared(entry)])
          },
          keep: (end) => void kept?.push({ entries, end }),
          drop: () => undefined,
        }
      },
    }
  }
  const logs = await readLogs(files, { watcher })
  const all = {
    logs,
    failing: new Map<string, BaselineEntry>(),
    otherwise: new Set<string>(),
    stepsRun: new Map<string, StepsRun[]>(),
    unlisted: 0,
  }
  for (const { entries, end } of [...runs.values()].flat()) {
    const counts = new Map<string, number>()
    for (const [identity, isListable, isFailing] of entries) {
      const key = identityKey(identity)
      if (!isListable) {
        all.otherwise.add(key)
        all.unlisted += Number(isFailing)
        continue
      }
      // A scenario that two logs both hold must not get room for twice its failures.
      const amount = counts.set(key, (counts.get(key) ?? 0) + 1).get(key) as number
      if (amount > (all.failing.get(key)?.count ?? 0))
        all.failing.set(key, { ...identity, count: amount })
    }
    if (end)
      all.stepsRun.set(keyOfScenario(end), [
        ...(all.stepsRun.get(keyOfScenario(end)) ?? []),
        { steps: end.steps, cut: end.cut },
      ])
  }
  return all
}
