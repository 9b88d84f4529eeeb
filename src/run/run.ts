import path from 'node:path'
import { Baseline } from '../baseline/known-bugs'
import type { Options } from '../collector/options'
import { formatEntry } from '../format/entry'
import type { Doubt, Failure } from '../format/failure'
import { safely } from '../format/safely'
import { echo, warn } from '../format/terminal'
import { count, oneLine } from '../format/text'
import { unmocked } from '../format/unmocked'
import {
  countNotices,
  formatNoticeCounts,
  emptyCounts,
  type VerdictContent,
} from '../format/verdict'
import { currentContext, type LogContext } from '../log/context'
import { Markers, removeAtExit } from '../log/markers'
import { Session } from '../log/session'
import { DoubtPrinter } from './doubt-printer'
import { LateFailures } from './late-failures'
import type { RunPlan } from './plan'
import type { Scenario } from './scenario'
import { summariseOutcomes } from './summary'

const DEFAULT_WAIT_TIMEOUT = 5000
const MAX_NOTICES = 10

/** Describes the part that this process plays in a run. */
export interface Participant {
  readonly worker?: string
  /** True if other processes or threads take part in the run too. */
  readonly isShared: boolean
  /**
   * True if the number of workers is not known in advance. Each worker then writes a `join` record
   * to the session log.
   */
  readonly logsJoin?: boolean
  /** Reads the options. It is called when the run begins, and again at the first scenario. */
  readonly readOptions: () => Options
}

const runsBySession = new WeakMap<LogContext, Run>()

/** One test run, as one process sees it. A host creates it. Two runs share no state. */
export class Run {
  /** The scenario that is running now, if there is one. */
  openScenario: Scenario | undefined
  /** How long we wait for work that nobody awaited, in milliseconds. */
  waitTimeout = DEFAULT_WAIT_TIMEOUT
  baseline: Baseline | undefined
  /** This callback is called at the end of each attempt at a scenario. */
  onEnd: ((scenario: Scenario, hasFailed: boolean) => void) | undefined
  /** The folder in which the run began. It stays the same if a step changes `process.cwd()`. */
  readonly cwd: string
  readonly markers: Markers
  readonly session: Session
  readonly lateFailures: LateFailures
  /** The golden files that this process has written, and whether each one is new. */
  readonly writtenFiles = new Map<string, boolean>()
  private readonly doubtPrinter: DoubtPrinter
  private readonly notices = {
    kept: [] as Failure[],
    counts: emptyCounts(),
    anyScenarioFailed: false,
  }
  private cachedOptions: Options | undefined
  private lastAttempt: { id: string; attempt: number } | undefined

  constructor(
    readonly plan: RunPlan,
    readonly participant: Participant,
  ) {
    this.cwd = plan.cwd ?? unmocked(() => process.cwd())
    this.markers = new Markers(participant.isShared ? plan.id : undefined)
    this.session = new Session(plan.id, participant.worker, this.markers)
    this.lateFailures = new LateFailures(this.markers)
    this.doubtPrinter = new DoubtPrinter(this.markers)
    runsBySession.set(this.session, this)
  }

  /** Returns the run that the calling code belongs to. */
  static current(): Run | undefined {
    return runsBySession.get(currentContext())
  }

  /** The options are read again at the first scenario, because a hook may have changed them. */
  get options(): Options {
    this.cachedOptions ??= this.begin()
    return this.cachedOptions
  }

  /** Opens the session log and the baseline. It throws if an option is invalid. */
  begin(): Options {
    const options = this.participant.readOptions()
    const { workers = 1, planned, strict } = this.plan
    const files = options.logFile.map((name) => path.resolve(this.cwd, name))
    const start = { workers, planned, strict }
    this.session.open(files, options.redact, start, this.participant.logsJoin)
    const file = options.baseline ?? undefined
    if (file !== this.baseline?.name) {
      this.baseline = file ? new Baseline(file, path.resolve(this.cwd, file)) : undefined
    }
    return options
  }

  /**
   * The process that starts the workers calls this. When it exits, it then fails if a worker had a
   * late failure, and it removes the markers.
   */
  superviseWorkers(): void {
    this.lateFailures.watch()
    removeAtExit(this.markers)
  }

  /**
   * Returns the number of this attempt at a scenario, starting at 1. It is for a host that does not
   * give us the number, and that retries a scenario straight after it fails.
   */
  countAttempt(id: string): number {
    const attempt = this.lastAttempt?.id === id ? this.lastAttempt.attempt + 1 : 1
    this.lastAttempt = { id, attempt }
    return attempt
  }

  observe(failure: Failure | Doubt): void {
    this.session.writeFailure(failure)
    if (failure.kind === 'doubt') this.doubtPrinter.print(failure)
  }

  warnOnce(message: string): void {
    if (this.markers.claim(message)) warn(message)
  }

  /**
   * Keeps the notices (warnings, known bugs and unexpected passes) of a scenario without failed
   * checks. A host prints nothing for a passing scenario, so we print them at the end of the run.
   */
  keepNotices({ kept, counts }: VerdictContent, hasFailed: boolean): void {
    const { notices } = this
    notices.anyScenarioFailed ||= hasFailed
    // Known bugs from the baseline are left out, so that they do not fill the list and hide the
    // unexpected passes.
    const unlisted = kept.filter(({ kind, listed }) => kind !== 'xfail' || !listed)
    notices.kept.push(...unlisted.slice(0, MAX_NOTICES - notices.kept.length))
    for (const kind of ['warning', 'xfail', 'xpass'] as const) notices.counts[kind] += counts[kind]
  }

  end(): void {
    this.openScenario?.abandon()
    const { kept, counts, anyScenarioFailed } = this.notices
    if (countNotices(counts) > 0) {
      for (const notice of kept) echo(formatEntry(notice, 'alone'))
      const outcome = anyScenarioFailed
        ? 'passed, or that failed for another reason'
        : 'did not fail'
      warn(`${formatNoticeCounts(counts)} in scenarios that ${outcome}.`)
    }
    this.listWrittenFiles()
    this.session.write({ type: 'run', event: 'end', worker: this.participant.worker })
    if (!this.participant.isShared) this.writeSummary()
    this.session.close()
  }

  private listWrittenFiles(): void {
    const lines = [...this.writtenFiles]
      .map(([name, isNew]) => `\n  ${isNew ? 'created' : 'updated'} ${oneLine(name)}`)
      .sort()
    if (lines.length === 0) return
    warn(
      `wrote ${count(lines.length, 'golden file')}. Review the changes before you commit them:${lines.join('')}`,
    )
  }

  /** Writes the summary line of each text log. One process does this, after all workers end. */
  writeSummary(): void {
    for (const log of this.session.filenamesOf('text')) {
      safely(() =>
        this.session.writeTo(log, {
          type: 'summary',
          text: summariseOutcomes(this.markers, this.lateFailures.hasAny),
        }),
      )
    }
  }
}
