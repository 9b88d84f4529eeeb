// The reporter runs in Playwright's main process, and our fixtures run in its workers. This file
// holds all that they tell each other.

import type { CheckOptions } from '../../../collector/options'
import { Markers } from '../../../log/markers'
import { planOfParent } from '../../../run/parent-run'
import type { Run } from '../../../run/run'
import type { RunPlan } from '../../../run/plan'

const PLAN_VARIABLE = 'CUCUMBER_CHECK_PLAYWRIGHT_RUN'

/** Says where the logs are, as absolute paths, and what must be masked in them. */
export interface LogSettings {
  readonly files: readonly string[]
  readonly redact: readonly string[]
}

export type WorkerMessage =
  | { readonly workerIndex: number; readonly settings: LogSettings }
  /** The fixture has logged this attempt, at a time when the test had `errorCount` errors. */
  | { readonly testId: string; readonly retry: number; readonly errorCount: number }

/** The options of each call of `withCheck` in this process. The main process loads the tests too. */
export const loadedOptions: (CheckOptions | undefined)[] = []

/** Gives the plan to the workers that this process starts from now on. */
export function shareWithWorkers(plan: RunPlan): void {
  process.env[PLAN_VARIABLE] = JSON.stringify({ plan, pid: process.pid })
}

/** Returns the plan of the run that this worker belongs to, with or without the reporter. */
export function planOfWorker(): RunPlan {
  return planOfReporter() ?? planOfParent()
}

function planOfReporter(): RunPlan | undefined {
  const text = process.env[PLAN_VARIABLE]
  const shared = text ? (JSON.parse(text) as { plan: RunPlan; pid: number }) : undefined
  // A test may start another Playwright, which inherits the variable but is a run of its own.
  return shared?.pid === process.ppid ? shared.plan : undefined
}

export function mailboxOf({ id }: RunPlan): Markers {
  return new Markers(`${id}-reporter`)
}

/** Sends a message from a worker. It does nothing if the run has no reporter. */
export function tellReporter(plan: RunPlan, message: WorkerMessage): void {
  if (plan.workers !== 0) mailboxOf(plan).appendLine(JSON.stringify(message))
}

export function announceWorker({ plan, session }: Run, workerIndex: number): void {
  const files = [...session.filenamesOf('records'), ...session.filenamesOf('text')]
  tellReporter(plan, { workerIndex, settings: { files, redact: session.redact } })
}

export function readMessages(plan: RunPlan): WorkerMessage[] {
  return mailboxOf(plan)
    .readLines()
    .map((line) => JSON.parse(line) as WorkerMessage)
}
