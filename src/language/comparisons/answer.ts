import { doubt, explain, mismatch, type Mismatch } from '../../checks/mismatch'
import type { Answer } from '../../values/kinds'
import type { CheckResult } from '../result'
import type { ComparisonInput } from './comparison'

/**
 * Makes a check of a yes or a no. A string says why the question makes no sense,
 * and fails the negated comparison too.
 */
export function answer(trial: ComparisonInput, holds: Answer): CheckResult {
  return {
    check: 'fail',
    mismatches: holds === !trial.isNegated ? [] : [explain(claimOf(trial), holds)],
  }
}

/** The comparison holds, and could hardly have failed. */
export function doubted(trial: ComparisonInput, reason: string): CheckResult {
  return { check: 'fail', mismatches: [doubt(claimOf(trial), reason)] }
}

export function claimOf({ actual, text }: ComparisonInput): Mismatch {
  return { ...mismatch`${actual.value}`, sentence: `should ${text}` }
}
