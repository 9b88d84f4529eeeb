/**
 * Says how much a failure matters, from least to most. The default is `medium`.
 *
 * @example
 * ```ts
 * check.equal(total, 42, { severity: 'critical' })
 * ```
 */
export type Severity = 'low' | 'medium' | 'high' | 'critical'

export const SEVERITIES: readonly Severity[] = ['low', 'medium', 'high', 'critical']

/** Returns a positive number if `a` is more severe than `b`, and 0 if they are the same. */
export function compareSeverity(a: Severity, b: Severity): number {
  return SEVERITIES.indexOf(a) - SEVERITIES.indexOf(b)
}

/**
 * Says what a failure means for its scenario. Only the first kind fails the scenario.
 * - `failure` is an ordinary failed check.
 * - `warning` is a failed check whose severity is below the option `failOn`.
 * - `xfail` is a failed check that is a known bug.
 * - `xpass` is a check that passed although it is marked as a known bug.
 */
export type FailureKind = 'failure' | 'warning' | 'xfail' | 'xpass'

export const KINDS: readonly FailureKind[] = ['failure', 'warning', 'xfail', 'xpass']

/**
 * Describes one line of a traceback.
 *
 * @example
 * ```ts
 * callOnFail((_message, failure) => console.log(failure.frames.at(-1)?.source))
 * ```
 */
export interface Frame {
  /** The path is relative to the working directory, and has forward slashes. */
  readonly file: string
  /** The line number. The first line of a file is 1. */
  readonly line: number
  /** The name of the function, such as `checkAddress()` or `<step>`. */
  readonly name: string
  /** The source code of the line. It is empty if the file cannot be read. */
  readonly source: string
}

/** Describes the step or hook in which a check failed. */
export interface StepInfo {
  /** The text includes the keyword, as in `And the total is 42` or `Before hook`. */
  readonly text: string
  /** The file that contains the step or hook, if it is known. */
  readonly file?: string
  /** The line of the step or hook in that file. */
  readonly line?: number
  /** This is 2 for the second step with the same text in a scenario, 3 for the third, and so on. */
  readonly repeat?: number
}

/** Removes the keyword, because `Then it works` and `And it works` are the same step. */
export function withoutKeyword(text: string): string {
  return text.replace(/^(?:Given|When|Then|And|But|\*) /, '')
}

/** Describes the scenario in which a check failed. */
export interface ScenarioInfo {
  /** The name of the scenario. */
  readonly name: string
  /** The name of the feature that contains the scenario. */
  readonly feature: string
  /** The path of the feature file. */
  readonly file: string
  /** The line of the scenario. For a scenario outline, it is the line of the example row. */
  readonly line: number
  /** The example row of a scenario outline, such as `country=NL, total=42`. */
  readonly example?: string
  /**
   * Tells apart scenarios that have the same name and example in one file. It is absent for the
   * first of them, 2 for the second, and so on.
   */
  readonly twin?: number
  /** This is 1 for the first attempt, 2 for the first retry, and so on. */
  readonly attempt: number
  /**
   * Tells apart the runs of a scenario when a host runs it several times, for example once per
   * browser. It is the name of a Playwright project, or a text such as `capability 2` in
   * WebdriverIO.
   */
  readonly lane?: string
  /**
   * An ID that is the same for all attempts at one scenario. It is set by hosts that may run a
   * retry in another process.
   */
  readonly slot?: string
  /** The ID of the worker that ran the scenario. It is set only in a parallel run. */
  readonly worker?: string
}

/**
 * Describes a failed check as plain data. In all of its text, secrets are masked and control
 * characters other than line breaks are escaped.
 *
 * @example
 * ```ts
 * callOnFail((_message, failure) => console.log(failure.severity, failure.step?.text))
 * ```
 */
export interface Failure {
  /** Says whether this is an ordinary failure, a warning, a known bug or an unexpected pass. */
  readonly kind: FailureKind
  /**
   * The message, such as `check 41.5 == 42: the total`. The message of a thrown error may have
   * several lines.
   */
  readonly message: string
  /** The name of the check that failed, such as `equal`, `isIn` or `block`. */
  readonly check: string
  /** The actual value, as shortened text. */
  readonly actual?: string
  /** The expected value, as shortened text. */
  readonly expected?: string
  /** Shows where the values differ. Lines with `-` are expected, and lines with `+` are actual. */
  readonly diff?: string
  /**
   * Says where the value was found, such as `order.total` or `row (id=2), column name in products`.
   */
  readonly field?: string
  /** The name of the error that a block threw. It is absent for an assertion error. */
  readonly threw?: string
  /** The labels of the scopes around the check, such as `customer (id=7) > address`. */
  readonly scope?: string
  /** The parameters of all scopes around the check, as text. */
  readonly params?: Readonly<Record<string, string>>
  /** The step or hook in which the check failed. */
  readonly step?: StepInfo
  /** The scenario in which the check failed. */
  readonly scenario?: ScenarioInfo
  /** The traceback. The outermost frame comes first, so the last frame is the check itself. */
  readonly frames: readonly Frame[]
  /** The severity from the check's note. The default is `medium`. */
  readonly severity: Severity
  /** The category from the check's note. */
  readonly category?: string
  /** The reason that was given for a known bug. */
  readonly xfail?: string
  /** True if the failure comes from an entry of the baseline. */
  readonly listed?: boolean
  /** The number of attempts that `eventually` made. */
  readonly tries?: number
  /**
   * True if the mistake is in the test and not in the product, such as an unknown option, or if
   * the host fails the test itself, as for Playwright's `expect.soft`. Neither `xfail`, a low
   * severity nor the baseline lets such a failure pass.
   */
  readonly fault?: boolean
  /** True if the check failed after its scenario had ended. */
  readonly late?: boolean
  /**
   * Tells this failure from others in its step, for the baseline and for `--against`. It is set only
   * if the run has a session log or a baseline. Logs of older releases do not have it.
   */
  readonly identity?: {
    /** The text of the call without its spacing, or the row of the table. */
    readonly assertion?: string
    /** The expected value, if a table or a doc string of the feature holds it. */
    readonly expected?: string
    /** Says how the check failed, such as `wrong value at total`. */
    readonly how?: string
    /** The scope with names in place of the positions of list items, if that differs. */
    readonly scope?: string
    /** The field with names in place of the positions of list items, if that differs. */
    readonly field?: string
  }
  /** The time of the failure, in ISO 8601 format and in UTC. */
  readonly time: string
}

/** A doubt is a check that passed, but that was very unlikely to fail and so proves little. */
export interface Doubt extends Omit<Failure, 'kind'> {
  readonly kind: 'doubt'
}
