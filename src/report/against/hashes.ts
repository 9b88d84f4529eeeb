// This file turns the identity of a logged failure into numbers, which take little memory. Logs of
// older releases say less about a failure, so there is one hash for each level of detail.
import { format1IdentityOf } from '../../baseline/format-1'
import {
  hashOfText,
  type Identity,
  identityKey,
  identityOf,
  isFromOlderLog,
} from '../../baseline/identity'
import { withoutGenerated } from '../../format/generated'
import { withoutValues } from '../cause'
import type { Entry } from '../group'
import type { LoggedRun } from '../logged-run'

/** The log has only the message of a failure, and not the fields of its identity. */
export const MESSAGE = 0
/** The log says where a failure happened, but not which assertion failed or how. */
export const PLACE = 1
/** The log has the whole identity. */
export const WHOLE = 2
export type Detail = typeof MESSAGE | typeof PLACE | typeof WHOLE

type CheckedEntry = Entry & { check: string }

export function detailOf(entry: Entry, run: LoggedRun): Detail {
  if (!run.hasIdentities) return MESSAGE
  return isFromOlderLog(entry as CheckedEntry) ? PLACE : WHOLE
}

export const lesserDetail = (a: Detail, b: Detail): Detail => (a < b ? a : b)

export const wholeIdentityOf = (entry: Entry): Identity => identityOf(entry as CheckedEntry)

export const hashOfIdentity = (identity: Identity): number => hashOfText(identityKey(identity))

export function hashOf(entry: Entry, detail: Detail): number {
  if (detail === MESSAGE) {
    const { step, check, scope } = format1IdentityOf(entry as CheckedEntry)
    return hashOfText(`${step}\n${check}\n${scope}\n${looseTextOf(entry)}`)
  }
  // Older logs have all that identifies a hard error.
  const isWhole = detail === WHOLE || entry.check === 'error'
  return hashOfIdentity(isWhole ? wholeIdentityOf(entry) : placeOf(entry))
}

/** Returns the part of an identity that does not depend on the record's field `identity`. */
function placeOf({ scenario, step, check = '', threw, scope, field }: Entry): Identity {
  return identityOf({ scenario, step, check, threw, scope, field, message: '', frames: [] })
}

/**
 * Returns a hash of the actual value, without its generated IDs and times. It is small enough for
 * V8 to store it without an object.
 */
export function valueHashOf({ actual }: Entry): number | undefined {
  return typeof actual === 'string' ? hashOfText(withoutGenerated(actual)) % 2 ** 30 : undefined
}

/** Returns the message without its values. */
function looseTextOf(entry: Entry): string {
  const { kind, message, frames, scenario, field } = entry
  if (kind === 'error') return message.slice(0, 200).replace(/\d+/g, '')
  const isSentence = frames.length > 0 && frames.at(-1)?.file === scenario?.file
  if (!isSentence) return withoutValues(entry)
  // Releases word the failure of a sentence differently, so only its field is compared. In an old
  // message, a note or a reason may follow the field. We cut both kinds of text at the same place.
  const text = field ?? fieldInOldMessage(withoutValues(entry))
  return /^(?:[a-z ]*row[a-z ]* \(.*?\))?.*?(?=: | \(|$)/s.exec(text)?.[0] as string
}

/**
 * Returns the text from the field onwards, for a message without its values. The old forms are
 * `check  ==  at total`, `missing row (id=3):  in items` and `total does not exist`.
 */
function fieldInOldMessage(text: string): string {
  if (text.startsWith('check ')) return / at (.*)/s.exec(text)?.[1] ?? ''
  return text
    .replace(/: {2}in /, ' in ')
    .replace(/ (?:does not exist|has nothing to check|cannot be read).*/s, '')
}
