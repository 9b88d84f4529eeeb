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
}

/** One try of `eventually`. What happens in it counts only if it is the last. */
export interface Attempt {
  readonly failures: (Failure | Doubt)[]
  /** For each of them. */
  readonly slots: (QuotaSlot | undefined)[]
  readonly pending: Pending
  passed: number
}

export interface ScopeStart {
  readonly name?: ScopeName
  readonly note?: NoteOptions
  readonly attempt?: Attempt
  /** Failures inside are located here, and not where they are made. */
  readonly pinnedAt?: CallSites
  readonly isCallback?: boolean
}

/** The scopes around the running code, innermost first. They may be of several collectors. */
interface Entered {
  readonly scope: Scope
  readonly outer: Entered | undefined
}

const entered = new AsyncLocalStorage<Entered>()

/** What the checks inside one block, or directly in one step, have in common. */
export class Scope {
  /** Set by `label()`. */
  label: ScopeName | undefined
  /** Where an async block was opened: its own stack no longer says so after an `await`. */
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
    const above = parent?.names ?? []
    this.path = start.name ? [...above, start.name] : above
    this.note = mergeNotes(parent?.note ?? NO_NOTE, start.note)
    this.pinnedAt = parent?.pinnedAt ?? start.pinnedAt
    this.isCallback = start.isCallback ?? parent?.isCallback ?? false
    this.ownAttempt = start.attempt
  }

  /**
   * The innermost scope of `owner` that is still open. A socket or timer made in a block
   * carries the block's context for good, and must not carry its `xfail` along.
   */
  static around(owner: object): Scope | undefined {
    for (let link = entered.getStore(); link; link = link.outer) {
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
    return entered.run({ scope: this, outer: entered.getStore() }, body)
  }

  markFailed(): void {
    this.hasFailed = true
    // Whether a try counts against the scopes around it is for `eventually` to say.
    if (!this.ownAttempt || !this.isOpen) this.parent?.markFailed()
  }
}
