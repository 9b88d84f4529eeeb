import { BUILT_IN } from '../src/language/comparisons/built-in'
import type { Comparison } from '../src/language/comparisons/comparison'
import { judge } from '../src/language/comparisons/judge'
import { comparisonOfUser } from '../src/language/comparisons/of-user'
import { OPERAND_PATTERNS, parseOperands } from '../src/language/comparisons/operands'
import { addSpellings } from '../src/language/comparisons/spellings'
import { defineClaim } from './define-claim'
import { onComparison } from '../src/language/define-comparison'
import { escapeRegExp } from '../src/data/quotes'

/** One definition for many comparisons, since Cucumber tries every definition on every step. */
function defineSentences(comparisons: readonly Comparison[]): void {
  comparisons.forEach(addSpellings)
  const patterns = comparisons.map(
    ({ phrase, takes }) => escapeRegExp(phrase) + OPERAND_PATTERNS[takes],
  )
  defineClaim({
    pattern: `(?:not )?(?:${patterns.join('|')})`,
    prepare(text, _, world) {
      const isNegated = text.startsWith('not ')
      const rest = text.replace(/^not /, '')
      const comparison = comparisons.find(({ phrase }) => rest.startsWith(phrase)) as Comparison
      const operands = parseOperands(
        comparison.takes,
        rest.slice(comparison.phrase.length + 1),
        'sentence',
      )
      return (places, note) => judge(world, places, { comparison, isNegated, operands, text }, note)
    },
  })
}

defineSentences(BUILT_IN)
onComparison((phrase, test) => defineSentences([comparisonOfUser(phrase, test)]))
