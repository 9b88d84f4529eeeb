// Decides which entry of a baseline a failure belongs to. A run and the `baseline` command both use
// this file, so they cannot disagree.
import type { ScenarioInfo } from '../format/failure'
import { type BaselineEntry, entryKey } from './baseline-file'
import {
  type Format1Identity,
  format1IdentityOf,
  format1Key,
  format1ScenarioKey,
  format1ScenarioKeyOfInfo,
} from './format-1'
import {
  type Identity,
  identityKey,
  identityOf,
  isFromOlderLog,
  scenarioKey,
  scenarioKeyOfInfo,
} from './identity'
import { escapeWildcards, hasWildcard, matchesWildcards } from './wildcards'

/** Describes one failure in both formats. */
export interface Identities {
  readonly format1: Format1Identity
  /** This is absent if an older release logged the failure. */
  readonly current: Identity | undefined
}

export function identitiesOf(failure: Parameters<typeof identityOf>[0]): Identities {
  const current = isFromOlderLog(failure) ? undefined : identityOf(failure)
  return { format1: format1IdentityOf(failure), current }
}

/** Returns the entry that lists exactly this failure, once. */
export function entryFor({ format1, current }: Identities): BaselineEntry {
  if (!current) return { ...format1, count: 1, v: 1 }
  const { scope, field } = current
  return { ...current, scope: escapeWildcards(scope), field: escapeWildcards(field), count: 1 }
}

/** The formats spell an example differently, so a scenario has one key for each format. */
export function scenarioKeysOf(scenario: ScenarioInfo): string[] {
  return [scenarioKeyOfInfo(scenario), `${format1ScenarioKeyOfInfo(scenario)}\n1`]
}

/** Returns the one of its scenario's keys under which an entry is found. */
export function scenarioKeyOfEntry(entry: Omit<BaselineEntry, 'count'>): string {
  return entry.v === 1 ? `${format1ScenarioKey(entry)}\n1` : scenarioKey(entry)
}

const keyWithoutPlace = (identity: Identity): string =>
  identityKey({ ...identity, scope: undefined, field: undefined })

const lengthOfPlace = ({ scope = '', field = '' }: Identity): number => scope.length + field.length

/** Holds the entries of one scenario, ready for matching. */
class ScenarioEntries {
  readonly all: BaselineEntry[] = []
  private byKey: Map<string, BaselineEntry> | undefined
  private withWildcards: BaselineEntry[] | undefined

  withKey(key: string): BaselineEntry | undefined {
    this.byKey ??= new Map(this.all.map((entry) => [entryKey(entry), entry]))
    return this.byKey.get(key)
  }

  /** Returns the entries whose wildcards match. The longest comes first, as it says the most. */
  matchingByWildcard(identity: Identity): BaselineEntry[] {
    this.withWildcards ??= this.all
      .filter(({ scope, field }) => hasWildcard(scope) || hasWildcard(field))
      .sort((a, b) => lengthOfPlace(b) - lengthOfPlace(a))
    return this.withWildcards.filter(
      (entry) =>
        matchesWildcards(entry.scope, identity.scope) &&
        matchesWildcards(entry.field, identity.field) &&
        keyWithoutPlace(entry) === keyWithoutPlace(identity),
    )
  }
}

/** Finds the entries of a baseline by scenario or by failure. */
export class EntryIndex {
  private readonly byScenario = new Map<string, ScenarioEntries>()

  constructor(entries: readonly BaselineEntry[]) {
    for (const entry of entries) {
      const key = scenarioKeyOfEntry(entry)
      const group = this.byScenario.get(key) ?? new ScenarioEntries()
      if (group.all.length === 0) this.byScenario.set(key, group)
      group.all.push(entry)
    }
  }

  entriesOf(scenario: ScenarioInfo): BaselineEntry[] {
    return scenarioKeysOf(scenario).flatMap((key) => this.byScenario.get(key)?.all ?? [])
  }

  /** Returns the entries that match a failure: the exact one, those with wildcards, then format 1. */
  matching(failure: Identities): BaselineEntry[] {
    const { format1, current } = failure
    const group = current && this.byScenario.get(scenarioKeyOfEntry(current))
    const format1Group = this.byScenario.get(scenarioKeyOfEntry({ ...format1, v: 1 }))
    return [
      group?.withKey(entryKey(entryFor(failure))),
      ...(group?.matchingByWildcard(current as Identity) ?? []),
      format1Group?.withKey(format1Key(format1)),
    ].filter((entry) => entry !== undefined)
  }
}

/** Counts how many failures each entry has excused in one attempt at a scenario. */
export class EntryUses {
  private readonly counts = new Map<BaselineEntry, number>()

  of(entry: BaselineEntry): number {
    return this.counts.get(entry) ?? 0
  }

  /** Uses the first of these entries that has not reached its count, and returns it. */
  take(entries: readonly BaselineEntry[]): BaselineEntry | undefined {
    const entry = entries.find((candidate) => this.of(candidate) < candidate.count)
    if (entry) this.counts.set(entry, this.of(entry) + 1)
    return entry
  }
}
