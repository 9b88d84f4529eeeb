import { escapeRegExp } from '../src/data/quotes'
import { onFirstUse } from '../src/format/on-first-use'
import { BUILT_IN } from '../src/language/comparisons/built-in'
import type { Comparison } from '../src/language/comparisons/comparison'
import { updateKnownComparisons } from '../src/language/comparisons/known-comparisons'
import { createCustomComparison } from '../src/language/comparisons/of-user'
import { OPERANDS } from '../src/language/comparisons/operand-forms'
import { synonymOf } from '../src/language/comparisons/spellings'
import type { ComparisonTest } from '../src/language/define-comparison'
import { expectationSentences } from '../src/language/expectation-sentences'
import type { Phrasing, Sentence } from '../src/language/sentence'

const evaluator = onFirstUse(
  () =>
    require('../src/language/comparisons/evaluate') as typeof import('../src/language/comparisons/evaluate'),
)
const operandParser = onFirstUse(
  () =>
    require('../src/language/comparisons/operands') as typeof import('../src/language/comparisons/operands'),
)
const placeholders = onFirstUse(
  () =>
    require('../src/language/placeholders/placeholder') as typeof import('../src/language/placeholders/placeholder'),
)

/** One way to write a comparison in a sentence. */
interface Spelling {
  readonly comparison: Comparison
  readonly phrase: string
  readonly pattern: string
  /** Matches the whole of an expectation. It is built when it is first needed. */
  regex?: RegExp
}

function isSpelledAs(spelling: Spelling, text: string): boolean {
  if (!text.startsWith(spelling.phrase)) return false
  spelling.regex ??= new RegExp(`^${spelling.pattern}$`)
  return spelling.regex.test(text)
}

function spell(comparison: Comparison, phrase: string | undefined): Spelling[] {
  if (phrase === undefined) return []
  const { takes, after = '' } = comparison
  return [{ comparison, phrase, pattern: escapeRegExp(phrase) + OPERANDS[takes].pattern + after }]
}

/** A synonym gets no phrasing of its own, or "did you mean" would put any word after `be` in quotes. */
function phrasingOf(comparison: Comparison): Phrasing {
  const { phrase, takes, after = '', meaning, example } = comparison
  const synonym = synonymOf(comparison)
  const rest = OPERANDS[takes].form + after
  return {
    form: `[not] ${phrase}${rest}`,
    meaning: synonym ? `${meaning} (also written \`${synonym}${rest}\`)` : meaning,
    example,
  }
}

/** Puts many comparisons into one pattern, because a host tries every definition on every step. */
function sentencesOf(comparisons: readonly Comparison[]): Sentence[] {
  updateKnownComparisons()
  // The last spelling that matches wins. Synonyms come first, so `be null` is not `be` with `null`.
  const spellings = [
    ...comparisons.flatMap((comparison) => spell(comparison, synonymOf(comparison))),
    ...comparisons.flatMap((comparison) => spell(comparison, comparison.phrase)),
  ]
  const sentences = expectationSentences({
    title: comparisons[0]?.isCustom ? comparisons[0].phrase : 'equal, contain, be at least, …',
    pattern: `(?:not )?(?:${spellings.map(({ pattern }) => pattern).join('|')})`,
    phrasings: comparisons.map(phrasingOf),
    prepare(text, _, reader) {
      const isNegated = text.startsWith('not ')
      const rest = text.replace(/^not /, '')
      const { comparison, phrase } = spellings.findLast((one) => isSpelledAs(one, rest)) as Spelling
      const operandText = rest.slice(
        phrase.length + 1,
        rest.length - (comparison.after?.length ?? 0),
      )
      const operands = operandParser().parseOperands(
        comparison.takes,
        operandText,
        placeholders().IN_SENTENCE,
      )
      return (target) =>
        evaluator().evaluateExpectation(reader, target, { comparison, isNegated, operands, text })
    },
  })
  return sentences.map((sentence) => ({ ...sentence, isCustom: comparisons[0]?.isCustom }))
}

export const COMPARISON_SENTENCES = sentencesOf(BUILT_IN)

export function customComparisonSentences(phrase: string, test: ComparisonTest): Sentence[] {
  return sentencesOf([createCustomComparison(phrase, test)])
}
