import type { Severity } from '../format/failure'
import type { Change, Entry } from './group'

/**
 * Every output format is rendered from this object. The JSON report is this object unchanged, so
 * its fields, and those of all that it holds, must not be renamed. See docs/report.md.
 */
export interface Report {
  /** The status is `unfinished` whenever there are `gaps`, even if there are also failures. */
  readonly status: 'passed' | 'failed' | 'unfinished'
  /** Each gap is a reason why the logs may lack failures, such as `the run did not finish`. */
  readonly gaps: readonly string[]
  /** Notes tell the reader other facts, for example that an earlier run in a log failed. */
  readonly notes: readonly string[]
  readonly logs: readonly { file: string; startedAt: string; endedAt: string }[]
  readonly totals: Totals
  /** This counts the failures and errors by change. It is set only with `--against`. */
  readonly changes?: Readonly<Record<Change, number>>
  /** With `--against`, `fixed` and `notRun` list what only the earlier run had. */
  readonly fixed?: readonly ReportGroup[]
  readonly notRun?: readonly ReportGroup[]
  /** These are the failures. In every list of groups, the worst group comes first. */
  readonly groups: readonly ReportGroup[]
  readonly errors: readonly ReportGroup[]
  readonly warnings: readonly ReportGroup[]
  readonly knownBugs: readonly ReportGroup[]
  readonly unexpectedPasses: readonly ReportGroup[]
  readonly doubts: readonly ReportGroup[]
  readonly passedOnRetry: readonly (ReportScenario & { attempt: number; cause: string })[]
}

export interface Totals {
  readonly failures: number
  readonly errors: number
  readonly warnings: number
  readonly knownBugs: number
  readonly unexpectedPasses: number
  readonly doubts: number
  readonly passedChecks: number
  readonly scenarios: number
  readonly failedScenarios: number
  readonly skippedScenarios: number
  readonly passedOnRetry: number
  readonly bySeverity: readonly NamedCount[]
  readonly byCategory: readonly NamedCount[]
  readonly byFeature: readonly NamedCount[]
}

export interface NamedCount {
  readonly name: string
  readonly count: number
}

export interface ReportScenario {
  readonly name: string
  readonly location: string
  /** This is the Playwright project or the WebdriverIO capability in which the scenario ran. */
  readonly lane?: string
}

export interface ReportAttachment {
  readonly mediaType: string
  readonly name?: string
  readonly bytes: number
  /** The path is absent if the attachment was not saved. */
  readonly file?: string
}

/** A group holds the entries that one check made. See `Group`. */
export interface ReportGroup {
  readonly change?: Change
  readonly causes: readonly NamedCount[]
  readonly title: string
  readonly location?: string
  readonly source?: string
  readonly severity: Severity
  readonly count: number
  readonly scenarioCount: number
  readonly scenarios: readonly ReportScenario[]
  readonly severities: readonly string[]
  readonly categories: readonly string[]
  readonly features: readonly string[]
  readonly samples: readonly Entry[]
}
