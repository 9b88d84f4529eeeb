import { isAssertionError } from '../checks/thrown'
import { runInScope } from '../collector/block'
import { Call } from '../collector/call'
import { type AnyWorld, type FailCallback, runCallbacks } from '../collector/callbacks'
import { CheckAssertionError } from '../collector/check-assertion-error'
import { currentCollector } from '../collector/current'
import { reportIfUnawaited } from '../collector/unawaited'
import { show } from '../format/show'
import { buildChecker } from './build-checker'
import type { BlockResult, Checker } from './checker'

/**
 * The checker of the running scenario, for arrow functions, page objects and helpers.
 *
 * @example
 * ```ts
 * Then('the cart is empty', () => check.equal(cart.items, []))
 * ```
 */
export const check: Checker = buildChecker(currentCollector)

/**
 * Makes a soft check of a function that asserts. An assertion error is recorded at the line
 * that called the check; any other error goes through.
 *
 * @example
 * ```ts
 * const isEven = checkFunc((n: number) => assert.equal(n % 2, 0))
 * isEven(3) // false, and the scenario goes on
 * ```
 */
export function checkFunc<This, Args extends unknown[], Returned>(
  body: (this: This, ...args: Args) => Returned,
): (this: This, ...args: Args) => BlockResult<Returned> {
  if (typeof body !== 'function')
    throw new TypeError(`cucumber-check: checkFunc needs a function, not ${show(body)}.`)
  function soft(this: This, ...args: Args): BlockResult<Returned> {
    const call = new Call(currentCollector(), body.name || 'checkFunc', soft)
    const start = { pinnedAt: call.captureSites() }
    return reportIfUnawaited(
      call,
      runInScope(call, () => body.apply(this, args), start, isSoft),
    ) as BlockResult<Returned>
  }
  // Cucumber counts a step function's parameters, and a checkFunc may be used as one.
  return Object.defineProperty(soft, 'length', { value: body.length })
}

function isSoft(error: unknown): boolean {
  return isAssertionError(error) || error instanceof CheckAssertionError
}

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
