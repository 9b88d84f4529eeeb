import type { Side } from '../../data/cells/same-type'
import type { PathTarget } from '../paths/follow-path'
import type { CheckResult } from '../result'

/** What follows the phrase of a comparison. */
export type OperandType =
  | 'nothing'
  | 'value'
  | 'pattern'
  | 'length'
  | 'list'
  | 'range'
  | 'tolerance'
  | 'time'
  | 'span'
  | 'order'
  | 'key'
  | 'schema'

/** One comparison of one value. */
export interface ComparisonInput {
  readonly actual: Side & Pick<PathTarget, 'absence'>
  readonly operands: readonly Side[]
  readonly isNegated: boolean
  /** The comparison as it was written: `not be between 1 and 5`. */
  readonly text: string
}

export interface Comparison {
  /** As it stands after `should`. */
  readonly phrase: string
  readonly takes: OperandType
  /** The words after its operand. */
  readonly after?: string
  /** When it holds, for the step reference. */
  readonly meaning: string
  readonly example: string
  readonly isUsers?: boolean
  /** Puts the question, and records nothing. */
  run(trial: ComparisonInput): CheckResult | Promise<CheckResult>
}
