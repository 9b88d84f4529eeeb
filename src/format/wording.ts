import { types } from 'node:util'
import { isObject } from '../values/kinds'
import type { Mismatch } from '../checks/mismatch'
import { isAssertionError } from '../checks/thrown'
import { diff } from './diff'
import type { Failure } from './failure'
import { maskedStart } from './prune'
import type { Redactor } from './redactor'
import { show, showEach, withPairs } from './show'
import { oneLine, safeLines } from './text'

export type Wording = Pick<Failure, 'message' | 'actual' | 'expected' | 'diff'>

const MOST_LINES = 40
const MOST_PER_LINE = 400

export function wordMismatch(found: Mismatch, subjectName = '', redactor?: Redactor): Wording {
  const { words, values, row, reason, subject = 0 } = found
  const field = joinFields(subjectName, row ? '' : (found.field ?? ''))
  const column = row && found.field
  const isHidden = redactor?.hidesPath(`${field} ${column ?? ''}`) === true
  const shown = values.map((value) => (isHidden ? redactor.hide(value) : show(value, redactor)))
  let claim = words[0] as string
  for (let at = 0; at < shown.length; at++) claim += `${shown[at]}${words[at + 1]}`

  let message = `check ${claim}`
  if (row) {
    const name = withPairs(row.problem ?? 'row', showEach(row.key, redactor))
    message = row.problem
      ? `${name}: ${claim}`
      : `${message} at ${name}, column ${oneLine(column as string)}`
  }
  if (field) message += `${row ? ' in' : ' at'} ${oneLine(field)}`
  if (reason) message += ` (${oneLine(maskedStart(reason, 500, redactor))})`
  return {
    message,
    actual: shown[subject],
    expected: shown.filter((_, at) => at !== subject).join(' and ') || undefined,
    diff: found.diff && !isHidden ? diff(values[0], values[1], redactor) : undefined,
  }
}

/** The wording for whatever a block threw, be it an error or not. */
export function wordThrown(error: unknown, redactor?: Redactor): Wording {
  try {
    if (!isObject(error) || !(types.isNativeError(error) || error instanceof Error)) {
      return { message: `threw ${show(error, redactor)}` }
    }
    const sides = isObject(error.matcherResult) ? error.matcherResult : error
    const hasSides = sides.actual !== undefined || sides.expected !== undefined
    const [actual, expected] = hasSides
      ? [sides.actual, sides.expected].map((side) => show(side, redactor))
      : []
    // Chai cuts values short in its message, and node:assert leaves them out when given a message.
    const omitsValues =
      error.showDiff === true ||
      (error.generatedMessage === false && /^(deep)?(strict)?equal$/i.test(String(error.operator)))
    const changes = omitsValues ? diff(sides.actual, sides.expected, redactor) : undefined
    const plain =
      omitsValues && error.generatedMessage === false ? `- ${expected}\n+ ${actual}` : undefined
    const text = `${isAssertionError(error) ? '' : `${error.name}: `}${error.message}`
    const cause = error.cause === undefined ? '' : `\ncaused by ${show(error.cause, redactor)}`
    return { message: freeText(text + cause, redactor), actual, expected, diff: changes ?? plain }
  } catch {
    return { message: 'threw <unreadable>' }
  }
}

/** Someone else's message: bounded, without colour or blank lines, and redacted. */
export function freeText(text: string, redactor?: Redactor): string {
  const lines = safeLines(text, MOST_LINES, MOST_PER_LINE).filter((line) => line.trim() !== '')
  return redactor ? redactor.mask(lines.join('\n')) : lines.join('\n')
}

function joinFields(outer: string, inner: string): string {
  return outer && inner && !inner.startsWith('[') ? `${outer}.${inner}` : outer + inner
}
