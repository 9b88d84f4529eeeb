import type { Collector } from '../../collector/collector'
import { addResolver, COLLECTOR } from '../../collector/current'
import { onFirstUse } from '../../format/on-first-use'
import { warn } from '../../format/terminal'
import { isHooksOnly } from '../../run/option-sources'
import { Run } from '../../run/run'
import { cucumber, wdioWorkerId } from './cucumber'
import { adjustDefinitions, definedSentences, defineSentence } from './define-sentences'
import { defineStepHooks, NO_TIMEOUT, verdictHook } from './public-hooks'
import { createRunnerMethods } from './red-steps'
import { beginRun, endRun, isWorker, planWithoutRuntime, superviseRun } from './runs'
import { wrapRuntime } from './runtime-seam'
import { wrapRunner } from './seam'
import { defineHooksFirst } from './support-seam'
import { noteStrayCheck } from './wdio-worker'

const wdioExpect = onFirstUse(() => require('./wdio-expect') as typeof import('./wdio-expect'))

let isInstalled = false

/**
 * Sets up soft checks in Cucumber. If we cannot wrap its runner (see seam.ts), we use its public
 * hooks alone. A second call does nothing.
 */
export function install(): void {
  if (isInstalled) return
  isInstalled = true
  const { After, AfterAll, BeforeAll, version } = cucumber()
  addResolver(collectorOfContext)
  if (wdioWorkerId) addResolver(noteStrayCheck)
  const wantsSeam = !isHooksOnly()
  const hasSeam = wantsSeam && wrapRunner((original) => createRunnerMethods(original, verdictHook))
  if (wantsSeam) wrapRuntime(superviseRun)
  if (wantsSeam && !hasSeam && !isWorker) {
    warn(
      `the runner of Cucumber ${version} is not one that we know. Steps stay green; failed checks still fail their scenario.`,
    )
  }

  defineHooksFirst((defaultTimeout) => {
    planWithoutRuntime()
    if (wdioWorkerId) definedSentences.forEach(defineSentence)
    BeforeAll(function () {
      beginRun(this.parameters, defaultTimeout)
    })
    if (wdioWorkerId) BeforeAll(NO_TIMEOUT, wdioExpect().connectWdioExpect)
    if (!hasSeam) defineStepHooks()
    After({ name: 'Soft checks', ...NO_TIMEOUT }, verdictHook)
    AfterAll(() => endRun())
  }, adjustDefinitions)
}

/**
 * Returns the collector of the scenario that started the calling code. That may not be the running
 * scenario: a timer from the previous scenario must not fail the current one.
 */
function collectorOfContext(): Collector | undefined {
  let collector: Collector | undefined
  try {
    collector = (cucumber().world as unknown as { [COLLECTOR]?: Collector })[COLLECTOR]
  } catch {
    // No step started this code. For example, it may belong to a server that BeforeAll started.
  }
  return collector ?? Run.current()?.openScenario?.collector
}
