import type { Severity } from '../format/failure'
import type { Change, Entry } from './group'

/** What every format shows, and the JSON format as it is. docs/report.md is its contract. */
export interface Report {
  /** `unfinished` whenever there are `gaps`, whatever else was found. */
  readonly status: 'passed' | 'failed' | 'unfinished'
  readonly gaps: readonly string[]
  /** What else a reader should know, such as that an earlier run in a log failed. */
  readonly notes: readonly string[]
  readonly logs: readonly { file: string; startedAt: string; endedAt: string }[]
  readonly totals: Totals
  /** Against an earlier run: the numbers of failures and errors, and those that only that run had. */
  readonly changes?: Readonly<Record<Change, number>>
  readonly fixed?: readonly ReportGroup[]
  readonly notRun?: readonly ReportGroup[]
  /** The failures. Like each list of groups, worst first. */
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
  readonly bySeverity: readonly Share[]
  readonly byCategory: readonly Share[]
  readonly byFeature: readonly Share[]
}

export interface Share {
  readonly name: string
  readonly count: number
}

export interface ReportScenario {
  readonly name: string
  readonly location: string
}

export interface ReportAttachment {
  readonly mediaType: string
  readonly name?: string
  readonly bytes: number
  /** Absent if it was not saved. */
  readonly file?: string
}

export interface ReportGroup {
  readonly change?: Change
  readonly causes: readonly Share[]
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
