// This file builds and runs the sentences of the form `"path" should …`. It handles what they all
// share: the subject, a count, `must` and `eventually`. An `ExpectationForm` supplies the rest.
import { Call } from '../collector/call'
import { checkpoint } from '../collector/checkpoint'
import { currentCollector } from '../collector/current'
import { eventually, TIMING_RULES } from '../collector/eventually'
import type { NoteOptions } from '../collector/note'
import { QUOTED_PATH, unquote } from '../data/quotes'
import { COUNT_PATTERN, evaluateCount, parseCount } from './count'
import { DATA_FILE, parseDataFile } from './data-file'
import { lazily } from './lazily'
import type { PathTarget } from './paths/follow-path'
import { EVERY, extendPath, isMultiSelector, parsePath, type PathPart } from './paths/parse-path'
import { type LocatedResult, record } from './result'
import { callerOf, type Phrasing, type Sentence } from './sentence'
import { andThen } from './task'
import { wordsOfStep } from './wording'
import { missingValueResult, WorldReader } from './world-reader'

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

const FILE_SUBJECT_PREFIX = 'the data in '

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
      run: (...args) => runExpectation(form, isEventual, ...args),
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
        ending.run(world, parseSubject(words as string), args),
      ending,
    }
  })
}

/** What a step is about: a path, a file, or the value of a user's function. */
export interface StepSubject {
  readonly isFile?: boolean
  /** Reads the subject and evaluates it. Under `eventually`, it is called for each try. */
  evaluate(evaluator: Evaluator, reader: WorldReader, text: string): AsyncIterable<LocatedResult[]>
}

/** Parses the words before `should` in a ready-made step. */
function parseSubject(subject: string): StepSubject {
  if (subject.startsWith(FILE_SUBJECT_PREFIX)) {
    const [file] = parseDataFile(subject.slice(FILE_SUBJECT_PREFIX.length))
    return {
      isFile: true,
      async *evaluate(evaluator, { cwd }) {
        const value = await lazily.files.openDataFile({ ...file, columns: evaluator.columns }, cwd)
        yield evaluator({ path: file.file, value })
      },
    }
  }
  const countText = new RegExp(`^${COUNT_PATTERN}`).exec(subject)?.[0] ?? ''
  const count = countText ? parseCount(countText) : undefined
  const parsedPath = parsePath(unquote(subject.slice(countText.length)))
  const parts: readonly PathPart[] =
    count && !parsedPath.some(isMultiSelector) ? [...parsedPath, EVERY] : parsedPath
  return {
    async *evaluate(evaluator, reader, text) {
      const targets = await reader.follow(parts)
      if (count) {
        const path = parts.reduce<string>(extendPath, '')
        yield evaluateCount(count, path, targets, text, evaluator, reader)
      } else {
        for (const target of targets) yield evaluator(target)
      }
    },
  }
}

/** `args` are the verb, the expectation, the timeout of `eventually`, and the table or doc string. */
async function runExpectation<Argument>(
  form: ExpectationForm<Argument>,
  isEventual: boolean,
  world: object,
  subject: StepSubject,
  args: readonly unknown[],
): Promise<void> {
  const [verb, text, seconds] = args as [string, string, string | null]
  const reader = new WorldReader(world)
  const evaluate = await form.prepare(
    text,
    args.at(-1) as Argument,
    reader,
    subject.isFile ?? false,
  )
  const evaluator: Evaluator = (place) =>
    andThen(evaluate(place), (results) =>
      results.map((result) => (result.place ? result : { ...result, place })),
    )
  Object.assign(evaluator, { columns: evaluate.columns })
  // `must` makes a failure critical, so that no `failOn` setting can turn it into a warning.
  const note: NoteOptions = verb === 'must' ? { severity: 'critical' } : {}
  const words = wordsOfStep(text)
  let hasPassed = false
  const attempt = async (): Promise<void> => {
    hasPassed = false
    let allPassed = true
    reader.beginAttempt()
    for await (const results of subject.evaluate(evaluator, reader, text)) {
      for (const result of results) if (!record(result, note, words)) allPassed = false
    }
    hasPassed = allPassed
  }
  const timeout = seconds ? Number(seconds) * 1000 : undefined
  if (isEventual) {
    const call = new Call(currentCollector(), 'eventually')
    if (call.applyNote(note, { timeout }, TIMING_RULES)) await call.track(eventually(call, attempt))
  } else {
    await attempt()
  }
  if (verb === 'must' && !hasPassed) checkpoint(currentCollector(), 'a must step failed')
}

/** Wraps an evaluator, so that a target without a value fails before it reaches the evaluator. */
export function requireValue(evaluate: Evaluator): Evaluator {
  return (target) => (target.problem ? [missingValueResult(target)] : evaluate(target))
}
