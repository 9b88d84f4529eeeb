import { findSuspectAbsence } from './absence'

/** One place at which a value is not as expected. */
export interface Difference {
  /** The path to it, from the value that was compared. */
  readonly field: string
  readonly actual: unknown
  readonly expected: unknown
  readonly reason?: string
  /** Said beside the reason, and no cause of the gap. */
  readonly hint?: string
  /** What stands between the two values in a message. `==` unless given. */
  readonly verb?: string
  readonly kind?: MismatchKind
  /** The values around it, in which a secret may stand beside its name. */
  readonly context?: readonly unknown[]
}

/**
 * Without a kind, the values plainly differ. The others:
 * - `unfit`: a field is missing or of the wrong type, so the question was not put.
 * - `senseless`: the values cannot be compared.
 * - `misuse`: the test is at fault.
 * - `doubt`: they do agree, but could hardly have differed.
 */
export type MismatchKind = 'inapplicable' | 'incomparable' | 'misuse' | 'doubt'

/** Where a value stands. */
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

/** A field that should be missing is missing. Does that say anything? */
export function* checkAbsence(spot: Position, expected: unknown): Iterable<Difference> {
  const hollow = typeof spot.key === 'string' && findSuspectAbsence(spot.owner, [spot.key])
  if (hollow)
    yield differenceAt(
      spot,
      undefined,
      expected,
      hollow.reason,
      hollow.isWrong ? 'inapplicable' : 'doubt',
    )
}
