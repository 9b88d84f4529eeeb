import { CheckAssertionError } from '../../collector/check-assertion-error'
import { safeForXml } from '../../format/text'
import { cucumberMajor } from './cucumber'
import type { Invoked, StepResult } from './seam'

export function passed(): StepResult {
  return { status: 'PASSED', duration: { seconds: 0, nanos: 0 } }
}

export function fail(
  result: StepResult,
  text: string,
  type = CheckAssertionError.name,
): StepResult {
  const message = safeForXml(text)
  return Object.assign(result, {
    status: 'FAILED',
    message: type === CheckAssertionError.name ? inSerenitysShape(message) : message,
    exception: { type, message },
  })
}

export function resultOf(outcome: Invoked): StepResult {
  return 'result' in outcome ? outcome.result : outcome
}

/** Cucumber 12 and later read `result` from what they are given; 10 and 11 take it for the result. */
export function inEitherShape(result: StepResult): Invoked {
  return Object.defineProperty(result, 'result', { value: result })
}

/**
 * Reports that show one step at a time read the exception, and so get all of it. The terminal
 * reads it too from Cucumber 13 on, where the verdict alone must do.
 */
export function addDetail({ exception }: StepResult, text: string): void {
  if (exception && cucumberMajor() < 13) exception.stackTrace = safeForXml(text)
  // The JUnit formatter of Cucumber 10 shows nothing but the first failed step, and not its stack.
  if (exception && cucumberMajor() < 11) exception.message = safeForXml(text)
}

let isLoaded: boolean | undefined

/**
 * Serenity/JS reads a step's message as a stack trace, and files it as a failed assertion only if it
 * has that name and a frame. Every other reporter is better off without them.
 */
function inSerenitysShape(message: string): string {
  isLoaded ??= Object.keys(require.cache).some((file) => /@serenity-js[\\/]core[\\/]/.test(file))
  return isLoaded ? `AssertionError: ${message}\n    at cucumber-check` : message
}
