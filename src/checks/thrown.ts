import { stripVTControlCharacters, types } from 'node:util'
import type { Answer } from '../values/answer'
import { isObject } from '../values/kinds'
import { belongsTo } from './instance'
import { explain, mismatch, type Mismatch } from './mismatch'

/** Whether `raises` got the error that it expected. `thrown` is empty when there was none. */
export function raised(expected: unknown, thrown: readonly unknown[]): Mismatch | undefined {
  const answer = isExpected(thrown[0], expected)
  if (typeof answer === 'string') {
    return { ...explain(mismatch`raises ${expected}`, answer), misuse: true }
  }
  if (thrown.length === 0)
    return { ...mismatch`raises ${expected}, but nothing was thrown`, subject: 1 }
  if (answer) return undefined
  return { ...mismatch`raises ${expected}, but ${thrown[0]} was thrown`, subject: 1 }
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

/** Knows the errors of node:assert and chai by name, and Jest's and Playwright's by their result. */
export function isAssertionError(error: unknown): boolean {
  try {
    if (!isObject(error)) return false
    if (error.name === 'AssertionError' || isObject(error.matcherResult)) return true
    // Jest's `resolves` and `rejects` and Playwright's `poll` and `toPass` leave the result out.
    if (['JestAssertionError', 'ExpectError'].includes(error.constructor.name)) return true
    return /^(?:.*\n\n)?expect\(.*\)\.[\w.]+\(/.test(
      stripVTControlCharacters(String(error.message)),
    )
  } catch {
    return false
  }
}
