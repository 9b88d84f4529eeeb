import { existsSync, readFileSync } from 'node:fs'
import type { StepsRun } from '../log/records'
import type { BaselineEntry } from './baseline-file'
import { type Format1Identity, format1Key, format1ScenarioKey } from './format-1'
import { wasRun } from './identity'

/** This is what we need to know about a run to update a baseline. */
export interface ObservedRun {
  /** These failures may be listed in a baseline. The key is their `format1Key`. */
  readonly failing: Map<string, BaselineEntry>
  /**
   * This has the `format1Key` of each failure that cannot be listed, such as a critical one. Its
   * check did not pass, so an existing entry for it must not be dropped.
   */
  readonly failedUnlistable: Set<string>
  /** These are the steps that ran, for each run of a scenario. The key is its `format1ScenarioKey`. */
  readonly stepsRun: Map<string, StepsRun[]>
  /** This counts the failures and errors that a baseline can never list. */
  readonly unlistableCount: number
}

/**
 * Returns the entries of the baseline after a run. An entry whose step did not run is kept, unless
 * its scenario was deleted. If `mayAdd` is false, no entry is added and no count goes up.
 */
export function updateBaseline(
  oldEntries: readonly BaselineEntry[],
  run: ObservedRun,
  mayAdd: boolean,
): BaselineEntry[] {
  const entries = new Map(mayAdd ? run.failing : [])
  const isDeleted = deletedScenarioTest(run)
  for (const entry of oldEntries) {
    const key = format1Key(entry)
    const observed = run.failing.get(key)?.count ?? 0
    const runs = run.stepsRun.get(format1ScenarioKey(entry))
    const isRunOrDeleted = runs ? runs.some((steps) => wasRun(entry, steps)) : isDeleted(entry)
    const mayDecrease = isRunOrDeleted && !(observed === 0 && run.failedUnlistable.has(key))
    const needed = mayDecrease ? observed : Math.max(observed, entry.count)
    const count = mayAdd ? needed : Math.min(needed, entry.count)
    if (count > 0) entries.set(key, { ...entry, count })
  }
  return [...entries.values()]
}

/**
 * Returns a function that says whether a scenario was deleted from its feature file. If we can find
 * no feature file of the run, we are in another folder, and no scenario counts as deleted.
 */
function deletedScenarioTest({ stepsRun }: ObservedRun): (entry: Format1Identity) => boolean {
  // The first line of a scenario's key is its feature file.
  const isRunFolder = [...stepsRun.keys()].some((key) =>
    existsSync(key.slice(0, key.indexOf('\n'))),
  )
  const texts = new Map<string, string | undefined>()
  return ({ file, scenario, example }) => {
    if (!isRunFolder) return false
    if (!texts.has(file)) texts.set(file, existsSync(file) ? readFileSync(file, 'utf8') : undefined)
    const text = texts.get(file)
    if (text === undefined) return true
    // We cannot search for the name of an example, or for a masked, escaped or shortened name,
    // because the feature file spells it differently.
    const isLiteralName = !example && !/[[\\…]/.test(scenario)
    return isLiteralName && !text.includes(scenario)
  }
}
