import { type AnyWorld, type FailCallback, runCallbacks } from '../collector/callbacks'

/**
 * Calls back at each failed check of the run, with the World as `this`. An async callback is
 * awaited before the step ends. Returns a function that removes the callback.
 *
 * @example
 * ```ts
 * callOnFail(async function () {
 *   this.attach(await this.page.screenshot(), 'image/png')
 * })
 * ```
 */
export function callOnFail<World = AnyWorld>(callback: FailCallback<World>): () => void {
  return runCallbacks.add(callback)
}
