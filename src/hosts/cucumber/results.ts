import { CheckAssertionError } from '../../collector/check-assertion-error'
import type { Invoked, StepResult } from './seam'

export function passed(): StepResult {
  return { status: 'PASSED', duration: { seconds: 0, nanos: 0 } }
}

export function fail(
  result: StepResult,
  message: string,
  type = CheckAssertionError.name,
): StepResult {
  return Object.assign(result, { status: 'FAILED', message, exception: { type, message } })
}

export function resultOf(outcome: Invoked): StepResult {
  return 'result' in outcome ? outcome.result : outcome
}

/** Cucumber 12 and later read `result` from what they are given; 10 and 11 take it for the result. */
export function inEitherShape(result: StepResult): Invoked {
  return Object.defineProperty(result, 'result', { value: result })
}
