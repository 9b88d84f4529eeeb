import { isMainThread } from 'node:worker_threads'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import type { Options } from '../../collector/options'
import { count } from '../../format/text'
import { inContext, setContext } from '../../log/context'
import { runOptions } from '../../run/option-sources'
import { inheritedPlan, newRunId, type RunPlan, sharePlan } from '../../run/plan'
import { Run } from '../../run/run'
import { isObject } from '../../values/kinds'
import { cucumberMajor, wdioWorker } from './cucumber'
import type { RuntimeStart } from './runtime-seam'
import { adviseOnUndefined } from './undefined-steps'
import { joinWdioRun, wdioOptions } from './wdio-worker'
/** A Cucumber that a step starts inherits the variable, but is no worker. */
const worker = process.send || !isMainThread ? process.env.CUCUMBER_WORKER_ID : undefined

export const isWorker = worker !== undefined

/** Runs that the runtime has announced, and whose BeforeAll hook is still to come. */
const announced = new WeakSet<Run>()

function optionsOf(parameters: unknown, env?: NodeJS.ProcessEnv): () => Options {
  return () =>
    runOptions(isObject(parameters) ? parameters.check : undefined, 'worldParameters.check', env)
}

/** Runs all that Cucumber's runtime does as one run, and says whether that may pass. */
export async function superviseRun(
  start: RuntimeStart,
  work: () => Promise<void>,
): Promise<boolean> {
  const { env, cwd, parallel, planned, strict, parameters } = start
  adviseOnUndefined(
    start,
    () => (wdioWorker ? wdioOptions(parameters) : optionsOf(parameters, env)()).redact,
  )
  if (start.isDry) return work().then(() => true)
  /* c8 ignore next 6 -- npm run test:hosts */
  if (wdioWorker) {
    const run = joinWdioRun(wdioWorker, parameters)
    announced.add(run)
    await inContext(run.session, work)
    return run.late.count === 0
  }
  const plan = {
    id: newRunId(),
    workers: parallel || 1,
    planned,
    strict: strict === false ? false : undefined,
    cwd: cwd === process.cwd() ? undefined : cwd,
  }
  const run = new Run(plan, { isShared: parallel > 0, readOptions: optionsOf(parameters, env) })
  announced.add(run)
  if (parallel > 0) {
    sharePlan(plan, env)
    run.superviseWorkers()
    try {
      run.begin()
    } catch {
      // Each worker names the bad option.
    }
  }
  start.onEnvelope(({ testRunHookFinished: hook }) => {
    if (hook?.result.status !== 'FAILED') return
    run.session.write({
      type: 'run',
      event: 'broken',
      reason: 'a BeforeAll or AfterAll hook failed',
    })
  })
  await inContext(run.session, work)
  if (parallel > 0) run.writeSummary()
  run.session.close()
  return !run.late.hasAny
}

/** Without the seam, the main process of a parallel run gets to run no code of ours but this. */
export function planWithoutRuntime(): void {
  if (isWorker || wdioWorker) return
  const plan = { id: newRunId() }
  sharePlan(plan, process.env)
  new Run(plan, { isShared: true, readOptions: optionsOf(undefined) }).superviseWorkers()
}

export function beginRun(parameters: unknown, defaultTimeout: unknown): void {
  let run = Run.current()
  if (!run || !announced.delete(run)) {
    const seat = { worker, isShared: isWorker, readOptions: optionsOf(parameters) }
    run = wdioWorker
      ? joinWdioRun(wdioWorker, parameters)
      : new Run(isWorker ? planOfWorker() : { id: newRunId() }, seat)
    setContext(run.session)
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
  // Before 13 this throw would empty the reports.
  if (run.late.count > 0 && cucumberMajor() >= 13) {
    throw new CheckAssertionError(
      `${count(run.late.count, 'check')} failed after the end of a scenario`,
    )
  }
}
