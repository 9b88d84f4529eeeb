import { types } from 'node:util'
import { type Answer, describeType } from '../values/kinds'
import { doubt, explain, mismatch, type Mismatch } from './mismatch'

export function matches(text: unknown, pattern: unknown): Mismatch | undefined {
  const answer = testRegex(text, pattern)
  if (answer !== true) return explain(mismatch`${text} matches ${pattern}`, answer)
  // An empty regular expression, /^/ and /$/ match any text.
  const isTrivial = /^(?:\(\?:\)|\^|\$)$/.test((pattern as RegExp).source)
  return isTrivial ? doubt(mismatch`${text} matches ${pattern}`, 'any text would match') : undefined
}

export function notMatches(text: unknown, pattern: unknown): Mismatch | undefined {
  const answer = testRegex(text, pattern)
  return answer === false ? undefined : explain(mismatch`${text} does not match ${pattern}`, answer)
}

function testRegex(text: unknown, pattern: unknown): Answer {
  if (typeof text !== 'string') return `needs a string, not ${describeType(text)}`
  if (!types.isRegExp(pattern)) return `needs a regular expression, not ${describeType(pattern)}`
  // Unlike test(), search() neither reads nor moves lastIndex.
  return text.search(pattern) !== -1
}
