// Registers the ready-made steps, which the code calls sentences, as Cucumber step definitions.

import path from 'node:path'
import { InputError } from '../../data/input-error'
import { rankOfStep, type Sentence } from '../../language/sentence'
import type { Expression, Subject } from '../../language/subject'
import { cucumber, wdioWorkerId } from './cucumber'
import type { SupportCodeLibrary } from './support-seam'

interface StepDefinition {
  readonly expression: Expression
  options: { readonly timeout?: number }
  readonly unwrappedCode?: unknown
  readonly code?: unknown
  matchesStepName(text: string): boolean
  getInvocationParameters(request: object): Promise<{ readonly parameters: readonly unknown[] }>
}

const sentencesByCode = new WeakMap<object, Sentence>()

const subjectsByCode = new WeakMap<object, Subject>()

export const definedSentences: Sentence[] = []
export const definedSubjects: Subject[] = []

const codeOf = (definition: StepDefinition): object =>
  (definition.unwrappedCode ?? definition.code) as object

const sentenceOf = (definition: StepDefinition): Sentence | undefined =>
  sentencesByCode.get(codeOf(definition))

/**
 * Defines a step for each sentence. WebdriverIO resets the support code after it has loaded its
 * `requireModule` files, so in its workers `install` defines the steps later.
 */
export function defineSentences(sentences: readonly Sentence[]): void {
  definedSentences.push(...sentences)
  if (!wdioWorkerId) sentences.forEach(defineSentence)
}

export function defineSentence(sentence: Sentence): void {
  function code(this: object, ...args: unknown[]): unknown {
    // Without a table or doc string, Cucumber's callback takes its place. If we returned a promise
    // then, Cucumber would not await it, and its rejection would end the whole run.
    if (typeof args[sentence.arity - 1] === 'function') {
      throw new InputError('this step needs one table or doc string below it.')
    }
    return sentence.run(this, args.slice(0, sentence.arity))
  }
  // Cucumber checks the number of parameters of a step function.
  Object.defineProperty(code, 'length', { value: sentence.arity })
  sentencesByCode.set(code, sentence)
  cucumber().Then(sentence.pattern, sentence.hasNoTimeout ? { timeout: -1 } : {}, code)
}

/** Defines a step for the words before `{expectation}`. `adjustDefinitions` adds the rest. */
export function defineSubject(subject: Subject): void {
  function code(this: object, ...args: unknown[]): Promise<void> {
    return subject.run(this, args)
  }
  subjectsByCode.set(code, subject)
  cucumber().Then(subject.words, subject.options, code)
  definedSubjects.push(subject)
}

export function adjustDefinitions(library: SupportCodeLibrary, cwd: string): void {
  const definitions = (library.stepDefinitions ?? []) as unknown as StepDefinition[]
  for (const definition of definitions) {
    const subject = subjectsByCode.get(codeOf(definition))
    if (subject) acceptExpectations(definition, subject)
    setTitleAndLocation(definition, subject ?? sentenceOf(definition), cwd)
  }
  preferUserSteps(definitions)
}

/**
 * Lets the one definition of a subject serve every expectation. Cucumber would otherwise need
 * separate definitions for steps with and without a table, and with and without a timeout.
 */
function acceptExpectations(definition: StepDefinition, subject: Subject): void {
  subject.extend(definition.expression)
  const { options } = definition
  const getParameters = definition.getInvocationParameters.bind(definition)
  Object.assign(definition, { pattern: subject.title })
  definition.getInvocationParameters = async (request) => {
    const invocation = await getParameters(request)
    // `eventually` has its own timeout. Cucumber reads the options after the parameters.
    const isEventual = subject.expectationIn(invocation.parameters)?.ending.isEventual
    definition.options = isEventual ? { ...options, timeout: -1 } : options
    // The function in `defineSubject` has only a rest parameter, so its length is 0.
    return { ...invocation, validCodeLengths: [0] }
  }
}

/**
 * Gives one of our step definitions a short title and its real location. Otherwise Cucumber would
 * show this file as the location, and its usage report would print the whole regular expression.
 */
function setTitleAndLocation(
  definition: StepDefinition,
  step: Sentence | Subject | undefined,
  cwd: string,
): void {
  const { title, place } = step ?? {}
  if (title) Reflect.defineProperty(definition.expression, 'source', { value: title })
  if (place) Object.assign(definition, { uri: path.relative(cwd, place.file), line: place.line })
}

/**
 * Prevents ambiguous steps: a definition does not match if one with a higher rank matches too. For
 * example, the user's own step wins over a ready-made one.
 */
function preferUserSteps(definitions: readonly StepDefinition[]): void {
  const rankOf = (definition: StepDefinition): number =>
    rankOfStep(subjectsByCode.has(codeOf(definition)) ? 'subject' : sentenceOf(definition))
  const ranks = [...new Set(definitions.map(rankOf))]
  const above = new Map(
    ranks.map((rank) => [rank, definitions.filter((other) => rankOf(other) > rank)]),
  )
  for (const definition of definitions) {
    const higherRanked = above.get(rankOf(definition)) as StepDefinition[]
    if (higherRanked.length === 0) continue
    const matches = definition.matchesStepName.bind(definition)
    definition.matchesStepName = (text) =>
      matches(text) && !higherRanked.some((other) => other.matchesStepName(text))
  }
}
