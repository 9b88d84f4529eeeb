/** Tests whether an expected item matches an actual item. */
export type PairTest = (expectedIndex: number, actualIndex: number) => boolean

/**
 * Pairs as many expected items as possible with actual items (a maximum bipartite matching).
 *
 * Taking the first match is not enough. With the expected items `[like.number, 1]` and the actual
 * items `[1, 2]`, `like.number` may take the 1. It must then move to the 2, so that the expected 1
 * gets a partner. A chain of such moves is called an augmenting path.
 */
export class Matching {
  /** Holds, for each actual item, the index of its expected partner, or -1. */
  readonly takenBy: Int32Array
  /** Holds, for each expected item, the index of its actual partner, or -1. */
  readonly partnerOf: Int32Array
  /** Maps each actual item that a search has reached to the expected item that it came from. */
  private readonly cameFrom = new Map<number, number>()

  constructor(
    expectedCount: number,
    actualCount: number,
    private readonly matches: PairTest,
  ) {
    this.partnerOf = new Int32Array(expectedCount).fill(-1)
    this.takenBy = new Int32Array(actualCount).fill(-1)
  }

  pair(expectedIndex: number, actualIndex: number): void {
    this.partnerOf[expectedIndex] = actualIndex
    this.takenBy[actualIndex] = expectedIndex
  }

  /** Finds a partner for the expected item `start`. It may move other items to new partners. */
  augment(start: number, candidatesOf: (expectedIndex: number) => readonly number[]): void {
    const queue = [start]
    for (const expectedIndex of queue) {
      const candidates = candidatesOf(expectedIndex)
      const free = candidates.find(
        (index) => this.takenBy[index] === -1 && this.matches(expectedIndex, index),
      )
      if (free !== undefined) return this.applyPath(expectedIndex, free)
      for (const actualIndex of candidates) {
        const holder = this.takenBy[actualIndex] as number
        if (holder === -1 || this.cameFrom.has(actualIndex)) continue
        if (!this.matches(expectedIndex, actualIndex)) continue
        this.cameFrom.set(actualIndex, expectedIndex)
        queue.push(holder)
      }
    }
    // The search failed. We keep `cameFrom`, so that later searches skip these items. They cannot
    // lead to a free partner until the matching changes.
  }

  /** Goes back along the path that the search found, and gives each item its new partner. */
  private applyPath(last: number, free: number): void {
    let expectedIndex = last
    let actualIndex = free
    while (actualIndex !== -1) {
      const previousPartner = this.partnerOf[expectedIndex] as number
      this.pair(expectedIndex, actualIndex)
      actualIndex = previousPartner
      expectedIndex = this.cameFrom.get(actualIndex) ?? -1
    }
    this.cameFrom.clear()
  }
}
