import {
  type Doubt,
  type Failure,
  type Frame,
  type ScenarioInfo,
  type StepInfo,
  withoutKeyword,
} from '../format/failure'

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
  /** How many `end` records make the run a finished one, and one more for each `join`. */
  readonly workers?: number
  /** How many scenarios were chosen to run. */
  readonly planned?: number
  /** False when a pending step does not fail the run. */
  readonly strict?: boolean
}

export interface RunRecord extends Common, RunStart {
  readonly type: 'run'
  readonly event: 'start' | 'join' | 'end' | 'broken'
  readonly worker?: string
  /** On `start`: its records hold all that the identity of a failure is made of. */
  readonly identity?: 1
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

export interface ScenarioRecord extends Common, ScenarioInfo, StepsRun {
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
  /** The first step that was UNDEFINED, AMBIGUOUS or PENDING. */
  readonly stop?: { readonly status: string; readonly step: StepInfo }
}

const STOPS: Partial<Record<string, string>> = {
  UNDEFINED: 'a step is undefined',
  AMBIGUOUS: 'a step is ambiguous',
  PENDING: 'a step is pending',
}

/** What stopped a scenario and was no check, in the shape of a failure. */
export function errorOfRecord(
  end: ScenarioRecord,
): (Omit<Failure, 'kind' | 'time'> & { kind: 'error' }) | undefined {
  const { error, errorFrame, stop, status } = end
  const hasStopped =
    stop !== undefined || (!['PASSED', 'SKIPPED'].includes(status) && end.failed === 0)
  if (error === undefined && !hasStopped) return undefined
  const named = error === undefined ? stop : undefined
  const cause = error || (STOPS[named?.status ?? status] ?? 'the scenario failed')
  return {
    kind: 'error',
    check: 'error',
    threw: /^\w*Error\b|^a step is \w+/.exec(cause)?.[0],
    message: named ? `${cause}: ${withoutKeyword(named.step.text)}` : cause,
    severity: 'critical',
    scenario: end,
    step: named?.step ?? end.errorStep,
    frames: errorFrame ? [errorFrame] : [],
  }
}

/** What was attached on a step that has a failure. */
export interface AttachmentRecord extends Common {
  readonly type: 'attachment'
  readonly scenario: ScenarioInfo
  readonly step: StepInfo
  readonly mediaType: string
  readonly name?: string
  readonly bytes: number
  /** From the log's folder. Absent if it was not saved. */
  readonly file?: string
}

/** For text logs alone. */
export interface SummaryRecord extends Common {
  readonly type: 'summary'
  readonly text: string
}

export interface LineRecord extends Common {
  readonly type: 'log'
  readonly level: string
  readonly message: string
  /** The further fields of the entry, as text. */
  readonly meta?: string
  readonly worker?: string
}

export type LogRecord =
  | RunRecord
  | FailureRecord
  | DoubtRecord
  | ScenarioRecord
  | AttachmentRecord
  | SummaryRecord
  | LineRecord

/** The same for all attempts at one scenario. */
export function attemptId({ file, line, slot }: ScenarioInfo): string {
  return slot ?? `${file}:${line}`
}

/** Which steps of a scenario ran. */
export interface StepsRun {
  /** The marks of those that ran to their end. */
  readonly steps?: readonly string[]
  /** Some step did not. */
  readonly cut?: boolean
}
