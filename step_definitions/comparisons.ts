import { escapeRegExp } from '../src/data/quotes'
import { BUILT_IN } from '../src/language/comparisons/built-in'
import type { Comparison } from '../src/language/comparisons/comparison'
import { evaluateExpectation } from '../src/language/comparisons/evaluate'
import { createCustomComparison } from '../src/language/comparisons/of-user'
import { OPERANDS, parseOperands } from '../src/language/comparisons/operands'
import { addSpellings } from '../src/language/comparisons/spellings'
import type { ComparisonTest } from '../src/language/define-comparison'
import { expectationSentences } from '../src/language/expectation-sentences'
import { IN_SENTENCE } from '../src/language/placeholders/placeholder'
import type { Sentence } from '../src/language/sentence'

/** Puts many comparisons into one pattern, because a host tries every definition on every step. */
function sentencesOf(comparisons: readonly Comparison[]): Sentence[] {
  comparisons.forEach(addSpellings)
  const patternOf = ({ phrase, takes, after = '' }: Comparison): string =>
    escapeRegExp(phrase) + OPERANDS[takes].pattern + after
  const sentences = expectationSentences({
    title: comparisons[0]?.isCustom ? comparisons[0].phrase : 'equal, contain, be at least, …',
    pattern: `(?:not )?(?:${comparisons.map(patternOf).join('|')})`,
    phrasings: comparisons.map(({ phrase, takes, after = '', meaning, example }) => ({
      form: `[not] ${phrase}${OPERANDS[takes].form}${after}`,
      meaning,
      example,
    })),
    prepare(text, _, reader) {
      const isNegated = text.startsWith('not ')
      const rest = text.replace(/^not /, '')
      const comparison = comparisons.findLast(
        (candidate) =>
          rest.startsWith(candidate.phrase) && new RegExp(`^${patternOf(candidate)}$`).test(rest),
      ) as Comparison
      const operandText = rest.slice(
        comparison.phrase.length + 1,
        rest.length - (comparison.after?.length ?? 0),
      )
      const operands = parseOperands(comparison.takes, operandText, IN_SENTENCE)
      return (target) =>
        evaluateExpectation(reader, target, { comparison, isNegated, operands, text })
    },
  })
  return sentences.map((sentence) => ({ ...sentence, isCustom: comparisons[0]?.isCustom }))
}

export const COMPARISON_SENTENCES = sentencesOf(BUILT_IN)

export function customComparisonSentences(phrase: string, test: ComparisonTest): Sentence[] {
  return sentencesOf([createCustomComparison(phrase, test)])
}
