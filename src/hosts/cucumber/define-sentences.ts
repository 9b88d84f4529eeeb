import type { Sentence } from '../../language/sentence'
import { cucumber } from './cucumber'
import type { Library } from './support-seam'

interface StepDefinition {
  readonly unwrappedCode?: unknown
  readonly code?: unknown
  matchesStepName(text: string): boolean
}

const sentenceOf = new WeakMap<object, Sentence>()

/** Makes a step definition of each sentence. */
export function defineSentences(sentences: readonly Sentence[]): void {
  for (const sentence of sentences) {
    function code(this: object, ...args: unknown[]): unknown {
      return sentence.run(this, args.slice(0, sentence.arity))
    }
    // Cucumber counts a step function's parameters.
    Object.defineProperty(code, 'length', { value: sentence.arity })
    sentenceOf.set(code, sentence)
    cucumber().Then(sentence.pattern, sentence.isLong ? { timeout: -1 } : {}, code)
  }
}

/** Where several definitions match: the user's own step wins, and then the user's own comparison. */
export function yieldToUsers(library: Library): void {
  const all = (library.stepDefinitions ?? []) as unknown as StepDefinition[]
  const rankOf = (definition: StepDefinition): number => {
    const sentence = sentenceOf.get((definition.unwrappedCode ?? definition.code) as object)
    return sentence ? Number(sentence.isUsers ?? 0) : 2
  }
  for (const definition of all) {
    const above = all.filter((other) => rankOf(other) > rankOf(definition))
    if (above.length === 0) continue
    const matches = definition.matchesStepName.bind(definition)
    definition.matchesStepName = (text) =>
      matches(text) && !above.some((other) => other.matchesStepName(text))
  }
}
