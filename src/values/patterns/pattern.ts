import type { Comparer } from '../comparer'
import { type Difference, differenceAt, FIELD_MISSING, type Position } from '../difference'
import type { Answer } from '../kinds'
import { type Matcher, PATTERN_MARK } from './find-pattern'

/** Lists the differences between a value and the pattern `self`. If there are none, it matches. */
export type PatternTest<Actual = unknown> = (
  actual: Actual,
  position: Position,
  comparer: Comparer,
  self: Pattern,
) => Iterable<Difference>

interface PatternOptions {
  /** If true, the test also runs for a missing field. Any other pattern fails there. */
  readonly acceptsMissing?: boolean
  /** Every match contains these values. `ItemIndex` uses them to find candidates in a list. */
  readonly requiredValues?: unknown
}

/**
 * A pattern stands for all the values that pass a test, as `like.uuid` does. A message shows its
 * words and then its values, such as `is one of [1, 2]`.
 */
export class Pattern {
  declare readonly [PATTERN_MARK]: true
  // These fields are private, so that the `redact` option treats only `values` as secrets.
  readonly #words: string
  readonly #test: PatternTest
  readonly #options: PatternOptions

  constructor(
    words: string,
    readonly values: readonly unknown[],
    test: PatternTest,
    options: PatternOptions = {},
  ) {
    this.#words = words
    this.#test = test
    this.#options = options
  }

  /** Creates a pattern from a predicate. A string answer says that the value has the wrong type. */
  static fromPredicate(
    words: string,
    values: readonly unknown[],
    predicate: (actual: unknown) => Answer,
  ): Pattern {
    return new Pattern(words, values, (actual, position, _, self) => {
      const answer = predicate(actual)
      if (answer === true) return []
      if (!answer) return [differenceAt(position, actual, self)]
      return [differenceAt(position, actual, self, answer, 'inapplicable')]
    })
  }

  /**
   * Wraps an asymmetric matcher of Jest, Vitest or Playwright. A `Pattern` is returned as it is.
   */
  static of(matcher: Matcher | Pattern): Pattern {
    if (matcher instanceof Pattern) return matcher
    const { sample } = matcher as { sample?: unknown }
    const values = 'sample' in matcher && sample !== undefined ? [sample] : []
    return Pattern.fromPredicate(String(matcher as unknown), values, (actual) => {
      const answer = matcher.asymmetricMatch(actual)
      return typeof answer === 'boolean' ? answer : 'the matcher must return true or false'
    })
  }

  get words(): string {
    return this.#words
  }

  requiredValues(): unknown {
    return this.#options.requiredValues
  }

  *differences(
    actual: unknown,
    position: Position,
    comparer: Comparer,
  ): Generator<Difference, void, void> {
    if (actual === undefined && !this.#options.acceptsMissing) {
      yield differenceAt(position, actual, this, FIELD_MISSING, 'inapplicable')
      return
    }
    try {
      yield* this.#test(actual, position, comparer, this)
    } catch (error) {
      const reason = `the pattern threw ${String(error)}`
      yield differenceAt(position, actual, this, reason, 'incomparable')
    }
  }
}

Object.defineProperty(Pattern.prototype, PATTERN_MARK, { value: true })
