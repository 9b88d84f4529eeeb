import { escapeRegExp } from '../src/data/quotes'
import { claim } from '../src/language/claim'
import { BUILT_IN } from '../src/language/comparisons/built-in'
import type { Comparison } from '../src/language/comparisons/comparison'
import { judgeClaim } from '../src/language/comparisons/judge'
import { comparisonOfUser } from '../src/language/comparisons/of-user'
import { OPERAND_PATTERNS, parseOperands } from '../src/language/comparisons/operands'
import { addSpellings } from '../src/language/comparisons/spellings'
import type { ComparisonTest } from '../src/language/define-comparison'
import type { Sentence } from '../src/language/sentence'

/** One definition for many comparisons, since a host tries every definition on every step. */
function sentencesOf(comparisons: readonly Comparison[]): Sentence[] {
  comparisons.forEach(addSpellings)
  const patterns = comparisons.map(
    ({ phrase, takes }) => escapeRegExp(phrase) + OPERAND_PATTERNS[takes],
  )
  return claim({
    pattern: `(?:not )?(?:${patterns.join('|')})`,
    prepare(text, _, reading) {
      const isNegated = text.startsWith('not ')
      const rest = text.replace(/^not /, '')
      const comparison = comparisons.find(({ phrase }) => rest.startsWith(phrase)) as Comparison
      const operands = parseOperands(
        comparison.takes,
        rest.slice(comparison.phrase.length + 1),
        'sentence',
      )
      return (place) => judgeClaim(reading, place, { comparison, isNegated, operands, text })
    },
  })
}

export const COMPARISON_SENTENCES = sentencesOf(BUILT_IN)

export function sentencesOfUser(phrase: string, test: ComparisonTest): Sentence[] {
  return sentencesOf([comparisonOfUser(phrase, test)])
}
