import type { ScenarioInfo } from '../format/failure'
import { oneLine } from '../format/text'
import { locateAttachment } from '../log/attachments'
import {
  type AttachmentRecord,
  errorOfRecord,
  type LogRecord,
  type RunRecord,
  type ScenarioRecord,
} from '../log/records'
import { type Entry, scenarioLocation } from './group'
import { Tally } from './tally'

/** An attempt is one execution of a scenario. Each retry is a new attempt. */
interface Attempt {
  readonly scenario: ScenarioInfo
  readonly tally: Tally
  /** This is the message of the first failure or error, in this attempt or an earlier one. */
  cause?: string
  end?: ScenarioRecord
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
    if (record.type === 'run') {
      this.addRunEvent(record)
    } else if (record.type === 'scenario') {
      this.endAttempt(
        record.status === 'PENDING' && !this.isStrict ? { ...record, status: 'SKIPPED' } : record,
        line,
      )
    } else if (record.type === 'attachment') {
      const { attachments } = this.attemptFor(record.scenario)
      if (attachments.length < 1000) attachments.push(record)
    } else if (record.type === 'doubt') {
      // A doubt is about the test code, so it counts even if its attempt is retried.
      this.tally.add({ ...record, kind: 'doubt' })
    } else if (record.type === 'failure') {
      if (record.scenario && !record.late) {
        addToAttempt(this.attemptFor(record.scenario), record, line)
        return
      }
      // A failure that is late or outside all scenarios counts at once. No retry can undo it.
      const listener = this.listener?.onAttempt()
      listener?.onEntry(record, line)
      listener?.onCommit(undefined)
      this.tally.add(record)
    }
  }

  get hasFailed(): boolean {
    return this.tally.totals.of('failure') + this.tally.totals.of('error') + this.runErrors.size > 0
  }

  private addRunEvent({ event, workers = 1, planned, strict, reason, identity }: RunRecord): void {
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
  }

  /** Returns the open attempt of the scenario, or closes the previous attempt and starts one. */
  private attemptFor(scenario: ScenarioInfo): Attempt {
    const key = scenario.slot === undefined ? scenario.worker : `slot ${scenario.slot}`
    const last = this.attempts.get(key)
    const isSameScenario =
      last !== undefined && scenarioLocation(last.scenario) === scenarioLocation(scenario)
    if (isSameScenario && !last.end && last.scenario.attempt === scenario.attempt) return last
    const isRetry = isSameScenario && last.scenario.attempt < scenario.attempt
    if (isRetry) last.listener?.onDiscard()
    else if (last) this.commit(last)
    const cause = isRetry ? last.cause : undefined
    const attempt = {
      scenario,
      tally: new Tally(this.listener?.totalsOnly),
      cause,
      attachments: [],
      listener: this.listener?.onAttempt(),
    }
    this.attempts.set(key, attempt)
    return attempt
  }

  private endAttempt(end: ScenarioRecord, line: number): void {
    const attempt = this.attemptFor(end)
    attempt.end = end
    const error = errorOfRecord(end)
    if (error) addToAttempt(attempt, error, line)
  }

  private commit({ tally, end, cause = '', attachments, listener }: Attempt): void {
    listener?.onCommit(end)
    if (attachments.length > 0) addAttachments(attachments, tally, this.file)
    this.tally.merge(tally)
    if (!end) return
    this.missingFailures += Math.max(end.failed - tally.totals.of('failure'), 0)
    this.tally.totals.add('passed checks', end.passed)
    this.tally.totals.add(['PASSED', 'SKIPPED'].includes(end.status) ? end.status : 'FAILED')
    // A host with slots may retry a whole file, including the scenarios that had passed. Those
    // have no cause, and are not listed as retried.
    if (end.status === 'PASSED' && end.attempt > 1 && (cause || end.slot === undefined)) {
      this.tally.addRetried({ scenario: end, cause })
    }
  }
}

/** Gives each sample the attachments of its step, up to 10. */
function addAttachments(records: readonly AttachmentRecord[], tally: Tally, log: string): void {
  for (const sample of [...tally.groups.values()].flatMap(({ samples }) => samples)) {
    const ofStep = records.filter(
      ({ step }) => step.file === sample.step?.file && step.line === sample.step?.line,
    )
    sample.attachments = ofStep.slice(0, 10).map(({ mediaType, name, bytes, file }) => ({
      mediaType: oneLine(mediaType, 100),
      name: name && oneLine(name, 200),
      bytes,
      file: locateAttachment(log, file),
    }))
  }
}

function addToAttempt(attempt: Attempt, entry: Entry, line: number): void {
  attempt.listener?.onEntry(entry, line)
  attempt.tally.add(entry)
  if (entry.kind === 'failure' || entry.kind === 'error') attempt.cause ??= entry.message
}
