import { AsyncLocalStorage } from 'node:async_hooks'
import type { Doubt, Failure } from '../format/failure'
import type { CallSites } from '../format/frames'
import type { QuotaSlot } from './failure-quota'
import { mergeNotes, NO_NOTE, type NoteOptions } from './note'
import type { Pending } from './pending'
import type { Step } from './step'

export interface ScopeName {
  readonly label: string
  readonly params?: object
  /** This is the item that `check.each` visits. */
  readonly item?: unknown
}

/** An Attempt holds the results of one try of `eventually`. Only the last attempt is recorded. */
export interface Attempt {
  readonly failures: (Failure | Doubt)[]
  /** This list holds the quota slot of each item in `failures`, at the same index. */
  readonly slots: (QuotaSlot | undefined)[]
  readonly pending: Pending
  passed: number
  /** These write golden files. If there are any, the attempt counts only if it is the last. */
  readonly atTimeout: (() => unknown)[]
}

/** These are the settings of a new scope. */
export interface ScopeStart {
  readonly name?: ScopeName
  readonly note?: NoteOptions
  readonly attempt?: Attempt
  /**
   * Failures in the scope are reported at this call stack instead of their own. `checkFunc` uses it
   * to point to its caller.
   */
  readonly pinnedAt?: CallSites
  /**
   * This is true inside a `callOnFail` callback. A failure there calls no callbacks, and does not
   * stop the scenario at `maxFail`.
   */
  readonly isCallback?: boolean
}

/**
 * This is a linked list of the scopes that enclose the running code, innermost first. They may
 * belong to different collectors.
 */
interface ScopeStack {
  readonly scope: Scope
  readonly outer: ScopeStack | undefined
}

const scopeStack = new AsyncLocalStorage<ScopeStack>()

/**
 * A Scope holds what the checks of one block have in common, such as its labels and its note. The
 * checks that are directly in a step share a root scope.
 */
export class Scope {
  /** `check.label()` sets this label for the checks that follow. */
  label: ScopeName | undefined
  /**
   * This is the call stack that opened an async block. After an `await`, the stack inside the block
   * no longer includes it.
   */
  openedAt: CallSites | undefined
  hasFailed = false
  isOpen = true
  readonly note: NoteOptions
  readonly pinnedAt: CallSites | undefined
  readonly isCallback: boolean
  private readonly path: readonly ScopeName[]
  private readonly ownAttempt: Attempt | undefined

  constructor(
    private readonly owner: object,
    readonly step: Step,
    readonly parent?: Scope,
    start: ScopeStart = {},
  ) {
    const parentNames = parent?.names ?? []
    this.path = start.name ? [...parentNames, start.name] : parentNames
    this.note = mergeNotes(parent?.note ?? NO_NOTE, start.note)
    this.pinnedAt = parent?.pinnedAt ?? start.pinnedAt
    this.isCallback = start.isCallback ?? parent?.isCallback ?? false
    this.ownAttempt = start.attempt
  }

  /**
   * Returns the innermost open scope of `owner`, which is a collector. Closed scopes are skipped: a
   * socket or timer that was created in a block keeps the block's async context forever, but its
   * checks must not inherit the block's `xfail` after the block has ended.
   */
  static current(owner: object): Scope | undefined {
    for (let link = scopeStack.getStore(); link; link = link.outer) {
      if (link.scope.owner === owner && link.scope.isOpen) return link.scope
    }
    return undefined
  }

  get names(): readonly ScopeName[] {
    return this.label ? [...this.path, this.label] : this.path
  }

  get attempt(): Attempt | undefined {
    return this.isOpen && this.ownAttempt ? this.ownAttempt : this.parent?.attempt
  }

  child(start: ScopeStart): Scope {
    return new Scope(this.owner, this.step, this, start)
  }

  run<T>(body: () => T): T {
    return scopeStack.run({ scope: this, outer: scopeStack.getStore() }, body)
  }

  markFailed(): void {
    this.hasFailed = true
    // A failed attempt does not fail the outer scopes yet, because `eventually` may try again.
    if (!this.ownAttempt || !this.isOpen) this.parent?.markFailed()
  }
}
