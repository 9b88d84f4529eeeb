import type { ScenarioInfo } from '../format/failure'
import type { StepsRun } from '../log/records'
import { type BaselineEntry, entryKey, fieldsAddedByHand } from './baseline-file'
import { stepHash, wasRun } from './identity'
import {
  entryFor,
  EntryIndex,
  EntryUses,
  type Identities,
  scenarioKeyOfEntry,
  scenarioKeysOf,
} from './matching'

/** This is what we need to know about one attempt at a scenario to update a baseline. */
export interface ObservedAttempt {
  /** These failures may be listed in a baseline. */
  readonly listable: readonly Identities[]
  /** These cannot, such as critical ones. But they did not pass, so their entries must stay. */
  readonly unlistable: readonly Identities[]
  /** This is absent for what failed outside a scenario. */
  readonly end: (ScenarioInfo & StepsRun) | undefined
}

export interface UpdatedBaseline {
  readonly entries: readonly BaselineEntry[]
  /** This counts the failures that the old entries did not list. */
  readonly added: number
}

/** Says what the attempts of a run mean for one entry. */
interface Tally {
  readonly entry: BaselineEntry
  /** This counts the failures that the entry must list. */
  needed: number
  /** This counts those of them that no old entry excused. */
  added: number
  /** For an entry of format 1, this counts its failures that now have an entry of format 2. */
  upgraded: number
}

class Tallies {
  readonly byKey = new Map<string, Tally>()

  of(entry: BaselineEntry): Tally {
    const key = entryKey(entry)
    const tally = this.byKey.get(key) ?? { entry, needed: 0, added: 0, upgraded: 0 }
    this.byKey.set(key, tally)
    return tally
  }

  /** Two logs may hold the same scenario. The baseline must then not allow twice its failures. */
  keepHighest(other: Tallies): void {
    for (const { entry, needed, added, upgraded } of other.byKey.values()) {
      const tally = this.of(entry)
      tally.needed = Math.max(tally.needed, needed)
      tally.added = Math.max(tally.added, added)
      tally.upgraded = Math.max(tally.upgraded, upgraded)
    }
  }
}

/**
 * Returns the entries of the baseline after a run. An entry whose step did not run is kept, unless
 * its scenario was deleted. If `mayAdd` is false, only failures that were excused are listed.
 */
export function updateBaseline(
  oldEntries: readonly BaselineEntry[],
  attempts: readonly ObservedAttempt[],
  { mayAdd, isDeleted }: { mayAdd: boolean; isDeleted: (entry: BaselineEntry) => boolean },
): UpdatedBaseline {
  const index = new EntryIndex({ lines: oldEntries, isFormat1: false })
  const tallies = new Tallies()
  const oldTallies = oldEntries.map((entry) => tallies.of(entry))
  for (const { listable } of attempts) tallies.keepHighest(tallyFailures(listable, index, mayAdd))

  const failedUnlistable = new Set(
    attempts.flatMap(({ unlistable }) => unlistable.flatMap((failure) => index.matching(failure))),
  )
  const runsByScenario = groupRuns(attempts)
  for (const tally of oldTallies) {
    const { entry, needed, upgraded } = tally
    const runs = runsByScenario.get(scenarioKeyOfEntry(entry))
    const mayDecrease = runs ? runs.some((run) => showsFix(run, entry)) : isDeleted(entry)
    if (!mayDecrease || (needed === 0 && failedUnlistable.has(entry))) {
      tally.needed = Math.max(needed, entry.count - upgraded)
    }
  }
  const kept = [...tallies.byKey.values()].filter(({ needed }) => needed > 0)
  return {
    entries: kept.map(({ entry, needed }) => ({ ...entry, count: needed })),
    added: kept.reduce((sum, { added }) => sum + added, 0),
  }
}

/** Gives each failure of one attempt to an entry, in the same way as a run with the baseline. */
function tallyFailures(
  failures: readonly Identities[],
  index: EntryIndex,
  mayAdd: boolean,
): Tallies {
  const tallies = new Tallies()
  const uses = new EntryUses()
  for (const failure of failures) {
    const matches = index.matching(failure)
    const used = uses.take(matches)
    if (!used && !mayAdd) continue
    let entry = used ?? matches[0] ?? entryFor(failure)
    if (entry.v === 1 && failure.current) {
      if (used) tallies.of(used).upgraded++
      entry = { ...entryFor(failure), ...(used && fieldsAddedByHand(used)) }
    }
    const tally = tallies.of(entry)
    tally.needed++
    if (!used) tally.added++
  }
  return tallies
}

function groupRuns(attempts: readonly ObservedAttempt[]): Map<string, StepsRun[]> {
  const runs = new Map<string, StepsRun[]>()
  for (const { end } of attempts) {
    if (!end) continue
    for (const key of scenarioKeysOf(end)) runs.set(key, [...(runs.get(key) ?? []), end])
  }
  return runs
}

/**
 * Returns true if a failure that is absent from this run will not come back. For a flaky entry a
 * pass proves nothing, so its step must have been deleted.
 */
function showsFix(run: StepsRun, entry: BaselineEntry): boolean {
  if (!wasRun(entry, run)) return false
  return entry.flaky !== true || (entry.step !== '' && !run.steps?.includes(stepHash(entry)))
}
