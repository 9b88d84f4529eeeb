import { captureCaller, type EntryPoint } from '../format/frames'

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
  /** Stands for the pattern wherever people read it. */
  readonly title: string
  /** Where it is defined. */
  readonly place?: { readonly file: string; readonly line: number }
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

/** Where `entry` was called. */
export function callerOf(entry: EntryPoint): Sentence['place'] {
  const [site] = captureCaller(entry) ?? []
  const file = site?.getFileName()
  return file ? { file, line: site?.getLineNumber() ?? 0 } : undefined
}

/** A sentence that has one form. */
export function sentence(parts: Omit<Sentence, 'title' | 'phrasings'> & Phrasing): Sentence {
  const { form, meaning, example, ...rest } = parts
  return {
    ...rest,
    title: form,
    phrasings: [{ form, meaning, example }],
    place: callerOf(sentence),
  }
}

/** What a host hands on of a data table. */
export interface StepTable {
  raw(): string[][]
}

/** Where several definitions match, the highest wins: the user's own step, which is no sentence, and then the user's own comparison. */
export function rankOfStep(sentence: Sentence | undefined): number {
  return sentence ? Number(sentence.isUsers ?? 0) : 2
}
