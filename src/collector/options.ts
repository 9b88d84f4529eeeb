import { SEVERITIES, type Severity } from '../format/failure'
import { show } from '../format/show'
import { isPlainObject } from '../values/kinds'

/**
 * The level sets how thorough a run is. A `check.level('detailed', …)` block runs only when the
 * option `level` is `detailed`. A `basic` block always runs.
 */
export type Level = 'basic' | 'detailed'

/**
 * This type lists what can happen when a check raises a doubt. A doubt is a check that passes but
 * could hardly have failed, such as `check.notEqual('500', 500)`.
 *
 * - `warn` lets the check pass, and reports the doubt.
 * - `fail` fails the check, whatever `xfail`, `severity` or a baseline say.
 * - `off` lets the check pass, and reports nothing.
 */
export type DoubtMode = 'warn' | 'fail' | 'off'

/**
 * These are the options of cucumber-check. Set them under `worldParameters.check` in your Cucumber
 * configuration, or pass them to `createChecker`, `withCheck` or the WebdriverIO service. An
 * unknown option or a bad value is an error.
 *
 * Each option also has an environment variable, which overrides the configuration. In a variable,
 * separate the items of a list with commas, and write `1` or `0` for true or false. `createChecker`
 * ignores the environment.
 *
 * @example
 * ```js
 * // cucumber.js
 * module.exports = {
 *   default: {
 *     requireModule: ['cucumber-check/register'],
 *     worldParameters: { check: { maxFail: 20, redact: ['password', 'token'] } },
 *   },
 * }
 * ```
 */
export interface CheckOptions {
  /**
   * Stops a scenario when this many checks have failed. Its After hooks still run.
   *
   * The default is `null`, which means no limit. The environment variable is `CHECK_MAX_FAIL`,
   * where `none` means no limit. For one scenario, use a tag such as `@check-max-fail=1`, or call
   * `check.setMaxFail()`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { maxFail: 1 } // The first failure stops the scenario.
   * ```
   */
  readonly maxFail?: number | null
  /**
   * Sets how many failures of a scenario are kept and shown. Further failures are still counted,
   * and the session log and the `callOnFail` callbacks still get all of them.
   *
   * The default is 1000. The environment variable is `CHECK_MAX_REPORT`. For one scenario, use a
   * tag such as `@check-max-report=5`, or call `check.setMaxReport()`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { maxReport: 50 }
   * ```
   */
  readonly maxReport?: number
  /**
   * Sets how many failures of a scenario get a full traceback. The others show only the line of the
   * check.
   *
   * The default is 10. The environment variable is `CHECK_MAX_TB`. For one scenario, use a tag such
   * as `@check-max-tb=0`, or call `check.setMaxTb()`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { maxTb: 3 }
   * ```
   */
  readonly maxTb?: number
  /**
   * Sets the style of the traceback, which shows where in your code a check failed.
   *
   * - `short` shows the calls in your own code that led to the check.
   * - `line` shows only the line of the check.
   * - `no` shows no location in your code.
   *
   * The default is `short`. The environment variable is `CHECK_TB`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { tb: 'line' }
   * ```
   */
  readonly tb?: 'short' | 'line' | 'no'
  /**
   * Sets the path of the session log, or a list of paths. A path that ends in `.jsonl` gets JSON
   * Lines, which the `cucumber-check` command reads. Any other path gets plain text.
   *
   * By default no log is written. The environment variable is `CHECK_LOG_FILE`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { logFile: ['session.log', 'session.jsonl'] }
   * ```
   */
  readonly logFile?: string | readonly string[]
  /**
   * Prints each failure to stderr as soon as it happens. The output follows the environment
   * variables `NO_COLOR` and `FORCE_COLOR`.
   *
   * The default is false. The environment variable is `CHECK_ECHO`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { echo: true }
   * ```
   */
  readonly echo?: boolean
  /**
   * Sets how thorough the run is. With `basic`, the `check.level('detailed', …)` blocks are
   * skipped. With `detailed`, they run too.
   *
   * The default is `basic`. The environment variable is `CHECK_LEVEL`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { level: 'detailed' }
   * ```
   */
  readonly level?: Level
  /**
   * Sets the lowest severity that fails a scenario. A failure with a lower severity is shown as a
   * `WARNING`. The order is `low`, `medium`, `high`, `critical`, and a check is `medium` unless its
   * note sets another severity.
   *
   * The default is `low`, so every severity fails. The environment variable is `CHECK_FAIL_ON`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { failOn: 'high' } // `low` and `medium` only warn.
   * ```
   */
  readonly failOn?: Severity
  /**
   * Fails the scenario when the check of a known bug passes (`XPASS`). This tells you that its
   * `xfail` or its baseline entry can be removed.
   *
   * The default is false. The environment variable is `CHECK_XFAIL_STRICT`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { xfailStrict: true }
   * ```
   */
  readonly xfailStrict?: boolean
  /**
   * Names the fields whose values are shown as `[redacted]` in failures. A name matches a whole
   * word of a key, in any letter case: `token` masks `accessToken` and `x-auth-token`, but not
   * `tokenizer`. To mask a value that has no key, name it with `field` in the note of its check.
   * Text that the test runner prints itself is not masked.
   *
   * By default nothing is masked. The environment variable is `CHECK_REDACT`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { redact: ['password', 'token'] }
   * ```
   */
  readonly redact?: string | readonly string[]
  /**
   * Sets what happens when a check raises a doubt: `warn`, `fail` or `off`. A doubt is a check that
   * passes but could hardly have failed, such as `check.notEqual('500', 500)`.
   *
   * The default is `warn`. The environment variable is `CHECK_DOUBTS`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { doubts: 'fail' }
   * ```
   */
  readonly doubts?: DoubtMode
  /**
   * Treats every scenario as if it had the tag `@soft`, except those with the tag `@hard`. In such
   * a scenario, an assertion error in a `Then` step is recorded as a failed check, and the next
   * step still runs.
   *
   * The default is false. The environment variable is `CHECK_SOFT`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { soft: true }
   * ```
   */
  readonly soft?: boolean
  /**
   * Makes any error of a `Then` step soft in a soft scenario, and not only an assertion error. That
   * includes a thrown string and `callback(error)`. Time-outs stay hard, and so do `TypeError`,
   * `ReferenceError`, `SyntaxError` and `RangeError`. A scenario is soft if it has the tag `@soft`,
   * or if the option `soft` is set.
   *
   * The default is false. The environment variable is `CHECK_SOFT_ERRORS`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { soft: true, softErrors: true }
   * ```
   */
  readonly softErrors?: boolean
  /**
   * Sets the path of the baseline, which is a file that lists known failures. A listed failure is
   * shown as `XFAIL` and does not fail its scenario. The command `cucumber-check baseline` writes
   * the file.
   *
   * By default there is no baseline. The environment variable is `CHECK_BASELINE`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { baseline: 'known-failures.json' }
   * ```
   */
  readonly baseline?: string | null
  /**
   * Attaches one screenshot to each step with a failure. It shows the World's `page`, `browser` or
   * `driver`, or else the browser of WebdriverIO or the `page` fixture of Playwright. If no
   * screenshot can be taken, a warning is printed and the result of the step stays the same.
   *
   * The default is false. The environment variable is `CHECK_SCREENSHOT`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { screenshot: true, logFile: 'session.jsonl' }
   * ```
   */
  readonly screenshot?: boolean
  /**
   * Sets the time zone of the cells that name none, such as `2026-03-01 09:30`. It is `UTC`, `local`
   * for the zone of this machine, or an IANA name such as `Europe/Amsterdam`. Use `local` for rows
   * from `pg`, which reads a `date` or a `timestamp` in local time.
   *
   * The default is `UTC`. The environment variable is `CHECK_TIME_ZONE`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { timeZone: 'local' }
   * ```
   */
  readonly timeZone?: string
  /**
   * Writes each golden file that is missing or differs, so that its check passes. The files are
   * listed at the end of the run. If the environment variable `CI` is set, true is an error, because
   * such a run would accept any value. Use `force` if you do want to update files there.
   *
   * The default is false. The environment variable is `CHECK_UPDATE_FILES`.
   *
   * @example
   * ```ts
   * const options: CheckOptions = { updateFiles: true }
   * ```
   */
  readonly updateFiles?: boolean | 'force'
}

/** These are the options after validation, with every default filled in. */
export interface Options extends Required<CheckOptions> {
  readonly logFile: readonly string[]
  readonly redact: readonly string[]
}

export const LEVELS: readonly Level[] = ['basic', 'detailed']

export const DEFAULT_OPTIONS: Options = {
  maxFail: null,
  maxReport: 1000,
  maxTb: 10,
  tb: 'short',
  logFile: [],
  echo: false,
  level: 'basic',
  failOn: 'low',
  xfailStrict: false,
  redact: [],
  doubts: 'warn',
  soft: false,
  softErrors: false,
  baseline: null,
  screenshot: false,
  timeZone: 'UTC',
  updateFiles: false,
}

/** A rule validates the value of one option. */
export interface OptionRule {
  /** This text completes an error message, as in "echo must be true or false". */
  readonly description: string
  accepts(value: unknown): boolean
}

export const oneOf = (choices: readonly unknown[]): OptionRule => ({
  description: `one of ${choices.join(', ')}`,
  accepts: (value) => choices.includes(value),
})

export const wholeNumber = (minimum: number): OptionRule => ({
  description: `a whole number, ${minimum} or more`,
  accepts: (value) =>
    (Number.isInteger(value) || value === Infinity) && (value as number) >= minimum,
})

export const FLAG: OptionRule = {
  description: 'true or false',
  accepts: (value) => typeof value === 'boolean',
}

export const DOUBT_MODE = oneOf(['warn', 'fail', 'off'])

const isNonBlankString = (value: unknown): boolean =>
  typeof value === 'string' && value.trim() !== ''

export const NAMES: OptionRule = {
  description: 'a string or a list of strings, none empty',
  accepts: (value) =>
    Array.isArray(value) ? value.every(isNonBlankString) : isNonBlankString(value),
}

const RULES: Record<keyof Options, OptionRule> = {
  maxFail: {
    ...wholeNumber(1),
    accepts: (value) => value === null || wholeNumber(1).accepts(value),
  },
  maxReport: wholeNumber(0),
  maxTb: wholeNumber(0),
  tb: oneOf(['short', 'line', 'no']),
  logFile: NAMES,
  echo: FLAG,
  level: oneOf(LEVELS),
  failOn: oneOf(SEVERITIES),
  xfailStrict: FLAG,
  redact: NAMES,
  doubts: DOUBT_MODE,
  soft: FLAG,
  softErrors: FLAG,
  baseline: {
    description: 'the path of a file',
    accepts: (value) => value === null || isNonBlankString(value),
  },
  screenshot: FLAG,
  timeZone: {
    description: 'UTC, local or an IANA name such as Europe/Amsterdam',
    accepts: (value) => value === 'UTC' || value === 'local' || isZoneName(value),
  },
  updateFiles: oneOf([true, false, 'force']),
}

function isZoneName(value: unknown): boolean {
  try {
    return typeof value === 'string' && Boolean(new Intl.DateTimeFormat('en', { timeZone: value }))
  } catch {
    return false
  }
}

/**
 * Validates `overrides` and merges them into `base`. `source` tells the user in an error message
 * where the options came from, for example `createChecker()`.
 */
export function mergeOptions(base: Options, overrides: unknown, source: string): Options {
  if (overrides === undefined) return base
  if (!isPlainObject(overrides)) {
    throw optionError(`${source} must be an object of options, not ${show(overrides)}`)
  }
  const result: Record<string, unknown> = { ...base }
  for (const [name, value] of Object.entries(overrides)) {
    if (!Object.hasOwn(RULES, name)) {
      throw optionError(
        `unknown option ${show(name)} in ${source}. The options are ${Object.keys(RULES).join(', ')}`,
      )
    }
    if (value === undefined) continue
    const rule = RULES[name as keyof Options]
    if (!rule.accepts(value)) {
      throw optionError(`${name} must be ${rule.description}, but ${source} gives ${show(value)}`)
    }
    result[name] = rule === NAMES ? [value].flat() : value
  }
  return result as unknown as Options
}

export function optionError(problem: string, punctuation = '.'): Error {
  return new Error(`cucumber-check: ${problem}${punctuation}`)
}
