import type { Comparer } from '../comparer'
import { type Difference, differenceAt, FIELD_MISSING, type Position } from '../difference'
import type { Answer } from '../kinds'
import { type Matcher, PATTERN_MARK } from './find-pattern'

type Test = (actual: unknown, spot: Position, walk: Comparer, self: Pattern) => Iterable<Difference>

interface Traits {
  /** It has a say on a field that is missing. Any other pattern fails there. */
  readonly takesMissing?: boolean
  /** Plain values that a match is sure to hold, by which its partner in a list is looked up. */
  readonly outline?: unknown
}

/** Stands for all the values that pass a test. It is shown as its words, and then its values. */
export class Pattern {
  declare readonly [PATTERN_MARK]: true
  // Private, so that `redact` takes the values alone for secrets.
  readonly #words: string
  readonly #test: Test
  readonly #traits: Traits

  constructor(
    words: string,
    readonly values: readonly unknown[],
    test: Test,
    traits: Traits = {},
  ) {
    this.#words = words
    this.#test = test
    this.#traits = traits
  }

  /** A pattern that asks one question of the value. A reason for an answer means a wrong type. */
  static fromPredicate(
    words: string,
    values: readonly unknown[],
    holds: (actual: unknown) => Answer,
  ): Pattern {
    return new Pattern(words, values, (actual, spot, _, self) => {
      const answer = holds(actual)
      if (answer === true) return []
      return [
        answer
          ? differenceAt(spot, actual, self, answer, 'inapplicable')
          : differenceAt(spot, actual, self),
      ]
    })
  }

  /** The same for an asymmetric matcher of Jest, Vitest or Playwright. */
  static of(matcher: Matcher | Pattern): Pattern {
    if (matcher instanceof Pattern) return matcher
    const { sample } = matcher as { sample?: unknown }
    const hasSample = 'sample' in matcher && sample !== undefined
    return Pattern.fromPredicate(
      String(matcher as unknown),
      hasSample ? [sample] : [],
      (actual) => {
        const answer = matcher.asymmetricMatch(actual)
        return typeof answer === 'boolean' ? answer : 'the matcher must return true or false'
      },
    )
  }

  get words(): string {
    return this.#words
  }

  outline(): unknown {
    return this.#traits.outline
  }

  *differences(actual: unknown, spot: Position, walk: Comparer): Generator<Difference, void, void> {
    if (actual === undefined && !this.#traits.takesMissing) {
      return yield differenceAt(spot, actual, this, FIELD_MISSING, 'inapplicable')
    }
    try {
      yield* this.#test(actual, spot, walk, this)
    } catch (error) {
      yield differenceAt(spot, actual, this, `the pattern threw ${String(error)}`, 'incomparable')
    }
  }
}

Object.defineProperty(Pattern.prototype, PATTERN_MARK, { value: true })
