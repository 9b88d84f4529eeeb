import type { Mismatch } from '../checks/mismatch'
import { formatEntry } from '../format/entry'
import type { Doubt, Failure, FailureKind, ScenarioInfo } from '../format/failure'
import type { Table } from '../format/mask/gherkin'
import { safely, warnOfInternalError } from '../format/safely'
import { echo } from '../format/terminal'
import { countNotices, formatVerdict, emptyCounts, type VerdictContent } from '../format/verdict'
import { buildFailure, fallbackFailure } from './build-failure'
import type { Call } from './call'
import { Callbacks, globalCallbacks } from './callbacks'
import { CheckAssertionError } from './check-assertion-error'
import { arrangeFailures, type QuotaSlot } from './failure-quota'
import { mergeNotes, type NoteOptions } from './note'
import type { Options } from './options'
import { Pending } from './pending'
import { kindOfResult, type ResultKind } from './result-kind'
import { Scope } from './scope'
import { NO_STEP, type Step, Steps, type StepSource } from './step'
import { traceback } from './traceback'

/** A Host is the owner of a collector: either a scenario or a checker from `createChecker()`. */
export interface Host {
  readonly world?: unknown
  /** Paths in failures are relative to this folder. */
  readonly cwd: string
  /** The paths of data files start from this folder. Unlike `cwd`, it follows `process.chdir`. */
  readonly dataFolder: string
  /**
   * This is true if the host reports the failures itself at the end. The error that stops the
   * scenario then does not need to list them.
   */
  readonly hasVerdict: boolean
  /** This is the reason from the tag `@check-xfail`, which makes all soft failures known bugs. */
  readonly xfail?: string
  /** Describes the scenario as it was written. The result may contain secrets. */
  describeScenario?(): ScenarioInfo
  /** Describes the scenario with its secrets masked, so that it can be shown. */
  describeMaskedScenario?(): ScenarioInfo
  /** Returns the header and the current row of a scenario outline's examples. */
  examples?(): Table
  /** Returns true if `observe` needs every failure, including those after `maxReport`. */
  isObserving(): boolean
  /** Receives each failure and doubt, for example to write it to the session log. */
  observe(failure: Failure | Doubt): void
  /** Counts the failures of the host's own soft assertions, such as Playwright's `expect.soft`. */
  countOwnFailures?(): number
  /** If the failure is a known bug, this returns a copy of it that is marked as one. */
  asKnownBug?(failure: Failure): Failure | undefined
  /** Reports a check that failed after the verdict. */
  reportLateFailure?(failure: Failure): void
  /** Only a host that belongs to a run has this. */
  fileUpdates?(): FileUpdates
}

/** This is what a run offers to the checks that update golden files. See `golden/claims.ts`. */
export interface FileUpdates {
  /** This is the same for all attempts at one scenario. */
  readonly scenario: string
  readonly attempt: number
  /** Returns the lines that all workers have added for a file, in order. */
  claimsOf(file: string): readonly string[]
  addClaim(file: string, claim: string): void
  noteWrite(name: string, isNew: boolean): void
}

/**
 * A Collector counts and stores the failures of one scenario, applies the limits, and passes each
 * failure to the host and the callbacks. No other code records failures.
 */
export class Collector {
  passed = 0
  /**
   * This counts the running attempts of `eventually`. While it is 0, a passing check skips the
   * lookup of its scope, which is faster.
   */
  openAttempts = 0
  /** This is true after the verdict. A failure that comes then is marked as late. */
  isClosed = false
  /** This tells why and where `maxFail` or `assertAll()` stopped the scenario. */
  stop: { readonly reason: string; readonly step: Step } | undefined
  readonly counts = emptyCounts()
  /** These are the failures, warnings and known bugs that will be shown. See `maxReport`. */
  readonly kept: Failure[] = []
  readonly callbacks = new Callbacks()
  readonly pendingBlocks = new Pending()
  readonly pendingCallbacks = new Pending()
  /**
   * There is one function here for each rejected promise that we returned to user code. It records
   * the error as a failure if the user never awaited that promise.
   */
  readonly unawaitedErrors: (() => void)[] = []
  readonly steps = new Steps()
  /** This is the scope of the checks that are directly in the current step. */
  private root = new Scope(this, this.steps.begin(NO_STEP))
  private readonly stopErrors: unknown[] = []
  private doubtCount = 0

  constructor(
    public options: Options,
    readonly host: Host,
  ) {}

  get step(): Step {
    return this.root.step
  }

  get scope(): Scope {
    return Scope.current(this) ?? this.root
  }

  beginStep(source: StepSource): void {
    this.root = new Scope(this, this.steps.begin(source))
    this.step.passedBefore = this.passed
  }

  pass(): true {
    const attempt = this.openAttempts > 0 ? this.scope.attempt : undefined
    if (attempt) attempt.passed++
    else this.passed++
    return true
  }

  /**
   * Returns true if the next failure shows only the line of its caller. It is false if the failure
   * gets a full traceback, or no location at all.
   */
  needsOnlyCaller(): boolean {
    const { tb, maxTb, maxReport } = this.options
    const countBefore = this.counts.failure
    return tb !== 'no' && (tb === 'line' || countBefore >= maxTb) && countBefore < maxReport
  }

  /**
   * Records the result of a check that did not simply pass. Returns true if it is a doubt that lets
   * the check pass. Throws if the failure reaches `maxFail`.
   */
  report(call: Call, mismatch: Mismatch | undefined, scope: Scope): boolean {
    const slot = call.slotOf(mismatch)
    let kind: ResultKind = 'failure'
    let built: Failure | Doubt | undefined
    try {
      const note = mergeNotes(scope.note, call.note)
      kind = kindOfResult(mismatch, note, this.options)
      if (kind === 'doubt' && !this.shouldRecordDoubt(note)) return true
      if (kind === 'doubt' || this.needsText(kind, scope) || slot?.quota.needsFailure(slot.kind)) {
        built = this.build(call, mismatch, kind, note, scope)
      }
    } catch (error) {
      warnOfInternalError(error)
      built = fallbackFailure(call.check, kind, this.host, error)
    }
    if (built) this.accept(built, scope, slot)
    else this.countFailure(kind as FailureKind, scope, slot)
    return kind === 'doubt'
  }

  /**
   * Records a failure or doubt that is already built. Inside an attempt of `eventually` it is only
   * stored in the attempt, and `eventually` passes it here again if that attempt was the last.
   */
  accept(built: Failure | Doubt, scope: Scope, slot?: QuotaSlot): void {
    if (scope.attempt) {
      if (!isPassing(built)) scope.markFailed()
      scope.attempt.slots.push(slot)
      scope.attempt.failures.push(built)
      return
    }
    if (built.kind === 'doubt') {
      this.doubtCount++
      scope.step.doubts.push(built)
      safely(() => this.host.observe(built))
      return
    }
    let failure = this.isClosed
      ? { ...built, late: true }
      : (safely(() => this.host.asKnownBug?.(built)) ?? built)
    const countBefore = this.countSoFar(failure.kind)
    if (failure.frames.length > 1 && countBefore >= this.options.maxTb) {
      failure = { ...failure, frames: failure.frames.slice(-1) }
    }
    const quotaSlot = failure.kind === 'failure' ? slot : undefined
    const hasRoom = countBefore < this.options.maxReport
    const dropped = hasRoom ? undefined : quotaSlot?.quota.makeRoom(quotaSlot.kind)
    if (hasRoom || dropped) {
      for (const kept of [this.kept, scope.step.kept]) {
        if (dropped) kept.splice(kept.lastIndexOf(dropped), 1)
        kept.push(failure)
      }
      quotaSlot?.quota.keep(quotaSlot.kind, failure)
    }
    this.countFailure(failure.kind, scope, slot, failure)
  }

  /** Returns everything that the verdict shows. */
  verdictContent(): VerdictContent {
    const quotas = this.steps.all.flatMap((step) => [...(step.quotas ?? [])])
    return { counts: this.counts, ...arrangeFailures(this.kept, quotas) }
  }

  /** Stops the scenario by throwing an error that blocks, `raises` and `@soft` do not catch. */
  stopScenario(
    reason: string,
    message = this.host.hasVerdict ? reason : formatVerdict(this.verdictContent(), reason),
  ): never {
    this.stop = { reason, step: this.step }
    this.step.stoppedEarly = true
    const error = new CheckAssertionError(message)
    this.stopErrors.push(error)
    throw error
  }

  /** Records a failure of the whole scenario. It calls no callback and never stops the scenario. */
  recordScenarioFailure(failure: Failure): void {
    this.accept(failure, this.root.child({ isCallback: true }))
  }

  reportUnawaitedErrors(): void {
    for (const report of this.unawaitedErrors.splice(0)) {
      try {
        report()
      } catch {
        // This failure reached `maxFail`, but the scenario has ended, so there is nothing to stop.
      }
    }
  }

  /** Returns true if `stopScenario` threw this error. */
  isStopError(error: unknown): boolean {
    return this.stopErrors.includes(error)
  }

  private build(
    call: Call,
    mismatch: Mismatch | undefined,
    kind: ResultKind,
    note: NoteOptions,
    scope: Scope,
  ): Failure | Doubt {
    const { options, host } = this
    const isFullTraceback =
      options.tb === 'short' && kind !== 'doubt' && this.countSoFar(kind) < options.maxTb
    // If the traceback cannot be built, the failure is still useful without it.
    const frames =
      options.tb === 'no'
        ? []
        : (safely(() => traceback(call, mismatch, note, scope, isFullTraceback, host.cwd)) ?? [])
    return buildFailure(call, mismatch, {
      kind,
      note,
      scope,
      frames,
      host,
      redact: options.redact,
    })
  }

  /**
   * Counts a failure, publishes it and applies `maxFail`. The counting comes first, so that an
   * error in the later work cannot lose the failure.
   */
  private countFailure(kind: FailureKind, scope: Scope, slot?: QuotaSlot, failure?: Failure): void {
    this.counts[kind]++
    scope.step.counts[kind]++
    if (slot && kind === 'failure') {
      slot.quota.count(slot.kind, failure)
      scope.step.quotas ??= new Set()
      scope.step.quotas.add(slot.quota)
    }
    if (kind !== 'xpass') scope.markFailed()
    if (failure) this.publish(failure, scope)
    const { maxFail } = this.options
    if (kind !== 'failure' || maxFail === null || this.counts.failure < maxFail) return
    // A scenario that has stopped is not stopped again, so that its After hooks can finish.
    const hasStopped = this.isClosed || (this.stop !== undefined && this.stop.step !== this.step)
    if (!hasStopped && !scope.isCallback) this.stopScenario(`max fail of ${maxFail} reached`)
  }

  /** Passes a failure to the host, to stderr if `echo` is set, and to the callbacks. */
  private publish(failure: Failure, scope: Scope): void {
    const { host } = this
    if (failure.late && failure.kind === 'failure') safely(() => host.reportLateFailure?.(failure))
    safely(() => host.observe(failure))
    if (this.options.echo && !failure.late) safely(() => echo(formatEntry(failure, 'alone')))
    // A check that fails inside a callback calls no callbacks, because that would never end.
    if (failure.kind === 'xpass' || scope.isCallback || !this.hasCallbacks()) return
    new Scope(this, scope.step, undefined, { isCallback: true }).run(() => {
      for (const callbacks of [globalCallbacks, this.callbacks]) {
        safely(() => callbacks.call(host.world, failure, this.pendingCallbacks))
      }
    })
  }

  /**
   * Returns the number to compare with `maxReport` and `maxTb`. Notices (warnings, known bugs and
   * unexpected passes) are counted separately, so that they never take the place of a failure.
   */
  private countSoFar(kind: FailureKind): number {
    return kind === 'failure' ? this.counts.failure : countNotices(this.counts)
  }

  private hasCallbacks(): boolean {
    return globalCallbacks.size + this.callbacks.size > 0
  }

  private shouldRecordDoubt(note: NoteOptions): boolean {
    return (note.doubts ?? this.options.doubts) === 'warn' && this.doubtCount < MAX_DOUBTS
  }

  /**
   * Returns true if a failure must be turned into text. After `maxReport` it is only counted,
   * unless something else needs it, such as the session log or a callback.
   */
  private needsText(kind: FailureKind, scope: Scope): boolean {
    if (scope.attempt || this.countSoFar(kind) < this.options.maxReport) return true
    return this.isClosed || this.options.echo || this.hasCallbacks() || this.host.isObserving()
  }
}

/** A scenario records at most this many doubts. A loop over rows could raise millions. */
const MAX_DOUBTS = 1000

/** Returns true for the results that let their check pass: a doubt and an unexpected pass. */
export function isPassing({ kind }: Failure | Doubt): boolean {
  return kind === 'xpass' || kind === 'doubt'
}
