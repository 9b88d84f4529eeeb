import { isAssertionError } from '../checks/thrown'
import { runInScope } from '../collector/block'
import { Call } from '../collector/call'
import { type AnyWorld, type FailCallback, globalCallbacks } from '../collector/callbacks'
import { CheckAssertionError } from '../collector/check-assertion-error'
import { currentCollector } from '../collector/current'
import { reportIfUnawaited } from '../collector/unawaited'
import { show } from '../format/show'
import { buildChecker } from './build-checker'
import type { BlockResult, Checker } from './checker'

/**
 * This is the checker of the running scenario. Use it where `this.check` is not available, such as
 * in arrow functions, page objects and helpers. A check outside any scenario throws an error; use
 * `createChecker()` there.
 *
 * @example
 * ```ts
 * Then('the cart is empty', () => {
 *   check.equal(cart.items, [])
 * })
 * ```
 */
export const check: Checker = buildChecker(currentCollector)

/**
 * Turns a function that asserts into a soft check. An assertion error is recorded as a failure at
 * the line that called the check, and the step goes on. Any other error is thrown as usual.
 *
 * @param body - The function that asserts. It may be async.
 * @returns A function with the same parameters, which returns true if nothing failed. If `body` is
 *   async, it returns a promise of that result.
 *
 * @example
 * ```ts
 * const isEven = checkFunc((n: number) => assert.equal(n % 2, 0))
 * isEven(3) // This returns false, and the scenario goes on.
 * ```
 */
export function checkFunc<This, Args extends unknown[], Returned>(
  body: (this: This, ...args: Args) => Returned,
): (this: This, ...args: Args) => BlockResult<Returned> {
  if (typeof body !== 'function') {
    throw new TypeError(`cucumber-check: checkFunc needs a function, not ${show(body)}.`)
  }
  function soft(this: This, ...args: Args): BlockResult<Returned> {
    const call = new Call(currentCollector(), body.name || 'checkFunc', soft)
    const start = { pinnedAt: call.captureSites() }
    return reportIfUnawaited(
      call,
      runInScope(call, () => body.apply(this, args), start, isSoft),
    ) as BlockResult<Returned>
  }
  // The result may be used as a step function, and Cucumber counts the parameters of those.
  return Object.defineProperty(soft, 'length', { value: body.length })
}

function isSoft(error: unknown): boolean {
  return isAssertionError(error) || error instanceof CheckAssertionError
}

/**
 * Registers a function that is called each time a check fails, in any scenario of the run. It is
 * also called for warnings and known bugs. For one scenario, use `check.callOnFail()`.
 *
 * @param callback - The function to call with the message and the failure. Its `this` is the World.
 *   If it is async, it is awaited before the step ends. If it throws, a warning is printed and the
 *   failure is still recorded.
 * @returns A function that removes the callback.
 *
 * @example
 * ```ts
 * callOnFail(async function () {
 *   this.attach(await this.page.screenshot(), 'image/png')
 * })
 * ```
 */
export function callOnFail<World = AnyWorld>(callback: FailCallback<World>): () => void {
  return globalCallbacks.add(callback)
}
