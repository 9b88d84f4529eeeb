import { findSuspectAbsence } from './absence'

/** Describes one place where a value is not as expected. */
export interface Difference {
  /** This is the path from the compared value to that place, such as `items[0].name`. */
  readonly field: string
  readonly actual: unknown
  readonly expected: unknown
  readonly reason?: string
  /**
   * A message shows this extra information after the reason. It is not a cause of the difference.
   */
  readonly hint?: string
  /** A message puts these words between the two values. The default is `==`. */
  readonly verb?: string
  readonly kind?: MismatchKind
  /** Holds the objects that contain the values. Their field names show which values are secret. */
  readonly context?: readonly unknown[]
}

/**
 * A mismatch without a kind means that the values simply differ. The kinds mean:
 * - `inapplicable`: A field is missing or has the wrong type, so nothing was compared.
 * - `incomparable`: The values cannot be compared.
 * - `misuse`: The test itself has a mistake.
 * - `doubt`: The values match, but the check could hardly have failed.
 */
export type MismatchKind = 'inapplicable' | 'incomparable' | 'misuse' | 'doubt'

/** Says where a value is: its path and, for a field, the object and the key that it belongs to. */
export interface Position {
  readonly field: string
  readonly owner?: unknown
  readonly key?: PropertyKey
  readonly isMissing?: boolean
}

export const ROOT: Position = { field: '' }

export const FIELD_MISSING = 'the field is missing'

export function differenceAt(
  { field }: Position,
  actual: unknown,
  expected: unknown,
  reason?: string,
  kind?: MismatchKind,
): Difference {
  return { field, actual, expected, reason, kind }
}

/** Handles a field that is missing as expected. It yields a difference if the path looks wrong. */
export function* checkAbsence(position: Position, expected: unknown): Iterable<Difference> {
  if (typeof position.key !== 'string') return
  const suspect = findSuspectAbsence(position.owner, [position.key])
  if (!suspect) return
  const kind = suspect.existsDeeper ? 'inapplicable' : 'doubt'
  yield differenceAt(position, undefined, expected, suspect.reason, kind)
}
