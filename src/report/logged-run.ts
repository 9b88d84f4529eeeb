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
import { type Entry, idOf } from './group'
import { Tally } from './tally'

interface Attempt {
  readonly scenario: ScenarioInfo
  readonly tally: Tally
  /** The first thing that went wrong, in this attempt or in one before it. */
  cause?: string
  end?: ScenarioRecord
  readonly attachments: AttachmentRecord[]
  readonly watch: AttemptWatch | undefined
}

/** Hears of each entry of an attempt before it is counted, with its line in the log. */
export interface AttemptWatch {
  see(entry: Entry, line: number): void
  /** The attempt counts. Without a record, it broke off. */
  keep(end: ScenarioRecord | undefined): void
  /** A retry has taken its place. */
  drop(): void
}

export interface RunWatch {
  /** Nobody will look at the run's groups. */
  readonly isBare?: boolean
  attempt(): AttemptWatch
  /** A later run has taken its place. */
  drop(): void
}

export type Watcher = (run: LoggedRun) => RunWatch

/** One run, as its records come by. */
export class LoggedRun {
  readonly tally = new Tally()
  /** How many `end` records finish the run. Unknown without its `start` record. */
  workers: number | undefined
  planned: number | undefined
  ends = 0
  joins = 0
  /** Whether its records hold all that the identity of a failure is made of. */
  hasIdentities = false
  readonly watch: RunWatch | undefined
  /** What went wrong outside all scenarios. */
  readonly breaks = new Set<string>()
  private isStrict = true
  /** Failures that a scenario's record counts, but that have no record of their own. */
  missing = 0
  endedAt: string
  /** The latest attempt of each worker, or of each slot. It counts only once we know that no retry follows. */
  private readonly attempts = new Map<string | undefined, Attempt>()

  constructor(
    readonly id: string | undefined,
    readonly startedAt: string,
    /** The log that it is read from. */
    readonly file: string,
    watcher?: Watcher,
  ) {
    this.watch = watcher?.(this)
    this.endedAt = startedAt
  }

  take(record: LogRecord, line: number): void {
    this.endedAt = record.time
    if (record.type === 'run') {
      this.takeEvent(record)
    } else if (record.type === 'scenario') {
      this.endAttempt(
        record.status === 'PENDING' && !this.isStrict ? { ...record, status: 'SKIPPED' } : record,
        line,
      )
    } else if (record.type === 'attachment') {
      const { attachments } = this.attemptAt(record.scenario)
      if (attachments.length < 1000) attachments.push(record)
    } else if (record.type === 'doubt') {
      // A doubt is about the test, whichever attempt met it.
      this.tally.add({ ...record, kind: 'doubt' })
    } else if (record.type === 'failure') {
      // No retry makes up for a late failure: it fails the run.
      if (record.scenario && !record.late)
        return addTo(this.attemptAt(record.scenario), record, line)
      const watch = this.watch?.attempt()
      watch?.see(record, line)
      watch?.keep(undefined)
      this.tally.add(record)
    }
  }

  get hasFailed(): boolean {
    return this.tally.totals.of('failure') + this.tally.totals.of('error') + this.breaks.size > 0
  }

  private takeEvent({ event, workers = 1, planned, strict, reason, identity }: RunRecord): void {
    if (event === 'end') this.ends++
    if (event === 'join') this.joins++
    if (event === 'broken' && this.breaks.size < 20) this.breaks.add(reason ?? 'the run broke')
    if (event !== 'start') return
    this.workers = workers
    this.planned = planned
    this.hasIdentities = identity !== undefined
    this.isStrict = strict !== false
  }

  close(): void {
    for (const attempt of this.attempts.values()) this.commit(attempt)
    this.attempts.clear()
  }

  private attemptAt(scenario: ScenarioInfo): Attempt {
    const key = scenario.slot === undefined ? scenario.worker : `slot ${scenario.slot}`
    const last = this.attempts.get(key)
    const isSame = last !== undefined && idOf(last.scenario) === idOf(scenario)
    if (isSame && !last.end && last.scenario.attempt === scenario.attempt) return last
    const isRetry = isSame && last.scenario.attempt < scenario.attempt
    if (isRetry) last.watch?.drop()
    else if (last) this.commit(last)
    const cause = isRetry ? last.cause : undefined
    const attempt = {
      scenario,
      tally: new Tally(this.watch?.isBare),
      cause,
      attachments: [],
      watch: this.watch?.attempt(),
    }
    this.attempts.set(key, attempt)
    return attempt
  }

  private endAttempt(end: ScenarioRecord, line: number): void {
    const attempt = this.attemptAt(end)
    attempt.end = end
    const error = errorOfRecord(end)
    if (error) addTo(attempt, error, line)
  }

  private commit({ tally, end, cause = '', attachments, watch }: Attempt): void {
    watch?.keep(end)
    if (attachments.length > 0) handOutAttachments(attachments, tally, this.file)
    this.tally.absorb(tally)
    if (!end) return
    this.missing += Math.max(end.failed - tally.totals.of('failure'), 0)
    this.tally.totals.add('passed checks', end.passed)
    this.tally.totals.add(['PASSED', 'SKIPPED'].includes(end.status) ? end.status : 'FAILED')
    // A whole file may be run again, with the scenarios of it that had passed.
    if (end.status === 'PASSED' && end.attempt > 1 && (cause || end.slot === undefined))
      this.tally.addRetried({ scenario: end, cause })
  }
}

function handOutAttachments(all: readonly AttachmentRecord[], tally: Tally, log: string): void {
  for (const sample of [...tally.groups.values()].flatMap(({ samples }) => samples)) {
    const own = all.filter(
      ({ step }) => step.file === sample.step?.file && step.line === sample.step?.line,
    )
    sample.attachments = own.slice(0, 10).map(({ mediaType, name, bytes, file }) => ({
      mediaType: oneLine(mediaType, 100),
      name: name && oneLine(name, 200),
      bytes,
      file: locateAttachment(log, file),
    }))
  }
}

function addTo(attempt: Attempt, entry: Entry, line: number): void {
  attempt.watch?.see(entry, line)
  attempt.tally.add(entry)
  if (entry.kind === 'failure' || entry.kind === 'error') attempt.cause ??= entry.message
}
