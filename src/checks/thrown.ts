import { stripVTControlCharacters, types } from 'node:util'
import { type Answer, isObject } from '../values/kinds'
import { belongsTo } from './instance'
import { doubtBecause, explain, mismatch, type Mismatch } from './mismatch'

/**
 * Checks that `raises` got the expected error. `thrown` holds the error, or is empty if nothing was
 * thrown. It is a list because code can also throw undefined.
 */
export function checkRaised(expected: unknown, thrown: readonly unknown[]): Mismatch | undefined {
  const answer = isExpected(thrown[0], expected)
  if (typeof answer === 'string') {
    return { ...explain(mismatch`raises ${expected}`, answer), kind: 'misuse' }
  }
  if (thrown.length === 0) {
    return { ...mismatch`raises ${expected}, but nothing was thrown`, actualIndex: 1 }
  }
  // A ReferenceError usually means a typo in the test, and not an error of the tested code.
  const isTypo = isErrorNamed(thrown[0], 'ReferenceError')
  if (!answer) {
    const failure = { ...mismatch`raises ${expected}, but ${thrown[0]} was thrown`, actualIndex: 1 }
    return isTypo ? { ...failure, kind: 'misuse' } : failure
  }
  if (!isTypo || expected !== Error) return undefined
  return doubtBecause(
    mismatch`raises ${expected}, and ${thrown[0]} was thrown`,
    'a name is misspelt',
  )
}

/**
 * Tests an error by name, so that an error of another realm (such as a `vm` context) counts too.
 */
export function isErrorNamed(error: unknown, name: string): boolean {
  try {
    return types.isNativeError(error) && error.name === name
  } catch {
    return false
  }
}

function isExpected(error: unknown, expected: unknown): Answer {
  try {
    if (!types.isRegExp(expected)) return belongsTo(error, expected)
    const texts = isObject(error)
      ? [error.message, types.isNativeError(error) && String(error)]
      : [error]
    return texts.some((text) => typeof text === 'string' && text.search(expected) !== -1)
  } catch {
    return false
  }
}

/** Matches the messages of supertest, such as `expected 200 "OK", got 404 "Not Found"`. */
const SUPERTEST_MESSAGE =
  /^expected (?:(?:\d{3} "[^"]*"|one of "[\d, ]+"), got \d{3} "|"[\w-]+" (?:header field$|of "|matching \/)|.* response body, got |body .* to match \/)/s

/** `AssertError` comes from `sinon.assert`, and `ExpectationError` from a sinon mock. */
const ERROR_NAMES = new Set<unknown>(['AssertionError', 'AssertError', 'ExpectationError'])

/**
 * These classes come from matchers that set no `matcherResult`: Jest's `resolves` and `rejects`,
 * Playwright's `poll` and `toPass`, and the custom matchers of Vitest.
 */
const ERROR_CLASSES = new Set(['JestAssertionError', 'ExpectError', 'JestExtendError'])

const markedErrors = new WeakSet<object>()

/* c8 ignore next 4 -- npm run test:hosts */
/** Makes `isAssertionError` accept an error that a host has seen come out of a matcher. */
export function markAsAssertionError(error: object): void {
  markedErrors.add(error)
}

/**
 * Returns true if an assertion library threw the error. We recognize the errors of node:assert,
 * chai, should.js and sinon by their name. Those of Jest, Playwright and WebdriverIO have a
 * `matcherResult`, and those of supertest have a typical message.
 */
export function isAssertionError(error: unknown): boolean {
  try {
    if (!isObject(error)) return false
    if (markedErrors.has(error)) return true
    if (ERROR_NAMES.has(error.name)) return true
    if (isObject(error.matcherResult)) return true
    if (error.name === 'Error' && SUPERTEST_MESSAGE.test(String(error.message))) return true
    if (ERROR_CLASSES.has(error.constructor.name)) return true
    return /^(?:.*\n\n)?expect\(.*\)\.[\w.]+\(/.test(
      stripVTControlCharacters(String(error.message)),
    )
  } catch {
    return false
  }
}
