import type { Sentence } from '../../language/sentence'
import { cucumber } from './cucumber'

/** Makes a step definition of each sentence. */
export function defineSentences(sentences: readonly Sentence[]): void {
  for (const sentence of sentences) {
    function code(this: object, ...args: unknown[]): unknown {
      return sentence.run(this, args.slice(0, sentence.arity))
    }
    // Cucumber counts a step function's parameters.
    Object.defineProperty(code, 'length', { value: sentence.arity })
    cucumber().Then(sentence.pattern, sentence.isLong ? { timeout: -1 } : {}, code)
  }
}
