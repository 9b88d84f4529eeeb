// This file reads the earlier run of `--against`, and keeps its failures ready for matching.
import type { Identity } from '../../baseline/identity'
import type { ScenarioInfo } from '../../format/failure'
import type { Entry } from '../group'
import type { LoggedRun, ListenerFactory } from '../logged-run'
import { type Logs, readLogs } from '../read-logs'
import {
  type Detail,
  detailOf,
  hashOf,
  hashOfIdentity,
  lesserDetail,
  MESSAGE,
  PLACE,
  valueHashOf,
  WHOLE,
  wholeIdentityOf,
} from './hashes'

/** Of equal failures, we look at this many to find one that has the same value too. */
const MAX_CANDIDATES = 20

/** This is a failure or error of the earlier run. It is small, because there may be a million. */
export interface EarlierFailure {
  readonly wholeHash: number
  readonly placeHash: number
  readonly messageHash: number
  readonly valueHash: number | undefined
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
  readonly identity: Identity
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

/**
 * This holds the failures of all earlier scenarios that have the same file and name, such as the
 * examples of an outline. It matches them at the greatest level of detail that both runs logged.
 */
export class SameNameScenarios {
  readonly failures: EarlierFailure[] = []
  readonly scenarioLines = new Set<number>()
  detail: Detail = WHOLE
  private index: Map<number, EarlierFailure | undefined> | undefined
  private indexDetail: Detail = WHOLE

  /** Finds an unmatched earlier failure that is the same as the entry, and marks it as matched. */
  match(entry: Entry, entryDetail: Detail): EarlierFailure | undefined {
    let detail = lesserDetail(entryDetail, this.detail)
    // An error has the same hash at both of these levels, so it needs no index of its own.
    if (entry.check === 'error' && detail === WHOLE && this.indexDetail === PLACE) detail = PLACE
    const index = this.indexFor(detail)
    const hash = hashOf(entry, detail)
    const offset = stepOffsetOf(entry)
    const key = detail === MESSAGE ? this.messageKey(hash, offset, entry.scenario?.line ?? 0) : hash
    const first = index.get(key)
    if (!first) return undefined
    // Steps with the same text have the same message hash, so their offsets must also be equal.
    const isRepeated = (entry.step?.repeat ?? first.step.identity.repeat) !== undefined
    if (detail === MESSAGE && isRepeated && first.step.offset !== offset) return undefined
    const other = detail === MESSAGE ? undefined : takeLaterWithValue(first, valueHashOf(entry))
    if (!other) index.set(key, first.next)
    const failure = other ?? first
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
  private messageKey(hash: number, offset: number, scenarioLine: number): number {
    if (this.scenarioLines.size <= 1) return hash
    return hash + (offset < 0 ? offset : scenarioLine)
  }

  private indexFor(detail: Detail): Map<number, EarlierFailure | undefined> {
    if (this.index && this.indexDetail === detail) return this.index
    const index = new Map<number, EarlierFailure | undefined>()
    this.index = index
    this.indexDetail = detail
    for (const failure of this.failures.toReversed()) {
      if (failure.isMatched) continue
      const { wholeHash, placeHash, messageHash, step } = failure
      let key = detail === WHOLE ? wholeHash : placeHash
      if (detail === MESSAGE) key = this.messageKey(messageHash, step.offset, step.scenarioLine)
      failure.next = index.get(key)
      index.set(key, failure)
    }
    return index
  }
}

/**
 * If the first of some equal failures had another value, this removes one that had the given value
 * from their list, and returns it. So values that only changed places do not count as changed.
 */
function takeLaterWithValue(
  first: EarlierFailure,
  valueHash: number | undefined,
): EarlierFailure | undefined {
  if (first.valueHash === valueHash) return undefined
  let previous = first
  for (let count = 1; previous.next && count < MAX_CANDIDATES; count++) {
    const candidate = previous.next
    if (candidate.valueHash === valueHash) {
      previous.next = candidate.next
      return candidate
    }
    previous = candidate
  }
  return undefined
}

interface EarlierAttempt {
  readonly name: string
  readonly line?: number
  readonly detail: Detail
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
        let detail: Detail = WHOLE
        return {
          onEntry(entry, logLine) {
            if (!isCompared(entry)) return
            detail = lesserDetail(detail, detailOf(entry, run))
            const identity = wholeIdentityOf(entry)
            const offset = stepOffsetOf(entry)
            scenario ??= entry.scenario
            if (step?.offset !== offset || step.identity.step !== identity.step) {
              step = { run, identity, offset, scenarioLine: scenario?.line ?? 0 }
            }
            failures.push({
              wholeHash: hashOfIdentity(identity),
              placeHash: hashOf(entry, PLACE),
              messageHash: hashOf(entry, MESSAGE),
              valueHash: valueHashOf(entry),
              step,
              logLine,
              isMatched: false,
              next: undefined,
            })
          },
          onCommit(end) {
            const info = scenario ?? end
            attempts.push({ name: nameKey(info), line: info?.line, detail, failures })
          },
          onDiscard: () => undefined,
        }
      },
    }
  }
  const logs = await readLogs(files, { createListener })
  const byName = new Map<string, SameNameScenarios>()
  for (const attempts of attemptsByRun.values()) {
    for (const { name, line = 0, detail, failures } of attempts) {
      const scenarios = byName.get(name) ?? new SameNameScenarios()
      byName.set(name, scenarios)
      scenarios.scenarioLines.add(line)
      scenarios.detail = lesserDetail(scenarios.detail, detail)
      for (const failure of failures) scenarios.failures.push(failure)
    }
  }
  return { byName, logs }
}
