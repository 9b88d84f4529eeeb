import type { ScenarioInfo } from '../format/failure'
import { oneLine } from '../format/text'
import { locateAttachment } from '../log/attachments'
import {
  type AttachmentRecord,
  errorOfRecord,
  errorsOfRunner,
  isUnexpectedPass,
  type LogRecord,
  type ResultRecord,
  type RunOutcome,
  type RunRecord,
  type ScenarioRecord,
  toErrorEntry,
} from '../log/records'
import { type Entry, scenarioLocation } from './group'
import { Tally } from './tally'

/** An attempt holds back at most this many entries. See `Attempt.held`. */
const MAX_HELD = 1000

/** An attempt is one execution of a scenario. Each retry is a new attempt. */
interface Attempt {
  readonly scenario: ScenarioInfo
  readonly tally: Tally
  /** This is the message of the first failure or error, in this attempt or an earlier one. */
  cause?: string
  end?: ScenarioRecord
  /**
   * A later record can change the meaning of these entries, so they are not counted yet. A test may
   * call `test.fail()` after a check has failed, or fail as expected only in its teardown.
   */
  readonly held: [entry: Entry, line: number][]
  /** This is the status from the runner's `result` record. */
  finalStatus?: string
  /** True if a failure was turned into a known bug, because the scenario was expected to fail. */
  hasExcused?: boolean
  readonly attachments: AttachmentRecord[]
  readonly listener: AttemptListener | undefined
}

export interface AttemptListener {
  /** This is called before the entry is counted. `line` is its line number in the log. */
  onEntry(entry: Entry, line: number): void
  /** The attempt is final and counts. `end` is undefined if it has no `scenario` record. */
  onCommit(end: ScenarioRecord | undefined): void
  /** A retry has replaced the attempt, so it does not count. */
  onDiscard(): void
}

/** A listener sees every entry of a run, while a `Tally` keeps only samples. */
export interface RunListener {
  /** Set this if the groups of the run are not needed, to save the work of building them. */
  readonly totalsOnly?: boolean
  onAttempt(): AttemptListener
  /** The run does not count: a later run has replaced it, or its log was given twice. */
  onDiscard(): void
}

export type ListenerFactory = (run: LoggedRun) => RunListener

/** This collects the results of one run, record by record, while its log is read. */
export class LoggedRun {
  readonly tally = new Tally()
  /**
   * A finished run has this many `end` records, and one more for each `join` record. The number is
   * unknown if the `start` record is missing.
   */
  workers: number | undefined
  planned: number | undefined
  endCount = 0
  joinCount = 0
  /** This is true if the records have all the fields of a failure's identity. */
  hasIdentities = false
  readonly listener: RunListener | undefined
  /** These are the messages of errors that happened outside all scenarios. */
  readonly runErrors = new Set<string>()
  private isStrict = true
  /** This counts the failures that a `scenario` record reports but that have no record. */
  missingFailures = 0
  endedAt: string
  /** This is the runner's final word, if a reporter has logged it. */
  outcome: RunOutcome | undefined
  private lastLine = 0
  /**
   * This holds the latest attempt of each worker. An attempt is counted only when we know that no
   * retry follows. If a retry can run in another worker, the key is the scenario's `slot`, which is
   * the same for all its attempts.
   */
  private readonly attempts = new Map<string | undefined, Attempt>()

  constructor(
    readonly id: string | undefined,
    readonly startedAt: string,
    /** This is the path of the log that holds the run. */
    readonly file: string,
    createListener?: ListenerFactory,
  ) {
    this.listener = createListener?.(this)
    this.endedAt = startedAt
  }

  addRecord(record: LogRecord, line: number): void {
    this.endedAt = record.time
    this.lastLine = line
    if (record.type === 'run') {
      this.addRunEvent(record)
    } else if (record.type === 'scenario') {
      this.endAttempt(
        record.status === 'PENDING' && !this.isStrict ? { ...record, status: 'SKIPPED' } : record,
        line,
      )
    } else if (record.type === 'result') {
      this.addResult(record, line)
    } else if (record.type === 'error') {
      for (const error of errorsOfRunner(record)) this.addAtOnce(error, line)
    } else if (record.type === 'attachment') {
      const { scenario, final } = record
      const { attachments } = final ? this.finalAttemptOf(scenario) : this.attemptFor(scenario)
      if (attachments.length < 1000) attachments.push(record)
    } else if (record.type === 'doubt') {
      // A doubt is about the test code, so it counts even if its attempt is retried.
      this.tally.add({ ...record, kind: 'doubt' })
    } else if (record.type === 'failure') {
      if (record.scenario && !record.late) {
        const attempt = this.attemptFor(record.scenario)
        attempt.held.push([record, line])
        if (record.scenario.slot === undefined || attempt.held.length > MAX_HELD) countHeld(attempt)
      } else {
        this.addAtOnce(record, line)
      }
    }
  }

  /** Counts an entry that is late or outside all scenarios. No retry can undo it. */
  private addAtOnce(entry: Entry, line: number): void {
    const listener = this.listener?.onAttempt()
    listener?.onEntry(entry, line)
    listener?.onCommit(undefined)
    this.tally.add(entry)
  }

  get hasFailed(): boolean {
    return hasFailures(this.tally) || this.runErrors.size > 0
  }

  private addRunEvent(record: RunRecord): void {
    const { event, workers = 1, planned, strict, reason, identity, outcome } = record
    this.outcome = outcome ?? this.outcome
    if (event === 'end') this.endCount++
    if (event === 'join') this.joinCount++
    if (event === 'broken' && this.runErrors.size < 20) {
      this.runErrors.add(reason ?? 'the run broke')
    }
    if (event !== 'start') return
    this.workers = workers
    this.planned = planned
    this.hasIdentities = identity !== undefined
    this.isStrict = strict !== false
  }

  /** Counts the attempts that are still open. Call it after the last record of the run. */
  close(): void {
    for (const attempt of this.attempts.values()) this.commit(attempt)
    this.attempts.clear()
    if (this.outcome === 'failed' && !this.hasFailed) {
      const message = 'the run failed, but not in a test of this log. See the output of the runner'
      this.addAtOnce(toErrorEntry({ message }), this.lastLine)
    }
  }

  /** Returns the open attempt of the scenario, or closes the previous attempt and starts one. */
  private attemptFor(scenario: ScenarioInfo): Attempt {
    const last = this.attempts.get(keyOf(scenario))
    const isSameScenario =
      last !== undefined && scenarioLocation(last.scenario) === scenarioLocation(scenario)
    if (isSameScenario && !last.end && last.scenario.attempt === scenario.attempt) return last
    const isRetry = isSameScenario && last.scenario.attempt < scenario.attempt
    if (isRetry) return this.startAttempt(scenario, discard(last))
    if (last) this.commit(last)
    return this.startAttempt(scenario, undefined)
  }

  /** Returns the attempt that the runner's final word is about. The log may not have it yet. */
  private finalAttemptOf(scenario: ScenarioInfo): Attempt {
    const last = this.attempts.get(keyOf(scenario))
    if (last && last.scenario.attempt >= scenario.attempt) return last
    return this.startAttempt(scenario, last && discard(last))
  }

  private startAttempt(scenario: ScenarioInfo, cause: string | undefined): Attempt {
    const attempt = {
      scenario,
      tally: new Tally(this.listener?.totalsOnly),
      cause,
      held: [],
      attachments: [],
      listener: this.listener?.onAttempt(),
    }
    this.attempts.set(keyOf(scenario), attempt)
    return attempt
  }

  private endAttempt(end: ScenarioRecord, line: number): void {
    const attempt = this.attemptFor(end)
    attempt.end = end
    countHeld(attempt, end.xfail)
    const error = errorOfRecord(end)
    if (error) attempt.held.push([error, line])
    if (!isUnexpectedPass(end)) countHeld(attempt)
  }

  private addResult(result: ResultRecord, line: number): void {
    const attempt = this.finalAttemptOf(result)
    const { status, xfail, firstError } = result
    // The test did fail as expected, but only after our fixture had logged it.
    if (attempt.end && xfail !== undefined) attempt.held.length = 0
    countHeld(attempt, xfail)
    attempt.cause ??= firstError
    attempt.finalStatus = status
    for (const error of errorsOfRunner(result)) {
      addToAttempt(attempt, { ...error, scenario: attempt.scenario }, line)
    }
    if (status === 'FAILED' && !hasFailures(attempt.tally)) {
      addToAttempt(attempt, toErrorEntry({ message: 'the test failed' }, attempt.scenario), line)
    }
    const stepsRun = { steps: [], cut: status !== 'PASSED' || xfail !== undefined }
    attempt.end ??= { ...result, type: 'scenario', passed: 0, failed: 0, ...stepsRun }
  }

  private commit(attempt: Attempt): void {
    countHeld(attempt)
    const { tally, end, cause = '', attachments, listener } = attempt
    listener?.onCommit(end)
    if (attachments.length > 0) addAttachments(attachments, tally, this.file)
    this.tally.merge(tally)
    if (!end) return
    const excused = attempt.hasExcused ? tally.totals.of('xfail') : 0
    this.missingFailures += Math.max(end.failed - tally.totals.of('failure') - excused, 0)
    this.tally.totals.add('passed checks', end.passed)
    const status = statusOf(attempt, end)
    this.tally.totals.add(status)
    // A host with slots may retry a whole file, including the scenarios that had passed. Those
    // have no cause, and are not listed as retried.
    if (status === 'PASSED' && end.attempt > 1 && (cause || end.slot === undefined)) {
      this.tally.addRetried({ scenario: end, cause })
    }
  }
}

function keyOf({ slot, worker }: ScenarioInfo): string | undefined {
  return slot === undefined ? worker : `slot ${slot}`
}

function hasFailures({ totals }: Tally): boolean {
  return totals.of('failure') + totals.of('error') > 0
}

function statusOf({ tally, finalStatus }: Attempt, { status, xfail }: ScenarioRecord): string {
  if (finalStatus === undefined && xfail === undefined) {
    return ['PASSED', 'SKIPPED'].includes(status) ? status : 'FAILED'
  }
  if (hasFailures(tally)) return 'FAILED'
  return (finalStatus ?? status) === 'SKIPPED' ? 'SKIPPED' : 'PASSED'
}

/** Drops an attempt that a retry has replaced, and returns what went wrong in it. */
function discard(attempt: Attempt): string | undefined {
  countHeld(attempt)
  attempt.listener?.onDiscard()
  return attempt.cause
}

/** Counts the entries that were held back. With a reason in `xfail`, failures are known bugs. */
function countHeld(attempt: Attempt, xfail?: string): void {
  for (const [entry, line] of attempt.held.splice(0)) {
    const isExpected = xfail !== undefined && entry.kind === 'failure'
    attempt.hasExcused ||= isExpected
    addToAttempt(attempt, isExpected ? { ...entry, kind: 'xfail', xfail } : entry, line)
  }
}

/** Gives each sample up to 10 attachments of its step, and those from the end of its scenario. */
function addAttachments(records: readonly AttachmentRecord[], tally: Tally, log: string): void {
  for (const sample of [...tally.groups.values()].flatMap(({ samples }) => samples)) {
    const ofStep = records
      .filter(
        ({ step, final }) =>
          !final && step.file === sample.step?.file && step.line === sample.step?.line,
      )
      .slice(0, 10)
    const ofEnd = records.filter(
      ({ final, file }) => final && !(file && ofStep.some((other) => other.file === file)),
    )
    sample.attachments = [...ofStep, ...ofEnd.slice(0, 10)].map(
      ({ mediaType, name, bytes, file }) => ({
        mediaType: oneLine(mediaType, 100),
        name: name && oneLine(name, 200),
        bytes,
        file: locateAttachment(log, file),
      }),
    )
  }
}

function addToAttempt(attempt: Attempt, entry: Entry, line: number): void {
  attempt.listener?.onEntry(entry, line)
  attempt.tally.add(entry)
  if (entry.kind === 'failure' || entry.kind === 'error') attempt.cause ??= entry.message
}
