import { NO_STEP, type Step } from '../collector/step'
import type { StepInfo } from '../format/failure'
import type { StepsRun } from '../log/records'
import { identityOf, stepMark } from './identity'

/** Which steps of an attempt ran to their end. */
export function listStepsRun(
  steps: readonly Step[],
  describe: (step: Step) => StepInfo | undefined,
  hasEnded: boolean,
  planned = 0,
): StepsRun {
  const [whole, cut] = [new Set<string>(), new Set<string>()]
  let begun = 0
  for (const step of steps) {
    if (step.source === NO_STEP) continue
    if (step.source.frameName === '<step>') begun++
    const marks = step.stoppedEarly ? cut : whole
    marks.add(stepMark(identityOf({ step: describe(step), check: '' })))
  }
  const isWhole = hasEnded && cut.size === 0 && begun >= planned
  // Hooks may share a name. One that was cut then speaks for all.
  return { steps: [...whole].filter((mark) => !cut.has(mark)), cut: !isWhole || undefined }
}
