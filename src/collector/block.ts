import { types } from 'node:util'
import { mismatch } from '../checks/mismatch'
import type { ScopeStart } from '../collector/scope'
import { describeType, isPromiseLike } from '../values/kinds'
import type { Call } from './call'

export type Body = () => unknown

/** Returns false, and fails the call, when `body` could not be run as a block. */
export function isRunnable(call: Call, body: unknown): body is Body {
  if (typeof body === 'function' && !types.isGeneratorFunction(body)) return true
  if (types.isPromise(body)) body.catch(() => undefined)
  const kind = isPromiseLike(body)
    ? 'a promise'
    : typeof body === 'function'
      ? 'a generator'
      : describeType(body)
  return call.failAsMisuse(`needs a function, as in () => …, not ${kind}`)
}

/**
 * Runs `body` in a scope of its own, and says whether nothing failed in it.
 * An error that `isSoft` does not accept goes on to the caller.
 */
export function runInScope(
  call: Call,
  body: Body,
  start: ScopeStart,
  isSoft?: (error: unknown) => boolean,
): boolean | Promise<boolean> {
  // The message is about the block as a whole; the rest of its note holds for each check inside.
  const scope = call.scope.child({ ...start, note: { ...call.note, msg: undefined } })
  const counter = scope.attempt ?? call.collector
  const passedBefore = counter.passed
  const { host } = call.collector
  const failedBefore = host.countOwnFailures?.()
  const closing =
    (end: (outcome: unknown) => void) =>
    (outcome: unknown): boolean => {
      try {
        end(outcome)
      } finally {
        scope.isOpen = false
      }
      return !scope.hasFailed
    }
  const onReturn = (value: unknown): void => {
    if (host.countOwnFailures?.() !== failedBefore) scope.markFailed()
    if (scope.hasFailed) return
    // `() => total === 3` throws nothing, and must not pass for that reason.
    if (value === false) call.fail(mismatch`the function does not return false`, scope)
    // A block with no checks of ours in it counts as one.
    else if (counter.passed === passedBefore) counter.passed++
  }
  const onThrow = (error: unknown): void => {
    if (isSoft && !isSoft(error)) throw error
    call.failWithError(error, scope)
  }
  const result = call.runThen(() => scope.run(body), closing(onReturn), closing(onThrow))
  scope.openedAt = call.sites
  return result
}

/** Ends a call that is made of blocks, which matters when it is marked `xfail`. */
export function finishBlocks(
  call: Call,
  result: boolean | Promise<boolean>,
): boolean | Promise<boolean> {
  if (!call.note.xfail) return result
  const finish = (hasPassed: boolean): boolean => hasPassed && call.passUncounted()
  return typeof result === 'boolean' ? finish(result) : ignoreRejection(result.then(finish))
}

/** For a promise that follows a tracked one: it can only reject with the stop, which is on record. */
export function ignoreRejection<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined)
  return promise
}
