import { doubt, mismatch, type Mismatch, misuse } from '../checks/mismatch'
import { isNamed } from '../checks/thrown'
import { type CallSites, captureSites, type EntryPoint } from '../format/frames'
import { safely } from '../format/safely'
import { LOST_DIGITS } from '../values/hidden-state'
import { isPromiseLike } from '../values/kinds'
import type { Collector } from './collector'
import type { Finding } from './finding'
import { findNoteFault, mergeNotes, NO_NOTE, type NoteOptions, type OwnRules } from './note'
import type { Scope } from './scope'
import { Spread } from './spread'

type What = Pick<Finding, 'mismatch' | 'thrown' | 'isPass'>

/** One call of a method of the checker, from its note to its outcome. */
export class Call {
  note = NO_NOTE
  sites: CallSites | undefined
  caller: CallSites | undefined
  private spread: Spread | undefined

  constructor(
    readonly collector: Collector,
    readonly check: string,
    private readonly entry?: EntryPoint,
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
  takeNote(defaults: NoteOptions, note: unknown, own?: OwnRules): boolean {
    let fault: string | undefined
    try {
      fault = findNoteFault(note, own)
    } catch {
      fault = 'the note cannot be read'
    }
    this.note = fault ? defaults : mergeNotes(defaults, note)
    return fault === undefined || this.misused(fault)
  }

  pass(): true {
    this.collector.pass()
    return this.passUncounted()
  }

  /** For a block, whose checks have been counted one by one. */
  passUncounted(): true {
    if (this.note.xfail) this.report({ isPass: true })
    return true
  }

  fail(mismatch?: Mismatch): false {
    return this.report({ mismatch })
  }

  /** Records a mismatch, and says whether the check still passes, as it may with a doubt. */
  judge(mismatch: Mismatch): boolean {
    return this.collector.report(this.finding({ mismatch }), this.scope)
  }

  misused(reason: string): false {
    return this.fail(misuse(`${this.check}()`, reason))
  }

  /** Records what user code threw, unless that is the error that stops the scenario. */
  caught(error: unknown, scope = this.scope): false {
    if (this.collector.isStop(error)) throw error
    this.report({ thrown: { error } }, scope)
    const xfail = this.note.xfail ?? scope.note.xfail ?? this.collector.host.xfail
    if (xfail && isNamed(error, 'TypeError')) {
      const claim = mismatch`the known bug throws ${error}`
      this.report({ mismatch: doubt(claim, 'that is probably a slip in the test itself') }, scope)
    }
    return false
  }

  report(what: What, scope = this.scope): false {
    this.collector.report(this.finding(what), scope)
    return false
  }

  private finding({ mismatch, thrown, isPass }: What): Finding {
    const { check, note, entry, sites, caller } = this
    const part = mismatch?.row && (this.spread ??= new Spread()).partOf(mismatch)
    return { check, note, entry, sites, caller, mismatch, thrown, isPass, part }
  }

  /** To be called before the first `await`, while the caller is still on the stack. */
  holdSites(): CallSites {
    return (this.sites ??= safely(() => captureSites(this.entry)) ?? [])
  }

  /** Lets the verdict wait for the rest of this call, in case the caller does not. */
  track<T>(work: Promise<T>): Promise<T> {
    this.holdSites()
    const pending = this.scope.attempt?.pending ?? this.collector.pendingBlocks
    pending.add(work, () => {
      try {
        this.misused('it was still running when the scenario ended: await it')
      } catch {
        // It was the failure that maxFail stops at, and nothing is left to stop.
      }
    })
    return work
  }

  /** Runs `body`, and goes on with what it returned or threw: at once, or once it has settled. */
  follow<T>(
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
export function reportAll(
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
      if (!isRepeat && !call.judge(found)) hasPassed = false
    }
  } catch (error) {
    if (call.collector.isStop(error)) throw error
    return onThrow(error)
  }
  return hasPassed && call.pass()
}
