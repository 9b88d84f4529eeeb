import { safely } from '../format/safely'
import { echo, warn } from '../format/terminal'

/** A scenario whose verdict is still to come. */
interface Unfinished {
  /** The text with which it must fail, if it must. */
  verdict(): string | undefined
}

const unfinished = new Set<Unfinished>()

/**
 * Steps run on after a failed check, and one of them may end the process with code 0: by
 * `process.exit`, or by a promise that nothing will settle. The failure must outlive that.
 */
export function guardExit(scenario: Unfinished): void {
  if (unfinished.size === 0) process.on('exit', tellVerdicts)
  unfinished.add(scenario)
}

export function releaseExit(scenario: Unfinished): void {
  unfinished.delete(scenario)
  if (unfinished.size === 0) process.off('exit', tellVerdicts)
}

function tellVerdicts(code: number): void {
  for (const scenario of unfinished) {
    const verdict = scenario.verdict()
    if (verdict === undefined) continue
    overruleSuccess(code)
    safely(() => echo(verdict))
    warn('the process ended in the middle of a scenario with these failed checks.')
  }
}

/**
 * For a listener to `exit`: overrules a code that a shell would take for success. Node hands on the
 * text '0' as it came, and a shell sees only the lowest eight bits.
 */
export function overruleSuccess(code: number | string): void {
  if (Number(code) % 256 === 0) process.exitCode = 1
}
