import { SEVERITIES, type Severity } from '../format/failure'
import { show } from '../format/show'
import { describeType, isPlainObject, isPromiseLike, MISSING_AWAIT } from '../values/kinds'
import { DOUBT_MODE, type DoubtMode, oneOf, type OptionRule, wholeNumber } from './options'

/** What any check takes in its note. */
export interface NoteOptions {
  /** Shown after the failed comparison. A function is called only when the check fails. */
  readonly msg?: string | (() => string)
  /** The reason why this check is known to fail. It then fails nothing. */
  readonly xfail?: string | false
  /** `medium` by default. */
  readonly severity?: Severity
  /** A word of your own, by which the run report counts failures. */
  readonly category?: string
  /** The name or path of the value, such as `user.password`. It is shown, and `redact` goes by it. */
  readonly field?: string
  /** The row of the step's data table that is checked, as an index into `table.raw()`. */
  readonly tableRow?: number
  /** What a doubt about this check does, in place of the option `doubts`. */
  readonly doubts?: DoubtMode
}

/**
 * The last argument of a check: a message, a function that returns one, or options.
 *
 * @example
 * ```ts
 * check.equal(total, 42, 'order total')
 * check.equal(title, 'Shop', { severity: 'low', category: 'copy' })
 * ```
 */
export type Note<Own = unknown> = string | (() => string) | (NoteOptions & Own)

/** The options that one check takes beside the common ones. */
export type OptionRules = Readonly<Record<string, OptionRule>>

export const NO_NOTE: NoteOptions = {}

const isText = (value: unknown): boolean => typeof value === 'string'
const TEXT: OptionRule = { description: 'a string', accepts: isText }

const COMMON: OptionRules = {
  msg: {
    description: 'a string or a function',
    accepts: (value) => isText(value) || typeof value === 'function',
  },
  xfail: {
    description: 'a reason',
    accepts: (value) => value === false || (isText(value) && value !== ''),
  },
  severity: oneOf(SEVERITIES),
  category: TEXT,
  field: TEXT,
  tableRow: wholeNumber(0),
  doubts: DOUBT_MODE,
}

/** What is wrong with a note. A mistyped option must not leave a check weaker than was meant. */
export function findNoteError(note: unknown, own?: OptionRules): string | undefined {
  if (note == null || typeof note === 'string' || typeof note === 'function') return undefined
  if (isPromiseLike(note)) return MISSING_AWAIT
  if (!isPlainObject(note))
    return `the note must be a message, a function or options, not ${describeType(note)}`
  for (const name in note) {
    const rules = Object.hasOwn(COMMON, name) ? COMMON : own
    const rule = rules && Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) {
      return `unknown option ${show(name)}: the options are ${Object.keys({ ...own, ...COMMON }).join(', ')}`
    }
    const value = note[name]
    if (value !== undefined && !rule.accepts(value))
      return `${name} must be ${rule.description}, not ${show(value)}`
  }
  return undefined
}

/** Lays a valid note over another. */
export function mergeNotes(base: NoteOptions, note: unknown): NoteOptions {
  if (note == null || note === NO_NOTE) return base
  if (typeof note !== 'object') return { ...base, msg: note as NoteOptions['msg'] }
  if (base === NO_NOTE) return note
  return {
    ...base,
    ...Object.fromEntries(Object.entries(note).filter(([, value]) => value !== undefined)),
  }
}
