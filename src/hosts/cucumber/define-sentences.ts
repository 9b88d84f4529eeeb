import path from 'node:path'
import { rankOfStep, type Sentence } from '../../language/sentence'
import { cucumber, wdioWorker } from './cucumber'
import type { Library } from './support-seam'

interface StepDefinition {
  readonly expression: object
  readonly unwrappedCode?: unknown
  readonly code?: unknown
  matchesStepName(text: string): boolean
}

const sentenceOf = new WeakMap<object, Sentence>()

export const definedSentences: Sentence[] = []

const sentenceIn = (definition: StepDefinition): Sentence | undefined =>
  sentenceOf.get((definition.unwrappedCode ?? definition.code) as object)

/** WebdriverIO resets the support code after its `requireModule`, so there they are defined last of all. */
export function defineSentences(sentences: readonly Sentence[]): void {
  definedSentences.push(...sentences)
  if (!wdioWorker) sentences.forEach(defineSentence)
}

export function defineSentence(sentence: Sentence): void {
  function code(this: object, ...args: unknown[]): unknown {
    return sentence.run(this, args.slice(0, sentence.arity))
  }
  // Cucumber counts a step function's parameters.
  Object.defineProperty(code, 'length', { value: sentence.arity })
  sentenceOf.set(code, sentence)
  cucumber().Then(sentence.pattern, sentence.isLong ? { timeout: -1 } : {}, code)
}

export function amendSentences(library: Library, cwd: string): void {
  const all = (library.stepDefinitions ?? []) as unknown as StepDefinition[]
  for (const definition of all) present(definition, cwd)
  yieldToUsers(all)
}

/** Cucumber would locate them all in this file, and its usage report would print each whole pattern. */
function present(definition: StepDefinition, cwd: string): void {
  const { title, place } = sentenceIn(definition) ?? {}
  if (title) Reflect.defineProperty(definition.expression, 'source', { value: title })
  if (place) Object.assign(definition, { uri: path.relative(cwd, place.file), line: place.line })
}

function yieldToUsers(all: readonly StepDefinition[]): void {
  const rankOf = (definition: StepDefinition): number => rankOfStep(sentenceIn(definition))
  for (const definition of all) {
    const above = all.filter((other) => rankOf(other) > rankOf(definition))
    if (above.length === 0) continue
    const matches = definition.matchesStepName.bind(definition)
    definition.matchesStepName = (text) =>
      matches(text) && !above.some((other) => other.matchesStepName(text))
  }
}
