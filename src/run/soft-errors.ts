// Decides which errors of a soft `Then` step become failed checks. Every host uses this rule.

import { isAssertionError } from '../checks/thrown'
import { CheckAssertionError } from '../collector/check-assertion-error'
import type { Collector } from '../collector/collector'
import { InputError } from '../data/input-error'
import { isObject } from '../values/kinds'

/** The language's own errors usually mean a bug in the step, and not in the product. */
const LANGUAGE_ERRORS = [TypeError, ReferenceError, SyntaxError, RangeError]

/**
 * Matches the name or the class of a time-out, such as the `TimeoutError` of Playwright, Selenium
 * and `AbortSignal.timeout()`.
 */
const TIMEOUT_NAME = /Timeout\w*Error$/

/** WebdriverIO's time-outs are plain errors: those of a step, a navigation and a wait. */
const TIMEOUT_MESSAGE =
  /^(?:Timeout(?:$| after \d+ms)|(?:waitUntil condition|waitForResponse|Navigation to '.*') timed out|element \(.*\) still .* after \d+ms)/

/** Playwright and Serenity/JS throw these to skip, abort or mark as pending. */
const SIGNAL_NAME = /^(?:(?:Test|Step)?Skip|TestAbort|ImplementationPending)Error$/

/**
 * Returns true if the error of a `Then` step in a soft scenario becomes a failed check. An assertion
 * error does. With the option `softErrors`, most other errors do too.
 */
export function isSoftError(error: unknown, collector: Collector): boolean {
  if (collector.isStopError(error)) return false
  if (isAssertionError(error)) return true
  // After a stop, the error may be the step's own wrapper around the one that we threw.
  return collector.options.softErrors && !collector.stop && !isAlwaysHard(error)
}

function isAlwaysHard(error: unknown): boolean {
  if (!isObject(error)) return false
  try {
    // We compare names too, because an error of a `vm` context has other classes.
    const names = [error.name, error.constructor?.name].map(String)
    // When a signal times out, Node's own functions throw an `AbortError` with that cause.
    if (error.name === 'AbortError' && isObject(error.cause)) names.push(String(error.cause.name))
    const message = String(error.message)
    return (
      isOurs(error, message) ||
      LANGUAGE_ERRORS.some((kind) => error instanceof kind || names.includes(kind.name)) ||
      names.some((name) => TIMEOUT_NAME.test(name) || SIGNAL_NAME.test(name)) ||
      TIMEOUT_MESSAGE.test(message)
    )
  } catch {
    // We cannot read the error, so we leave it to the host.
    return true
  }
}

/** Our own errors come from `assertAll()`, from a mistake in a feature, or from a wrong call. */
function isOurs(error: object, message: string): boolean {
  return (
    error instanceof CheckAssertionError ||
    error instanceof InputError ||
    message.startsWith('cucumber-check: ')
  )
}
