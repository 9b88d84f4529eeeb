import type { Side } from '../../data/cells/meet'
import type { Asked } from '../outcome'
import type { Found } from '../paths/follow-path'

/** What follows the phrase of a comparison. */
export type Takes =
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
export interface Trial {
  readonly actual: Side & Pick<Found, 'absence'>
  readonly operands: readonly Side[]
  readonly isNegated: boolean
  /** The comparison as it was written: `not be between 1 and 5`. */
  readonly text: string
}

export interface Comparison {
  /** As it stands after `should`. */
  readonly phrase: string
  readonly takes: Takes
  /** The words after its operand. */
  readonly after?: string
  /** When it holds, for the step reference. */
  readonly meaning: string
  readonly example: string
  readonly isUsers?: boolean
  /** Puts the question, and records nothing. */
  run(trial: Trial): Asked | Promise<Asked>
}
