import type { Mismatch } from '../checks/mismatch'
import { formatEntry } from '../format/entry'
import type { Doubt, Failure, FailureKind, ScenarioInfo } from '../format/failure'
import type { Table } from '../format/mask/gherkin'
import { safely, warnOfOwnError } from '../format/safely'
import { echo } from '../format/terminal'
import { countNotices, formatVerdict, noCounts, type VerdictContent } from '../format/verdict'
import { buildFailure, fallbackFailure } from './build-failure'
import type { Call } from './call'
import { Callbacks, runCallbacks } from './callbacks'
import { CheckAssertionError } from './check-assertion-error'
import { arranged, type QuotaSlot } from './failure-quota'
import { mergeNotes, type NoteOptions } from './note'
import type { Options } from './options'
import { Pending } from './pending'
import { kindOfResult, type ResultKind } from './result-kind'
import { Scope } from './scope'
import { NO_STEP, type Step, Steps, type StepSource } from './step'
import { traceback } from './traceback'

/** What a collector serves: a scenario, or the caller of `createChecker`. */
export interface Host {
  readonly world?: unknown
  /** The folder that paths are relative to. */
  readonly cwd: string
  /** The host gives a verdict, so the error that stops it need not list the failures. */
  readonly hasVerdict: boolean
  /** The reason, if all its soft failures are known bugs. */
  readonly xfail?: string
  /** With its name as it was written. */
  describeScenario?(): ScenarioInfo
  /** The same, fit to be shown. */
  summarise?(): ScenarioInfo
  /** The header and the row of an outline's examples. */
  examples?(): Table
  /** Whether `observe` needs the failures past `maxReport` too. */
  isObserving(): boolean
  observe(found: Failure | Doubt): void
  /** How many failures the host has recorded itself, by soft assertions of its own. */
  countOwnFailures?(): number
  /** Gives the same failure as a known bug, if it is one. */
  excuse?(failure: Failure): Failure | undefined
  /** A check has failed after the verdict. */
  failLate?(failure: Failure): void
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
  /** Each reports an error that went through to a caller, should that caller never have listened. */
  readonly unawaitedErrors: (() => void)[] = []
  readonly steps = new Steps()
  private root = new Scope(this, this.steps.begin(NO_STEP))
  private readonly stops: unknown[] = []
  private doubts = 0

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
    this.root = new Scope(this, this.steps.begin(source))
  }

  pass(): true {
    const attempt = this.openAttempts > 0 ? this.scope.attempt : undefined
    if (attempt) attempt.passed++
    else this.passed++
    return true
  }

  /** Whether the next failure will be located by one line, rather than by a traceback or not at all. */
  needsOnlyCaller(): boolean {
    const { tb, maxTb, maxReport } = this.options
    const earlier = this.counts.failure
    return tb !== 'no' && (tb === 'line' || earlier >= maxTb) && earlier < maxReport
  }

  /** Returns true for a doubt that lets its check pass. Throws at the failure that `maxFail` stops at. */
  report(call: Call, mismatch: Mismatch | undefined, scope: Scope): boolean {
    const part = call.slotOf(mismatch)
    let kind: ResultKind = 'failure'
    let built: Failure | Doubt | undefined
    try {
      const note = mergeNotes(scope.note, call.note)
      kind = kindOfResult(mismatch, note, this.options)
      if (kind === 'doubt' && !this.wantsDoubt(note)) return true
      if (kind === 'doubt' || this.wantsText(kind, scope) || part?.quota.wants(part.kind))
        built = this.build(call, mismatch, kind, note, scope)
    } catch (error) {
      warnOfOwnError(error)
      built = fallbackFailure(call.check, kind, this.host, error)
    }
    if (built) this.accept(built, scope, part)
    else this.tally(kind as FailureKind, scope, part)
    return kind === 'doubt'
  }

  /** Takes a failure that is built already, such as one that `eventually` has held back. */
  accept(built: Failure | Doubt, scope: Scope, part?: QuotaSlot): void {
    if (scope.attempt) {
      if (!isPassing(built)) scope.markFailed()
      scope.attempt.slots.push(part)
      return void scope.attempt.failures.push(built)
    }
    if (built.kind === 'doubt') {
      this.doubts++
      scope.step.doubts.push(built)
      return safely(() => this.host.observe(built))
    }
    let failure = this.isClosed
      ? { ...built, late: true }
      : (safely(() => this.host.excuse?.(built)) ?? built)
    const earlier = this.earlierThan(failure.kind)
    if (failure.frames.length > 1 && earlier >= this.options.maxTb) {
      failure = { ...failure, frames: failure.frames.slice(-1) }
    }
    const own = failure.kind === 'failure' ? part : undefined
    const hasRoom = earlier < this.options.maxReport
    const dropped = hasRoom ? undefined : own?.quota.makeRoom(own.kind)
    if (hasRoom || dropped) {
      for (const kept of [this.kept, scope.step.kept]) {
        if (dropped) kept.splice(kept.lastIndexOf(dropped), 1)
        kept.push(failure)
      }
      own?.quota.keep(own.kind, failure)
    }
    this.tally(failure.kind, scope, part, failure)
  }

  /** All that a verdict shows. */
  verdictContent(): VerdictContent {
    const spreads = this.steps.all.flatMap(({ quotas: spreads }) => [...(spreads ?? [])])
    return { counts: this.counts, ...arranged(this.kept, spreads) }
  }

  /** Stops the scenario, by an error that no block, `raises` or `@soft` will swallow. */
  stopScenario(
    reason: string,
    message = this.host.hasVerdict ? reason : formatVerdict(this.verdictContent(), reason),
  ): never {
    this.stop = { reason, step: this.step }
    this.step.stoppedEarly = true
    const error = new CheckAssertionError(message)
    this.stops.push(error)
    throw error
  }

  /** Takes a finding about the scenario as a whole, which calls nobody back and stops nothing. */
  recordScenarioFailure(failure: Failure): void {
    this.accept(failure, this.root.child({ isCallback: true }))
  }

  reportUnawaitedErrors(): void {
    for (const report of this.unawaitedErrors.splice(0)) {
      try {
        report()
      } catch {
        // It was the failure that maxFail stops at, and nothing is left to stop.
      }
    }
  }

  isStop(error: unknown): boolean {
    return this.stops.includes(error)
  }

  private build(
    call: Call,
    mismatch: Mismatch | undefined,
    kind: ResultKind,
    note: NoteOptions,
    scope: Scope,
  ): Failure | Doubt {
    const { options, host } = this
    const isFull =
      options.tb === 'short' && kind !== 'doubt' && this.earlierThan(kind) < options.maxTb
    // A failure without its frames still says what is wrong.
    const frames =
      (options.tb !== 'no' &&
        safely(() => traceback(call, mismatch, note, scope, isFull, host.cwd))) ||
      []
    return buildFailure(call.check, mismatch, {
      kind,
      note,
      scope,
      frames,
      host,
      redact: options.redact,
    })
  }

  /** Counts first, so that nothing that goes wrong later can lose the failure. */
  private tally(kind: FailureKind, scope: Scope, part?: QuotaSlot, failure?: Failure): void {
    this.counts[kind]++
    scope.step.counts[kind]++
    if (part && kind === 'failure') {
      part.quota.count(part.kind, failure)
      ;(scope.step.quotas ??= new Set()).add(part.quota)
    }
    if (kind !== 'xpass') scope.markFailed()
    if (failure) this.publish(failure, scope)
    const { maxFail } = this.options
    if (kind !== 'failure' || maxFail === null || this.counts.failure < maxFail) return
    // Once the scenario has stopped, its After hooks must be able to run to their end.
    const hasStopped = this.isClosed || (this.stop !== undefined && this.stop.step !== this.step)
    if (!hasStopped && !scope.isCallback) this.stopScenario(`max fail of ${maxFail} reached`)
  }

  private publish(failure: Failure, scope: Scope): void {
    const { host } = this
    if (failure.late && failure.kind === 'failure') safely(() => host.failLate?.(failure))
    safely(() => host.observe(failure))
    if (this.options.echo && !failure.late) safely(() => echo(formatEntry(failure, 'alone')))
    // A check that fails in a callback would call that callback again, without end.
    if (failure.kind === 'xpass' || scope.isCallback || !this.hasCallbacks()) return
    new Scope(this, scope.step, undefined, { isCallback: true }).run(() => {
      for (const callbacks of [runCallbacks, this.callbacks]) {
        safely(() => callbacks.call(host.world, failure, this.pendingCallbacks))
      }
    })
  }

  /** Notices have limits of their own, so that they never crowd out a failure. */
  private earlierThan(kind: FailureKind): number {
    return kind === 'failure' ? this.counts.failure : countNotices(this.counts)
  }

  private hasCallbacks(): boolean {
    return runCallbacks.size + this.callbacks.size > 0
  }

  private wantsDoubt(note: NoteOptions): boolean {
    return (note.doubts ?? this.options.doubts) === 'warn' && this.doubts < MOST_DOUBTS
  }

  /** Past `maxReport` a failure is only counted, unless someone is watching. */
  private wantsText(kind: FailureKind, scope: Scope): boolean {
    if (scope.attempt || this.earlierThan(kind) < this.options.maxReport) return true
    return this.isClosed || this.options.echo || this.hasCallbacks() || this.host.isObserving()
  }
}

/** A doubt in a loop over a million rows is no more news than its first thousand. */
const MOST_DOUBTS = 1000

export function isPassing({ kind }: Failure | Doubt): boolean {
  return kind === 'xpass' || kind === 'doubt'
}
