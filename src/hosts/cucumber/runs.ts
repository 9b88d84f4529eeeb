// Begins and ends the `Run` under Cucumber: in a serial run, in the main process and the workers of
// a parallel run, and in a worker of WebdriverIO.

import { isMainThread } from 'node:worker_threads'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import type { Options } from '../../collector/options'
import { count } from '../../format/text'
import { runInLogContext, setLogContext } from '../../log/context'
import { runOptions } from '../../run/option-sources'
import { inheritedPlan, newRunId, type RunPlan, sharePlan } from '../../run/plan'
import { Run } from '../../run/run'
import { isObject } from '../../values/kinds'
import { cucumberMajor, wdioWorkerId } from './cucumber'
import type { RuntimeStart } from './runtime-seam'
import { adviseOnUndefinedSteps } from './undefined-steps'
import { joinWdioRun, wdioOptions } from './wdio-worker'
/**
 * The id of this parallel worker. The variable alone is not enough, because a Cucumber process that
 * a step starts inherits it.
 */
const worker = process.send || !isMainThread ? process.env.CUCUMBER_WORKER_ID : undefined

export const isWorker = worker !== undefined

/** The runs that `superviseRun` has created, and whose BeforeAll hook has not run yet. */
const awaitingBeforeAll = new WeakSet<Run>()

/** The end of the error with which our own AfterAll hook reports late failures. */
const FAILED_LATE = 'failed after the end of a scenario'

function optionsReader(parameters: unknown, env?: NodeJS.ProcessEnv): () => Options {
  return () =>
    runOptions(isObject(parameters) ? parameters.check : undefined, 'worldParameters.check', env)
}

/** Runs Cucumber's runtime (`work`) as one run. Returns false if a late failure fails the run. */
export async function superviseRun(
  start: RuntimeStart,
  work: () => Promise<void>,
): Promise<boolean> {
  const { env, cwd, parallel, planned, strict, parameters } = start
  const readOptions = wdioWorkerId ? () => wdioOptions(parameters) : optionsReader(parameters, env)
  adviseOnUndefinedSteps(start, () => readOptions().redact)
  if (start.isDryRun) return work().then(() => true)
  /* c8 ignore next 6 -- npm run test:hosts */
  if (wdioWorkerId) {
    const run = joinWdioRun(wdioWorkerId, parameters)
    awaitingBeforeAll.add(run)
    await runInLogContext(run.session, work)
    return run.lateFailures.count === 0
  }
  const plan = {
    id: newRunId(),
    workers: parallel || 1,
    planned,
    strict: strict === false ? false : undefined,
    cwd: cwd === process.cwd() ? undefined : cwd,
  }
  const run = new Run(plan, { isShared: parallel > 0, readOptions })
  awaitingBeforeAll.add(run)
  if (parallel > 0) {
    sharePlan(plan, env)
    run.superviseWorkers()
    try {
      run.begin()
    } catch {
      // An option is invalid. Each worker reports that itself.
    }
  }
  start.onEnvelope(({ testRunHookFinished: hook }) => {
    if (hook?.result.status !== 'FAILED') return
    // The log already has the late failures, and our hook has ended the run before it threw.
    if (hook.result.exception?.message?.endsWith(FAILED_LATE)) return
    run.session.write({
      type: 'run',
      event: 'broken',
      reason: 'a BeforeAll or AfterAll hook failed',
    })
  })
  await runInLogContext(run.session, work)
  if (parallel > 0) run.writeSummary()
  run.session.close()
  return !run.lateFailures.hasAny
}

/**
 * Shares a plan with the workers, in case the runtime is not wrapped (see runtime-seam.ts). In that
 * case, this is the only code of ours that the main process of a parallel run calls.
 */
export function planWithoutRuntime(): void {
  if (isWorker || wdioWorkerId) return
  const plan = { id: newRunId() }
  sharePlan(plan, process.env)
  new Run(plan, { isShared: true, readOptions: optionsReader(undefined) }).superviseWorkers()
}

/** Our BeforeAll hook calls this. It creates the run, unless `superviseRun` has done so. */
export function beginRun(parameters: unknown, defaultTimeout: unknown): void {
  let run = Run.current()
  if (!run || !awaitingBeforeAll.delete(run)) {
    const participant = { worker, isShared: isWorker, readOptions: optionsReader(parameters) }
    run = wdioWorkerId
      ? joinWdioRun(wdioWorkerId, parameters)
      : new Run(isWorker ? planOfWorker() : { id: newRunId() }, participant)
    setLogContext(run.session)
  }
  if (typeof defaultTimeout === 'number' && defaultTimeout > 0) run.waitTimeout = defaultTimeout
  run.begin()
}

function planOfWorker(): RunPlan {
  const plan = inheritedPlan() ?? { id: `parent-${isMainThread ? process.ppid : process.pid}` }
  return { ...plan, workers: Number(process.env.CUCUMBER_TOTAL_WORKERS) }
}

export function endRun(): void {
  const run = Run.current() as Run
  run.end()
  // Before Cucumber 13, an error in an AfterAll hook would leave the reports empty.
  if (run.lateFailures.count > 0 && cucumberMajor() >= 13) {
    throw new CheckAssertionError(`${count(run.lateFailures.count, 'check')} ${FAILED_LATE}`)
  }
}
