import { stripVTControlCharacters, types } from 'node:util'
import { type Answer, isObject } from '../values/kinds'
import { belongsTo } from './instance'
import { doubtBecause, explain, mismatch, type Mismatch } from './mismatch'

/** Whether `raises` got the error that it expected. `thrown` is empty when there was none. */
export function raised(expected: unknown, thrown: readonly unknown[]): Mismatch | undefined {
  const answer = isExpected(thrown[0], expected)
  if (typeof answer === 'string') {
    return { ...explain(mismatch`raises ${expected}`, answer), kind: 'misuse' }
  }
  if (thrown.length === 0)
    return { ...mismatch`raises ${expected}, but nothing was thrown`, actualIndex: 1 }
  const isSlip = isErrorNamed(thrown[0], 'ReferenceError')
  if (!answer) {
    const found = { ...mismatch`raises ${expected}, but ${thrown[0]} was thrown`, actualIndex: 1 }
    return isSlip ? { ...found, kind: 'misuse' } : found
  }
  if (!isSlip || expected !== Error) return undefined
  return doubtBecause(
    mismatch`raises ${expected}, and ${thrown[0]} was thrown`,
    'a name is misspelt',
  )
}

/** By name, so that an error of another realm counts too. */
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

const OF_SUPERTEST =
  /^expected (?:(?:\d{3} "[^"]*"|one of "[\d, ]+"), got \d{3} "|"[\w-]+" (?:header field$|of "|matching \/)|.* response body, got |body .* to match \/)/s

/**
 * Knows the errors of node:assert, chai, should.js and sinon by name, those of Jest, Playwright and
 * WebdriverIO by their result, and supertest's by their words.
 */
export function isAssertionError(error: unknown): boolean {
  try {
    if (!isObject(error)) return false
    if (error.name === 'AssertionError' || error.name === 'AssertError') return true
    if (isObject(error.matcherResult)) return true
    if (error.name === 'Error' && OF_SUPERTEST.test(String(error.message))) return true
    // Jest's `resolves` and `rejects` and Playwright's `poll` and `toPass` leave the result out.
    if (['JestAssertionError', 'ExpectError'].includes(error.constructor.name)) return true
    return /^(?:.*\n\n)?expect\(.*\)\.[\w.]+\(/.test(
      stripVTControlCharacters(String(error.message)),
    )
  } catch {
    return false
  }
}
