import type { Ending } from './expectation-sentences'
import { rankOfStep, type Sentence } from './sentence'

/** The text of a step, split into its subject and its expectation. */
export class SplitStep {
  constructor(
    readonly subject: string,
    readonly expectation: string,
    readonly ending: Ending,
    /** The groups of the ending's regular expression. */
    readonly groups: readonly unknown[],
  ) {}

  /** A host may print the arguments of a step. */
  toString(): string {
    return this.expectation
  }
}

/** Knows all that may follow a subject, and finds it in the text of a step. */
export class Endings {
  /** The sentences that have an ending, with the highest rank first. */
  readonly sentences: Sentence[] = []
  private readonly patterns = new Map<Ending, RegExp>()
  /** A host tries every subject on one step before it goes on, so we keep the last answer. */
  private last?: { readonly text: string; readonly splits: readonly SplitStep[] }

  add(sentences: readonly Sentence[]): void {
    this.sentences.push(...sentences.filter(({ ending }) => ending))
    this.sentences.sort((a, b) => rankOfStep(b) - rankOfStep(a))
    this.patterns.clear()
    this.last = undefined
  }

  /** Returns each way to split a step. There can be several, if a quoted text has `should` in it. */
  split(text: string): readonly SplitStep[] {
    if (this.last?.text === text) return this.last.splits
    const splits = [...text.matchAll(/ (?=should |must )/g)].flatMap(
      ({ index }) => this.splitAt(text, index) ?? [],
    )
    this.last = { text, splits }
    return splits
  }

  private splitAt(text: string, index: number): SplitStep | undefined {
    const expectation = text.slice(index + 1)
    for (const sentence of this.sentences) {
      const ending = sentence.ending as Ending
      if (!this.patterns.has(ending)) this.patterns.set(ending, new RegExp(`^${ending.source}$`))
      const match = this.patterns.get(ending)?.exec(expectation)
      if (match) return new SplitStep(text.slice(0, index), expectation, ending, match.slice(1))
    }
    return undefined
  }
}
