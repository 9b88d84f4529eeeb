// Registers the ready-made steps, which the code calls sentences, as Cucumber step definitions.

import path from 'node:path'
import { rankOfStep, type Sentence } from '../../language/sentence'
import { cucumber, wdioWorkerId } from './cucumber'
import type { SupportCodeLibrary } from './support-seam'

interface StepDefinition {
  readonly expression: object
  readonly unwrappedCode?: unknown
  readonly code?: unknown
  matchesStepName(text: string): boolean
}

const sentencesByCode = new WeakMap<object, Sentence>()

export const definedSentences: Sentence[] = []

const sentenceOf = (definition: StepDefinition): Sentence | undefined =>
  sentencesByCode.get((definition.unwrappedCode ?? definition.code) as object)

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
    return sentence.run(this, args.slice(0, sentence.arity))
  }
  // Cucumber checks the number of parameters of a step function.
  Object.defineProperty(code, 'length', { value: sentence.arity })
  sentencesByCode.set(code, sentence)
  cucumber().Then(sentence.pattern, sentence.hasNoTimeout ? { timeout: -1 } : {}, code)
}

export function adjustDefinitions(library: SupportCodeLibrary, cwd: string): void {
  const definitions = (library.stepDefinitions ?? []) as unknown as StepDefinition[]
  for (const definition of definitions) setTitleAndLocation(definition, cwd)
  preferUserSteps(definitions)
}

/**
 * Gives one of our step definitions a short title and its real location. Otherwise Cucumber would
 * show this file as the location, and its usage report would print the whole regular expression.
 */
function setTitleAndLocation(definition: StepDefinition, cwd: string): void {
  const { title, place } = sentenceOf(definition) ?? {}
  if (title) Reflect.defineProperty(definition.expression, 'source', { value: title })
  if (place) Object.assign(definition, { uri: path.relative(cwd, place.file), line: place.line })
}

/**
 * Prevents ambiguous steps: a definition does not match if one with a higher rank matches too. For
 * example, the user's own step wins over a ready-made one.
 */
function preferUserSteps(definitions: readonly StepDefinition[]): void {
  const rankOf = (definition: StepDefinition): number => rankOfStep(sentenceOf(definition))
  for (const definition of definitions) {
    const higherRanked = definitions.filter((other) => rankOf(other) > rankOf(definition))
    if (higherRanked.length === 0) continue
    const matches = definition.matchesStepName.bind(definition)
    definition.matchesStepName = (text) =>
      matches(text) && !higherRanked.some((other) => other.matchesStepName(text))
  }
}
