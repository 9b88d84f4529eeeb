import { formatEntry } from '../format/entry'
import type { Doubt } from '../format/failure'
import { echo, warn } from '../format/terminal'
import type { Markers } from '../log/markers'

const MAX_PRINTED = 20

/**
 * Prints each distinct doubt once, and at most `MAX_PRINTED` doubts in a run. Both limits hold
 * across all workers, because a worker must claim a marker for the doubt and one for its number.
 */
export class DoubtPrinter {
  private index = 0

  constructor(private readonly markers: Markers) {}

  print(doubt: Doubt): void {
    const { file, line } = doubt.frames.at(-1) ?? doubt.step ?? {}
    if (this.index > MAX_PRINTED) return
    if (!this.markers.claim(`doubt ${file}:${line} ${doubt.message}`)) return
    while (this.index <= MAX_PRINTED && !this.markers.claim(`doubt number ${this.index}`)) {
      this.index++
    }
    if (this.index < MAX_PRINTED) echo(formatEntry(doubt, 'short'))
    if (this.index === MAX_PRINTED) {
      warn(`there are more than ${MAX_PRINTED} doubts. The run report lists them all.`)
    }
  }
}
