import { AfterStep, Before, BeforeStep, type ITestCaseHookParameter } from '@cucumber/cucumber'
import { CheckAssertionError } from '../../collector/check-assertion-error'
import { warn } from '../../format/terminal'
import { countNotices, formatEntries } from '../../format/verdict'
import { oncePerRun } from '../../log/run-identity'
import { hookSource } from './places'
import { Scenario } from './scenario'

/** Our hooks bound their own waiting. */
export const NO_TIMEOUT = { timeout: -1 }

const A_HOOK = hookSource('a Before or After hook')

/** Without the seam: steps stay green, and carry their failures as attachments. */
export function defineStepHooks(): void {
  Before({ name: 'Start soft checks' }, function ({ gherkinDocument, pickle }) {
    const scenario = new Scenario(this, gherkinDocument, pickle)
    scenario.collector.beginStep(A_HOOK)
    if (scenario.fault) throw scenario.fault
    if (scenario.hasTag('@soft')) {
      oncePerRun('@soft', () =>
        warn('@soft has no effect on public hooks alone: assertions stay hard.'),
      )
    }
  })

  BeforeStep(({ pickleStep }) => {
    const scenario = Scenario.open as Scenario
    const { collector } = scenario
    collector.beginStep(scenario.sourceOf(pickleStep))
    // The user's code has caught the stop.
    if (collector.stop) throw new CheckAssertionError(collector.stop.reason)
  })

  AfterStep(NO_TIMEOUT, async function () {
    const scenario = Scenario.open as Scenario
    await scenario.awaitCallbacks()
    const { kept, counts } = scenario.collector.step
    const total = counts.failure + countNotices(counts)
    if (total > 0 && typeof this.attach === 'function') {
      this.attach(formatEntries(kept, total, 'short').join('\n'), 'text/plain')
    }
    scenario.collector.beginStep(A_HOOK)
  })
}

/** The After hook. With the seam in place, it only marks where the verdict is given. */
export async function verdictHook({ result }: ITestCaseHookParameter): Promise<void> {
  const scenario = Scenario.open
  if (!scenario) return
  await scenario.settle()
  if (result?.status === 'FAILED') scenario.noteHardError(result.message ?? '')
  const verdict = scenario.end(result?.status ?? 'PASSED')
  if (verdict !== undefined) throw new CheckAssertionError(`\n${verdict}`)
}
