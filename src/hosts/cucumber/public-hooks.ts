import type { ITestCaseHookParameter } from '@cucumber/cucumber'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import { cucumber } from './cucumber'
import { hookSource } from './places'
import { PickleScenario } from './scenario'

/** Our hooks bound their own waiting. */
export const NO_TIMEOUT = { timeout: -1 }

const A_HOOK = hookSource('a Before or After hook')

/** Without the seam: steps stay green, and carry their failures as attachments. */
export function defineStepHooks(): void {
  const { AfterStep, Before, BeforeStep } = cucumber()
  Before({ name: 'Start soft checks' }, function ({ gherkinDocument, pickle }) {
    const scenario = new PickleScenario(this, gherkinDocument, pickle)
    scenario.collector.beginStep(A_HOOK)
    if (scenario.setupError) throw scenario.setupError
    if (scenario.isSoft)
      scenario.run.warnOnce('@soft has no effect on public hooks alone: assertions stay hard.')
  })

  BeforeStep(({ pickleStep }) => {
    const scenario = PickleScenario.open as PickleScenario
    const { collector } = scenario
    collector.beginStep(scenario.sourceOf(pickleStep))
    // The user's code has caught the stop.
    if (collector.stop) throw new CheckAssertionError(collector.stop.reason)
  })

  AfterStep(NO_TIMEOUT, async function ({ result }) {
    const scenario = PickleScenario.open as PickleScenario
    await scenario.awaitCallbacks()
    const { step } = scenario.collector
    if (result.status !== 'PASSED') step.stoppedEarly = true
    const text = [step.describeFailures('line'), step.takeNotices()].filter(Boolean).join('\n')
    if (text && typeof this.attach === 'function') this.attach(text, 'text/plain')
    scenario.collector.beginStep(A_HOOK)
  })
}

/** The After hook. With the seam in place, it only marks where the verdict is given. */
export async function verdictHook({ result }: ITestCaseHookParameter): Promise<void> {
  const scenario = PickleScenario.open
  if (!scenario) return
  await scenario.settle()
  if (result?.status === 'FAILED') scenario.noteHardError(result.message ?? '')
  const verdict = scenario.end(result?.status ?? 'PASSED')
  if (verdict !== undefined) throw new CheckAssertionError(`\n${verdict}`)
}
