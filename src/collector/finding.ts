import type { Mismatch } from '../checks/mismatch'
import { compareSeverity, type FailureKind } from '../format/failure'
import type { CallSites, Entry } from '../format/frames'
import type { NoteOptions } from './note'
import type { Options } from './options'

/** A failure as it is first reported: cheap to make, since most of a flood is only counted. */
export interface Finding {
  readonly check: string
  readonly note: NoteOptions
  /** The function that the user called, if it is still on the stack. */
  readonly entry?: Entry
  /** Where the user called it, if not. */
  readonly sites?: CallSites
  /** The innermost of those sites, if it has been captured already. */
  readonly caller?: CallSites
  readonly mismatch?: Mismatch
  readonly thrown?: { readonly error: unknown }
  /** A check that was marked `xfail` passed. */
  readonly isPass?: boolean
}

export function kindOfFinding(
  { mismatch, isPass }: Finding,
  note: NoteOptions,
  options: Options,
): FailureKind {
  if (mismatch?.misuse) return 'failure'
  if (isPass) return options.xfailStrict ? 'failure' : 'xpass'
  if (note.xfail) return 'xfail'
  return compareSeverity(note.severity ?? 'medium', options.failOn) < 0 ? 'warning' : 'failure'
}
