import type { NoteOptions } from '../../collector/note'
import type { Side } from '../../data/cells/meet'

/** What follows the phrase of a comparison. */
export type Takes = 'nothing' | 'value' | 'pattern' | 'length' | 'list' | 'range' | 'tolerance'

/** One comparison of one value. */
export interface Trial {
  readonly actual: Side
  readonly operands: readonly Side[]
  readonly isNegated: boolean
  /** The comparison as it was written: `not be between 1 and 5`. */
  readonly text: string
  readonly note: NoteOptions
}

export interface Comparison {
  /** As it stands after `should`. */
  readonly phrase: string
  readonly takes: Takes
  /** When it holds, for the step reference. */
  readonly meaning?: string
  /** Makes the check, and says whether it passed. */
  run(trial: Trial): boolean | Promise<boolean>
}
