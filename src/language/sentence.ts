import { QUOTED_PATH } from '../data/quotes'
import { captureCaller, type EntryPoint } from '../format/frames'
import type { Ending } from './expectation-sentences'

/** One way to write a step. The list of steps, the docs, the editor and "did you mean" use it. */
export interface Phrasing {
  /**
   * The words of the step, such as `"path" should/must be about V [within T]`. A quoted word stands
   * for any quoted text, and `N` for a number. Any other capital letter, `LIST`, `TIME` and `REGEX`
   * stand for a value. `a/b` means either word, and `[…]` marks an optional part.
   */
  readonly form: string
  readonly meaning: string
  /** A whole step, with its table or doc string. It must pass for the sample World of the tests. */
  readonly example: string
}

/** A ready-made step. It does not depend on any host. */
export interface Sentence {
  /** A short text that reports show instead of the long pattern. */
  readonly title: string
  /** The file and line where the sentence is defined. */
  readonly place?: { readonly file: string; readonly line: number }
  readonly pattern: RegExp
  readonly phrasings: readonly Phrasing[]
  /** True if it comes from `defineComparison`. It then wins over a built-in sentence. */
  readonly isCustom?: boolean
  /** The number of groups in the pattern, plus one if the step has a table or a doc string. */
  readonly arity: number
  /**
   * True if the host's step timeout must be turned off. Such a step has its own timeout, or reads a
   * file that may be large.
   */
  readonly hasNoTimeout?: boolean
  /** Only a sentence of the form `"path" should …` has this. */
  readonly ending?: Ending
  run(world: object, args: readonly unknown[]): unknown
}

/** Returns the file and line from which `entry` was called. */
export function callerOf(entry: EntryPoint): Sentence['place'] {
  const [site] = captureCaller(entry) ?? []
  const file = site?.getFileName()
  return file ? { file, line: site?.getLineNumber() ?? 0 } : undefined
}

/** Creates a sentence that has only one phrasing. */
export function sentence(parts: Omit<Sentence, 'title' | 'phrasings'> & Phrasing): Sentence {
  const { form, meaning, example, ...rest } = parts
  return {
    ...rest,
    title: form,
    phrasings: [{ form, meaning, example }],
    place: callerOf(sentence),
  }
}

/** The part of a host's data table that the sentences use. */
export interface StepTable {
  raw(): string[][]
}

/**
 * If several definitions match a step, the one with the highest rank wins. The user's own step
 * definition, which has no `Sentence`, comes first. Then come a subject of `softThen`, a custom
 * comparison, and last a built-in sentence.
 */
export function rankOfStep(sentence: Sentence | 'subject' | undefined): number {
  if (!sentence) return 3
  if (sentence === 'subject') return 2
  return sentence.isCustom ? 1 : 0
}

/** Matches a count before a path, such as `at least 2 of `. */
export const COUNT_PATTERN = String.raw`(?:(?:at least|at most|exactly) \d+|none) of `

/** These words come before a subject that is a file. */
export const FILE_SUBJECT_PREFIX = 'the data in '

/** Matches a list of paths, such as `"a", "b" and "c"`. */
export const PATHS = `${QUOTED_PATH}(?:(?:,? and |, )${QUOTED_PATH})*`

/** Matches the ending of a sentence that ignores fields, or nothing. It has no capturing group. */
export const IGNORING = `(?:,? ignoring ${PATHS})?`
