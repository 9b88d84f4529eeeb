import { SEVERITIES, type Severity } from '../format/failure'
import { show } from '../format/show'
import { describeType, isPlainObject, isPromiseLike, MISSING_AWAIT } from '../values/kinds'
import { DOUBT_MODE, type DoubtMode, oneOf, type OptionRule, wholeNumber } from './options'

/**
 * These are the options that every check and block accepts in its last argument. An unknown option
 * or a bad value fails the check.
 *
 * @example
 * ```ts
 * check.equal(total, 42, { msg: 'order total', severity: 'high', category: 'billing' })
 * ```
 */
export interface NoteOptions {
  /**
   * Adds a message, which is shown after the failed comparison. If you give a function, it is
   * called only when the check fails.
   *
   * @example
   * ```ts
   * check.equal(order.total, 42, { msg: () => `total of order ${order.id}` })
   * ```
   */
  readonly msg?: string | (() => string)
  /**
   * Marks the check as a known bug, and gives the reason. If the check fails, it is shown as
   * `XFAIL` and the scenario still passes. If it passes, it is shown as `XPASS`, which fails the
   * scenario only when the option `xfailStrict` is set.
   *
   * A mistake in the test itself, such as a missing `await`, always fails. Use `false` to cancel an
   * `xfail` that comes from `check.with()` or from an enclosing block.
   *
   * @example
   * ```ts
   * check.greater(stock, 0, { xfail: 'SHOP-12: the stock is not updated' })
   * ```
   */
  readonly xfail?: string | false
  /**
   * Sets how serious a failure of this check is: `low`, `medium`, `high` or `critical`. The default
   * is `medium`. A failure below the option `failOn` is shown as a `WARNING`, and the scenario
   * still passes.
   *
   * @example
   * ```ts
   * check.equal(title, 'Shop', { severity: 'low' })
   * ```
   */
  readonly severity?: Severity
  /**
   * Puts the check in a category that you name. The run report counts the failures per category.
   *
   * @example
   * ```ts
   * check.equal(total, 42, { category: 'billing' })
   * ```
   */
  readonly category?: string
  /**
   * Gives the name or path of the checked value. The failure shows it. If the name matches the
   * option `redact`, the value is masked.
   *
   * @example
   * ```ts
   * check.equal(user.password, expected, { field: 'user.password' })
   * ```
   */
  readonly field?: string
  /**
   * Tells which row of the step's data table is checked, so that the traceback points to that line
   * of the feature file. It is an index into `table.raw()`, so a header is row 0.
   *
   * @example
   * ```ts
   * table.hashes().forEach((row, index) => {
   *   check.isIn(row.name, names, { tableRow: index + 1 })
   * })
   * ```
   */
  readonly tableRow?: number
  /**
   * Sets what happens if this check raises a doubt: `warn`, `fail` or `off`. It overrides the
   * option `doubts`. A doubt is a check that passes but could hardly have failed.
   *
   * @example
   * ```ts
   * check.notEqual('500', 500, { doubts: 'off' }) // The different types are intended.
   * ```
   */
  readonly doubts?: DoubtMode
}

/**
 * A note is the optional last argument of a check. It is a message, a function that returns a
 * message, or an object of options. `Own` stands for the extra options of one particular check.
 *
 * @example
 * ```ts
 * check.equal(total, 42, 'order total')
 * check.equal(total, 42, () => `total of order ${order.id}`)
 * check.equal(title, 'Shop', { severity: 'low', category: 'copy' })
 * ```
 */
export type Note<Own = unknown> = string | (() => string) | (NoteOptions & Own)

/** This type maps the name of each option to the rule that validates its value. */
export type OptionRules = Readonly<Record<string, OptionRule>>

export const NO_NOTE: NoteOptions = {}

const isString = (value: unknown): boolean => typeof value === 'string'
const TEXT: OptionRule = { description: 'a string', accepts: isString }

const COMMON_RULES: OptionRules = {
  msg: {
    description: 'a string or a function',
    accepts: (value) => isString(value) || typeof value === 'function',
  },
  xfail: {
    description: 'a reason',
    accepts: (value) => value === false || (isString(value) && value !== ''),
  },
  severity: oneOf(SEVERITIES),
  category: TEXT,
  field: TEXT,
  tableRow: wholeNumber(0),
  doubts: DOUBT_MODE,
}

/**
 * Returns what is wrong with a note, or undefined if it is valid. An unknown option is an error,
 * because a typo could make a check weaker than its author meant. `extraRules` describes the
 * options that only this check accepts.
 */
export function findNoteError(note: unknown, extraRules?: OptionRules): string | undefined {
  if (note == null || typeof note === 'string' || typeof note === 'function') return undefined
  if (isPromiseLike(note)) return MISSING_AWAIT
  if (!isPlainObject(note)) {
    return `the note must be a message, a function or options, not ${describeType(note)}`
  }
  for (const name in note) {
    const rules = Object.hasOwn(COMMON_RULES, name) ? COMMON_RULES : extraRules
    const rule = rules && Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) {
      return `unknown option ${show(name)}: the options are ${Object.keys({ ...extraRules, ...COMMON_RULES }).join(', ')}`
    }
    const value = note[name]
    if (value !== undefined && !rule.accepts(value)) {
      return `${name} must be ${rule.description}, not ${show(value)}`
    }
  }
  return undefined
}

/** Merges a valid note into `base`. Where both set an option, the value of `note` is used. */
export function mergeNotes(base: NoteOptions, note: unknown): NoteOptions {
  if (note == null || note === NO_NOTE) return base
  if (typeof note !== 'object') return { ...base, msg: note as NoteOptions['msg'] }
  if (base === NO_NOTE) return note
  return {
    ...base,
    ...Object.fromEntries(Object.entries(note).filter(([, value]) => value !== undefined)),
  }
}
