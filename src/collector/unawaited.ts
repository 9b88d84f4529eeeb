import { types } from 'node:util'
import type { Call } from './call'

/** This promise records whether anyone has awaited it or called its `then` or `catch`. */
class Watched<T> extends Promise<T> {
  isAwaited = false

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isAwaited = true
    return super.then(onValue, onError)
  }
}

/**
 * Wraps async work whose error is thrown to the caller instead of being recorded. If the caller
 * never awaits the result, the error is recorded as a failure at the end, so that it is not lost.
 */
export function reportIfUnawaited<T>(call: Call, work: T | Promise<T>): T | Promise<T> {
  if (!types.isPromise(work)) return work
  const watched = new Watched<T>((resolve, reject) => {
    work.then(resolve, (error: unknown) => {
      call.collector.unawaitedErrors.push(() => {
        if (!watched.isAwaited) call.failWithError(error)
      })
      reject(error)
    })
  })
  // This prevents an unhandled rejection. It bypasses our `then`, so `isAwaited` stays false.
  void Promise.prototype.then.call(watched, undefined, () => undefined)
  return watched
}
