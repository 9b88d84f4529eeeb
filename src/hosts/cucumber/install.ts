import { After, AfterAll, BeforeAll, version } from '@cucumber/cucumber'
import { warn } from '../../format/terminal'
import { nameRun, worker } from '../../log/run-identity'
import { isHooksOnly } from '../../run/option-sources'
import { defineStepHooks, NO_TIMEOUT, verdictHook } from './public-hooks'
import { redSteps } from './red-steps'
import { beginRun, endRun, setPatience } from './run'
import { markRegistered } from './running'
import { Scenario } from './scenario'
import { defineHooksFirst, wrapRunner } from './seam'

export function install(): void {
  markRegistered()
  const wantsSeam = !isHooksOnly()
  const hasSeam = wantsSeam && wrapRunner((original) => redSteps(original, verdictHook))
  if (wantsSeam && !hasSeam && worker === undefined) {
    warn(
      `the runner of Cucumber ${version} is not one that we know. Steps stay green; failed checks still fail their scenario.`,
    )
  }

  defineHooksFirst((defaultTimeout) => {
    setPatience(defaultTimeout)
    // The main process of a parallel run gets to run no hook.
    nameRun()
    BeforeAll(function () {
      Scenario.forgetAttempts()
      beginRun(this.parameters)
    })
    if (!hasSeam) defineStepHooks()
    After({ name: 'Soft checks', ...NO_TIMEOUT }, verdictHook)
    AfterAll(() => {
      Scenario.endOpen()
      endRun()
    })
  })
}
