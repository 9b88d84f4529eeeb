// This file implements `soft()`. It wraps an assertion library in proxies that catch assertion
// errors and record them as failures. A chain is one assertion, such as `expect(x).to.be.true`.
// Each property read or call in it is a link. Any link may throw, so each one is wrapped.

import { AsyncLocalStorage } from 'node:async_hooks'
import { isAssertionError } from '../checks/thrown'
import { Call } from '../collector/call'
import type { Collector } from '../collector/collector'
import { findCollector } from '../collector/current'
import { reportIfUnawaited } from '../collector/unawaited'
import { isObject, isPromiseLike } from '../values/kinds'

type Callable = (...args: unknown[]) => unknown

/** A Chain holds what the links of one assertion share. */
interface Chain {
  readonly collector: Collector
}

/** Inside Playwright's `toPass`, assertions must throw as usual, so that it can try again. */
const insideToPass = new AsyncLocalStorage<true>()

/**
 * This replaces the rest of a chain that has failed. It accepts any property read or call, and does
 * nothing. It has no `then`, so that `await` does not hang on it.
 */
const FAILED_CHAIN: unknown = new Proxy(() => undefined, {
  get: (_, key) => (key === 'then' || typeof key === 'symbol' ? undefined : FAILED_CHAIN),
  apply: () => FAILED_CHAIN,
})

/** Wraps the library, or one of its members such as `assert.equal`. Each call starts a chain. */
export function wrapLibrary(library: object, owner?: object): unknown {
  return new Proxy(typeof library === 'function' ? () => undefined : {}, {
    has: (_, key) => key in library,
    set: (_, key, value) => Reflect.set(library, key, value),
    get(_, key) {
      const member: unknown = Reflect.get(library, key)
      // Classes such as `AssertionError` and built-in methods such as `bind` are not wrapped.
      const isLibraryMember =
        typeof key === 'string' && /^[a-z]/.test(key) && !(key in Function.prototype)
      return isLibraryMember && typeof member === 'function' ? wrapLibrary(member, library) : member
    },
    apply(_, __, args) {
      const callLibrary = (): unknown => Reflect.apply(library as Callable, owner, args)
      const collector = insideToPass.getStore() ? undefined : findCollector()
      const result = collector ? runInChain({ collector }, callLibrary, true) : callLibrary()
      // Playwright's `configure` and `extend` return a new `expect`, which must be soft too.
      return typeof result === 'function' && result !== FAILED_CHAIN && 'poll' in result
        ? wrapLibrary(result)
        : result
    },
  })
}

/** Wraps one link of a chain. `target` was read from `owner` under the name `memberName`. */
function wrapLink(chain: Chain, target: object, owner?: object, memberName?: PropertyKey): unknown {
  return new Proxy(typeof target === 'function' ? () => undefined : {}, {
    has: (_, key) => key in target,
    get(_, key) {
      let member: unknown
      try {
        member = Reflect.get(target, key)
      } catch (error) {
        return failChain(chain, error, true)
      }
      return typeof member === 'function' || isObject(member)
        ? wrapLink(chain, member, target, key)
        : member
    },
    apply(_, __, args) {
      const call = (): unknown => Reflect.apply(target as Callable, owner, args)
      return runInChain(
        chain,
        memberName === 'toPass' ? () => insideToPass.run(true, call) : call,
        false,
      )
    },
  })
}

/**
 * Runs one call in a chain. The first call counts the chain as a passed check, and `failChain`
 * takes that back if the chain fails later.
 */
function runInChain(chain: Chain, work: () => unknown, isFirst: boolean): unknown {
  let result: unknown
  try {
    result = work()
  } catch (error) {
    return failChain(chain, error, !isFirst)
  }
  const isAsync = isPromiseLike(result)
  const isLink = isObject(result) && !isAsync && ('not' in result || 'toBe' in result || !isFirst)
  if (isFirst && (isLink || isAsync || result === undefined)) chain.collector.pass()
  if (isLink) return wrapLink(chain, result as object)
  if (!isAsync) return result
  const call = new Call(chain.collector, 'soft')
  return reportIfUnawaited(
    call,
    call.runThen(
      () => result,
      (value) => value,
      (error) => {
        failChain(chain, error, true, call)
      },
    ),
  )
}

/** Records an assertion error as a failure. Any other error is thrown again. */
function failChain(
  { collector }: Chain,
  error: unknown,
  wasCountedAsPass: boolean,
  call = new Call(collector, 'soft'),
): unknown {
  if (!isAssertionError(error)) throw error
  const counter = call.scope.attempt ?? collector
  if (wasCountedAsPass) counter.passed--
  // node:assert quotes the source line that called it. That line is ours, so we remove the quote.
  const { message } = error as Error
  if (/^The expression evaluated to a falsy value:/.test(message)) {
    Reflect.set(error as Error, 'message', 'The expression evaluated to a falsy value')
  }
  call.failWithError(error)
  return FAILED_CHAIN
}
