// This file reads the earlier run of `--against`, and keeps its failures ready for matching.
import { type Format1Identity, format1Key, format1IdentityOf } from '../../baseline/format-1'
import { hashOfText } from '../../baseline/identity'
import type { ScenarioInfo } from '../../format/failure'
import { withoutValues } from '../cause'
import type { Entry } from '../group'
import type { LoggedRun, ListenerFactory } from '../logged-run'
import { type Logs, readLogs } from '../read-logs'

/** This is a failure or error of the earlier run. It is small, because there may be a million. */
export interface EarlierFailure {
  readonly exactHash: number
  readonly looseHash: number
  readonly step: EarlierStep
  /** This is the line in the log, from which the full record can be read again. */
  readonly logLine: number
  /** This is true if the current run has the same failure. */
  isMatched: boolean
  /** Unmatched failures with the same key in the index form a linked list. */
  next: EarlierFailure | undefined
}

/** The failures of one step share this object, to save memory. */
export interface EarlierStep {
  readonly run: LoggedRun
  /** This is the identity of the first failure of the step. */
  readonly identity: Format1Identity
  readonly scenarioLine: number
  /** See `stepOffsetOf`. */
  readonly offset: number
}

export const nameKey = (scenario: ScenarioInfo | undefined): string =>
  `${scenario?.file}\n${scenario?.name}`

/** An entry is compared if it fails the run, or would fail it without the baseline. */
export const isCompared = ({ kind, listed }: Entry): boolean =>
  kind === 'failure' || kind === 'error' || (kind === 'xfail' && listed === true)

/**
 * Returns how many lines the step is below its scenario, or 0 if it is not in the feature file.
 * The offset is negative in an outline, because there the scenario's line is the example row.
 */
export function stepOffsetOf({ scenario, step }: Entry): number {
  return scenario && step?.file === scenario.file ? (step.line ?? 0) - scenario.line : 0
}

export function identityOfEntry(entry: Entry): Format1Identity {
  return format1IdentityOf(entry as Entry & { check: string })
}

function exactHashOf(identity: Format1Identity): number {
  return hashOfText(format1Key(identity))
}

/** Logs of older releases have no `field`, so this hash uses the message without its values. */
function looseHashOf(entry: Entry, { step, check, scope }: Format1Identity): number {
  return hashOfText(`${step}\n${check}\n${scope}\n${looseTextOf(entry)}`)
}

function looseTextOf(entry: Entry): string {
  const { kind, message, frames, scenario, field } = entry
  if (kind === 'error') return message.slice(0, 200).replace(/\d+/g, '')
  const isSentence = frames.length > 0 && frames.at(-1)?.file === scenario?.file
  if (!isSentence) return withoutValues(entry)
  // Releases word the failure of a sentence differently, so only its field is compared. In an old
  // message, a note or a reason may follow the field. We cut both kinds of text at the same place.
  const text = field ?? fieldInOldMessage(withoutValues(entry))
  return /^(?:[a-z ]*row[a-z ]* \(.*?\))?.*?(?=: | \(|$)/s.exec(text)?.[0] as string
}

/**
 * Returns the text from the field onwards, for a message without its values. The old forms are
 * `check  ==  at total`, `missing row (id=3):  in items` and `total does not exist`.
 */
function fieldInOldMessage(text: string): string {
  if (text.startsWith('check ')) return / at (.*)/s.exec(text)?.[1] ?? ''
  return text
    .replace(/: {2}in /, ' in ')
    .replace(/ (?:does not exist|has nothing to check|cannot be read).*/s, '')
}

/**
 * This holds the failures of all earlier scenarios that have the same file and name, such as the
 * examples of an outline. It matches them by their exact hash if both runs logged full identities,
 * and otherwise by their loose hash.
 */
export class SameNameScenarios {
  readonly failures: EarlierFailure[] = []
  readonly scenarioLines = new Set<number>()
  hasIdentities = true
  private index: Map<number, EarlierFailure | undefined> | undefined
  private isIndexExact = true

  /** Finds an unmatched earlier failure that is the same as the entry, and marks it as matched. */
  match(entry: Entry, entryHasIdentity: boolean): EarlierFailure | undefined {
    const isExact = entryHasIdentity && this.hasIdentities
    if (!this.index || this.isIndexExact !== isExact) this.buildIndex(isExact)
    const index = this.index as Map<number, EarlierFailure | undefined>
    const identity = identityOfEntry(entry)
    const key = isExact
      ? exactHashOf(identity)
      : this.looseKey(looseHashOf(entry, identity), stepOffsetOf(entry), entry.scenario?.line ?? 0)
    const failure = index.get(key)
    if (!failure) return undefined
    // Steps with the same text have the same loose hash, so their offsets must also be equal.
    const isRepeated = (identity.repeat ?? failure.step.identity.repeat) !== undefined
    if (!isExact && isRepeated && failure.step.offset !== stepOffsetOf(entry)) return undefined
    index.set(key, failure.next)
    failure.isMatched = true
    return failure
  }

  unmatch(failure: EarlierFailure): void {
    failure.isMatched = false
    this.index = undefined
  }

  /**
   * If several scenarios have this name, the key must tell them apart. We use the scenario's line,
   * or for an example of an outline the offset between the step and the example row.
   */
  private looseKey(hash: number, offset: number, scenarioLine: number): number {
    if (this.scenarioLines.size <= 1) return hash
    return hash + (offset < 0 ? offset : scenarioLine)
  }

  private buildIndex(isExact: boolean): void {
    const index = new Map<number, EarlierFailure | undefined>()
    this.index = index
    this.isIndexExact = isExact
    for (const failure of this.failures.toReversed()) {
      if (failure.isMatched) continue
      const key = isExact
        ? failure.exactHash
        : this.looseKey(failure.looseHash, failure.step.offset, failure.step.scenarioLine)
      failure.next = index.get(key)
      index.set(key, failure)
    }
  }
}

interface EarlierAttempt {
  readonly name: string
  readonly line?: number
  readonly failures: EarlierFailure[]
}

/** Reads the earlier run, and returns its scenarios by `nameKey`. */
export async function readEarlier(
  files: readonly string[],
): Promise<{ byName: Map<string, SameNameScenarios>; logs: Logs }> {
  const attemptsByRun = new Map<LoggedRun, EarlierAttempt[]>()
  const createListener: ListenerFactory = (run) => {
    const attempts: EarlierAttempt[] = []
    attemptsByRun.set(run, attempts)
    return {
      totalsOnly: true,
      onDiscard: () => attemptsByRun.delete(run),
      onAttempt() {
        const failures: EarlierFailure[] = []
        let step: EarlierStep | undefined
        let scenario: ScenarioInfo | undefined
        return {
          onEntry(entry, logLine) {
            if (!isCompared(entry)) return
            const identity = identityOfEntry(entry)
            const offset = stepOffsetOf(entry)
            scenario ??= entry.scenario
            if (step?.offset !== offset || step.identity.step !== identity.step) {
              step = { run, identity, offset, scenarioLine: scenario?.line ?? 0 }
            }
            failures.push({
              exactHash: exactHashOf(identity),
              looseHash: looseHashOf(entry, identity),
              step,
              logLine,
              isMatched: false,
              next: undefined,
            })
          },
          onCommit(end) {
            const info = scenario ?? end
            attempts.push({ name: nameKey(info), line: info?.line, failures })
          },
          onDiscard: () => undefined,
        }
      },
    }
  }
  const logs = await readLogs(files, { createListener })
  const byName = new Map<string, SameNameScenarios>()
  for (const [run, attempts] of attemptsByRun) {
    for (const { name, line = 0, failures } of attempts) {
      const scenarios = byName.get(name) ?? new SameNameScenarios()
      byName.set(name, scenarios)
      scenarios.scenarioLines.add(line)
      scenarios.hasIdentities &&= run.hasIdentities
      for (const failure of failures) scenarios.failures.push(failure)
    }
  }
  return { byName, logs }
}
