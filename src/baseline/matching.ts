// Decides which entry of a baseline a failure belongs to. A run and the `baseline` command both use
// this file, so they cannot disagree.
import type { ScenarioInfo } from '../format/failure'
import { type BaselineEntry, entriesOfLines, entryKey, type StoredBaseline } from './baseline-file'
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
  /** To keep the start of a run quick, a line stays here until a scenario with its name runs. */
  private readonly linesByName = new Map<string, BaselineEntry[]>()
  private readonly byScenario = new Map<string, ScenarioEntries>()

  constructor(private readonly stored: StoredBaseline) {
    for (const line of stored.lines) {
      const lines = this.linesByName.get(line.scenario)
      if (lines) lines.push(line)
      else this.linesByName.set(line.scenario, [line])
    }
  }

  entriesOf(scenario: ScenarioInfo): BaselineEntry[] {
    this.load(scenario.name)
    return scenarioKeysOf(scenario).flatMap((key) => this.byScenario.get(key)?.all ?? [])
  }

  /** Returns the entries that match a failure: the exact one, those with wildcards, then format 1. */
  matching(failure: Identities): BaselineEntry[] {
    const { format1, current } = failure
    this.load(format1.scenario)
    const group = current && this.byScenario.get(scenarioKeyOfEntry(current))
    const format1Group = this.byScenario.get(scenarioKeyOfEntry({ ...format1, v: 1 }))
    return [
      group?.withKey(entryKey(entryFor(failure))),
      ...(group?.matchingByWildcard(current as Identity) ?? []),
      format1Group?.withKey(format1Key(format1)),
    ].filter((entry) => entry !== undefined)
  }

  private load(name: string): void {
    const lines = this.linesByName.get(name)
    if (!lines) return
    this.linesByName.delete(name)
    for (const entry of entriesOfLines({ ...this.stored, lines })) {
      const key = scenarioKeyOfEntry(entry)
      const group = this.byScenario.get(key) ?? new ScenarioEntries()
      group.all.push(entry)
      this.byScenario.set(key, group)
    }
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
