import { types } from 'node:util'
import type { Call } from './call'

/** A promise that knows whether anyone has asked for its outcome. */
class Watched<T> extends Promise<T> {
  isHeard = false

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isHeard = true
    return super.then(onValue, onError)
  }
}

/** For work whose error goes through to the caller. If nobody awaits it, that error is a failure. */
export function reportIfUnawaited<T>(call: Call, work: T | Promise<T>): T | Promise<T> {
  if (!types.isPromise(work)) return work
  const watched = new Watched<T>((resolve, reject) => {
    work.then(resolve, (error: unknown) => {
      call.collector.unawaitedErrors.push(() => watched.isHeard || call.failWithError(error))
      reject(error)
    })
  })
  void Promise.prototype.then.call(watched, undefined, () => undefined)
  return watched
}
