import type { Mismatch } from '../checks/mismatch'
import { isNamed } from '../checks/thrown'
import { compareSeverity, type FailureKind } from '../format/failure'
import type { CallSites, EntryPoint } from '../format/frames'
import type { NoteOptions } from './note'
import type { Options } from './options'
import type { SpreadPart } from './spread'

/** A failure as it is first reported: cheap to make, since most of a flood is only counted. */
export interface Finding {
  readonly check: string
  readonly note: NoteOptions
  /** The function that the user called, if it is still on the stack. */
  readonly entry?: EntryPoint
  /** Where the user called it, if not. */
  readonly sites?: CallSites
  /** The innermost of those sites, if it has been captured already. */
  readonly caller?: CallSites
  readonly mismatch?: Mismatch
  readonly thrown?: { readonly error: unknown }
  /** A check that was marked `xfail` passed. */
  readonly isPass?: boolean
  readonly part?: SpreadPart
}

export type FindingKind = FailureKind | 'doubt'

/** Whether the test is at fault. A name that is not defined is a slip of the test's own. */
export function isFault({ mismatch, thrown }: Finding): boolean {
  if (mismatch) return mismatch.kind === 'misuse' || mismatch.kind === 'doubt'
  return isNamed(thrown?.error, 'ReferenceError')
}

export function kindOfFinding(finding: Finding, note: NoteOptions, options: Options): FindingKind {
  if (finding.mismatch?.kind === 'doubt' && (note.doubts ?? options.doubts) !== 'fail')
    return 'doubt'
  if (isFault(finding)) return 'failure'
  if (finding.isPass) return options.xfailStrict ? 'failure' : 'xpass'
  if (note.xfail) return 'xfail'
  return compareSeverity(note.severity ?? 'medium', options.failOn) < 0 ? 'warning' : 'failure'
}
