import { mismatch, statement } from '../checks/mismatch'
import { type Body, runInScope } from './block'
import { Call } from './call'
import { endsWithin, now, sleep } from './clock'
import { isPassing } from './collector'
import { findCollector } from './current'
import type { OptionRule } from './options'
import { Pending } from './pending'
import type { Attempt } from './scope'

/**
 * These options set how long and how often `eventually` tries.
 *
 * @example
 * ```ts
 * await check.eventually(() => check.isTrue(job.isDone), { timeout: 1000, interval: 100 })
 * ```
 */
export interface Timing {
  /**
   * Sets how long to keep trying, in milliseconds. Keep it below the timeout of the step. The
   * default is 3000.
   */
  readonly timeout?: number
  /** Sets the pause between two tries, in milliseconds. The default is 50. */
  readonly interval?: number
}

const MILLISECONDS: OptionRule = {
  description: 'a number of milliseconds',
  accepts: (value) => typeof value === 'number' && value >= 0 && value < 2 ** 31,
}

export const TIMING_RULES = { timeout: MILLISECONDS, interval: MILLISECONDS }

const awaitedPaths = new WeakMap<Attempt, string>()

/** Awaits the value at a path. If it never arrives, a surrounding `eventually` names that path. */
export async function awaitPath(path: string, value: unknown): Promise<unknown> {
  // A checker from `createChecker()` may follow a path outside any scenario.
  const attempt = findCollector()?.scope.attempt
  if (!attempt) return value
  awaitedPaths.set(attempt, path)
  try {
    return await value
  } finally {
    awaitedPaths.delete(attempt)
  }
}

/**
 * Implements `check.eventually()`. It runs `body` until nothing fails in it or the timeout is
 * reached. Only the results of the last attempt are recorded.
 */
export async function eventually(call: Call, body: Body): Promise<boolean> {
  const { timeout = 3000, interval = 50 } = call.note as Timing
  const deadline = now() + timeout
  let lastFinished: Attempt | undefined
  let tries = 0
  for (;;) {
    const attempt: Attempt = {
      failures: [],
      slots: [],
      pending: new Pending(),
      passed: 0,
      atTimeout: [],
    }
    const hasEnded = await endsWithin(
      runAttempt(call, body, attempt),
      Math.max(deadline - now(), 0),
    )
    if (!hasEnded) {
      // The timeout interrupted this attempt. The previous, complete attempt is more informative.
      recordAttempt(call, lastFinished ?? attempt, tries || 1)
      if (lastFinished) return finishAtTimeout(call, lastFinished)
      const path = awaitedPaths.get(attempt)
      return call.fail(
        path === undefined
          ? { ...mismatch`the function ends within ${timeout} ms`, how: 'timed out' }
          : statement(`${path} cannot be read: it gave no value within ${timeout} ms`),
      )
    }
    lastFinished = attempt
    tries++
    const hasPassed = attempt.failures.every(isPassing)
    if ((hasPassed && attempt.atTimeout.length === 0) || now() >= deadline) {
      recordAttempt(call, attempt, tries)
      return finishAtTimeout(call, attempt)
    }
    await sleep(Math.min(interval, deadline - now()))
  }
}

/** Does what the last attempt has put off, and returns true if that attempt passed. */
async function finishAtTimeout(
  { scope }: Call,
  { atTimeout, failures }: Attempt,
): Promise<boolean> {
  if (scope.attempt) scope.attempt.atTimeout.push(...atTimeout)
  else for (const work of atTimeout) await work()
  return failures.every(isPassing)
}

/**
 * Runs `body` once. If it hangs, its scope stays open, so its later failures are stored in the
 * abandoned attempt and are never reported.
 */
async function runAttempt(call: Call, body: Body, attempt: Attempt): Promise<void> {
  const scope = call.scope.child({ attempt })
  call.collector.openAttempts++
  try {
    await runInScope(call.within(scope), body, {})
    await attempt.pending.finished()
  } finally {
    scope.isOpen = false
    call.collector.openAttempts--
  }
}

/** Passes the results of the final attempt to the collector, or to an outer `eventually`. */
function recordAttempt(
  { collector, scope }: Call,
  { failures, slots, passed }: Attempt,
  tries: number,
): void {
  const counter = scope.attempt ?? collector
  counter.passed += passed
  for (const [index, failure] of [...failures].entries()) {
    collector.accept({ ...failure, tries }, scope, slots[index])
  }
}
