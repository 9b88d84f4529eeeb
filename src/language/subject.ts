// A subject is the start of a step in the user's own words, with a function that returns its value.
// The host matches those words as it does for any step, and we match the rest. So `{expectation}`
// is not a parameter type of the host, and cannot collide with one of the user's.
import path from 'node:path'
import { missingElementFrom, NO_ELEMENTS } from '../adapters/elements'
import { awaitPath } from '../collector/eventually'
import { InputError } from '../data/input-error'
import { captureCaller, type EntryPoint, framesOfSites } from '../format/frames'
import { doubtEmptySubject, meansNoElement } from './empty-subject'
import { type Endings, SplitStep } from './endings'
import type { StepSubject } from './expectation-sentences'
import { followPath, type PathTarget } from './paths/follow-path'
import { callerOf, type Sentence } from './sentence'
import { withOwner, wordsOfStep } from './wording'

/** The part of a Cucumber expression that we use. Every host has such an object for each step. */
export interface Expression {
  match(text: string): readonly object[] | null
}

const PLACEHOLDER = ' {expectation}'

/** Matches the source of an arrow function whose body has no braces, by its start or by its end. */
const SHORT_ARROW = /^(?:async\s*)?(?:[\w$]+|\([^()]*\))\s*=>\s*[^\s{]|[^}]$/

/** Returns false if the source shows that the function never returns a value. */
function mayReturn(fn: Subject['getValue']): boolean {
  const source = String(fn)
  return SHORT_ARROW.test(source) || /\breturn\b|\[native code\]/.test(source)
}

export class Subject {
  /** The expression as the user wrote it. */
  readonly title: string
  /** The expression without `{expectation}`. */
  readonly words: string
  /** The host's own options for a step, such as `timeout`. */
  readonly options: object
  readonly getValue: (...args: unknown[]) => unknown
  readonly place: Sentence['place']
  /** Matches the words alone. It matches nothing until `extend` has been called. */
  matchWords: Expression['match'] = () => null

  constructor(
    entry: EntryPoint,
    args: readonly unknown[],
    readonly endings: Endings,
  ) {
    const [title, options, getValue] = args.length > 2 ? args : [args[0], {}, args[1]]
    const words =
      typeof title === 'string' && title.endsWith(PLACEHOLDER)
        ? title.slice(0, -PLACEHOLDER.length)
        : ''
    if (words.trim() === '') {
      throw new TypeError(
        "cucumber-check: softThen needs a text that ends with {expectation}, as in 'the total {expectation}'.",
      )
    }
    this.title = words + PLACEHOLDER
    if (/ (should|must)$/.test(words)) {
      throw new TypeError(
        `cucumber-check: {expectation} includes should and must, so leave that word out of '${this.title}'.`,
      )
    }
    if (typeof getValue !== 'function') {
      throw new TypeError(`cucumber-check: softThen needs a function for '${this.title}'.`)
    }
    this.words = words
    this.options = options as object
    this.getValue = getValue as Subject['getValue']
    // The frame has a source map applied. There is none for a step library in node_modules.
    const [frame] = framesOfSites(captureCaller(entry) ?? [], process.cwd())
    this.place = frame ? { file: path.resolve(frame.file), line: frame.line } : callerOf(entry)
  }

  /** Changes the host's expression for `words`, so that it matches them with an expectation. */
  extend(expression: Expression): void {
    this.matchWords = expression.match.bind(expression)
    expression.match = (text) => {
      for (const split of this.endings.split(text)) {
        const matched = this.matchWords(split.subject)
        if (matched) return [...matched, argumentOf(split)]
      }
      return null
    }
  }

  expectationIn(args: readonly unknown[]): SplitStep | undefined {
    return args.find((arg) => arg instanceof SplitStep)
  }

  /**
   * Runs a step. `args` are what the host passes: the arguments of the user's function, the
   * expectation, the table or doc string if there is one, and perhaps a callback.
   */
  async run(world: object, args: readonly unknown[]): Promise<void> {
    const split = this.expectationIn(args)
    /* c8 ignore next -- every supported host lets us extend the expression */
    if (!split)
      throw new Error('cucumber-check: softThen does not support this version of the host.')
    const { subject, ending, groups } = split
    const position = args.indexOf(split)
    const stepArguments = args.slice(position + 1).filter((arg) => typeof arg !== 'function')
    if (stepArguments.length !== Number(ending.hasArgument)) {
      throw new InputError(
        ending.hasArgument
          ? 'this step needs one table or doc string below it.'
          : 'this step takes no table or doc string. Only a step that ends with a colon does.',
      )
    }
    const evaluate: StepSubject['evaluate'] = async (evaluator, report, _reader, expectation) => {
      const returned = this.getValue.apply(world, args.slice(0, position))
      const value = await awaitPath(subject, returned).catch(missingElementOrThrow)
      const isMissing = meansNoElement(value, expectation, String(this.getValue))
      const words = { owner: subject, ...wordsOfStep(expectation) }
      for (const target of await this.targetsOf(subject, isMissing ? NO_ELEMENTS : value)) {
        const results = doubtEmptySubject(target.value, expectation, await evaluator(target))
        report(
          results.map((result) => ({
            ...result,
            mismatches: withOwner(result.mismatches, result.note.field ?? '', words),
          })),
        )
      }
    }
    await ending.run(world, { evaluate }, [...groups, ...stepArguments])
  }

  private targetsOf(name: string, value: unknown): PathTarget[] | Promise<PathTarget[]> {
    if (value !== undefined) return followPath({ path: name, value }, [])
    // A function that lacks its `return` would satisfy `not exist`, whatever the program does.
    if (!mayReturn(this.getValue)) {
      return [
        { path: name, value, problem: 'cannot be read: its function has no return statement' },
      ]
    }
    const problem = 'does not exist: its function returned undefined'
    return [{ path: name, value, problem, isMissing: true }]
  }
}

function missingElementOrThrow(error: unknown): unknown {
  const missing = missingElementFrom(error)
  if (!missing) throw error
  return missing
}

/** Presents the expectation to the host as one more argument of the step. */
function argumentOf(split: SplitStep): object {
  const start = split.subject.length + 1
  const value = split.expectation
  const parameterType = { name: 'expectation' }
  return {
    group: { start, end: start + value.length, value, children: [] },
    parameterType,
    getParameterType: () => parameterType,
    getValue: () => split,
  }
}
