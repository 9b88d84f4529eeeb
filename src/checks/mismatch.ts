import type { Difference, MismatchKind } from '../values/difference'
import type { Answer } from '../values/kinds'
import { hasPattern, PATTERN_IS_ACTUAL } from '../values/patterns/find-pattern'

/** Describes what a check found wrong. It holds the values themselves, not their text. */
export interface Mismatch {
  /**
   * These words say what was expected. A value goes between each two of them, as in a template
   * literal: the words `['', ' == ', '']` and the values `[1, 2]` give `1 == 2`.
   */
  readonly words: readonly string[]
  readonly values: readonly unknown[]
  /** This is the index of the actual value in `values`. The default is 0. */
  readonly actualIndex?: number
  /** Says why the check failed, if the words and values do not make that clear. */
  readonly reason?: string
  /** Says how the check failed, for its identity, if the words and the values do not. */
  readonly how?: string
  /** These items of the actual list break a rule for the whole list. They are for the identity. */
  readonly offenders?: readonly unknown[]
  /** If a sentence failed, the message uses these words. See `language/wording.ts`. */
  readonly wording?: Wording
  /** True if this is about one of several expected values, such as an item of `contain all of`. */
  readonly isPart?: boolean
  /** True if the words are the whole message, and already name the field. */
  readonly isFullMessage?: boolean
  /** True if the first two values should have been equal, so that a diff of them helps. */
  readonly diff?: boolean
  /** Lists the places where the values differ, if the expected value contains a pattern. */
  readonly differences?: readonly Difference[]
  /** Says where the expected text should have been, if it is only a part of the actual text. */
  readonly textPart?: TextPart
  /** This is the path or the column where the values were found. */
  readonly field?: string
  readonly row?: RowPosition
  /** These values are not shown. They help to decide which of the shown values are secret. */
  readonly context?: readonly unknown[]
  /** Holds the error if a block threw one. In that case there are no words and no values. */
  readonly thrown?: { readonly error: unknown }
  /** True if the check passed although it is marked as a known bug. */
  readonly isUnexpectedPass?: boolean
  /** True if the host fails the test whatever we say, so that nothing can excuse the failure. */
  readonly failsHost?: boolean
  /** A `misuse` fails even with `xfail` or a low severity. A `doubt` counts as a pass. */
  readonly kind?: MismatchKind
}

export type TextPart = 'start' | 'end' | 'anywhere'

/** Holds the words for a message such as `stock should be at least 0, but is -1`. */
export interface Wording {
  /** This is the path of the value, or the name that the step gives it. */
  readonly subject: string
  /** If `subject` starts with the words of a `softThen` step, such as `the profile`, these are they. */
  readonly owner?: string
  /** These words follow `should`, such as `not be at least`. */
  readonly phrase: string
  /** This follows the phrase as the user wrote it. It may be a secret without quotes. */
  readonly operand?: string
  /** True if the expected value of the mismatch follows the phrase, in place of the operand. */
  readonly showsExpected?: boolean
  /** Holds the path and the value of each `the value of "path"` in the words. */
  readonly references?: readonly (readonly [path: string, value: unknown])[]
  /** Names what was compared if it was not the subject itself, such as `its length`. */
  readonly measure?: string
  /** In a step that counts, this is the count before the subject, such as `at least 2`. */
  readonly count?: string
  /** In a step that counts, this says how many items passed, such as `1 of 3 does`. */
  readonly tally?: string
}

export interface RowPosition {
  readonly key: Readonly<Record<string, unknown>>
  /** This is the index of the row among the expected rows. */
  readonly index?: number
  /** Says what is wrong with the row as a whole, such as `missing row`. */
  readonly problem?: string
}

/**
 * Creates a mismatch. It is usually called as a template tag: mismatch`${actual} == ${expected}`.
 */
export function mismatch(words: readonly string[], ...values: unknown[]): Mismatch {
  return { words, values }
}

/** If the answer is a string, this adds it to the mismatch as the reason, and sets the kind. */
export function explain(base: Mismatch, answer: Answer): Mismatch {
  if (typeof answer !== 'string') return base
  return {
    ...base,
    reason: answer,
    kind: answer === PATTERN_IS_ACTUAL ? 'misuse' : 'incomparable',
  }
}

/** Creates the mismatch for a mistake in the test itself, such as an argument of the wrong type. */
export function misuse(call: string, reason: string): Mismatch {
  return { words: [call], values: [], reason, kind: 'misuse' }
}

/** Marks a mismatch as a doubt: the check passed, but it could hardly have failed. */
export function doubt(base: Mismatch, reason: string): Mismatch {
  return { ...base, reason, kind: 'doubt' }
}

export function isFailing({ kind }: Mismatch): boolean {
  return kind !== 'doubt'
}

export function mismatchOfDifference(difference: Difference): Mismatch {
  const { actual, expected, field, kind, context, verb } = difference
  const diff = difference.reason === undefined && !verb && !hasPattern(expected)
  const reason = [difference.reason, difference.hint].filter(Boolean).join('; ') || undefined
  return {
    words: ['', ` ${verb ?? '=='} `, ''],
    values: [actual, expected],
    field,
    reason,
    kind,
    context,
    diff,
  }
}

export function doubtBecause(base: Mismatch, reason: string): Mismatch {
  return doubt(base, `it passes only because ${reason}`)
}

/** Creates a mismatch that is only a message, and compares no values. */
export function statement(text: string, kind?: MismatchKind): Mismatch {
  return { words: [text], values: [], isFullMessage: true, kind }
}
