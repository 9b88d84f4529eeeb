import { mismatch } from '../checks/mismatch'
import { type Body, runInScope } from './block'
import type { Call } from './call'
import { endsWithin, now, sleep } from './clock'
import { isPassing } from './collector'
import type { OptionRule } from './options'
import { Pending } from './pending'
import type { Attempt } from './scope'

/** The options of `eventually`, in milliseconds. */
export interface Timing {
  /** 3000 by default. */
  readonly timeout?: number
  /** The pause between two tries. 50 by default. */
  readonly interval?: number
}

const MILLISECONDS: OptionRule = {
  description: 'a number of milliseconds',
  accepts: (value) => typeof value === 'number' && value >= 0 && value < 2 ** 31,
}

export const TIMING_RULES = { timeout: MILLISECONDS, interval: MILLISECONDS }

export async function eventually(call: Call, body: Body): Promise<boolean> {
  const { timeout = 3000, interval = 50 } = call.note as Timing
  const deadline = now() + timeout
  let last: Attempt | undefined
  let tries = 0
  for (;;) {
    const attempt: Attempt = { failures: [], slots: [], pending: new Pending(), passed: 0 }
    const hasEnded = await endsWithin(
      runAttempt(call, body, attempt),
      Math.max(deadline - now(), 0),
    )
    if (!hasEnded) {
      // A try that the deadline cut short says less than the whole one before it.
      commit(call, last ?? attempt, tries || 1)
      return last ? false : call.fail(mismatch`the function ends within ${timeout} ms`)
    }
    last = attempt
    tries++
    const hasPassed = attempt.failures.every(isPassing)
    if (hasPassed || now() >= deadline) {
      commit(call, attempt, tries)
      return hasPassed
    }
    await sleep(Math.min(interval, deadline - now()))
  }
}

/** A try that hangs stays open, so that what it finds later goes nowhere. */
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

function commit(
  { collector, scope }: Call,
  { failures, slots: parts, passed }: Attempt,
  tries: number,
): void {
  ;(scope.attempt ?? collector).passed += passed
  for (const [at, failure] of [...failures].entries())
    collector.accept({ ...failure, tries }, scope, parts[at])
}
