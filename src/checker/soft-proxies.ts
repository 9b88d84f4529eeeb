// These proxies implement `soft()`. One kind wraps the library, and starts a chain at each call.
// The other wraps a link of a chain, which is one property read or call in `expect(x).to.equal(1)`.
// Any link may throw, and any link may turn the chain into a promise.

import { findCollector } from '../collector/current'
import { captureCaller } from '../format/frames'
import { isObject, isPlainObject, isPromiseLike } from '../values/kinds'
import { HardRegion } from './hard'
import { canReadPatterns, containsLike } from './like-in-libraries'
import { Chain, findStandIn, type Then } from './soft-chain'

type Callable = (...args: unknown[]) => unknown

/** These words of chai, should.js and Jest assert nothing. Any other property, such as `true`, does. */
const CONNECTING_WORDS = new Set(
  `to be been is that which and has have with at of same but does still also not deep nested own
  ordered any all itself eventually finally always resolves rejects`.split(/\s+/),
)

/** Tools that print or await an object read these properties. They are no part of an assertion. */
const INSPECTED_KEYS = new Set(['constructor', 'inspect', 'toJSON', 'toString', 'valueOf'])
const PROMISE_METHODS = new Set(['then', 'catch', 'finally'])

/** A proxy of the real target could not return wrappers for its read-only properties. */
function emptyTargetFor(target: object): object {
  return typeof target === 'function' ? () => undefined : {}
}

/** Wraps the library, or a member of it such as `assert.equal` or `assert.eventually`. */
export function wrapLibrary(library: object, owner?: object, name = 'this library'): unknown {
  const get = (_: object, key: PropertyKey): unknown => {
    const member: unknown = Reflect.get(library, key)
    // Classes such as `AssertionError` and built-in methods such as `bind` are not wrapped.
    if (typeof key !== 'string' || !/^[a-z]/.test(key) || key in Function.prototype) return member
    const canAssert = typeof member === 'function' || isPlainObject(member)
    return canAssert ? wrapLibrary(member, library, key) : member
  }
  const apply = (_: object, __: unknown, args: unknown[]): unknown => {
    const call = (): unknown => callLibrary(library, owner, args)
    const collector = HardRegion.isInside() ? undefined : findCollector()
    if (!collector) return wrapIfExpect(call())
    const chain = new Chain(collector)
    const standIn = findStandIn(args)
    if (standIn) return chain.skip(standIn)

    const doubtPatterns = (): void => {
      if (args.length > 1 && containsLike(args)) chain.doubtPattern(name)
    }
    const region = new HardRegion()
    let result: unknown
    try {
      result = region.run(call)
    } catch (error) {
      doubtPatterns()
      return chain.fail(error)
    }
    const isAsync = isPromiseLike(result)
    if (isAsync || result === undefined) {
      // This was a whole assertion, such as `assert.equal(a, b)`.
      doubtPatterns()
      chain.countAsPass()
      if (isAsync) return wrapResult(chain, result, region)
    }
    region.close()
    if (!isExpectation(result)) return wrapIfExpect(result)
    chain.countAsPass()
    chain.actual = args[0]
    // Finding the line costs more than the assertion, so we do it only if a doubt would fail.
    if (collector.options.doubts === 'fail') chain.startedAt = captureCaller(apply)
    chain.markUnfinished()
    return new Link(chain, result).proxy
  }
  return new Proxy(emptyTargetFor(library), {
    get,
    apply,
    has: (_, key) => key in library,
    set: (_, key, value) => Reflect.set(library, key, value),
    ownKeys: () => Reflect.ownKeys(library),
    getOwnPropertyDescriptor(target, key) {
      const own = Reflect.getOwnPropertyDescriptor(library, key)
      return own && { value: get(target, key), enumerable: own.enumerable, configurable: true }
    },
  })
}

function callLibrary(library: object, owner: object | undefined, args: unknown[]): unknown {
  try {
    return Reflect.apply(library as Callable, owner, args)
  } catch (error) {
    // node:assert quotes the source line that called it. That line is ours, so we remove the quote.
    if (
      isObject(error) &&
      /^The expression evaluated to a falsy value:/.test(String(error.message))
    ) {
      Reflect.set(error, 'message', 'The expression evaluated to a falsy value')
    }
    throw error
  }
}

/** Playwright's `configure` and `extend` return a new `expect`, which must be soft too. */
function wrapIfExpect(result: unknown): unknown {
  return typeof result === 'function' && 'poll' in result ? wrapLibrary(result) : result
}

/**
 * Returns true for the result of `expect(x)`, and false for that of a helper such as `expect.any`.
 * WebdriverIO's `expect.soft(x)` is a proxy in which `in` finds nothing.
 */
function isExpectation(value: unknown): value is object {
  return isObject(value) && ('not' in value || typeof value.toBe === 'function')
}

function thenOf(value: object): Then | undefined {
  const { then } = value as { then?: unknown }
  return typeof then === 'function' ? (then as Then) : undefined
}

/** Wraps what a matcher has returned, and closes `region` when the matcher has ended. */
function wrapResult(chain: Chain, result: unknown, region: HardRegion): unknown {
  if (isPromiseLike(result) && !isExpectation(result)) {
    const promise = chain.watchPromise(result, region)
    // The promises of chai's `assert.eventually` have this method too.
    if (!('notify' in result)) return promise
    return Object.assign(promise, { notify: (done: Callable) => notify(promise, done) })
  }
  if (!isObject(result) && typeof result !== 'function') {
    region.close()
    return result
  }
  const link = new Link(chain, result)
  void link.watchIfPromise(region)
  return link.proxy
}

/** Replaces `notify` of chai-as-promised. `done` gets no error for a failure that we recorded. */
function notify(promise: Promise<unknown>, done: Callable): void {
  promise.then(() => done(), done)
}

/** A Link is the handler of one proxy. `target` was read from `owner` under the name `name`. */
class Link implements ProxyHandler<object> {
  readonly proxy: object
  /** This is the `then` that the target had when we last looked. */
  private lastThen: Then | undefined

  constructor(
    private readonly chain: Chain,
    private readonly target: object,
    private readonly owner?: Link,
    private readonly name = '',
  ) {
    this.proxy = new Proxy(emptyTargetFor(target), this)
  }

  has(_: object, key: PropertyKey): boolean {
    return key in this.target
  }

  set(_: object, key: PropertyKey, value: unknown): boolean {
    return Reflect.set(this.target, key, value)
  }

  get(_: object, key: string | symbol): unknown {
    const { chain, target } = this
    if (typeof key === 'symbol' || key.startsWith('_') || INSPECTED_KEYS.has(key)) {
      return Reflect.get(target, key)
    }
    // In should.js, `finally` is another name for `eventually`.
    const isWord = key === 'finally' && !this.lastThen
    if (PROMISE_METHODS.has(key) && !isWord) return this.getPromiseMethod(key)
    if (CONNECTING_WORDS.has(key) && !this.lastThen) return this.getConnectingWord(key)
    const isHard = HardRegion.isInside()
    const region = new HardRegion()
    let member: unknown
    try {
      member = region.run((): unknown => Reflect.get(target, key))
    } catch (error) {
      return this.fail(error, isHard)
    }
    region.close()
    if (this.lastThen) void this.watchIfPromise()
    if (isObject(member) && !CONNECTING_WORDS.has(key)) chain.markFinished()
    return this.wrapMember(key, member)
  }

  apply(_: object, __: unknown, args: unknown[]): unknown {
    const { chain, owner, name } = this
    const call = (): unknown => Reflect.apply(this.target as Callable, owner?.target, args)
    chain.markFinished()
    if (HardRegion.isInside()) {
      const result = call()
      if (owner?.lastThen && owner.lastThen !== thenOf(owner.target)) chain.handOver(owner.lastThen)
      return result
    }
    const standIn = findStandIn(args)
    if (standIn) return chain.skip(standIn)
    if (name === 'notify' && owner?.lastThen) {
      notify(chain.watchLink(owner.target, owner.lastThen), args[0] as Callable)
      return owner.proxy
    }
    if (this.hasUnreadPattern(args)) chain.doubtPattern(name)
    const region = new HardRegion()
    let result: unknown
    try {
      result = region.run(call)
    } catch (error) {
      return chain.fail(error)
    }
    const wrapped = wrapResult(chain, result, region)
    if (owner?.lastThen) void owner.watchIfPromise()
    return wrapped
  }

  /**
   * If the target is a promise, this makes the chain watch it. A target that was one before has
   * built its new promise on the old one, so only the new one counts.
   */
  watchIfPromise(region?: HardRegion): Promise<unknown> | undefined {
    const then = thenOf(this.target)
    if (!then) {
      region?.close()
      return undefined
    }
    if (this.lastThen && this.lastThen !== then) this.chain.handOver(this.lastThen)
    this.lastThen = then
    return this.chain.watchLink(this.target, then, region)
  }

  /** Even such a word may fail: `eventually` of should.js does if the value is not a promise. */
  private getConnectingWord(key: string): unknown {
    let member: unknown
    try {
      member = Reflect.get(this.target, key)
    } catch (error) {
      return this.fail(error, HardRegion.isInside())
    }
    return this.wrapMember(key, member)
  }

  private getPromiseMethod(key: string): unknown {
    const own: unknown = Reflect.get(this.target, key)
    if (typeof own !== 'function') return own
    const promise = this.watchIfPromise()
    return promise ? (Reflect.get(promise, key) as Callable).bind(promise) : own
  }

  private wrapMember(key: string, member: unknown): unknown {
    if (!isObject(member) && typeof member !== 'function') return member
    const link = new Link(this.chain, member, this, key)
    if (typeof member === 'function') this.chain.markUnfinished(key)
    else void link.watchIfPromise()
    return link.proxy
  }

  private fail(error: unknown, isHard: boolean): unknown {
    if (!isHard) return this.chain.fail(error)
    this.chain.markFinished()
    throw error
  }

  /** The actual value may be large, so we search it only if it is compared with another object. */
  private hasUnreadPattern(args: unknown[]): boolean {
    if (!args.some(isObject)) return false
    const { actual } = this.chain
    const objects = args.filter((arg) => isObject(arg) && arg !== actual)
    return objects.length > 0 && !canReadPatterns(this.name) && containsLike([...objects, actual])
  }
}
