/** Shows the progress of a long task as a percentage, if stderr is a terminal. */
export class Progress {
  private done = 0
  private shownPercent: number | undefined

  /**
   * If `total` is below `minTotal`, nothing is shown, because the task ends too soon to read it.
   */
  constructor(
    private readonly label: string,
    private readonly total: number,
    private readonly minTotal: number,
  ) {}

  advance(amount: number): void {
    this.done += amount
    const percent = Math.min(Math.floor((100 * this.done) / this.total), 100)
    if (this.total < this.minTotal || percent === this.shownPercent || !process.stderr.isTTY) return
    this.shownPercent = percent
    process.stderr.write(`\r${this.label}: ${percent}%`)
  }

  clear(): void {
    if (this.shownPercent !== undefined) process.stderr.write('\r\x1b[K')
    this.shownPercent = undefined
  }
}
