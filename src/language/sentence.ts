/** One way to say something, for the list of steps, the docs, the editor and "did you mean". */
export interface Phrasing {
  /**
   * The words, in which a quoted word stands for any quoted text, `N` for a number, another capital
   * or `LIST` for a value, `a/b` for either word, and `[…]` for what may be left out.
   */
  readonly form: string
  readonly meaning: string
  /** A whole step, with its table or doc string, that holds for the sample World of the tests. */
  readonly example: string
}

/** A ready-made step. It knows no host. */
export interface Sentence {
  readonly pattern: RegExp
  readonly phrasings: readonly Phrasing[]
  /** A comparison of the user's wins over a sentence of ours. */
  readonly isUsers?: boolean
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
