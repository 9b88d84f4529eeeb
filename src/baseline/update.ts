import { existsSync, readFileSync } from 'node:fs'
import type { StepsRun } from '../log/records'
import type { BaselineEntry } from './baseline-file'
import { type Identity, identityKey, scenarioKey, wasRun } from './identity'

/** What a run has to say about a baseline. */
export interface ObservedRun {
  /** The failures that may be listed, by their `identityKey`. */
  readonly failing: Map<string, BaselineEntry>
  /** What failed in another way, and so has not passed. */
  readonly otherwise: Set<string>
  /** By `scenarioKey`. */
  readonly stepsRun: Map<string, StepsRun[]>
  /** How many failures and errors can never be listed. */
  readonly unlisted: number
}

/** The entries after a run. One that had no chance to fail stays, unless its scenario is gone. */
export function updateBaseline(
  old: readonly BaselineEntry[],
  run: ObservedRun,
  mayAdd: boolean,
): BaselineEntry[] {
  const entries = new Map(mayAdd ? run.failing : [])
  const isGone = goneFinder(run)
  for (const entry of old) {
    const key = identityKey(entry)
    const found = run.failing.get(key)?.count ?? 0
    const reaches = run.stepsRun.get(scenarioKey(entry))
    const isSettled = reaches ? reaches.some((reach) => wasRun(entry, reach)) : isGone(entry)
    const least =
      isSettled && !(found === 0 && run.otherwise.has(key)) ? found : Math.max(found, entry.count)
    const amount = mayAdd ? least : Math.min(least, entry.count)
    if (amount > 0) entries.set(key, { ...entry, count: amount })
  }
  return [...entries.values()]
}

/** Looks in the feature files, if we are in the folder that the run was in. */
function goneFinder({ stepsRun: reaches }: ObservedRun): (entry: Identity) => boolean {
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
