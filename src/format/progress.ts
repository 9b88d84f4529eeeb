/** Shows on a terminal how much of a long piece of work is done. */
export class Progress {
  private done = 0
  private shown: number | undefined

  /** Work of less than `least` is over before anyone could read a percentage. */
  constructor(
    private readonly label: string,
    private readonly total: number,
    private readonly least: number,
  ) {}

  advance(amount: number): void {
    this.done += amount
    const percent = Math.min(Math.floor((100 * this.done) / this.total), 100)
    if (this.total < this.least || percent === this.shown || !process.stderr.isTTY) return
    this.shown = percent
    process.stderr.write(`\r${this.label}: ${percent}%`)
  }

  clear(): void {
    if (this.shown !== undefined) process.stderr.write('\r\x1b[K')
    this.shown = undefined
  }
}
