import type { Side } from '../../data/cells/same-type'
import type { PathTarget } from '../paths/follow-path'
import type { CheckResult } from '../result'

/** The kind of operand that follows the phrase of a comparison. `OPERANDS` has their syntax. */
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

/** Everything that a comparison needs to check one value. */
export interface ComparisonInput {
  readonly actual: Side & Pick<PathTarget, 'absence' | 'doubt' | 'elements'>
  readonly operands: readonly Side[]
  readonly isNegated: boolean
  /** The comparison as the user wrote it, such as `not be between 1 and 5`. */
  readonly text: string
}

export interface Comparison {
  /** The words that follow `should`, such as `be at least`. */
  readonly phrase: string
  readonly takes: OperandType
  /** The words that follow the operand, such as ` ignoring case`. */
  readonly after?: string
  /** Describes when the comparison holds. The step reference shows this text. */
  readonly meaning: string
  readonly example: string
  /** True if the comparison comes from `defineComparison`. */
  readonly isCustom?: boolean
  /** True if the comparison needs an element of a page, and not its text. */
  readonly isAboutElement?: boolean
  /** Runs the comparison and returns its result. It records nothing. */
  run(input: ComparisonInput): CheckResult | Promise<CheckResult>
}
