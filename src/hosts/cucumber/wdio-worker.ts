import { DEFAULT_OPTIONS, type Options, withOptions } from '../../collector/options'
import type { ScenarioInfo } from '../../format/failure'
import { attemptId } from '../../log/records'
import { overruleSuccess } from '../../run/early-exit'
import { runOptions } from '../../run/option-sources'
import { planOfParent } from '../../run/parent-run'
import { inheritedPlan } from '../../run/plan'
import { Run } from '../../run/run'
import { isObject } from '../../values/kinds'

// Each spec of WebdriverIO is a process with a Cucumber of its own. Together they are one run.

let ofService: unknown

export function setServiceOptions(options: unknown): void {
  ofService = options
}

/** Those of the service, and over them those of the World's parameters. */
export function wdioOptions(parameters: unknown): Options {
  const base = withOptions(DEFAULT_OPTIONS, ofService, 'the options of CheckService')
  return runOptions(
    isObject(parameters) ? parameters.check : undefined,
    'worldParameters.check',
    process.env,
    base,
  )
}

/** Says that the log tells why a worker failed. */
export const failureMarker = (worker: string): string => `failed ${worker}`

export function joinWdioRun(worker: string, parameters: unknown): Run {
  const inherited = inheritedPlan()
  const plan = inherited?.byService ? inherited : planOfParent()
  const run = new Run(plan, {
    worker,
    isShared: true,
    joins: true,
    readOptions: () => wdioOptions(parameters),
  })
  const withFailedChecks = new Set<string>()
  run.onEnd = (scenario, hasFailed) => {
    const id = attemptId(scenario.describeScenario())
    if (scenario.collector.counts.failure > 0) withFailedChecks.add(id)
    else withFailedChecks.delete(id)
    if (hasFailed) run.markers.claim(failureMarker(worker))
  }
  // With ignoreUndefinedDefinitions, WebdriverIO counts the failures itself, and misses some.
  process.prependListener('exit', (code) => {
    // No retry of the spec makes up for a late failure.
    if (run.late.count > 0)
      for (const key of [`late ${worker}`, failureMarker(worker)]) run.markers.claim(key)
    if (withFailedChecks.size > 0 || run.markers.has(`late ${worker}`)) overruleSuccess(code)
  })
  return run
}

/** A retry of a spec has the same worker's id, in a new process. The id starts with the number of its capability. */
export function wdioSlot(
  { markers }: Run,
  worker: string,
  place: string,
): Pick<ScenarioInfo, 'attempt' | 'slot' | 'lane'> {
  const slot = `${worker} ${place}`
  let attempt = 1
  while (!markers.claim(`attempt ${attempt} ${slot}`)) attempt++
  const capability = Number.parseInt(worker)
  return { attempt, slot, ...(capability > 0 && { lane: `capability ${capability + 1}` }) }
}
