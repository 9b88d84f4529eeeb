/**
 * A largest matching between wanted items and found ones. It grows along augmenting paths, so an
 * item that was taken too early is given up again.
 */
export class Matching {
  /** For each found item the wanted one that has it, or -1. */
  readonly takenBy: Int32Array
  /** For each wanted item the found one that it has, or -1. */
  readonly partnerOf: Int32Array
  /** The wanted item from which a search came to a found one. */
  private readonly cameFrom = new Map<number, number>()

  constructor(
    wanted: number,
    found: number,
    private readonly fits: (wanted: number, found: number) => boolean,
  ) {
    this.partnerOf = new Int32Array(wanted).fill(-1)
    this.takenBy = new Int32Array(found).fill(-1)
  }

  pair(wanted: number, found: number): void {
    this.partnerOf[wanted] = found
    this.takenBy[found] = wanted
  }

  /** Finds `start` a partner, if need be by moving others to another. */
  augment(start: number, candidatesOf: (wanted: number) => readonly number[]): void {
    const waiting = [start]
    for (const wanted of waiting) {
      const candidates = candidatesOf(wanted)
      const free = candidates.find(
        (found) => this.takenBy[found] === -1 && this.fits(wanted, found),
      )
      if (free !== undefined) return this.shift(wanted, free)
      for (const found of candidates) {
        const holder = this.takenBy[found] as number
        if (holder === -1 || this.cameFrom.has(found) || !this.fits(wanted, found)) continue
        this.cameFrom.set(found, wanted)
        waiting.push(holder)
      }
    }
    // What a failed search has reached leads nowhere until the matching changes, so it stays marked.
  }

  private shift(last: number, free: number): void {
    for (
      let [wanted, found] = [last, free];
      found !== -1;
      wanted = this.cameFrom.get(found) ?? -1
    ) {
      const before = this.partnerOf[wanted] as number
      this.pair(wanted, found)
      found = before
    }
    this.cameFrom.clear()
  }
}
