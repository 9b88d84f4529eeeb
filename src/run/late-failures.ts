import { echo, warn } from '../format/terminal'
import { count } from '../format/text'
import type { Markers } from '../log/markers'
import { forceFailingExitCode } from './early-exit'

const MAX_PRINTED = 100
const MARKER = 'late failure'

/** This set has one item for each watched run in the process, since they share one exit code. */
const watched = new Set<LateFailures>()

/** Counts the checks that fail after the verdict of their scenario. They fail the whole run. */
export class LateFailures {
  /** The number of late failures in this worker. */
  count = 0
  /** This is called after each late failure, for a host that must tell another process. */
  onAdd: (() => void) | undefined

  constructor(private readonly markers: Markers) {}

  /** True if this worker or any other has had a late failure. */
  get hasAny(): boolean {
    return this.markers.has(MARKER)
  }

  /** `scenario` is missing for a check that was made outside any scenario. */
  add(describe: () => { entry: string; scenario?: string }): void {
    this.watch()
    this.markers.claim(MARKER)
    this.count++
    this.onAdd?.()
    if (this.count > MAX_PRINTED) return
    const { entry, scenario } = describe()
    echo(entry)
    warn(
      scenario === undefined
        ? 'this check failed outside any scenario, so the run fails.'
        : `this check failed after the scenario ${scenario} had ended, so the run fails. Is an await missing?`,
    )
  }

  /**
   * Makes the process exit with a failing code if there was a late failure. The host sets the exit
   * code as its last action, so we can only change it in an `exit` listener.
   */
  watch(): void {
    if (watched.size === 0) process.prependListener('exit', exitAsFailed)
    watched.add(this)
  }
}

function exitAsFailed(code: number): void {
  const runs = [...watched]
  if (!runs.some((late) => late.hasAny)) return
  forceFailingExitCode(code)
  const total = runs.reduce((sum, late) => sum + late.count, 0)
  if (total > 0) warn(`the run fails: ${count(total, 'check')} failed after the end of a scenario.`)
}
