// Turns each comparison of the user's into sentences, once. The ready-made steps and the subjects
// of `softThen` share them, and either may be loaded without the other.
import { onComparison } from '../src/language/define-comparison'
import type { Sentence } from '../src/language/sentence'
import { customComparisonSentences } from './comparisons'

type Listener = (sentences: readonly Sentence[]) => void

const sentencesSoFar: Sentence[] = []
const listeners: Listener[] = []

onComparison((phrase, test) => {
  const sentences = customComparisonSentences(phrase, test)
  sentencesSoFar.push(...sentences)
  for (const listener of listeners) listener(sentences)
})

/** Calls the listener with the sentences of every custom comparison, earlier ones included. */
export function onCustomSentences(listener: Listener): void {
  listeners.push(listener)
  listener(sentencesSoFar)
}
