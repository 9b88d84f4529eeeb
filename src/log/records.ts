import type { Doubt, Failure, Frame, ScenarioInfo, StepInfo } from '../format/failure'

/** The stored format of a JSON Lines session log. docs/log-format.md is its contract. */
export const FORMAT_VERSION = 1

interface Common {
  readonly v: typeof FORMAT_VERSION
  readonly time: string
  /** The same for all records of one run. */
  readonly run?: string
}

/** What the `start` record says of a run. */
export interface RunStart {
  /** How many `end` records make the run a finished one. */
  readonly workers?: number
  /** How many scenarios were chosen to run. */
  readonly planned?: number
  /** False when a pending step does not fail the run. */
  readonly strict?: boolean
}

export interface RunRecord extends Common, RunStart {
  readonly type: 'run'
  readonly event: 'start' | 'end' | 'broken'
  readonly worker?: string
  /** On `broken`: what went wrong outside all scenarios. */
  readonly reason?: string
}

export interface DoubtRecord extends Common, Omit<Doubt, 'kind'> {
  readonly type: 'doubt'
  readonly kind?: undefined
}

export interface FailureRecord extends Common, Failure {
  readonly type: 'failure'
}

export interface ScenarioRecord extends Common, ScenarioInfo {
  readonly type: 'scenario'
  /** Cucumber's: PASSED, FAILED, SKIPPED, PENDING, UNDEFINED or AMBIGUOUS. */
  readonly status: string
  readonly passed: number
  readonly failed: number
  /** In milliseconds. */
  readonly duration: number
  /** The first hard error, if there was one. */
  readonly error?: string
  readonly errorStep?: StepInfo
  readonly errorFrame?: Frame
}

export interface LineRecord extends Common {
  readonly type: 'log'
  readonly level: string
  readonly message: string
  /** The further fields of the entry, as text. */
  readonly meta?: string
  readonly worker?: string
}

export type LogRecord = RunRecord | FailureRecord | DoubtRecord | ScenarioRecord | LineRecord
