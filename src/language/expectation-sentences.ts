// This file builds the sentences of the form `"path" should …`. It handles what they all
// share: the subject, a count, `must` and `eventually`. An `ExpectationForm` supplies the rest.
import { QUOTED_PATH } from '../data/quotes'
import { onFirstUse } from '../format/on-first-use'
import { DATA_FILE } from './data-file'
import type { PathTarget } from './paths/follow-path'
import type { LocatedResult } from './result'
import {
  callerOf,
  COUNT_PATTERN,
  FILE_SUBJECT_PREFIX,
  type Phrasing,
  type Sentence,
} from './sentence'
import type { WorldReader } from './world-reader'

const runner = onFirstUse(() => require('./run-expectation') as typeof import('./run-expectation'))
const worldReader = onFirstUse(() => require('./world-reader') as typeof import('./world-reader'))

/** Evaluates an expectation for one target of the step's path. It records nothing. */
export interface Evaluator {
  (target: PathTarget): LocatedResult[] | Promise<LocatedResult[]>
  /** If the target is a file, its header is the first row that has these columns. */
  readonly columns?: readonly string[]
}

/** Describes the part of a sentence that follows `should`. */
export interface ExpectationForm<Argument = never> {
  /** Matches what follows `should`. It is a regular expression's source with no capturing group. */
  readonly pattern: string
  /** A short description of what follows `should`. */
  readonly title: string
  /** Each `form` starts after `should`. Only a form whose subject is a file is written in full. */
  readonly phrasings: readonly Phrasing[]
  /** True if the step has a table or a doc string. */
  readonly hasArgument?: boolean
  readonly hasNoTimeout?: boolean
  /** True if the subject may be a file, as in `the data in "items.csv" should …`. */
  readonly takesFile?: boolean
  /** Parses the rest of the step once, and throws if the step has a mistake. */
  prepare(
    text: string,
    argument: Argument,
    reader: WorldReader,
    isFileSubject: boolean,
  ): Evaluator | Promise<Evaluator>
}

/** The part of a sentence from `should` on. It may also follow a subject that `softThen` defines. */
export interface Ending {
  /** The source of a regular expression. Its groups are the first of the `args` of `run`. */
  readonly source: string
  readonly isEventual: boolean
  readonly hasArgument: boolean
  run(world: object, subject: StepSubject, args: readonly unknown[]): Promise<void>
}

/** The first words in the form of an expectation about a path. */
export const SUBJECT = '"path" should'

const TIMEOUT_PATTERN = String.raw`(?: within (\d+(?:\.\d+)?) seconds?)?`

/**
 * Creates two sentences, one without and one with `eventually`. Both accept `should` or `must`, and
 * a count before the path.
 */
export function expectationSentences<Argument = never>(
  form: ExpectationForm<Argument>,
): Sentence[] {
  const location = callerOf(expectationSentences)
  const subject = `(?:${COUNT_PATTERN})?${QUOTED_PATH}${form.takesFile ? `|${FILE_SUBJECT_PREFIX}${DATA_FILE}` : ''}`
  return [false, true].map((isEventual) => {
    const rest = isEventual
      ? ` eventually (${form.pattern})${TIMEOUT_PATTERN}`
      : ` (${form.pattern})`
    const ending: Ending = {
      source: `(should|must)${rest}`,
      isEventual,
      hasArgument: form.hasArgument ?? false,
      run: (...args) => runner().runExpectation(form, isEventual, ...args),
    }
    return {
      pattern: new RegExp(`^(${subject}) ${ending.source}$`),
      title: `${SUBJECT}${isEventual ? ' eventually' : ''} ${form.title}`,
      place: location,
      phrasings: isEventual
        ? []
        : form.phrasings.map((phrasing) => ({
            ...phrasing,
            form: phrasing.form.startsWith(FILE_SUBJECT_PREFIX)
              ? phrasing.form
              : `${SUBJECT} ${phrasing.form}`,
          })),
      // The groups are the subject, the verb, the expectation and, with `eventually`, the timeout.
      arity: (isEventual ? 4 : 3) + (form.hasArgument ? 1 : 0),
      hasNoTimeout: isEventual || form.hasNoTimeout,
      run: async (world, [words, ...args]) =>
        ending.run(world, runner().parseSubject(words as string), args),
      ending,
    }
  })
}

/** What a step is about: a path, a file, or the value of a user's function. */
export interface StepSubject {
  readonly isFile?: boolean
  /**
   * Reads the subject, evaluates it, and gives the results for each of its values to `report`. Under
   * `eventually`, it is called for each try.
   */
  evaluate(
    evaluator: Evaluator,
    report: (results: readonly LocatedResult[]) => void,
    reader: WorldReader,
    text: string,
  ): Promise<void>
}

/** Wraps an evaluator, so that a target without a value fails before it reaches the evaluator. */
export function requireValue(evaluate: Evaluator): Evaluator {
  return (target) =>
    target.problem ? [worldReader().missingValueResult(target)] : evaluate(target)
}
