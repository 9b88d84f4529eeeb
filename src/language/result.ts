import { CATALOGUE, type CheckSpec, runCheck } from '../checks/catalogue'
import { isFailing, type Mismatch } from '../checks/mismatch'
import { Call, recordAll } from '../collector/call'
import { currentCollector } from '../collector/current'
import type { NoteOptions } from '../collector/note'

/** What one check found. Nothing has been recorded yet. */
export interface CheckResult {
  /** The check in code that does the same. */
  readonly check: string
  readonly mismatches: Iterable<Mismatch>
  /** Goes before the path, as `the length of` does. */
  readonly pathPrefix?: string
}

export interface LocatedResult extends CheckResult {
  readonly note: NoteOptions
}

const SPECS = new Map(CATALOGUE.map((spec) => [spec.name, spec]))

/** Puts the question of a check in code, so that a sentence and that check cannot disagree. */
export function runNamedCheck(check: string, a: unknown, b?: unknown, c?: unknown): CheckResult {
  const spec = SPECS.get(check) as CheckSpec
  const found = runCheck(spec, a, b, c, undefined) ?? []
  return { check, mismatches: 'words' in found ? [found] : (found as Iterable<Mismatch>) }
}

export function passes({ mismatches: found }: CheckResult): boolean {
  return ![...found].some(isFailing)
}

/** Records an outcome, and says whether it passed or is a known bug. */
export function record(
  { check, mismatches: found, note }: LocatedResult,
  over: NoteOptions,
): boolean {
  const call = new Call(currentCollector(), check)
  call.sites = []
  const rethrow = (error: unknown): never => {
    throw error
  }
  return call.applyNote(note, over) && (recordAll(call, found, rethrow) || Boolean(note.xfail))
}
