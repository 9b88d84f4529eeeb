import type { Difference, MismatchKind } from '../values/difference'
import type { Answer } from '../values/kinds'
import { hasPattern, PATTERN_IS_ACTUAL } from '../values/patterns/find-pattern'

/** What a check found wrong. It holds the values themselves: turning them into text comes later. */
export interface Mismatch {
  /** The claim that did not hold, with a gap between two words for each value. */
  readonly words: readonly string[]
  readonly values: readonly unknown[]
  /** Which of the values is the actual one. The first, unless given. */
  readonly actualIndex?: number
  /** Why, when the claim alone does not say. */
  readonly reason?: string
  /** What a sentence asked of the value, such as `should be true`. */
  readonly sentence?: string
  /** The words are the whole message, and name the field themselves. */
  readonly isFullMessage?: boolean
  /** The first two values should have been equal, so a diff of them helps. */
  readonly diff?: boolean
  /** The places at which they differ, where a pattern has a say in that. */
  readonly differences?: readonly Difference[]
  /** The path or column at which the values were found. */
  readonly field?: string
  readonly row?: RowPosition
  /** Values that are not shown, but tell which of those that are shown are secret. */
  readonly context?: readonly unknown[]
  /** What a block threw, if that is what went wrong. There are then no words and no values. */
  readonly thrown?: { readonly error: unknown }
  /** The check passed, although it is marked as a known bug. */
  readonly isUnexpectedPass?: boolean
  /** Neither `xfail` nor a low severity excuses a `misuse`. A `doubt` is a pass. */
  readonly kind?: MismatchKind
}

export interface RowPosition {
  readonly key: Readonly<Record<string, unknown>>
  /** Its position among the expected rows. */
  readonly index?: number
  /** What is wrong with the row as a whole, such as `missing row`. */
  readonly problem?: string
}

export function mismatch(words: readonly string[], ...values: unknown[]): Mismatch {
  return { words, values }
}

/** Adds why the question makes no sense, if that is the answer. */
export function explain(found: Mismatch, answer: Answer): Mismatch {
  if (typeof answer !== 'string') return found
  return {
    ...found,
    reason: answer,
    kind: answer === PATTERN_IS_ACTUAL ? 'misuse' : 'incomparable',
  }
}

export function misuse(call: string, reason: string): Mismatch {
  return { words: [call], values: [], reason, kind: 'misuse' }
}

/** A claim that holds, and could hardly have failed. */
export function doubt(claim: Mismatch, reason: string): Mismatch {
  return { ...claim, reason, kind: 'doubt' }
}

export function isFailing({ kind }: Mismatch): boolean {
  return kind !== 'doubt'
}

export function mismatchOfDifference(gap: Difference): Mismatch {
  const { actual, expected, field, kind, context: around, verb } = gap
  const diff = gap.reason === undefined && !verb && !hasPattern(expected)
  const reason = [gap.reason, gap.hint].filter(Boolean).join('; ') || undefined
  return {
    words: ['', ` ${verb ?? '=='} `, ''],
    values: [actual, expected],
    field,
    reason,
    kind,
    context: around,
    diff,
  }
}

export function doubtBecause(claim: Mismatch, why: string): Mismatch {
  return doubt(claim, `it holds only because ${why}`)
}

/** A finding that is no comparison of values. */
export function statement(text: string, kind?: MismatchKind): Mismatch {
  return { words: [text], values: [], isFullMessage: true, kind }
}
