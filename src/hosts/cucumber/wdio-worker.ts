import { DEFAULT_OPTIONS, type Options, mergeOptions } from '../../collector/options'
import type { ScenarioInfo } from '../../format/failure'
import { warn } from '../../format/terminal'
import { Markers } from '../../log/markers'
import { attemptId } from '../../log/records'
import { forceFailingExitCode } from '../../run/early-exit'
import { runOptions } from '../../run/option-sources'
import { planOfParent } from '../../run/parent-run'
import { inheritedPlan } from '../../run/plan'
import { Run } from '../../run/run'
import { isObject } from '../../values/kinds'
import { wdioWorkerId } from './cucumber'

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

/** The options of WebdriverIO's `cucumberOpts` that decide which steps fail a run. */
interface CucumberOpts {
  readonly strict?: boolean
  readonly ignoreUndefinedDefinitions?: boolean
  readonly failAmbiguousDefinitions?: boolean
}

interface WdioBrowser {
  readonly options?: { readonly cucumberOpts?: CucumberOpts }
}

/** WebdriverIO keeps its globals here, even with `injectGlobals: false`. */
interface WdioGlobals {
  readonly _wdioGlobals?: ReadonlyMap<string, WdioBrowser>
}

export function wdioBrowser(): WdioBrowser | undefined {
  return (globalThis as WdioGlobals)._wdioGlobals?.get('browser')
}

/**
 * Returns true if this is a worker of WebdriverIO, and it lets a run pass in spite of a pending,
 * undefined or ambiguous step. With `ignoreUndefinedDefinitions`, WebdriverIO replaces Cucumber's
 * result with its own count of failures. That count has no pending steps even under `strict`, and
 * has ambiguous steps only under `failAmbiguousDefinitions`.
 */
export function isIgnoredByWdio(status: string): boolean {
  if (!wdioWorkerId) return false
  const options = wdioBrowser()?.options?.cucumberOpts ?? {}
  if (!options.ignoreUndefinedDefinitions) return status === 'PENDING' && !options.strict
  if (status === 'AMBIGUOUS') return !options.failAmbiguousDefinitions
  return status === 'PENDING' || status === 'UNDEFINED'
}

/** Claims the next marker of a numbered series, and returns its number. The first is 1. */
function claimNext(markers: Markers, series: string): number {
  let number = 1
  while (!markers.claim(`${number} ${series}`)) number++
  return number
}

function countClaimed(markers: Markers, series: string): number {
  let count = 0
  while (markers.has(`${count + 1} ${series}`)) count++
  return count
}

/** Returns how many attempts of a worker have failed for a reason that the session log shows. */
export function countLoggedFailures(markers: Markers, worker: string): number {
  return countClaimed(markers, `failed ${worker}`)
}

/** The run as one attempt of a worker sees it. A retry of a spec has the same worker id. */
class WorkerRun extends Run {
  override end(): void {
    super.end()
    claimNext(this.markers, `end ${this.participant.worker}`)
  }
}

let hasStrayCheck = false

/**
 * This is the last resolver of a worker, and it never finds a collector. A check outside all
 * scenarios throws, but WebdriverIO only logs the errors of hooks such as `before` and `after`. So
 * we remember the check, and fail the run when the worker exits.
 */
export function noteStrayCheck(isRequired: boolean): undefined {
  hasStrayCheck ||= isRequired
}

export function joinWdioRun(worker: string, parameters: unknown): Run {
  const inherited = inheritedPlan()
  const plan = inherited?.byService ? inherited : planOfParent()
  const markers = new Markers(plan.id)
  const run = new WorkerRun(plan, {
    worker,
    isShared: true,
    // If an earlier attempt broke off, its `join` record has no `end` yet. This attempt writes it.
    logsJoin: markers.claim(`join ${countClaimed(markers, `end ${worker}`)} ${worker}`),
    readOptions: () => wdioOptions(parameters),
  })
  const failedScenarios = new Set<string>()
  run.onEnd = (scenario, hasFailed) => {
    const id = attemptId(scenario.describeScenario())
    if (hasFailed) failedScenarios.add(id)
    else failedScenarios.delete(id)
  }
  process.prependListener('exit', (code) => {
    if (hasStrayCheck) {
      const reason =
        'a check was made outside any scenario, for example in a hook of the configuration'
      run.session.write({ type: 'run', event: 'broken', reason })
      warn(`${reason}. That fails the run.`)
    }
    // A late failure must fail every retry of the spec too, so we leave a marker for them.
    if (hasStrayCheck || run.lateFailures.count > 0) markers.claim(`late ${worker}`)
    if (failedScenarios.size === 0 && !markers.has(`late ${worker}`)) return
    claimNext(markers, `failed ${worker}`)
    // With `ignoreUndefinedDefinitions`, WebdriverIO counts the failures itself and misses some.
    forceFailingExitCode(code)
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
  const attempt = claimNext(markers, `attempt ${slot}`)
  const capability = Number.parseInt(worker)
  return { attempt, slot, ...(capability > 0 && { lane: `capability ${capability + 1}` }) }
}
