import { check } from '../../hosts/cucumber/check'
import type { Trial } from './comparison'

/**
 * Makes a check of a yes or a no. A string says why the question makes no sense,
 * and fails the negated comparison too.
 */
export function answer({ actual, isNegated, text, note }: Trial, holds: boolean | string): boolean {
  if (holds === !isNegated) return check.isTrue(true, note)
  const reason = typeof holds === 'string' ? ` (${holds})` : ''
  const msg = [`should ${text}${reason}`, note.msg].filter(Boolean).join(': ')
  return check.fail({ ...note, actual: actual.value, msg })
}
