import { SEVERITIES, type Severity } from '../format/failure'
import { show } from '../format/show'
import { isPlainObject } from '../values/kinds'

/** How thorough a run is. A `level('detailed', …)` block runs only in a detailed one. */
export type Level = 'basic' | 'detailed'

/** What becomes of a check that passes, and could hardly have failed. */
export type DoubtMode = 'warn' | 'fail' | 'off'

/**
 * What can be set under `worldParameters: { check: { … } }`, or given to `createChecker`.
 *
 * @example
 * ```ts
 * const options: CheckOptions = { logFile: 'session.log', redact: ['password'] }
 * ```
 */
export interface CheckOptions {
  /** Stop the scenario at this failure. No limit by default. */
  readonly maxFail?: number | null
  /** How many failures are kept and shown. 1000 by default. */
  readonly maxReport?: number
  /** How many failures get a full traceback. 10 by default. */
  readonly maxTb?: number
  /** The traceback style. `short` by default. */
  readonly tb?: 'short' | 'line' | 'no'
  /** The session log. A `.jsonl` path gets JSON Lines, any other text. */
  readonly logFile?: string | readonly string[]
  /** Print each failure to stderr as it happens. */
  readonly echo?: boolean
  /** `basic` by default. */
  readonly level?: Level
  /** The least severity that fails a scenario. `low` by default. */
  readonly failOn?: Severity
  /** Fail when the check of a known bug passes. */
  readonly xfailStrict?: boolean
  /** Names of the fields whose values are masked. */
  readonly redact?: string | readonly string[]
  /** What becomes of a check that passes, and could hardly have failed. `warn` by default. */
  readonly doubts?: DoubtMode
  /** Treat every scenario as tagged `@soft`, but those tagged `@hard`. */
  readonly soft?: boolean
  /** A file of known failures, which then fail nothing. `cucumber-check baseline` writes it. */
  readonly baseline?: string | null
}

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
  baseline: null,
}

export interface OptionRule {
  readonly description: string
  accepts(value: unknown): boolean
}

export const oneOf = (choices: readonly unknown[]): OptionRule => ({
  description: `one of ${choices.join(', ')}`,
  accepts: (value) => choices.includes(value),
})

export const wholeNumber = (least: number): OptionRule => ({
  description: `a whole number, ${least} or more`,
  accepts: (value) => (Number.isInteger(value) || value === Infinity) && (value as number) >= least,
})

export const FLAG: OptionRule = {
  description: 'true or false',
  accepts: (value) => typeof value === 'boolean',
}

export const DOUBT_MODE = oneOf(['warn', 'fail', 'off'])

const isName = (value: unknown): boolean => typeof value === 'string' && value.trim() !== ''

export const NAMES: OptionRule = {
  description: 'a string or a list of strings, none empty',
  accepts: (value) => (Array.isArray(value) ? value.every(isName) : isName(value)),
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
  baseline: {
    description: 'the path of a file',
    accepts: (value) => value === null || isName(value),
  },
}

/** Lays `given` over `base`. `source` says in an error where the options came from. */
export function withOptions(base: Options, given: unknown, source: string): Options {
  if (given === undefined) return base
  if (!isPlainObject(given))
    throw badOption(`${source} must be an object of options, not ${show(given)}`)
  const result: Record<string, unknown> = { ...base }
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(RULES, name)) {
      throw badOption(
        `unknown option ${show(name)} in ${source}. The options are ${Object.keys(RULES).join(', ')}`,
      )
    }
    if (value === undefined) continue
    const rule = RULES[name as keyof Options]
    if (!rule.accepts(value))
      throw badOption(`${name} must be ${rule.description}, but ${source} gives ${show(value)}`)
    result[name] = rule === NAMES ? [value].flat() : value
  }
  return result as unknown as Options
}

export function badOption(problem: string, mark = '.'): Error {
  return new Error(`cucumber-check: ${problem}${mark}`)
}
