import { existsSync, readFileSync } from 'node:fs'
import type { Listed } from '../log/baseline-file'
import {
  hadItsChance,
  type Identity,
  identityKey,
  isExcusable,
  keyOfScenario,
  type Reach,
  scenarioKey,
} from '../log/identity'
import type { ScenarioRecord } from '../log/records'
import { identityOfEntry, isCompared } from './against/earlier'
import type { LoggedRun, Watcher } from './logged-run'
import { type Logs, readLogs } from './read-logs'

/** What a run has to say about a baseline. */
export interface Observed {
  readonly logs: Logs
  /** The failures that may be listed, by their `identityKey`. */
  readonly failing: Map<string, Listed>
  /** What failed in another way, and so has not passed. */
  readonly otherwise: Set<string>
  /** By `scenarioKey`. */
  readonly reaches: Map<string, Reach[]>
  /** How many failures and errors can never be listed. */
  readonly unlisted: number
}

interface Kept {
  readonly entries: [identity: Identity, isListable: boolean, isFailing: boolean][]
  readonly end: ScenarioRecord | undefined
}

export async function observeLogs(files: readonly string[]): Promise<Observed> {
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
    failing: new Map<string, Listed>(),
    otherwise: new Set<string>(),
    reaches: new Map<string, Reach[]>(),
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
      all.reaches.set(keyOfScenario(end), [
        ...(all.reaches.get(keyOfScenario(end)) ?? []),
        { steps: end.steps, cut: end.cut },
      ])
  }
  return all
}

/** The entries after a run. One that had no chance to fail stays, unless its scenario is gone. */
export function renewBaseline(old: readonly Listed[], run: Observed, mayAdd: boolean): Listed[] {
  const entries = new Map(mayAdd ? run.failing : [])
  const isGone = goneFinder(run)
  for (const entry of old) {
    const key = identityKey(entry)
    const found = run.failing.get(key)?.count ?? 0
    const reaches = run.reaches.get(scenarioKey(entry))
    const isSettled = reaches ? reaches.some((reach) => hadItsChance(entry, reach)) : isGone(entry)
    const least =
      isSettled && !(found === 0 && run.otherwise.has(key)) ? found : Math.max(found, entry.count)
    const amount = mayAdd ? least : Math.min(least, entry.count)
    if (amount > 0) entries.set(key, { ...entry, count: amount })
  }
  return [...entries.values()]
}

/** Looks in the feature files, if we are in the folder that the run was in. */
function goneFinder({ reaches }: Observed): (entry: Identity) => boolean {
  const isHome = [...reaches.keys()].some((key) => existsSync(key.slice(0, key.indexOf('\n'))))
  const texts = new Map<string, string | undefined>()
  return ({ file, scenario, example }) => {
    if (!isHome) return false
    if (!texts.has(file)) texts.set(file, existsSync(file) ? readFileSync(file, 'utf8') : undefined)
    const text = texts.get(file)
    // The name of an example, or one that was masked or escaped, does not stand there as it is.
    return text === undefined || (!example && !/[[\\…]/.test(scenario) && !text.includes(scenario))
  }
}
