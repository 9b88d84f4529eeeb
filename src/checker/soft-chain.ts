import { AsyncLocalStorage } from 'node:async_hooks'
import { isAssertionError } from '../checks/thrown'
import { Call } from '../collector/call'
import type { Collector } from '../collector/collector'
import { findCollector } from '../collector/current'
import { reportIfUnawaited } from '../collector/unawaited'
import { isObject, isPromiseLike } from '../values/kinds'

type Callable = (...args: unknown[]) => unknown

/** One assertion, from `expect(…)` to its last word. */
interface Chain {
  readonly collector: Collector
}

/** Playwright's `toPass` must see the assertions inside it throw, so as to try again. */
const retrying = new AsyncLocalStorage<true>()

/** What is left of a chain that has failed: it takes any further word, and does nothing. */
const ENDED: unknown = new Proxy(() => undefined, {
  get: (_, key) => (key === 'then' || typeof key === 'symbol' ? undefined : ENDED),
  apply: () => ENDED,
})

/** The library, or one of its members such as `assert.equal`. Each call begins a chain. */
export function wrapLibrary(library: object, owner?: object): unknown {
  return new Proxy(typeof library === 'function' ? () => undefined : {}, {
    has: (_, key) => key in library,
    set: (_, key, value) => Reflect.set(library, key, value),
    get(_, key) {
      const member: unknown = Reflect.get(library, key)
      const isOwnWord =
        typeof key === 'string' && /^[a-z]/.test(key) && !(key in Function.prototype)
      return isOwnWord && typeof member === 'function' ? wrapLibrary(member, library) : member
    },
    apply(_, __, args) {
      const begin = (): unknown => Reflect.apply(library as Callable, owner, args)
      const collector = retrying.getStore() ? undefined : findCollector()
      const result = collector ? step({ collector }, begin, true) : begin()
      // Playwright's `configure` and `extend` give a new `expect`.
      return typeof result === 'function' && result !== ENDED && 'poll' in result
        ? wrapLibrary(result)
        : result
    },
  })
}

function link(chain: Chain, target: object, owner?: object, word?: PropertyKey): unknown {
  return new Proxy(typeof target === 'function' ? () => undefined : {}, {
    has: (_, key) => key in target,
    get(_, key) {
      let member: unknown
      try {
        member = Reflect.get(target, key)
      } catch (error) {
        return fail(chain, error, true)
      }
      return typeof member === 'function' || isObject(member)
        ? link(chain, member, target, key)
        : member
    },
    apply(_, __, args) {
      const call = (): unknown => Reflect.apply(target as Callable, owner, args)
      return step(chain, word === 'toPass' ? () => retrying.run(true, call) : call, false)
    },
  })
}

/** A chain counts as a passed check from its first call on, until it fails. */
function step(chain: Chain, work: () => unknown, isFirst: boolean): unknown {
  let result: unknown
  try {
    result = work()
  } catch (error) {
    return fail(chain, error, !isFirst)
  }
  const isAsync = isPromiseLike(result)
  const isLink = isObject(result) && !isAsync && ('not' in result || 'toBe' in result || !isFirst)
  if (isFirst && (isLink || isAsync || result === undefined)) chain.collector.pass()
  if (isLink) return link(chain, result as object)
  if (!isAsync) return result
  const call = new Call(chain.collector, 'soft')
  return reportIfUnawaited(
    call,
    call.runThen(
      () => result,
      (value) => value,
      (error) => void fail(chain, error, true, call),
    ),
  )
}

function fail(
  { collector }: Chain,
  error: unknown,
  isCounted: boolean,
  call = new Call(collector, 'soft'),
): unknown {
  if (!isAssertionError(error)) throw error
  if (isCounted) (call.scope.attempt ?? collector).passed--
  // node:assert quotes the line that called it, which is ours.
  const { message } = error as Error
  if (/^The expression evaluated to a falsy value:/.test(message))
    Reflect.set(error as Error, 'message', 'The expression evaluated to a falsy value')
  call.failWithError(error)
  return ENDED
}
