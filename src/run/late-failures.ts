import { echo, warn } from '../format/terminal'
import { count } from '../format/text'
import type { Markers } from '../log/markers'
import { overruleSuccess } from './early-exit'

const MOST_SHOWN = 100
const MARKER = 'late failure'

/** Those of all runs in this process, whose exit code they share. */
const watched = new Set<LateFailures>()

/** The failures that no verdict can carry any more, and that fail the run as a whole. */
export class LateFailures {
  /** Those of this worker. */
  count = 0

  constructor(private readonly markers: Markers) {}

  /** In this worker or in any other. */
  get hasAny(): boolean {
    return this.markers.has(MARKER)
  }

  add(describe: () => { entry: string; scenario: string }): void {
    this.watch()
    this.markers.claim(MARKER)
    if (++this.count > MOST_SHOWN) return
    const { entry, scenario } = describe()
    echo(entry)
    warn(
      `this check failed after the scenario ${scenario} had ended, so the run fails. Is an await missing?`,
    )
  }

  /** A host sets the exit code last, so it can only be overruled on the way out. */
  watch(): void {
    if (watched.size === 0) process.prependListener('exit', exitAsFailed)
    watched.add(this)
  }
}

function exitAsFailed(code: number): void {
  const all = [...watched]
  if (!all.some((late) => late.hasAny)) return
  overruleSuccess(code)
  const total = all.reduce((sum, late) => sum + late.count, 0)
  if (total > 0) warn(`the run fails: ${count(total, 'check')} failed after the end of a scenario.`)
}
