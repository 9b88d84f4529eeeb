import { formatEntry } from '../format/entry'
import type { Failure, FailureKind, ScenarioInfo } from '../format/failure'
import { echo } from '../format/terminal'
import { countNotices, formatVerdict, noCounts } from '../format/verdict'
import { buildFailure } from './build-failure'
import { Callbacks, runCallbacks } from './callbacks'
import { CheckAssertionError } from './check-assertion-error'
import { type Finding, kindOfFinding } from './finding'
import { mergeNotes } from './note'
import type { Options } from './options'
import { Pending } from './pending'
import { Scope } from './scope'
import { NO_STEP, Step, type StepSource } from './step'
import { traceback } from './traceback'

/** What a collector serves: a scenario, or the caller of `createChecker`. */
export interface Host {
  readonly world?: unknown
  /** The host gives a verdict, so the error that stops it need not list the failures. */
  readonly hasVerdict: boolean
  describeScenario?(): ScenarioInfo
  /** Whether `observe` needs the failures past `maxReport` too. */
  isObserving(): boolean
  observe(failure: Failure): void
}

/** The one place where failures are counted, limited, kept and passed on. */
export class Collector {
  passed = 0
  /** While this is 0, a passing check need not look up its scope. */
  openAttempts = 0
  isClosed = false
  stop: { readonly reason: string; readonly step: Step } | undefined
  readonly counts = noCounts()
  readonly kept: Failure[] = []
  readonly callbacks = new Callbacks()
  readonly pendingBlocks = new Pending()
  readonly pendingCallbacks = new Pending()
  private root = new Scope(this, new Step(NO_STEP))
  private readonly stops: unknown[] = []

  constructor(
    public options: Options,
    readonly host: Host,
  ) {}

  get step(): Step {
    return this.root.step
  }

  get scope(): Scope {
    return Scope.around(this) ?? this.root
  }

  beginStep(source: StepSource): void {
    this.root = new Scope(this, new Step(source))
  }

  pass(): true {
    const attempt = this.openAttempts > 0 ? this.scope.attempt : undefined
    if (attempt) attempt.passed++
    else this.passed++
    return true
  }

  /** Whether the next failure will be located by one line, rather than by a traceback or not at all. */
  wantsCallerAlone(): boolean {
    const { tb, maxTb, maxReport } = this.options
    const earlier = this.counts.failure
    return tb !== 'no' && (tb === 'line' || earlier >= maxTb) && earlier < maxReport
  }

  /** Throws when the finding is the one that `maxFail` stops at. */
  report(finding: Finding, scope = this.scope): void {
    const note = mergeNotes(scope.note, finding.note)
    const { options } = this
    const kind = kindOfFinding(finding, note, options)
    const isHeld = scope.attempt !== undefined
    if (!isHeld && this.earlierThan(kind) >= options.maxReport && !this.isWatched()) {
      return this.tally(kind, scope)
    }
    const isFull = options.tb === 'short' && this.earlierThan(kind) < options.maxTb
    const frames = options.tb === 'no' ? [] : traceback(finding, note, scope, isFull)
    const scenario = this.host.describeScenario?.()
    this.accept(
      buildFailure(finding, { kind, note, scope, frames, scenario, redact: options.redact }),
      scope,
    )
  }

  /** Takes a failure that is built already, such as one that `eventually` has held back. */
  accept(built: Failure, scope: Scope): void {
    const { attempt } = scope
    if (attempt) {
      if (built.kind !== 'xpass') scope.markFailed()
      return void attempt.failures.push(built)
    }
    const earlier = this.earlierThan(built.kind)
    let failure = this.isClosed ? { ...built, late: true } : built
    if (failure.frames.length > 1 && earlier >= this.options.maxTb) {
      failure = { ...failure, frames: failure.frames.slice(-1) }
    }
    if (earlier < this.options.maxReport) {
      this.kept.push(failure)
      scope.step.kept.push(failure)
    }
    this.tally(failure.kind, scope, failure)
  }

  /** Stops the scenario, by an error that no block, `raises` or `@soft` will swallow. */
  halt(
    reason: string,
    message = this.host.hasVerdict ? reason : formatVerdict(this, reason),
  ): never {
    this.stop = { reason, step: this.step }
    const error = new CheckAssertionError(message)
    this.stops.push(error)
    throw error
  }

  isStop(error: unknown): boolean {
    return this.stops.includes(error)
  }

  private tally(kind: FailureKind, scope: Scope, failure?: Failure): void {
    this.counts[kind]++
    scope.step.counts[kind]++
    if (kind !== 'xpass') scope.markFailed()
    if (failure) this.publish(failure, scope)
    const { maxFail } = this.options
    if (kind !== 'failure' || maxFail === null || this.counts.failure < maxFail) return
    // Once the scenario has stopped, its After hooks must be able to run to their end.
    const hasStopped = this.isClosed || (this.stop !== undefined && this.stop.step !== this.step)
    if (!hasStopped && !scope.isCallback) this.halt(`max fail of ${maxFail} reached`)
  }

  private publish(failure: Failure, scope: Scope): void {
    this.host.observe(failure)
    if (this.options.echo && !failure.late) echo(formatEntry(failure, 'alone'))
    // A check that fails in a callback would call that callback again, without end.
    if (failure.kind === 'xpass' || scope.isCallback || !this.hasCallbacks()) return
    new Scope(this, scope.step, undefined, { isCallback: true }).run(() => {
      runCallbacks.call(this.host.world, failure, this.pendingCallbacks)
      this.callbacks.call(this.host.world, failure, this.pendingCallbacks)
    })
  }

  /** Notices have limits of their own, so that they never crowd out a failure. */
  private earlierThan(kind: FailureKind): number {
    return kind === 'failure' ? this.counts.failure : countNotices(this.counts)
  }

  private hasCallbacks(): boolean {
    return runCallbacks.size + this.callbacks.size > 0
  }

  private isWatched(): boolean {
    return this.isClosed || this.options.echo || this.hasCallbacks() || this.host.isObserving()
  }
}
