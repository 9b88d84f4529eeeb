/** This counts by name. Once it holds `maxNames` names, new ones count as `(all others)`. */
export class Counter extends Map<string, number> {
  constructor(private readonly maxNames = 1000) {
    super()
  }

  add(name: string, amount = 1): void {
    const key = this.size < this.maxNames || this.has(name) ? name : '(all others)'
    this.set(key, (this.get(key) ?? 0) + amount)
  }

  /** Returns the count of a name, or 0 if it was never added. */
  of(name: string): number {
    return this.get(name) ?? 0
  }
}
