/** A ready-made step. It knows no host. */
export interface Sentence {
  readonly pattern: RegExp
  /** How many groups the pattern has, and one more for a table or a doc string. */
  readonly arity: number
  /** It bounds its own waiting, or its work grows with a file: a time-out would get in the way. */
  readonly isLong?: boolean
  run(world: object, args: readonly unknown[]): unknown
}

/** What a host hands on of a data table. */
export interface StepTable {
  raw(): string[][]
}
