/** How much a failure matters, from least to most. */
export type Severity = 'low' | 'medium' | 'high' | 'critical'

export const SEVERITIES: readonly Severity[] = ['low', 'medium', 'high', 'critical']

/** Above 0 when `a` is the worse of the two, and 0 when they are alike. */
export function compareSeverity(a: Severity, b: Severity): number {
  return SEVERITIES.indexOf(a) - SEVERITIES.indexOf(b)
}

/**
 * Only a `failure` fails its scenario. A `warning` is below `failOn`, an `xfail` is a known bug,
 * and an `xpass` is a known bug whose check passed.
 */
export type FailureKind = 'failure' | 'warning' | 'xfail' | 'xpass'

export const KINDS: readonly FailureKind[] = ['failure', 'warning', 'xfail', 'xpass']

/** One line of a traceback. */
export interface Frame {
  /** Relative to the working directory, with forward slashes. */
  readonly file: string
  readonly line: number
  /** Such as `checkAddress()` or `<step>`. */
  readonly name: string
  /** The text of the line. Empty when the file cannot be read. */
  readonly source: string
}

/** The step or hook in which a check failed. */
export interface StepInfo {
  /** With its keyword: `And the total is 42`, or `Before hook`. */
  readonly text: string
  readonly file?: string
  readonly line?: number
  /** 2 for the second step with this text in its scenario, and so on. */
  readonly repeat?: number
}

/** A step is the same step whichever keyword it has. */
export function withoutKeyword(text: string): string {
  return text.replace(/^(?:Given|When|Then|And|But|\*) /, '')
}

/** The scenario in which a check failed. */
export interface ScenarioInfo {
  readonly name: string
  readonly feature: string
  readonly file: string
  /** For an outline, the line of the example row. */
  readonly line: number
  /** For an outline, its row of examples: `country=NL, total=42`. */
  readonly example?: string
  /** 2 for the second scenario with this name and example in its file, and so on. */
  readonly twin?: number
  /** 1, and one more for each retry. */
  readonly attempt: number
  /** Where a host runs one scenario several times over, as in each browser: which of those this is. */
  readonly lane?: string
  /** Where a retry may run in another process: the same text for all attempts at one scenario. */
  readonly slot?: string
  /** Only in a parallel run. */
  readonly worker?: string
}

/**
 * A failed check, as plain data. All of its text is redacted and free of control characters.
 *
 * @example
 * ```ts
 * callOnFail((_message, failure) => console.log(failure.severity, failure.step?.text))
 * ```
 */
export interface Failure {
  readonly kind: FailureKind
  /** Such as `check 41.5 == 42: the total`. That of a thrown error may have several lines. */
  readonly message: string
  /** The method that made it: `equal`, `isIn`, `block`, and so on. */
  readonly check: string
  readonly actual?: string
  readonly expected?: string
  /** Lines that start with `-` are expected, those with `+` actual. */
  readonly diff?: string
  /** Where the value was found: `order.total`, or `row (id=2), column name in products`. */
  readonly field?: string
  /** The name of the error that a block threw, unless that was an assertion's. */
  readonly threw?: string
  /** Such as `customer (id=7) > address`. */
  readonly scope?: string
  /** The parameters of all the scopes around it, as text. */
  readonly params?: Readonly<Record<string, string>>
  readonly step?: StepInfo
  readonly scenario?: ScenarioInfo
  /** Outermost first, so the last one is the check itself. */
  readonly frames: readonly Frame[]
  readonly severity: Severity
  readonly category?: string
  /** The reason that was given for a known bug. */
  readonly xfail?: string
  /** It is a known bug because the baseline lists it. */
  readonly listed?: boolean
  /** How often `eventually` tried. */
  readonly tries?: number
  /** The test is at fault, and not the product. Nothing excuses such a failure. */
  readonly fault?: boolean
  /** The check failed after its scenario had ended. */
  readonly late?: boolean
  /** ISO 8601, in UTC. */
  readonly time: string
}

/** A check that passed, and could hardly have failed. */
export interface Doubt extends Omit<Failure, 'kind'> {
  readonly kind: 'doubt'
}
