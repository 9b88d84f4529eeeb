import { doubt, mismatch, type Mismatch, misuse, statement } from '../checks/mismatch'
import { isErrorNamed } from '../checks/thrown'
import type { Frame } from '../format/failure'
import { type CallSites, captureSites, type EntryPoint } from '../format/frames'
import { safely } from '../format/safely'
import { LOST_DIGITS } from '../values/hidden-state'
import { isPromiseLike } from '../values/kinds'
import type { Collector } from './collector'
import { FailureQuota, type QuotaSlot } from './failure-quota'
import type { Place } from './identity/positions'
import { findNoteError, mergeNotes, NO_NOTE, type NoteOptions, type OptionRules } from './note'
import type { Scope } from './scope'

/**
 * A Call represents one call of a checker method, such as `check.equal(1, 2)`. It holds the note
 * and the call stack, and it passes the result to the collector.
 */
export class Call {
  note = NO_NOTE
  /** This is the call stack, if it had to be captured early. See `captureSites`. */
  sites: CallSites | undefined
  /** This is the caller's frame alone, which is faster to capture than the whole stack. */
  caller: CallSites | undefined
  /** This is the call stack of a check that is shown at a line of the feature file instead. */
  hiddenSites: CallSites | undefined
  /** This is the value that is checked. The fields of the mismatches start from it. */
  place: Place | undefined
  /** This is the line of a golden file that holds the expected value. */
  expectedAt: Frame | undefined
  private quota: FailureQuota | undefined

  constructor(
    readonly collector: Collector,
    /** This is the name of the check, such as `equal`. */
    readonly check: string,
    /** This is the function that the user called. Stack traces start at its caller. */
    readonly entry?: EntryPoint,
    readonly scope: Scope = collector.scope,
  ) {}

  /** Returns a copy of this call that belongs to another scope. */
  within(scope: Scope): Call {
    const call = new Call(this.collector, this.check, this.entry, scope)
    call.note = this.note
    call.sites = this.sites
    return call
  }

  /**
   * Validates the note and merges it over `defaults`. If the note is not valid, this fails the call
   * and returns false.
   */
  applyNote(defaults: NoteOptions, note: unknown, extraRules?: OptionRules): boolean {
    let problem: string | undefined
    try {
      problem = findNoteError(note, extraRules)
    } catch {
      problem = 'the note cannot be read'
    }
    this.note = problem ? defaults : mergeNotes(defaults, note)
    return problem === undefined || this.failAsMisuse(problem)
  }

  pass(): true {
    this.collector.pass()
    return this.passUncounted()
  }

  /**
   * Passes without adding to the number of passed checks. Blocks use this, because the checks
   * inside them are already counted. A call that is marked `xfail` records an unexpected pass.
   */
  passUncounted(): true {
    if (this.note.xfail) {
      this.fail({
        ...statement(`${this.check} passed, but is marked xfail`),
        isUnexpectedPass: true,
      })
    }
    return true
  }

  fail(mismatch?: Mismatch, scope = this.scope): false {
    this.collector.report(this, mismatch, scope)
    return false
  }

  /** Records a mismatch. Returns true if the check still passes, which a doubt allows. */
  record(mismatch: Mismatch): boolean {
    return this.collector.report(this, mismatch, this.scope)
  }

  /** Fails because the check was called in the wrong way, for example with an unknown option. */
  failAsMisuse(reason: string): false {
    return this.fail(misuse(`${this.check}()`, reason))
  }

  /** Records an error that user code threw. The error that stops the scenario is thrown again. */
  failWithError(error: unknown, scope = this.scope): false {
    if (this.collector.isStopError(error)) throw error
    this.fail({ words: [], values: [], thrown: { error } }, scope)
    const xfail = this.note.xfail ?? scope.note.xfail ?? this.collector.host.xfail
    if (xfail && isErrorNamed(error, 'TypeError')) {
      const expectation = mismatch`the known bug throws ${error}`
      this.fail(
        doubt(expectation, 'a TypeError is more likely a mistake in the test than the known bug'),
        scope,
      )
    }
    return false
  }

  /** Returns the quota that a mismatch counts against, if it comes from a comparison of rows. */
  slotOf(mismatch: Mismatch | undefined): QuotaSlot | undefined {
    if (!mismatch?.row) return undefined
    this.quota ??= new FailureQuota()
    return this.quota.slotOf(mismatch)
  }

  /** Saves the call stack. Call it before the first `await`, while the caller is on the stack. */
  captureSites(): CallSites {
    this.sites ??= safely(() => captureSites(this.entry)) ?? []
    return this.sites
  }

  /** Makes the verdict wait for `work`, in case the user forgot to await this call. */
  track<T>(work: Promise<T>): Promise<T> {
    this.captureSites()
    const pending = this.scope.attempt?.pending ?? this.collector.pendingBlocks
    pending.add(work, () => {
      try {
        this.failAsMisuse('it was still running when the scenario ended: await it')
      } catch {
        // This failure reached `maxFail`, but the scenario has ended, so there is nothing to stop.
      }
    })
    return work
  }

  /**
   * Runs `body`, then calls `onReturn` with its result or `onThrow` with its error. If `body`
   * returns a promise, this waits for it and returns a promise too.
   */
  runThen<T>(
    body: () => unknown,
    onReturn: (value: unknown) => T,
    onThrow: (error: unknown) => T,
  ): T | Promise<T> {
    let result: unknown
    try {
      result = body()
      if (isPromiseLike(result)) return this.track(Promise.resolve(result).then(onReturn, onThrow))
    } catch (error) {
      return onThrow(error)
    }
    return onReturn(result)
  }
}

/**
 * Records all the mismatches of one check, and returns true if the check passed. The warning that a
 * number may have lost digits is recorded only once.
 */
export function recordAll(
  call: Call,
  mismatches: Iterable<Mismatch>,
  onThrow: (error: unknown) => false,
): boolean {
  let hasPassed = true
  try {
    let hasSeenLostDigits = false
    for (const item of mismatches) {
      if (item.reason === LOST_DIGITS) {
        if (hasSeenLostDigits) continue
        hasSeenLostDigits = true
      }
      if (!call.record(item)) hasPassed = false
    }
  } catch (error) {
    if (call.collector.isStopError(error)) throw error
    return onThrow(error)
  }
  return hasPassed && call.pass()
}
