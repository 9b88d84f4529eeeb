import { escapeRegExp } from '../src/data/quotes'
import { BUILT_IN } from '../src/language/comparisons/built-in'
import type { Comparison } from '../src/language/comparisons/comparison'
import { evaluateExpectation } from '../src/language/comparisons/evaluate'
import { comparisonOfUser } from '../src/language/comparisons/of-user'
import { OPERANDS, parseOperands } from '../src/language/comparisons/operands'
import { addSpellings } from '../src/language/comparisons/spellings'
import type { ComparisonTest } from '../src/language/define-comparison'
import { expectationSentences } from '../src/language/expectation-sentences'
import { IN_SENTENCE } from '../src/language/placeholders/placeholder'
import type { Sentence } from '../src/language/sentence'

/** One definition for many comparisons, since a host tries every definition on every step. */
function sentencesOf(comparisons: readonly Comparison[]): Sentence[] {
  comparisons.forEach(addSpellings)
  const patternOf = ({ phrase, takes, after = '' }: Comparison): string =>
    escapeRegExp(phrase) + OPERANDS[takes].pattern + after
  const sentences = expectationSentences({
    title: comparisons[0]?.isUsers ? comparisons[0].phrase : 'equal, contain, be at least, …',
    pattern: `(?:not )?(?:${comparisons.map(patternOf).join('|')})`,
    phrasings: comparisons.map(({ phrase, takes, after = '', meaning, example }) => ({
      form: `[not] ${phrase}${OPERANDS[takes].form}${after}`,
      meaning,
      example,
    })),
    prepare(text, _, reading) {
      const isNegated = text.startsWith('not ')
      const rest = text.replace(/^not /, '')
      const comparison = comparisons.findLast(
        (one) => rest.startsWith(one.phrase) && new RegExp(`^${patternOf(one)}$`).test(rest),
      ) as Comparison
      const written = rest.slice(
        comparison.phrase.length + 1,
        rest.length - (comparison.after?.length ?? 0),
      )
      const operands = parseOperands(comparison.takes, written, IN_SENTENCE)
      return (place) =>
        evaluateExpectation(reading, place, { comparison, isNegated, operands, text })
    },
  })
  return sentences.map((sentence) => ({ ...sentence, isUsers: comparisons[0]?.isUsers }))
}

export const COMPARISON_SENTENCES = sentencesOf(BUILT_IN)

export function sentencesOfUser(phrase: string, test: ComparisonTest): Sentence[] {
  return sentencesOf([comparisonOfUser(phrase, test)])
}
