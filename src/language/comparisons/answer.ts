import { doubt, explain, mismatch, type Mismatch } from '../../checks/mismatch'
import type { Answer } from '../../values/answer'
import type { Asked } from '../outcome'
import type { Trial } from './comparison'

/**
 * Makes a check of a yes or a no. A string says why the question makes no sense,
 * and fails the negated comparison too.
 */
export function answer(trial: Trial, holds: Answer): Asked {
  return {
    check: 'fail',
    found: holds === !trial.isNegated ? [] : [explain(claimOf(trial), holds)],
  }
}

/** The comparison holds, and could hardly have failed. */
export function doubted(trial: Trial, reason: string): Asked {
  return { check: 'fail', found: [doubt(claimOf(trial), reason)] }
}

export function claimOf({ actual, text }: Trial): Mismatch {
  return { ...mismatch`${actual.value}`, says: `should ${text}` }
}
