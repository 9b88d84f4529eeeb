// Builds the last line of a text log, such as "Finished test run: 3 scenarios (1 failed), 2 failed
// checks, 0 errors".

import { count } from '../format/text'
import type { Markers } from '../log/markers'
import { attemptId, errorOfRecord, type ScenarioRecord } from '../log/records'

interface Outcome {
  readonly id: string
  readonly isFailed: boolean
  readonly failures: number
  readonly errors: number
  readonly knownBugs: number
}

/** Stores how an attempt ended, in a place where the process that ends the run can read it. */
export function recordOutcome(markers: Markers, record: ScenarioRecord, knownBugs: number): void {
  const hasError = errorOfRecord(record) !== undefined
  const outcome: Outcome = {
    id: attemptId(record),
    isFailed: hasError || record.failed > 0,
    failures: record.failed,
    errors: hasError ? 1 : 0,
    knownBugs,
  }
  markers.appendLine(JSON.stringify(outcome))
}

/** Returns the summary line. Only the last attempt at each scenario counts. */
export function summariseOutcomes(markers: Markers, hasLateFailures: boolean): string {
  const attempts = markers.readLines().map((line) => JSON.parse(line) as Outcome)
  const outcomes = [...new Map(attempts.map((outcome) => [outcome.id, outcome])).values()]
  const failed = outcomes.filter(({ isFailed }) => isFailed)
  const sum = (field: 'failures' | 'errors' | 'knownBugs'): number =>
    outcomes.reduce((total, outcome) => total + outcome[field], 0)
  const parts = [
    `${count(outcomes.length, 'scenario')} (${failed.length} failed)`,
    count(sum('failures'), 'failed check'),
    count(sum('errors'), 'error'),
    sum('knownBugs') > 0 && count(sum('knownBugs'), 'known bug'),
    hasLateFailures && 'and a check failed after its scenario had ended',
  ]
  return `Finished test run: ${parts.filter(Boolean).join(', ')}`
}
