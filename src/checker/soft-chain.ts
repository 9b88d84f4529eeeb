// A chain is one assertion, such as `expect(x).to.be.true` or `assert.equal(a, b)`. This file
// records what happens to it. soft-proxies.ts connects it to the assertion library.

import { doubt, mismatch, statement } from '../checks/mismatch'
import { isAssertionError } from '../checks/thrown'
import { Call } from '../collector/call'
import type { Collector } from '../collector/collector'
import type { Scope } from '../collector/scope'
import { reportIfUnawaited } from '../collector/unawaited'
import { unfinishedOf } from '../collector/unfinished'
import type { CallSites } from '../format/frames'
import type { HardRegion } from './hard'

export type Then = PromiseLike<unknown>['then']

/** This follows one promise of a chain. */
interface Watch {
  /** This promise settles like the library's own, except that a failed assertion resolves it. */
  readonly promise: Promise<unknown>
  /** Stops watching, because a later part of the chain has taken over the library's promise. */
  handOver(): void
}

/** For each stand-in (see `createStandIn`), this gives the scope that has recorded its failure. */
const standIns = new WeakMap<object, Scope>()

/**
 * Creates the object that replaces the rest of a failed chain, and the value that the chain would
 * have given. It accepts any property read or call. It has no `then`, because the chain may have
 * been synchronous.
 */
function createStandIn(scope: Scope): object {
  const notify = (done: unknown): object => {
    if (typeof done === 'function') queueMicrotask(done as () => void)
    return standIn
  }
  const standIn: object = new Proxy(() => undefined, {
    get(_, key) {
      if (key === 'notify') return notify
      if (key === Symbol.toPrimitive) return () => '[the value of a failed assertion]'
      return key === 'then' || typeof key === 'symbol' ? undefined : standIn
    },
    apply: () => standIn,
  })
  standIns.set(standIn, scope)
  return standIn
}

/** Returns the first argument that came from a failed assertion, if there is one. */
export function findStandIn(args: readonly unknown[]): object | undefined {
  return args.find((arg) => typeof arg === 'function' && standIns.has(arg)) as object | undefined
}

export class Chain {
  /** This is the value that was given to `expect`. */
  actual: unknown
  /** This is the line that started the chain. Without it, a doubt points to the step. */
  startedAt: CallSites | undefined
  private readonly scope: Scope
  private isCountedAsPass = false
  private unfinished: Set<unknown> | undefined
  /** This is the name of the matcher that was read but not called yet, if there is one. */
  private uncalled: string | undefined
  /** These are the promises of a chain that is itself a promise, as in chai-as-promised. */
  private watches: Map<Then, Watch> | undefined
  /** All the promises in `watches` belong to one statement, so they give one failure together. */
  private watchedFailure: object | undefined

  constructor(private readonly collector: Collector) {
    this.scope = collector.scope
  }

  /** Counts the chain as a passed check. `fail` takes that back. */
  countAsPass(): void {
    this.isCountedAsPass = this.collector.pass()
  }

  /** Records an assertion error as a failure, and returns a stand-in. Other errors are thrown. */
  fail(error: unknown, call = this.createCall()): object {
    this.markFinished()
    if (!isAssertionError(error)) throw error
    this.takeBackPass(call)
    call.failWithError(error)
    return createStandIn(call.scope)
  }

  /**
   * Skips an assertion about the value of a failed one. That adds no failure next to the first.
   * Anywhere else, such as in a later step, it fails, because nothing was checked.
   */
  skip(standIn: object): object {
    this.markFinished()
    const call = this.createCall()
    this.takeBackPass(call)
    if (standIns.get(standIn) === call.scope) return standIn
    call.fail(statement('the value cannot be checked, because it comes from a failed assertion'))
    return createStandIn(call.scope)
  }

  /** Notes that the chain needs a matcher, or a call of the matcher `name`, before the step ends. */
  markUnfinished(name?: string): void {
    this.uncalled = name
    this.unfinished = unfinishedOf(this.collector, this.scope.step).add(this)
  }

  markFinished(): void {
    this.unfinished?.delete(this)
  }

  /** This is called at the end of the step, if the chain is still unfinished. */
  report(): void {
    const { scope } = this
    // An error may have interrupted the statement, as in `expect(a).toBe(throwingCall())`.
    if (scope.step.stoppedEarly || (scope.parent && scope.hasFailed)) return
    const call = new Call(this.collector, 'soft', undefined, scope)
    call.sites = this.startedAt ?? []
    const reason = this.uncalled ? `${this.uncalled} was never called` : 'it has no matcher'
    const problem = { ...mismatch`expect(${this.actual}) checks nothing`, isFullMessage: true }
    call.record(doubt(problem, reason))
  }

  doubtPattern(matcher: string): void {
    const problem = statement(`${matcher} cannot read a like pattern`)
    const reason = 'it compares the pattern as an ordinary object: use check.equal or check.fields'
    this.createCall().record(doubt(problem, reason))
  }

  /** Returns the soft version of the promise that an async matcher has returned. */
  watchPromise(promise: PromiseLike<unknown>, region: HardRegion): Promise<unknown> {
    return this.watch(promise, region, (error, call) => {
      this.fail(error, call)
    }).promise
  }

  /**
   * Returns the soft version of the promise that a chain has become. chai-as-promised gives the
   * chain a new `then` at each word, so that function identifies the promise.
   */
  watchLink(link: object, then: Then, region?: HardRegion): Promise<unknown> {
    this.watches ??= new Map()
    let watch = this.watches.get(then)
    if (watch) region?.close()
    else {
      watch = this.watch({ then: then.bind(link) }, region, (error, call) => {
        if (this.watchedFailure && isAssertionError(error)) return this.watchedFailure
        this.watchedFailure = this.fail(error, call)
        return this.watchedFailure
      })
      this.watches.set(then, watch)
    }
    return watch.promise
  }

  /** Notes that a later word, such as `rejected`, now decides what becomes of this promise. */
  handOver(then: Then): void {
    this.watches?.get(then)?.handOver()
  }

  /** Follows a promise at once, so that its failure is recorded even if nobody awaits it. */
  private watch(
    source: PromiseLike<unknown>,
    region: HardRegion | undefined,
    onError: (error: unknown, call: Call) => unknown,
  ): Watch {
    const call = this.createCall()
    let isHandedOver = false
    const settled = Promise.resolve(source)
      .finally(() => region?.close())
      .catch((error: unknown) => (isHandedOver ? undefined : onError(error, call)))
    const promise = reportIfUnawaited(call, settled) as Promise<unknown>
    let stopWaiting: (value?: unknown) => void
    void call.track(
      new Promise((resolve) => {
        stopWaiting = resolve
        settled.then(resolve, resolve)
      }),
    )
    const handOver = (): void => {
      isHandedOver = true
      stopWaiting()
    }
    return { promise, handOver }
  }

  private createCall(): Call {
    return new Call(this.collector, 'soft')
  }

  private takeBackPass(call: Call): void {
    const counter = call.scope.attempt ?? this.collector
    if (this.isCountedAsPass) counter.passed--
    this.isCountedAsPass = false
  }
}
