import { doubt, mismatch, type Mismatch, misuse, statement } from '../checks/mismatch'
import { isErrorNamed } from '../checks/thrown'
import { type CallSites, captureSites, type EntryPoint } from '../format/frames'
import { safely } from '../format/safely'
import { LOST_DIGITS } from '../values/hidden-state'
import { isPromiseLike } from '../values/kinds'
import type { Collector } from './collector'
import { FailureQuota, type QuotaSlot } from './failure-quota'
import { findNoteError, mergeNotes, NO_NOTE, type NoteOptions, type OptionRules } from './note'
import type { Scope } from './scope'

/** One call of a method of the checker, from its note to its outcome. */
export class Call {
  note = NO_NOTE
  sites: CallSites | undefined
  caller: CallSites | undefined
  private quota: FailureQuota | undefined

  constructor(
    readonly collector: Collector,
    readonly check: string,
    readonly entry?: EntryPoint,
    readonly scope: Scope = collector.scope,
  ) {}

  /** The same call, as if it were made in another scope. */
  within(scope: Scope): Call {
    const call = new Call(this.collector, this.check, this.entry, scope)
    call.note = this.note
    call.sites = this.sites
    return call
  }

  /** Returns false, and fails the call, when the note is not valid. */
  applyNote(defaults: NoteOptions, note: unknown, own?: OptionRules): boolean {
    let fault: string | undefined
    try {
      fault = findNoteError(note, own)
    } catch {
      fault = 'the note cannot be read'
    }
    this.note = fault ? defaults : mergeNotes(defaults, note)
    return fault === undefined || this.failAsMisuse(fault)
  }

  pass(): true {
    this.collector.pass()
    return this.passUncounted()
  }

  /** For a block, whose checks have been counted one by one. */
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

  /** Records a mismatch, and says whether the check still passes, as it may with a doubt. */
  record(mismatch: Mismatch): boolean {
    return this.collector.report(this, mismatch, this.scope)
  }

  failAsMisuse(reason: string): false {
    return this.fail(misuse(`${this.check}()`, reason))
  }

  /** Records what user code threw, unless that is the error that stops the scenario. */
  failWithError(error: unknown, scope = this.scope): false {
    if (this.collector.isStop(error)) throw error
    this.fail({ words: [], values: [], thrown: { error } }, scope)
    const xfail = this.note.xfail ?? scope.note.xfail ?? this.collector.host.xfail
    if (xfail && isErrorNamed(error, 'TypeError')) {
      const claim = mismatch`the known bug throws ${error}`
      this.fail(doubt(claim, 'that is probably a slip in the test itself'), scope)
    }
    return false
  }

  /** For a mismatch in a comparison of rows: the quota that it counts against. */
  slotOf(mismatch: Mismatch | undefined): QuotaSlot | undefined {
    return mismatch?.row && (this.quota ??= new FailureQuota()).slotOf(mismatch)
  }

  /** To be called before the first `await`, while the caller is still on the stack. */
  captureSites(): CallSites {
    return (this.sites ??= safely(() => captureSites(this.entry)) ?? [])
  }

  /** Lets the verdict wait for the rest of this call, in case the caller does not. */
  track<T>(work: Promise<T>): Promise<T> {
    this.captureSites()
    const pending = this.scope.attempt?.pending ?? this.collector.pendingBlocks
    pending.add(work, () => {
      try {
        this.failAsMisuse('it was still running when the scenario ended: await it')
      } catch {
        // It was the failure that maxFail stops at, and nothing is left to stop.
      }
    })
    return work
  }

  /** Runs `body`, and goes on with what it returned or threw: at once, or once it has settled. */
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

/** Records each mismatch of one check, and each kind of doubt once. Says whether the check passed. */
export function recordAll(
  call: Call,
  all: Iterable<Mismatch>,
  onThrow: (error: unknown) => false,
): boolean {
  let hasPassed = true
  try {
    const doubted = new Set<string | undefined>()
    for (const found of all) {
      const isRepeat =
        found.reason === LOST_DIGITS && doubted.size === doubted.add(found.reason).size
      if (!isRepeat && !call.record(found)) hasPassed = false
    }
  } catch (error) {
    if (call.collector.isStop(error)) throw error
    return onThrow(error)
  }
  return hasPassed && call.pass()
}
