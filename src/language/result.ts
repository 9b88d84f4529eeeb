import { CATALOGUE, type CheckSpec, runCheck } from '../checks/catalogue'
import { isFailing, type Mismatch } from '../checks/mismatch'
import { Call, recordAll } from '../collector/call'
import { currentCollector } from '../collector/current'
import type { Place } from '../collector/identity/positions'
import type { NoteOptions } from '../collector/note'
import type { Frame } from '../format/failure'
import { type ExpectationWords, withWording } from './wording'

/** The result of one check, before it is recorded. */
export interface CheckResult {
  /** The name of the equivalent check in code, such as `equal`. */
  readonly check: string
  readonly mismatches: Iterable<Mismatch>
  /** The `field` of a failure has this text before the path, such as `the length of `. */
  readonly pathPrefix?: string
}

/** A result with a note that says where it was found, such as the field and the table row. */
export interface LocatedResult extends CheckResult {
  readonly note: NoteOptions
  /** The value that was checked, if it is not the subject of the step itself. */
  readonly place?: Place
  /** The line of a golden file that holds the expected value. */
  readonly expectedAt?: Frame
}

const SPECS = new Map(CATALOGUE.map((spec) => [spec.name, spec]))

/** Runs a check of the code API by its name, so that a sentence and that check always agree. */
export function runNamedCheck(check: string, a: unknown, b?: unknown, c?: unknown): CheckResult {
  const spec = SPECS.get(check) as CheckSpec
  const result = runCheck(spec, a, b, c, undefined) ?? []
  // A check returns either one mismatch or several.
  return { check, mismatches: 'words' in result ? [result] : (result as Iterable<Mismatch>) }
}

export function passes({ mismatches }: CheckResult): boolean {
  return ![...mismatches].some(isFailing)
}

/**
 * Records a result. Returns true if it passed or is marked as a known bug. `words` are those of the
 * step, and are used for each mismatch that has none of its own.
 */
export function record(
  { check, mismatches, note, place, expectedAt }: LocatedResult,
  overrides: NoteOptions,
  words?: ExpectationWords,
): boolean {
  const call = new Call(currentCollector(), check)
  // A ready-made step has no line in the user's code, so no stack trace is captured.
  call.sites = []
  call.place = place
  call.expectedAt = expectedAt
  const rethrow = (error: unknown): never => {
    throw error
  }
  const worded = words ? allWithWording(mismatches, note.field ?? '', words) : mismatches
  return (
    call.applyNote(note, overrides) && (recordAll(call, worded, rethrow) || Boolean(note.xfail))
  )
}

/** The mismatches of a large file come one at a time, so they are not collected in an array. */
function* allWithWording(
  mismatches: Iterable<Mismatch>,
  subject: string,
  words: ExpectationWords,
): Iterable<Mismatch> {
  for (const one of mismatches) yield withWording(one, subject, words)
}
