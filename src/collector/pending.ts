import { endsWithin } from './clock'

/** This class tracks async work that has started, and that the user may not have awaited. */
export class Pending {
  private readonly running = new Map<Promise<unknown>, () => void>()

  get size(): number {
    return this.running.size
  }

  /** Tracks `work`. `onTimeout` is called if it is still running when `waitAtMost` times out. */
  add(work: Promise<unknown>, onTimeout: () => void): void {
    const remove = (): boolean => this.running.delete(settled)
    const settled: Promise<unknown> = work.then(remove, remove)
    this.running.set(settled, onTimeout)
  }

  /** Waits until all the work has ended, including any that is added while it waits. */
  async finished(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running.keys())
  }

  /** Waits for the work up to a timeout, and then stops tracking whatever is still running. */
  async waitAtMost(milliseconds: number): Promise<void> {
    if (await endsWithin(this.finished(), milliseconds)) return
    const unfinished = [...this.running.values()]
    this.running.clear()
    for (const onTimeout of unfinished) onTimeout()
  }
}
