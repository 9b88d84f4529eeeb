// Builds and changes Cucumber's step results, whose shape differs between its versions.

import { CheckAssertionError } from '../../collector/check-assertion-error'
import { safeForXml } from '../../format/text'
import { cucumberMajor } from './cucumber'
import type { StepOutcome, StepResult } from './seam'

export function passedResult(): StepResult {
  return { status: 'PASSED', duration: { seconds: 0, nanos: 0 } }
}

export function markFailed(
  result: StepResult,
  text: string,
  type = CheckAssertionError.name,
): StepResult {
  const message = safeForXml(text)
  return Object.assign(result, {
    status: 'FAILED',
    message: type === CheckAssertionError.name ? formatForSerenity(message) : message,
    exception: { type, message },
  })
}

export function resultOf(outcome: StepOutcome): StepResult {
  return 'result' in outcome ? outcome.result : outcome
}

/**
 * Makes a result that every version of Cucumber can read. Cucumber 12 and later expect `{ result
 * }`, while 10 and 11 expect the result itself. So the result gets a `result` property that points
 * to itself.
 */
export function toStepOutcome(result: StepResult): StepOutcome {
  return Object.defineProperty(result, 'result', { value: result })
}

/**
 * Puts the full text of the failures on the exception, for reports that show one step at a time.
 * From Cucumber 13 on, the terminal prints that field too and would repeat the verdict, so we leave
 * it out there.
 */
export function addDetail({ exception }: StepResult, text: string): void {
  if (exception && cucumberMajor() < 13) exception.stackTrace = safeForXml(text)
  // The JUnit formatter of Cucumber 10 shows only the first failed step, without its stack.
  if (exception && cucumberMajor() < 11) exception.message = safeForXml(text)
}

let hasSerenity: boolean | undefined

/**
 * Serenity/JS reads the message of a step as a stack trace. It counts the step as a failed
 * assertion only if the message starts with `AssertionError` and has a stack frame. We add both
 * only when Serenity/JS is loaded, because they are noise in any other report.
 */
function formatForSerenity(message: string): string {
  hasSerenity ??= Object.keys(require.cache).some((file) => /@serenity-js[\\/]core[\\/]/.test(file))
  return hasSerenity ? `AssertionError: ${message}\n    at cucumber-check` : message
}
