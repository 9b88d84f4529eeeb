import type { ScenarioInfo } from '../format/failure'
import type { LogRecord, RunRecord, ScenarioRecord } from '../log/records'
import { type Entry, idOf } from './group'
import { Tally } from './tally'

interface Attempt {
  readonly scenario: ScenarioInfo
  readonly tally: Tally
  /** The first thing that went wrong, in this attempt or in one before it. */
  cause?: string
  end?: ScenarioRecord
}

const STOPS: Partial<Record<string, string>> = {
  UNDEFINED: 'a step is undefined',
  AMBIGUOUS: 'a step is ambiguous',
  PENDING: 'a step is pending',
}

/** One run, as its records come by. */
export class LoggedRun {
  readonly tally = new Tally()
  /** How many `end` records finish the run. Unknown without its `start` record. */
  workers: number | undefined
  planned: number | undefined
  ends = 0
  /** What went wrong outside all scenarios. */
  readonly breaks = new Set<string>()
  private isStrict = true
  /** Failures that a scenario's record counts, but that have no record of their own. */
  missing = 0
  endedAt: string
  /** Each worker's latest attempt. It counts only once we know that no retry follows. */
  private readonly attempts = new Map<string | undefined, Attempt>()

  constructor(
    readonly id: string | undefined,
    readonly startedAt: string,
  ) {
    this.endedAt = startedAt
  }

  take(record: LogRecord): void {
    this.endedAt = record.time
    if (record.type === 'run') {
      this.takeEvent(record)
    } else if (record.type === 'scenario') {
      this.endAttempt(record.status === 'PENDING' && !this.isStrict ? { ...record, status: 'SKIPPED' } : record)
    } else if (record.type === 'doubt') {
      // A doubt is about the test, whichever attempt met it.
      this.tally.add({ ...record, kind: 'doubt' })
    } else if (record.type === 'failure') {
      // No retry makes up for a late failure: it fails the run.
      if (!record.scenario || record.late) this.tally.add(record)
      else addTo(this.attemptAt(record.scenario), record)
    }
  }

  get hasFailed(): boolean {
    return this.tally.totals.of('failure') + this.tally.totals.of('error') + this.breaks.size > 0
  }

  private takeEvent({ event, workers = 1, planned, strict, reason }: RunRecord): void {
    if (event === 'end') this.ends++
    if (event === 'broken' && this.breaks.size < 20) this.breaks.add(reason ?? 'the run broke')
    if (event !== 'start') return
    this.workers = workers
    this.planned = planned
    this.isStrict = strict !== false
  }

  close(): void {
    for (const attempt of this.attempts.values()) this.commit(attempt)
    this.attempts.clear()
  }

  private attemptAt(scenario: ScenarioInfo): Attempt {
    const last = this.attempts.get(scenario.worker)
    const isSame = last !== undefined && idOf(last.scenario) === idOf(scenario)
    if (isSame && !last.end && last.scenario.attempt === scenario.attempt) return last
    const isRetry = isSame && last.scenario.attempt < scenario.attempt
    if (last && !isRetry) this.commit(last)
    const attempt = { scenario, tally: new Tally(), cause: isRetry ? last.cause : undefined }
    this.attempts.set(scenario.worker, attempt)
    return attempt
  }

  private endAttempt(end: ScenarioRecord): void {
    const attempt = this.attemptAt(end)
    attempt.end = end
    const hasStopped = !['PASSED', 'SKIPPED'].includes(end.status) && end.failed === 0
    if (end.error === undefined && !hasStopped) return
    const message = end.error || (STOPS[end.status] ?? 'the scenario failed')
    const place = {
      scenario: end,
      step: end.errorStep,
      frames: end.errorFrame ? [end.errorFrame] : [],
    }
    addTo(attempt, { kind: 'error', message, severity: 'critical', ...place })
  }

  private commit({ tally, end, cause = '' }: Attempt): void {
    this.tally.absorb(tally)
    if (!end) return
    this.missing += Math.max(end.failed - tally.totals.of('failure'), 0)
    this.tally.totals.add('passed checks', end.passed)
    this.tally.totals.add(['PASSED', 'SKIPPED'].includes(end.status) ? end.status : 'FAILED')
    if (end.status === 'PASSED' && end.attempt > 1) this.tally.addRetried({ scenario: end, cause })
  }
}

function addTo(attempt: Attempt, entry: Entry): void {
  attempt.tally.add(entry)
  if (entry.kind === 'failure' || entry.kind === 'error') attempt.cause ??= entry.message
}
