// This file implements `--against`. Each failure of the current run is matched with one of the
// earlier run. A failure with a match is persisting, and one without is new. An earlier failure
// that is left over is fixed if its step ran again. Otherwise it was not run.
import { statSync } from 'node:fs'
import { scenarioKey, scenarioKeyOfInfo, stepHash } from '../../baseline/identity'
import { REDACTED } from '../../format/mask/secrets'
import { errorOfRecord, type StepsRun } from '../../log/records'
import type { Change, Entry } from '../group'
import type { AttemptListener, ListenerFactory, LoggedRun } from '../logged-run'
import { pluralize } from '../outline'
import { parseRecord } from '../parse-record'
import { readLines } from '../read-lines'
import type { ReadOptions } from '../read-log'
import { type Logs, readLogs } from '../read-logs'
import { Tally } from '../tally'
import {
  type EarlierFailure,
  type EarlierStep,
  isCompared,
  nameKey,
  readEarlier,
  type SameNameScenarios,
  stepOffsetOf,
} from './earlier'
import { detailOf, PLACE, valueHashOf } from './hashes'

export interface Changes {
  readonly changes: Readonly<Record<Change, number>>
  /** This holds the failures that only the earlier run had. They are fixed or were not run. */
  readonly earlierOnly: Tally
  readonly earlierLogs: Logs['logs']
}

/** This says how far an attempt of the current run got. */
interface EndedAttempt extends StepsRun {
  readonly key: string
  readonly line: number
  readonly hasPassed: boolean
  /** This is the offset of the last step with a failure. We use it if the log has no `steps`. */
  readonly reachedOffset: number
}

/** A line of an earlier log is a failure that is gone, or has the earlier value of a sample. */
type LineUse = Change | Entry

type Match = [SameNameScenarios, EarlierFailure]

/** This holds what the comparison has found in one current run. Each shard is a run of its own. */
interface CurrentRun {
  newCount: number
  /** This counts the persisting failures whose actual value has changed. */
  changedCount: number
  /** This is true if a failure did not say which assertion failed or how, in either run. */
  lacksDetail: boolean
  readonly matchesByAttempt: Match[][]
  readonly endedAttempts: [SameNameScenarios, EndedAttempt][]
}

/** Reads the logs, and compares their failures and errors with those of an earlier run. */
export async function compareLogs(
  files: readonly string[],
  earlierFiles: readonly string[],
  options: ReadOptions,
): Promise<Logs & Changes> {
  const { byName, logs: earlier } = await readEarlier(earlierFiles)
  const currentRuns = new Map<LoggedRun, CurrentRun>()
  const createListener: ListenerFactory = (run) => {
    const current: CurrentRun = {
      matchesByAttempt: [],
      endedAttempts: [],
      newCount: 0,
      changedCount: 0,
      lacksDetail: false,
    }
    currentRuns.set(run, current)
    return {
      onAttempt: () => createAttemptListener(byName, run, current),
      onDiscard() {
        for (const matches of current.matchesByAttempt) undoMatches(matches)
        currentRuns.delete(run)
      },
    }
  }
  const logs = await readLogs(files, { ...options, createListener })

  const endedAttempts = new Map<SameNameScenarios, EndedAttempt[]>()
  const changes = { new: 0, persisting: 0, fixed: 0, notRun: 0 }
  let changedCount = 0
  for (const current of currentRuns.values()) {
    changes.new += current.newCount
    changedCount += current.changedCount
    for (const [scenarios, attempt] of current.endedAttempts) {
      const attempts = endedAttempts.get(scenarios)
      if (attempts) attempts.push(attempt)
      else endedAttempts.set(scenarios, [attempt])
    }
  }
  const linesByFile = new Map<string, Map<number, LineUse>>()
  const linesOf = (file: string): Map<number, LineUse> => {
    const lines = linesByFile.get(file) ?? new Map<number, LineUse>()
    linesByFile.set(file, lines)
    return lines
  }
  for (const scenarios of byName.values()) {
    let lastStep: EarlierStep | undefined
    let change: Change = 'notRun'
    for (const { isMatched, step, logLine } of scenarios.failures) {
      if (isMatched) {
        changes.persisting++
        continue
      }
      // The failures of one step come one after another, so we decide once for all of them.
      if (step !== lastStep) {
        lastStep = step
        const attempts = endedAttempts.get(scenarios) ?? []
        change = hasRunAgain(step, scenarios, attempts) ? 'fixed' : 'notRun'
      }
      changes[change]++
      linesOf(step.run.file).set(logLine, change)
    }
  }
  for (const sample of [...logs.tally.groups.values()].flatMap(({ samples }) => samples)) {
    if (sample.changedFrom) linesOf(sample.changedFrom.file).set(sample.changedFrom.line, sample)
  }
  // This frees the earlier failures before their logs are read again.
  byName.clear()
  const lacksIdentities =
    [...currentRuns.keys()].some((run) => !run.hasIdentities) || !earlier.hasIdentities
  const notes = [
    ...logs.notes,
    ...earlier.gaps.map(
      (gap) =>
        `some failures may be missing from the earlier run, and would then count as new: ${gap}`,
    ),
  ]
  if (lacksIdentities) {
    notes.push(
      'a log was written by an older version of cucumber-check, and has less detail. A failure that cannot be matched for certain counts as new',
    )
  } else if ([...currentRuns.values()].some(({ lacksDetail }) => lacksDetail)) {
    notes.push(
      'a log was written by an older version of cucumber-check, and does not say which assertion failed or how. So a new failure in the place of an old one may count as persisting',
    )
  }
  if (changedCount > 0) {
    notes.push(`the actual value has changed in ${pluralize(changedCount, 'persisting failure')}`)
  }
  const earlierOnly = await readEarlierAgain(linesByFile)
  return { ...logs, notes, changes, earlierOnly, earlierLogs: earlier.logs }
}

function createAttemptListener(
  byName: Map<string, SameNameScenarios>,
  run: LoggedRun,
  current: CurrentRun,
): AttemptListener {
  const matches: Match[] = []
  // An earlier failure that is now a warning or a known bug is not fixed, so these entries are
  // matched too. They wait until the attempt ends, so that real failures are matched first.
  const deferred: Entry[] = []
  let newCount = 0
  let changedCount = 0
  let reachedOffset = -Infinity
  const match = (entry: Entry): EarlierFailure | undefined => {
    const scenarios = byName.get(nameKey(entry.scenario))
    const detail = detailOf(entry, run)
    const failure = scenarios?.match(entry, detail)
    if (!scenarios || !failure) return undefined
    current.lacksDetail ||= detail === PLACE || scenarios.detail === PLACE
    matches.push([scenarios, failure])
    return failure
  }
  return {
    onEntry(entry) {
      if (entry.step?.file === entry.scenario?.file) {
        // A step with an error did not run to its end, so only the steps above it count.
        const offset = stepOffsetOf(entry) - (entry.kind === 'error' ? 1 : 0)
        reachedOffset = Math.max(reachedOffset, offset)
      }
      if (isCompared(entry)) {
        const earlier = match(entry)
        if (earlier && hasOtherValue(entry, earlier)) {
          entry.changedFrom = { file: earlier.step.run.file, line: earlier.logLine }
          changedCount++
        }
        if (entry.kind === 'xfail') return
        entry.change = earlier ? 'persisting' : 'new'
        if (!earlier) newCount++
      } else if (entry.kind !== 'xpass') {
        const maxDeferred = (byName.get(nameKey(entry.scenario))?.failures.length ?? 0) * 2
        if (deferred.length < maxDeferred) deferred.push(entry)
      }
    },
    onCommit(end) {
      deferred.forEach(match)
      current.matchesByAttempt.push(matches)
      current.newCount += newCount
      current.changedCount += changedCount
      const scenarios = end && byName.get(nameKey(end))
      if (!scenarios?.failures.length || !end) return
      const { steps, cut, line, status } = end
      const hasPassed = status === 'PASSED'
      const attempt = { key: scenarioKeyOfInfo(end), line, steps, cut, hasPassed, reachedOffset }
      current.endedAttempts.push([scenarios, attempt])
    },
    onDiscard: () => undoMatches(matches),
  }
}

function hasOtherValue(entry: Entry, { valueHash }: EarlierFailure): boolean {
  return valueHash !== undefined && (valueHashOf(entry) ?? valueHash) !== valueHash
}

function undoMatches(matches: readonly Match[]): void {
  for (const [scenarios, failure] of matches) scenarios.unmatch(failure)
}

/** Returns true if an attempt of the same scenario ran the earlier step to its end. */
function hasRunAgain(
  { identity, run, scenarioLine, offset }: EarlierStep,
  { scenarioLines }: SameNameScenarios,
  attempts: readonly EndedAttempt[],
): boolean {
  const key = scenarioKey(identity)
  const hash = stepHash(identity)
  const isSameScenario = (attempt: EndedAttempt): boolean =>
    run.hasIdentities && attempt.steps
      ? attempt.key === key
      : scenarioLines.size === 1 || attempt.line === scenarioLine
  // We cannot look up a step with masked text, or an error outside all steps, by its hash. They
  // count as run if the scenario ran to its end.
  const lacksHash = identity.step === '' || identity.step.includes(REDACTED)
  const ranStep = (attempt: EndedAttempt): boolean =>
    attempt.steps
      ? attempt.steps.includes(hash) || (lacksHash && !attempt.cut)
      : attempt.hasPassed || (offset !== 0 && attempt.reachedOffset >= offset)
  const ownAttempts = attempts.filter(isSameScenario)
  // If we cannot tell scenarios with the same name apart, all of them must have run the step.
  if (ownAttempts.length === 0 && !run.hasIdentities && attempts.length >= scenarioLines.size) {
    return attempts.every(ranStep)
  }
  return ownAttempts.some(ranStep)
}

/**
 * Reads the earlier logs again. It returns the unmatched failures, and gives samples their earlier
 * values. It parses only the given lines. A log that is not a regular file, such as a pipe, cannot
 * be read twice.
 */
async function readEarlierAgain(linesByFile: Map<string, Map<number, LineUse>>): Promise<Tally> {
  const tally = new Tally()
  for (const [file, lines] of linesByFile) {
    if (!statSync(file).isFile()) continue
    const onLine = (line: string, lineNumber: number): void => {
      const use = lines.get(lineNumber)
      if (!use) return
      const record = parseRecord(line)
      let entry: Entry | undefined
      if (record?.type === 'scenario') entry = errorOfRecord(record)
      else if (record?.type === 'failure') entry = record
      if (typeof use === 'object') use.earlierActual = entry?.actual
      else if (entry) tally.add(Object.assign(entry, { change: use }))
    }
    await readLines(file, onLine, () => undefined)
  }
  return tally
}
