import { NO_STEP, type Step } from '../collector/step'
import type { StepInfo } from '../format/failure'
import type { StepsRun } from '../log/records'
import { format1IdentityOf } from './format-1'
import { stepHash } from './identity'

/**
 * Lists the steps and hooks of one attempt that ran to their end. The result has `cut` set if a
 * step was skipped or stopped early.
 */
export function listStepsRun(
  steps: readonly Step[],
  describe: (step: Step) => StepInfo | undefined,
  ranToEnd: boolean,
  plannedSteps = 0,
): StepsRun {
  const finished = new Set<string>()
  const stopped = new Set<string>()
  let startedSteps = 0
  for (const step of steps) {
    if (step.source === NO_STEP) continue
    if (step.source.frameName === '<step>') startedSteps++
    const hashes = step.stoppedEarly ? stopped : finished
    hashes.add(stepHash(format1IdentityOf({ step: describe(step), check: '' })))
  }
  const isComplete = ranToEnd && stopped.size === 0 && startedSteps >= plannedSteps
  // Several hooks may have the same name. If one of them stopped early, none counts as finished.
  const completed = [...finished].filter((hash) => !stopped.has(hash))
  return { steps: completed, cut: isComplete ? undefined : true }
}
