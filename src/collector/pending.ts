import { endsWithin } from './clock'

/** Work that was started and may not have been awaited. */
export class Pending {
  private readonly running = new Map<Promise<unknown>, () => void>()

  get size(): number {
    return this.running.size
  }

  /** `giveUp` is called if the work is still running when a wait for it runs out. */
  add(work: Promise<unknown>, giveUp: () => void): void {
    const forget = (): boolean => this.running.delete(settled)
    const settled: Promise<unknown> = work.then(forget, forget)
    this.running.set(settled, giveUp)
  }

  /** Also waits for the work that is started meanwhile. */
  async finished(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running.keys())
  }

  async settle(milliseconds: number): Promise<void> {
    if (await endsWithin(this.finished(), milliseconds)) return
    const unfinished = [...this.running.values()]
    this.running.clear()
    for (const giveUp of unfinished) giveUp()
  }
}
