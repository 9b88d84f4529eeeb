/** Counts by name. Names past the limit are counted together. */
export class Counter extends Map<string, number> {
  constructor(private readonly most = 1000) {
    super()
  }

  add(name: string, amount = 1): void {
    const key = this.size < this.most || this.has(name) ? name : '(all others)'
    this.set(key, (this.get(key) ?? 0) + amount)
  }

  of(name: string): number {
    return this.get(name) ?? 0
  }
}
