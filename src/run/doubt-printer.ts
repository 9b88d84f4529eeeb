import { formatEntry } from '../format/entry'
import type { Doubt } from '../format/failure'
import { echo, warn } from '../format/terminal'
import type { Markers } from '../log/markers'

const MOST_TOLD = 20

/** Prints each distinct doubt once, and so many in all, whichever worker meets them. */
export class DoubtPrinter {
  private next = 0

  constructor(private readonly markers: Markers) {}

  print(doubt: Doubt): void {
    const { file, line } = doubt.frames.at(-1) ?? doubt.step ?? {}
    if (this.next > MOST_TOLD || !this.markers.claim(`doubt ${file}:${line} ${doubt.message}`))
      return
    while (this.next <= MOST_TOLD && !this.markers.claim(`doubt number ${this.next}`)) this.next++
    if (this.next < MOST_TOLD) echo(formatEntry(doubt, 'short'))
    if (this.next === MOST_TOLD)
      warn(`there are more than ${MOST_TOLD} doubts. The run report lists them all.`)
  }
}
