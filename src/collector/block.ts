// A block is a function that the user gives to the checker, as in `check(() => …)`. What it throws
// is recorded as a failure, and the step goes on.

import { types } from 'node:util'
import { mismatch } from '../checks/mismatch'
import type { ScopeStart } from '../collector/scope'
import { describeType, isPromiseLike } from '../values/kinds'
import type { Call } from './call'

export type Body = () => unknown

/** Returns true if `body` can run as a block. Otherwise it fails the call and returns false. */
export function isRunnable(call: Call, body: unknown): body is Body {
  if (typeof body === 'function' && !types.isGeneratorFunction(body)) return true
  // The mistake is reported below. An unhandled rejection would end the whole run.
  if (types.isPromise(body)) body.catch(() => undefined)
  let actualType: string
  if (isPromiseLike(body)) actualType = 'a promise'
  else if (typeof body === 'function') actualType = 'a generator'
  else actualType = describeType(body)
  return call.failAsMisuse(`needs a function, as in () => …, not ${actualType}`)
}

/**
 * Runs `body` in a new scope, and returns true if nothing failed in it.
 * An error that `body` throws is recorded as a failure. If `isSoft` is given and returns false for
 * the error, the error is thrown to the caller instead.
 */
export function runInScope(
  call: Call,
  body: Body,
  start: ScopeStart,
  isSoft?: (error: unknown) => boolean,
): boolean | Promise<boolean> {
  // The checks inside the block inherit its note, except `msg`, which describes the whole block.
  const scope = call.scope.child({ ...start, note: { ...call.note, msg: undefined } })
  const counter = scope.attempt ?? call.collector
  const passedBefore = counter.passed
  const { host } = call.collector
  const hostFailuresBefore = host.countOwnFailures?.()
  const thenClose =
    (handle: (outcome: unknown) => void) =>
    (outcome: unknown): boolean => {
      try {
        handle(outcome)
      } finally {
        scope.isOpen = false
      }
      return !scope.hasFailed
    }
  const onReturn = (value: unknown): void => {
    // A soft assertion of the host, such as Playwright's `expect.soft`, also fails the block.
    if (host.countOwnFailures?.() !== hostFailuresBefore) scope.markFailed()
    if (scope.hasFailed) return
    // The block `() => total === 3` throws nothing, but it must fail when it returns false.
    if (value === false) call.fail(mismatch`the function does not return false`, scope)
    // A block that contains none of our checks counts as one passed check.
    else if (counter.passed === passedBefore) counter.passed++
  }
  const onThrow = (error: unknown): void => {
    if (isSoft && !isSoft(error)) throw error
    call.failWithError(error, scope)
  }
  const result = call.runThen(() => scope.run(body), thenClose(onReturn), thenClose(onThrow))
  scope.openedAt = call.sites
  return result
}

/**
 * Ends a call that ran one or more blocks. If the call is marked `xfail` and all of its blocks
 * passed, this records the unexpected pass.
 */
export function finishBlocks(
  call: Call,
  result: boolean | Promise<boolean>,
): boolean | Promise<boolean> {
  if (!call.note.xfail) return result
  const finish = (hasPassed: boolean): boolean => hasPassed && call.passUncounted()
  return typeof result === 'boolean' ? finish(result) : ignoreRejection(result.then(finish))
}

/**
 * Prevents an unhandled rejection of a promise that is chained to a tracked one. Such a promise can
 * only reject with the error that stops the scenario, which the collector has already recorded.
 */
export function ignoreRejection<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined)
  return promise
}
