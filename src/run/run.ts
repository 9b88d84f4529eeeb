import path from 'node:path'
import { Baseline } from '../baseline/known-bugs'
import type { Options } from '../collector/options'
import { formatEntry } from '../format/entry'
import type { Doubt, Failure } from '../format/failure'
import { safely } from '../format/safely'
import { echo, warn } from '../format/terminal'
import { countNotices, formatNoticeCounts, noCounts, type VerdictContent } from '../format/verdict'
import { currentContext, type LogContext } from '../log/context'
import { Markers, removeAtExit } from '../log/markers'
import { Session } from '../log/session'
import { DoubtPrinter } from './doubt-printer'
import { LateFailures } from './late-failures'
import type { RunPlan } from './plan'
import type { Scenario } from './scenario'
import { summariseEndings } from './summary'

const USUAL_PATIENCE = 5000
const MOST_NOTICES = 10

/** This process's part in a run. */
export interface Participant {
  readonly worker?: string
  /** Other processes or threads take part too. */
  readonly isShared: boolean
  /** Nobody knows beforehand how many workers there will be, so each says in the log that it has come. */
  readonly joins?: boolean
  /** It is read when first needed, and again at the first scenario. */
  readonly readOptions: () => Options
}

const bySession = new WeakMap<LogContext, Run>()

/** One run, as one process sees it. A host makes it, and two of them share nothing. */
export class Run {
  /** The latest scenario, until it has ended. */
  open: Scenario | undefined
  /** How long we wait for work that nobody awaited, in milliseconds. */
  waitTimeout = USUAL_PATIENCE
  baseline: Baseline | undefined
  /** Hears how each attempt has ended. */
  onEnd: ((scenario: Scenario, hasFailed: boolean) => void) | undefined
  readonly markers: Markers
  readonly session: Session
  readonly late: LateFailures
  private readonly doubts: DoubtPrinter
  private readonly notices = { kept: [] as Failure[], counts: noCounts() }
  private settled: Options | undefined
  private previous: { id: string; attempt: number } | undefined

  constructor(
    readonly plan: RunPlan,
    readonly participant: Participant,
  ) {
    this.markers = new Markers(participant.isShared ? plan.id : undefined)
    this.session = new Session(plan.id, participant.worker, this.markers)
    this.late = new LateFailures(this.markers)
    this.doubts = new DoubtPrinter(this.markers)
    bySession.set(this.session, this)
  }

  /** The run that the calling code belongs to. */
  static current(): Run | undefined {
    return bySession.get(currentContext())
  }

  get cwd(): string {
    return this.plan.cwd ?? process.cwd()
  }

  /** Read again at the first scenario, since a hook may have changed them. */
  get options(): Options {
    return (this.settled ??= this.begin())
  }

  /** Opens the session log and the baseline. Throws at a bad option. */
  begin(): Options {
    const options = this.participant.readOptions()
    const { workers = 1, planned, strict } = this.plan
    const files = options.logFile.map((name) => path.resolve(this.cwd, name))
    this.session.open(files, options.redact, { workers, planned, strict }, this.participant.joins)
    const name = options.baseline ?? undefined
    if (name !== this.baseline?.name) {
      this.baseline = name ? new Baseline(name, path.resolve(this.cwd, name)) : undefined
    }
    return options
  }

  /** For the process that starts the workers: it answers for their late failures, and tidies up. */
  superviseWorkers(): void {
    this.late.watch()
    removeAtExit(this.markers)
  }

  /** For a host that retries at once, and does not count. */
  countAttempt(id: string): number {
    const attempt = this.previous?.id === id ? this.previous.attempt + 1 : 1
    this.previous = { id, attempt }
    return attempt
  }

  observe(found: Failure | Doubt): void {
    this.session.writeFailure(found)
    if (found.kind === 'doubt') this.doubts.print(found)
  }

  warnOnce(message: string): void {
    if (this.markers.claim(message)) warn(message)
  }

  /** A host prints nothing of a scenario that passes, so its notices are told at the end. */
  keepNotices({ kept, counts }: VerdictContent): void {
    const { notices } = this
    // What the baseline lists is no news, and must not crowd out what no longer fails.
    const news = kept.filter(({ kind, listed }) => kind !== 'xfail' || !listed)
    notices.kept.push(...news.slice(0, MOST_NOTICES - notices.kept.length))
    for (const kind of ['warning', 'xfail', 'xpass'] as const) notices.counts[kind] += counts[kind]
  }

  end(): void {
    this.open?.abandon()
    const { kept, counts } = this.notices
    if (countNotices(counts) > 0) {
      for (const notice of kept) echo(formatEntry(notice, 'alone'))
      warn(`${formatNoticeCounts(counts)} in scenarios that did not fail.`)
    }
    this.session.write({ type: 'run', event: 'end', worker: this.participant.worker })
    if (!this.participant.isShared) this.writeSummary()
    this.session.close()
  }

  /** Closes the text logs with a summary. One process does that, after all workers have ended. */
  writeSummary(): void {
    for (const log of this.session.logsOf('text')) {
      safely(() =>
        this.session.writeTo(log, {
          type: 'summary',
          text: summariseEndings(this.markers, this.late.hasAny),
        }),
      )
    }
  }
}
