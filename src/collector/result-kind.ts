import type { Mismatch } from '../checks/mismatch'
import { isErrorNamed } from '../checks/thrown'
import { compareSeverity, type FailureKind } from '../format/failure'
import type { NoteOptions } from './note'
import type { Options } from './options'

export type ResultKind = FailureKind | 'doubt'

/**
 * Returns true if the mismatch shows a mistake in the test and not in the product. A ReferenceError
 * counts as one, because it usually comes from a typo in a name.
 */
function isTestMistake(mismatch: Mismatch | undefined): boolean {
  if (mismatch?.thrown) return isErrorNamed(mismatch.thrown.error, 'ReferenceError')
  return mismatch?.kind === 'misuse' || mismatch?.kind === 'doubt'
}

/** Returns true if no `xfail`, `severity` or baseline may excuse the mismatch. */
export function alwaysFails(mismatch: Mismatch | undefined): boolean {
  return mismatch?.failsHost === true || isTestMistake(mismatch)
}

/** Decides how a mismatch is reported. */
export function kindOfResult(
  mismatch: Mismatch | undefined,
  note: NoteOptions,
  options: Options,
): ResultKind {
  if (mismatch?.kind === 'doubt' && (note.doubts ?? options.doubts) !== 'fail') return 'doubt'
  if (alwaysFails(mismatch)) return 'failure'
  if (mismatch?.isUnexpectedPass) return options.xfailStrict ? 'failure' : 'xpass'
  if (note.xfail) return 'xfail'
  return compareSeverity(note.severity ?? 'medium', options.failOn) < 0 ? 'warning' : 'failure'
}
