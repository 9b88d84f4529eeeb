import { hashOfText, type Identity, identityKey, identityOf } from '../../baseline/identity'
import type { ScenarioInfo } from '../../format/failure'
import { withoutValues } from '../cause'
import type { Entry } from '../group'
import type { LoggedRun, Watcher } from '../logged-run'
import { type Logs, readLogs } from '../read-logs'

/** A failure or an error of the earlier run, in few bytes: there may be a million. */
export interface Old {
  readonly exact: number
  readonly loose: number
  readonly place: OldPlace
  readonly line: number
  /** A failure of the later run is this one. */
  isTaken: boolean
  next: Old | undefined
}

/** What the failures of one step share. */
export interface OldPlace {
  readonly run: LoggedRun
  readonly identity: Identity
  readonly scenarioLine: number
  /** How many lines the step stands below its scenario. */
  readonly depth: number
}

export const nameKey = (scenario: ScenarioInfo | undefined): string =>
  `${scenario?.file}\n${scenario?.name}`

/** It fails the run, or would but for the baseline. */
export const isCompared = ({ kind, listed }: Entry): boolean =>
  kind === 'failure' || kind === 'error' || (kind === 'xfail' && listed === true)

export function depthOf({ scenario, step }: Entry): number {
  return scenario && step?.file === scenario.file ? (step.line ?? 0) - scenario.line : 0
}

export function identityOfEntry(entry: Entry): Identity {
  return identityOf(entry as Entry & { check: string })
}

export function exactHash(identity: Identity): number {
  return hashOfText(identityKey(identity))
}

/** For a log that names no fields. The message without its values stands in for the field. */
export function looseHash(entry: Entry, { step, check, scope }: Identity): number {
  const words =
    entry.kind === 'error' ? entry.message.slice(0, 200).replace(/\d+/g, '') : withoutValues(entry)
  return hashOfText(`${step}\n${check}\n${scope}\n${words}`)
}

/** The earlier run's scenarios of one file and name. */
export class Namesakes {
  readonly failures: Old[] = []
  readonly lines = new Set<number>()
  isExact = true
  private index: Map<number, Old | undefined> | undefined
  private isIndexExact = true

  /** Takes an old failure that is the same as the entry, if one is left. */
  take(entry: Entry, hasIdentity: boolean): Old | undefined {
    const isExact = hasIdentity && this.isExact
    if (!this.index || this.isIndexExact !== isExact) this.buildIndex(isExact)
    const index = this.index as Map<number, Old | undefined>
    const identity = identityOfEntry(entry)
    const key = isExact
      ? exactHash(identity)
      : this.looseKey(looseHash(entry, identity), depthOf(entry), entry.scenario?.line ?? 0)
    const old = index.get(key)
    if (!old) return undefined
    const isRepeated = (identity.repeat ?? old.place.identity.repeat) !== undefined
    if (!isExact && isRepeated && old.place.depth !== depthOf(entry)) return undefined
    index.set(key, old.next)
    old.isTaken = true
    return old
  }

  giveBack(old: Old): void {
    old.isTaken = false
    this.index = undefined
  }

  /** Scenarios of one name are told apart by their lines, and examples by how far below their step they are. */
  private looseKey(hash: number, depth: number, line: number): number {
    return this.lines.size > 1 ? hash + (depth < 0 ? depth : line) : hash
  }

  private buildIndex(isExact: boolean): void {
    const index = (this.index = new Map<number, Old | undefined>())
    this.isIndexExact = isExact
    for (const old of this.failures.toReversed()) {
      if (old.isTaken) continue
      const key = isExact
        ? old.exact
        : this.looseKey(old.loose, old.place.depth, old.place.scenarioLine)
      old.next = index.get(key)
      index.set(key, old)
    }
  }
}

/** Reads the earlier run, and gives its scenarios by `nameKey`. */
export async function readEarlier(
  files: readonly string[],
): Promise<{ byName: Map<string, Namesakes>; logs: Logs }> {
  const kept = new Map<LoggedRun, { name: string; line?: number; failures: Old[] }[]>()
  const watcher: Watcher = (run) => {
    const attempts = kept.set(run, []).get(run)
    return {
      isBare: true,
      drop: () => void kept.delete(run),
      attempt() {
        const failures: Old[] = []
        let [place, scenario]: [OldPlace?, ScenarioInfo?] = []
        return {
          see(entry, line) {
            if (!isCompared(entry)) return
            const identity = identityOfEntry(entry)
            const depth = depthOf(entry)
            scenario ??= entry.scenario
            if (place?.depth !== depth || place.identity.step !== identity.step) {
              place = { run, identity, depth, scenarioLine: scenario?.line ?? 0 }
            }
            failures.push({
              exact: exactHash(identity),
              loose: looseHash(entry, identity),
              place,
              line,
              isTaken: false,
              next: undefined,
            })
          },
          keep: (end) =>
            void attempts?.push({
              name: nameKey(scenario ?? end),
              line: (scenario ?? end)?.line,
              failures,
            }),
          drop: () => undefined,
        }
      },
    }
  }
  const logs = await readLogs(files, { watcher })
  const byName = new Map<string, Namesakes>()
  for (const [run, attempts] of kept) {
    for (const { name, line = 0, failures } of attempts) {
      const namesakes = byName.get(name) ?? new Namesakes()
      byName.set(name, namesakes)
      namesakes.lines.add(line)
      namesakes.isExact &&= run.hasIdentities
      for (const old of failures) namesakes.failures.push(old)
    }
  }
  return { byName, logs }
}
