import { doubt, explain, mismatch, type Mismatch } from '../../checks/mismatch'
import type { Answer } from '../../values/kinds'
import type { CheckResult } from '../result'
import type { ComparisonInput } from './comparison'

/**
 * Turns a yes or a no into a result. If `holds` is a string, it says why the comparison is
 * impossible. The check then fails, even if it is negated.
 */
export function answer(input: ComparisonInput, holds: Answer): CheckResult {
  return {
    check: 'fail',
    mismatches: holds === !input.isNegated ? [] : [explain(mismatchOf(input), holds)],
  }
}

/** Creates the result of a comparison that passes, but could hardly have failed. */
export function passWithDoubt(input: ComparisonInput, reason: string): CheckResult {
  return { check: 'fail', mismatches: [doubt(mismatchOf(input), reason)] }
}

/** Creates a mismatch that holds only the actual value. Its words are added later. */
export function mismatchOf({ actual }: ComparisonInput): Mismatch {
  return mismatch`${actual.value}`
}
