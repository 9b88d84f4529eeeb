import { safely } from '../format/safely'
import { echo, warn } from '../format/terminal'

/** A scenario whose verdict is still to come. */
interface UnfinishedScenario {
  /** Returns the failure message of the scenario, or undefined if no check has failed. */
  verdict(): string | undefined
}

const unfinished = new Set<UnfinishedScenario>()

/**
 * Makes sure that failed checks are not lost if the process ends in the middle of the scenario.
 * Steps continue after a failed check, and a later step may end the process with code 0: it may
 * call `process.exit`, or await a promise that never settles.
 */
export function addExitGuard(scenario: UnfinishedScenario): void {
  if (unfinished.size === 0) process.on('exit', printVerdicts)
  unfinished.add(scenario)
}

export function removeExitGuard(scenario: UnfinishedScenario): void {
  unfinished.delete(scenario)
  if (unfinished.size === 0) process.off('exit', printVerdicts)
}

function printVerdicts(code: number): void {
  for (const scenario of unfinished) {
    const verdict = scenario.verdict()
    if (verdict === undefined) continue
    forceFailingExitCode(code)
    safely(() => echo(verdict))
    warn('the process ended in the middle of a scenario with these failed checks.')
  }
}

/**
 * Changes the exit code to 1 if a shell would read it as success. Call it in an `exit` listener.
 * The code can be the string '0', which Node passes on unchanged. It can also be 256, because a
 * shell sees only the lowest eight bits.
 */
export function forceFailingExitCode(code: number | string): void {
  if (Number(code) % 256 === 0) process.exitCode = 1
}
