import { questionAbsence } from './absence'

/** One place at which a value is not as expected. */
export interface Gap {
  /** The path to it, from the value that was compared. */
  readonly field: string
  readonly actual: unknown
  readonly expected: unknown
  readonly reason?: string
  /** Said beside the reason, and no cause of the gap. */
  readonly aside?: string
  /** What stands between the two values in a message. `==` unless given. */
  readonly verb?: string
  readonly kind?: GapKind
  /** The values around it, in which a secret may stand beside its name. */
  readonly around?: readonly unknown[]
}

/**
 * Without a kind, the values plainly differ. The others:
 * - `unfit`: a field is missing or of the wrong type, so the question was not put.
 * - `senseless`: the values cannot be compared.
 * - `misuse`: the test is at fault.
 * - `doubt`: they do agree, but could hardly have differed.
 */
export type GapKind = 'unfit' | 'senseless' | 'misuse' | 'doubt'

/** Where a value stands. */
export interface Spot {
  readonly field: string
  readonly owner?: unknown
  readonly key?: PropertyKey
  readonly isMissing?: boolean
}

export const ROOT: Spot = { field: '' }

export const FIELD_MISSING = 'the field is missing'

export function gapAt(
  { field }: Spot,
  actual: unknown,
  expected: unknown,
  reason?: string,
  kind?: GapKind,
): Gap {
  return { field, actual, expected, reason, kind }
}

/** A field that should be missing is missing. Does that say anything? */
export function* gapsOfAbsence(spot: Spot, expected: unknown): Iterable<Gap> {
  const hollow = typeof spot.key === 'string' && questionAbsence(spot.owner, [spot.key])
  if (hollow)
    yield gapAt(spot, undefined, expected, hollow.reason, hollow.isWrong ? 'unfit' : 'doubt')
}
