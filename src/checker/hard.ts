// A hard region is a stretch of code in which the libraries that `soft()` has wrapped throw as
// usual. `hard(fn)` opens one. So does each call into a wrapped library, because the library may
// inspect what a callback throws, as `assert.throws` and Playwright's `toPass` do.

import { AsyncLocalStorage } from 'node:async_hooks'
import { Call } from '../collector/call'
import { findCollector } from '../collector/current'
import { reportIfUnawaited } from '../collector/unawaited'
import { describeType, isPromiseLike } from '../values/kinds'

const regions = new AsyncLocalStorage<HardRegion>()

/**
 * A region must be closed when its work has ended. A server or a timer that was started in it keeps
 * its async context forever, and assertions that are made there later must be soft again.
 */
export class HardRegion {
  private isOpen = true
  private readonly outer = regions.getStore()

  /** Returns true if the calling code is inside a region that is still open. */
  static isInside(): boolean {
    let region = regions.getStore()
    while (region && !region.isOpen) region = region.outer
    return region !== undefined
  }

  /** Runs `work` inside the region. If it throws, the region is closed. */
  run<T>(work: () => T): T {
    try {
      return regions.run(this, work)
    } catch (error) {
      this.close()
      throw error
    }
  }

  close(): void {
    this.isOpen = false
  }
}

/**
 * Runs an async function in which the libraries that {@link soft} has wrapped throw as usual, until
 * its promise has settled. Use it around a retry helper, which must see the error to try again.
 *
 * @param fn - The function to run. It must return or await all of its async work.
 * @returns A promise of the function's result. It rejects with the function's error.
 *
 * @example
 * ```ts
 * await hard(() => waitFor(() => expect(job.state).to.equal('done')))
 * ```
 */
export function hard<Result>(fn: () => PromiseLike<Result>): Promise<Result>
/**
 * Runs a function in which the libraries that {@link soft} has wrapped throw as usual. Use it where
 * your code catches an assertion, or where the step must not go on after a failure.
 *
 * @param fn - The function to run.
 * @returns The function's result.
 *
 * @example
 * ```ts
 * hard(() => expect(account.name).to.equal('test account'))
 * ```
 */
export function hard<Result>(fn: () => Result): Result
export function hard(fn: () => unknown): unknown {
  if (typeof fn !== 'function') {
    throw new TypeError(
      `cucumber-check: hard() needs a function, as in hard(() => …), not ${describeType(fn)}.`,
    )
  }
  const region = new HardRegion()
  const result = region.run(fn)
  if (!isPromiseLike(result)) {
    region.close()
    return result
  }
  const work = Promise.resolve(result).finally(() => region.close())
  const collector = HardRegion.isInside() ? undefined : findCollector()
  if (!collector) return work
  const call = new Call(collector, 'hard', hard)
  const watched = reportIfUnawaited(call, work)
  void call.track(work)
  return watched
}
