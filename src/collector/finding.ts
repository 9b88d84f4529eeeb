import type { Mismatch } from '../checks/mismatch'
import { isNamed } from '../checks/thrown'
import { compareSeverity, type FailureKind } from '../format/failure'
import type { NoteOptions } from './note'
import type { Options } from './options'

export type FindingKind = FailureKind | 'doubt'

/** Whether the test is at fault. A name that is not defined is a slip of the test's own. */
export function isFault(mismatch: Mismatch | undefined): boolean {
  if (mismatch?.thrown) return isNamed(mismatch.thrown.error, 'ReferenceError')
  return mismatch?.kind === 'misuse' || mismatch?.kind === 'doubt'
}

export function kindOfFinding(
  mismatch: Mismatch | undefined,
  note: NoteOptions,
  options: Options,
): FindingKind {
  if (mismatch?.kind === 'doubt' && (note.doubts ?? options.doubts) !== 'fail') return 'doubt'
  if (isFault(mismatch)) return 'failure'
  if (mismatch?.isUnexpectedPass) return options.xfailStrict ? 'failure' : 'xpass'
  if (note.xfail) return 'xfail'
  return compareSeverity(note.severity ?? 'medium', options.failOn) < 0 ? 'warning' : 'failure'
}
