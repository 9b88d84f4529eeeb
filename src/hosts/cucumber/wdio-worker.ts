import { DEFAULT_OPTIONS, type Options, mergeOptions } from '../../collector/options'
import type { ScenarioInfo } from '../../format/failure'
import { attemptId } from '../../log/records'
import { forceFailingExitCode } from '../../run/early-exit'
import { runOptions } from '../../run/option-sources'
import { planOfParent } from '../../run/parent-run'
import { inheritedPlan } from '../../run/plan'
import { Run } from '../../run/run'
import { isObject } from '../../values/kinds'

// WebdriverIO runs each spec in its own process, with its own Cucumber. The code here joins those
// processes into one run.

let serviceOptions: unknown

export function setServiceOptions(options: unknown): void {
  serviceOptions = options
}

/**
 * Returns the options of the run. `worldParameters.check` overrides the options of the service, and
 * environment variables override both.
 */
export function wdioOptions(parameters: unknown): Options {
  const base = mergeOptions(DEFAULT_OPTIONS, serviceOptions, 'the options of CheckService')
  return runOptions(
    isObject(parameters) ? parameters.check : undefined,
    'worldParameters.check',
    process.env,
    base,
  )
}

/** A worker claims this marker when the session log already shows why the worker failed. */
export const failureMarker = (worker: string): string => `failed ${worker}`

export function joinWdioRun(worker: string, parameters: unknown): Run {
  const inherited = inheritedPlan()
  const plan = inherited?.byService ? inherited : planOfParent()
  const run = new Run(plan, {
    worker,
    isShared: true,
    logsJoin: true,
    readOptions: () => wdioOptions(parameters),
  })
  const failedScenarios = new Set<string>()
  run.onEnd = (scenario, hasFailed) => {
    const id = attemptId(scenario.describeScenario())
    if (scenario.collector.counts.failure > 0) failedScenarios.add(id)
    else failedScenarios.delete(id)
    if (hasFailed) run.markers.claim(failureMarker(worker))
  }
  // With `ignoreUndefinedDefinitions`, WebdriverIO counts the failures itself and misses some. So
  // we make sure that the exit code shows them.
  process.prependListener('exit', (code) => {
    // A late failure must fail every retry of the spec too, so we leave a marker for them.
    if (run.lateFailures.count > 0) {
      run.markers.claim(`late ${worker}`)
      run.markers.claim(failureMarker(worker))
    }
    if (failedScenarios.size > 0 || run.markers.has(`late ${worker}`)) forceFailingExitCode(code)
  })
  return run
}

/**
 * Numbers an attempt at a scenario. A retry of a spec runs in a new process with the same worker
 * id, so we count the attempts with markers.
 *
 * `slot` is a text that is the same for all attempts at one scenario. `lane` names the capability
 * (such as a browser), whose index is the first part of the worker id. It is left out for the first
 * capability.
 */
export function countWdioAttempt(
  { markers }: Run,
  worker: string,
  location: string,
): Pick<ScenarioInfo, 'attempt' | 'slot' | 'lane'> {
  const slot = `${worker} ${location}`
  let attempt = 1
  while (!markers.claim(`attempt ${attempt} ${slot}`)) attempt++
  const capability = Number.parseInt(worker)
  return { attempt, slot, ...(capability > 0 && { lane: `capability ${capability + 1}` }) }
}
