// Defines the records of a JSON Lines session log. The field names are a released format, which
// docs/log-format.md describes, so they must not be renamed.
import {
  type Doubt,
  type Failure,
  type Frame,
  type ScenarioInfo,
  type StepInfo,
  withoutKeyword,
} from '../format/failure'

/** Every record stores this version in its field `v`. */
export const FORMAT_VERSION = 1

interface BaseRecord {
  readonly v: typeof FORMAT_VERSION
  readonly time: string
  /** The ID of the run. It is the same in all records of one run. */
  readonly run?: string
}

/** Holds what the `start` record says about a run. */
export interface RunStart {
  /**
   * The number of workers. A finished run has one `end` record for each of them, and one more for
   * each `join` record.
   */
  readonly workers?: number
  /** The number of scenarios that were selected to run. */
  readonly planned?: number
  /** This is false if a pending step does not fail the run. */
  readonly strict?: boolean
}

export interface RunRecord extends BaseRecord, RunStart {
  readonly type: 'run'
  /**
   * A run has one `start`, and each worker writes one `end`. A worker that `start` did not count
   * writes a `join`. A failure outside all scenarios is written as `broken`.
   */
  readonly event: 'start' | 'join' | 'end' | 'broken'
  readonly worker?: string
  /**
   * In a `start` record, 1 means that the records of the run have all the fields that are needed to
   * tell failures apart, as the baseline does.
   */
  readonly identity?: 1
  /** In a `broken` record, this says what went wrong outside all scenarios. */
  readonly reason?: string
  /** In an `end` record from a reporter, this is the runner's final word. The last one counts. */
  readonly outcome?: RunOutcome
}

/** The runner exits with 0 only if the outcome is `passed`. */
export type RunOutcome = 'passed' | 'failed' | 'timedout' | 'interrupted'

export interface DoubtRecord extends BaseRecord, Omit<Doubt, 'kind'> {
  readonly type: 'doubt'
  readonly kind?: undefined
}

export interface FailureRecord extends BaseRecord, Failure {
  readonly type: 'failure'
}

export interface ScenarioRecord extends BaseRecord, ScenarioInfo, StepsRun {
  readonly type: 'scenario'
  /** The status from Cucumber: PASSED, FAILED, SKIPPED, PENDING, UNDEFINED or AMBIGUOUS. */
  readonly status: string
  /** `passed` and `failed` are numbers of checks. */
  readonly passed: number
  readonly failed: number
  /** The duration is in milliseconds. */
  readonly duration: number
  /** The message of the first hard error, such as a thrown error or a timeout. */
  readonly error?: string
  readonly errorStep?: StepInfo
  readonly errorFrame?: Frame
  /** The first step that was UNDEFINED, AMBIGUOUS or PENDING. */
  readonly stop?: { readonly status: string; readonly step: StepInfo }
  /**
   * The reason why the runner expects the scenario to fail, as for Playwright's `test.fail`. What
   * fails in it is a known bug, and if it passes, that is an error.
   */
  readonly xfail?: string
}

export interface LoggedError {
  readonly message: string
  readonly frame?: Frame
}

/** Holds the runner's final word on a scenario. It follows all other records of its `slot`. */
export interface ResultRecord extends BaseRecord, ScenarioInfo {
  readonly type: 'result'
  /** PASSED, FAILED or SKIPPED. A scenario that failed as expected has PASSED. */
  readonly status: string
  readonly duration: number
  /** The errors that the `scenario` record does not know of, such as one from a teardown. */
  readonly errors: readonly LoggedError[]
  /** The reason why the scenario was expected to fail. Its errors are then known bugs. */
  readonly xfail?: string
  /** If the scenario passed only on a retry, this is the message of its first error. */
  readonly firstError?: string
}

/** Holds an error that the runner met outside all scenarios, as in a global set-up. */
export interface ErrorRecord extends BaseRecord, LoggedError {
  readonly type: 'error'
}

/** This is an error in the shape of a failure. An error that was expected has the kind `xfail`. */
export type ErrorEntry = Omit<Failure, 'kind' | 'time'> & { kind: 'error' | 'xfail' }

export const UNEXPECTED_PASS = 'the test passed, but it is marked as expected to fail'

const STOP_MESSAGES: Partial<Record<string, string>> = {
  UNDEFINED: 'a step is undefined',
  AMBIGUOUS: 'a step is ambiguous',
  PENDING: 'a step is pending',
}

/**
 * If something other than a check stopped the scenario, such as a thrown error or an undefined
 * step, this returns it in the shape of a failure.
 */
export function errorOfRecord(record: ScenarioRecord): ErrorEntry | undefined {
  const { error, errorFrame, stop, status, xfail } = record
  if (isUnexpectedPass(record)) return toErrorEntry({ message: UNEXPECTED_PASS }, record)
  const hasStopped =
    stop !== undefined ||
    (!['PASSED', 'SKIPPED'].includes(status) && record.failed === 0 && xfail === undefined)
  if (error === undefined && !hasStopped) return undefined
  const blocker = error === undefined ? stop : undefined
  const cause = error || (STOP_MESSAGES[blocker?.status ?? status] ?? 'the scenario failed')
  return {
    ...toErrorEntry({ message: cause, frame: errorFrame }, record, xfail),
    message: blocker ? `${cause}: ${withoutKeyword(blocker.step.text)}` : cause,
    step: blocker?.step ?? record.errorStep,
  }
}

export function isUnexpectedPass({ status, xfail }: ScenarioRecord): boolean {
  return xfail !== undefined && status === 'PASSED'
}

/** Returns the errors that a reporter has logged, in the shape of failures. */
export function errorsOfRunner(record: ResultRecord | ErrorRecord): ErrorEntry[] {
  if (record.type === 'error') return [toErrorEntry(record)]
  return record.errors.map((error) => toErrorEntry(error, record, record.xfail))
}

export function toErrorEntry(
  { message, frame }: LoggedError,
  scenario?: ScenarioInfo,
  xfail?: string,
): ErrorEntry {
  return {
    kind: xfail === undefined ? 'error' : 'xfail',
    check: 'error',
    // `threw` is part of an error's identity. Outside a scenario, only the message can tell two
    // errors apart.
    threw: (scenario ? /^\w*Error\b|^a step is \w+/ : /.*/).exec(message)?.[0],
    message,
    severity: 'critical',
    scenario,
    frames: frame ? [frame] : [],
    xfail,
  }
}

/** Describes an attachment of a step that has a failure. */
export interface AttachmentRecord extends BaseRecord {
  readonly type: 'attachment'
  readonly scenario: ScenarioInfo
  readonly step: StepInfo
  readonly mediaType: string
  readonly name?: string
  readonly bytes: number
  /** The path is relative to the folder of the log. It is absent if the file was not saved. */
  readonly file?: string
  /** True if the runner attached it when the scenario had ended. It belongs to all its failures. */
  readonly final?: boolean
}

/** Holds the summary of a run. It is written only to text logs. */
export interface SummaryRecord extends BaseRecord {
  readonly type: 'summary'
  readonly text: string
}

/** Holds a line that the user has logged. */
export interface LineRecord extends BaseRecord {
  readonly type: 'log'
  readonly level: string
  readonly message: string
  /** The other fields of the winston entry, as text. */
  readonly meta?: string
  readonly worker?: string
}

export type LogRecord =
  | RunRecord
  | FailureRecord
  | DoubtRecord
  | ScenarioRecord
  | ResultRecord
  | ErrorRecord
  | AttachmentRecord
  | SummaryRecord
  | LineRecord

/** Returns an ID that is the same for all attempts at one scenario. */
export function attemptId({ file, line, slot }: ScenarioInfo): string {
  return slot ?? `${file}:${line}`
}

/** Says which steps of a scenario ran. */
export interface StepsRun {
  /** The hashes of the steps that ran to their end. */
  readonly steps?: readonly string[]
  /** True if a step was skipped or stopped early. */
  readonly cut?: boolean
}
