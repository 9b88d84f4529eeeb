// An unfinished assertion has begun but has checked nothing yet, such as `expect(x)` alone. If it
// is still unfinished when its step ends, it raises a doubt.

import type { Collector } from './collector'
import type { Step } from './step'

interface Unfinished {
  report(): void
}

const unfinishedByStep = new WeakMap<Step, Set<Unfinished>>()

/** Returns the unfinished assertions of a step. The caller adds and removes its own. */
export function unfinishedOf(collector: Collector, step: Step): Set<Unfinished> {
  let unfinished = unfinishedByStep.get(step)
  if (!unfinished) {
    unfinished = new Set()
    unfinishedByStep.set(step, unfinished)
    // If the host does not report them when the step ends, the end of the scenario does.
    collector.unawaitedErrors.push(() => reportUnfinished(step))
  }
  return unfinished
}

/** Raises a doubt for each unfinished assertion. Call it when the step's code has ended. */
export function reportUnfinished(step: Step): void {
  const unfinished = unfinishedByStep.get(step)
  if (!unfinished) return
  unfinishedByStep.delete(step)
  try {
    for (const assertion of unfinished) assertion.report()
  } catch {
    // A doubt that counts as a failure reached `maxFail`. The collector has recorded the stop.
  }
}
