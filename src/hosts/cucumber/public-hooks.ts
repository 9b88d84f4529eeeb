import type { ITestCaseHookParameter } from '@cucumber/cucumber'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import { reportUnfinished } from '../../collector/unfinished'
import { onFirstUse } from '../../format/on-first-use'
import { cucumber } from './cucumber'
import { hookSource } from './places'
import type { PickleScenario } from './scenario'

const scenarios = onFirstUse(() => require('./scenario') as typeof import('./scenario'))

/** Our hooks limit their own waiting, so they turn off Cucumber's timeout. */
export const NO_TIMEOUT = { timeout: -1 }

const UNKNOWN_HOOK = hookSource('a Before or After hook')

/**
 * Defines the hooks that we use when we cannot wrap the runner (see seam.ts). Steps then stay
 * green, and their failed checks are shown as attachments.
 */
export function defineStepHooks(): void {
  const { AfterStep, Before, BeforeStep } = cucumber()
  Before({ name: 'Start soft checks' }, function ({ gherkinDocument, pickle }) {
    const scenario = new (scenarios().PickleScenario)(this, gherkinDocument, pickle)
    scenario.collector.beginStep(UNKNOWN_HOOK)
    if (scenario.setupError) throw scenario.setupError
    if (scenario.isSoft) {
      scenario.run.warnOnce('@soft has no effect on public hooks alone: assertions stay hard.')
    }
  })

  BeforeStep(({ pickleStep }) => {
    const scenario = scenarios().PickleScenario.open as PickleScenario
    const { collector } = scenario
    collector.beginStep(scenario.sourceOf(pickleStep))
    // We threw an error to stop the scenario, but the user's code caught it. We throw it again.
    if (collector.stop) throw new CheckAssertionError(collector.stop.reason)
  })

  AfterStep(NO_TIMEOUT, async function ({ result }) {
    const scenario = scenarios().PickleScenario.open as PickleScenario
    await scenario.awaitCallbacks()
    const { step } = scenario.collector
    if (result.status !== 'PASSED') step.stoppedEarly = true
    reportUnfinished(step)
    await scenario.attachScreenshot((png) => {
      // Without the seam, we do not see what is attached. So we keep it for the log ourselves.
      scenario.attach(() => ({ bytes: png, mediaType: 'image/png' }))
      return this.attach(png, 'image/png')
    }, result.status === 'FAILED')
    const text = [step.describeFailures('line'), step.takeNotices()].filter(Boolean).join('\n')
    if (text && typeof this.attach === 'function') this.attach(text, 'text/plain')
    scenario.collector.beginStep(UNKNOWN_HOOK)
  })
}

/**
 * The After hook that gives the verdict. When the runner is wrapped, this function is not called:
 * red-steps.ts recognises it and gives the verdict in its place.
 */
export async function verdictHook({ result }: ITestCaseHookParameter): Promise<void> {
  const scenario = scenarios().PickleScenario.open
  if (!scenario) return
  await scenario.awaitPendingWork()
  if (result?.status === 'FAILED') scenario.noteHardError(result.message ?? '')
  const verdict = scenario.end(result?.status ?? 'PASSED')
  if (verdict !== undefined) throw new CheckAssertionError(`\n${verdict}`)
}
