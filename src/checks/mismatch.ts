import type { Answer } from '../values/answer'

/** What a check found wrong. It holds the values themselves: turning them into text comes later. */
export interface Mismatch {
  /** The claim that did not hold, with a gap between two words for each value. */
  readonly words: readonly string[]
  readonly values: readonly unknown[]
  /** Which of the values is the actual one. The first, unless given. */
  readonly subject?: number
  /** Why, when the claim alone does not say. */
  readonly reason?: string
  /** The first two values should have been equal, so a diff of them helps. */
  readonly diff?: boolean
  /** The path or column at which the values were found. */
  readonly field?: string
  readonly row?: RowPlace
  /** The test is at fault, not the product: neither `xfail` nor a low severity excuses it. */
  readonly misuse?: boolean
}

export interface RowPlace {
  readonly key: Readonly<Record<string, unknown>>
  /** Its position among the expected rows. */
  readonly index?: number
  /** What is wrong with the row as a whole, such as `missing row`. */
  readonly problem?: string
}

export function mismatch(words: readonly string[], ...values: unknown[]): Mismatch {
  return { words, values }
}

export function explain(found: Mismatch, answer: Answer): Mismatch {
  return typeof answer === 'string' ? { ...found, reason: answer } : found
}

export function misuse(call: string, reason: string): Mismatch {
  return { words: [call], values: [], reason, misuse: true }
}
