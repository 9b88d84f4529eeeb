// A table may spell one comparison in several ways, such as `be at least`, `is at least`,
// `at least` and `>=`. This file maps each spelling to its comparison.
import { InputError, formatNames } from '../../data/input-error'
import { normalizeName } from '../../data/quotes'
import type { Comparison } from './comparison'

export interface NamedComparison {
  readonly comparison: Comparison
  readonly isNegated: boolean
}

const ALIASES: Partial<Record<string, string>> = {
  '': 'equal',
  '=': 'equal',
  '==': 'equal',
  '!=': 'not equal',
  '<>': 'not equal',
  '≠': 'not equal',
  '>': 'be greater than',
  '<': 'be less than',
  '>=': 'be at least',
  '≥': 'be at least',
  '<=': 'be at most',
  '≤': 'be at most',
  is: 'equal',
  'is not': 'not equal',
  'is equal to': 'equal',
  'is not equal to': 'not equal',
}

const SYNONYMS = new Map([
  ['equal', 'be'],
  ['contain', 'include'],
])

const spellings = new Map<string, NamedComparison>()

/** Puts a phrase in the third person, as a table has it: `be at least` becomes `is at least`. */
export function thirdPerson(phrase: string): string {
  return phrase.replace(/^\S+/, (verb) => {
    if (verb === 'be') return 'is'
    if (verb === 'have') return 'has'
    return /(ch|sh|s|x|o)$/.test(verb) ? `${verb}es` : `${verb.replace(/([^aeiou])y$/, '$1ie')}s`
  })
}

/** Returns the other way to write a built-in phrase, such as `include all of` for `contain all of`. */
export function synonymOf({ phrase, isCustom }: Comparison): string | undefined {
  const [verb = '', ...rest] = phrase.split(' ')
  const synonym = isCustom ? undefined : SYNONYMS.get(verb)
  return synonym && [synonym, ...rest].join(' ')
}

/** Registers all the spellings of a comparison, so that a table's `check` column can use them. */
export function addSpellings(comparison: Comparison): void {
  const phrase = normalizeName(comparison.phrase + (comparison.after ?? ''))
  const earlier = spellings.get(phrase)?.comparison
  // A custom comparison may replace a built-in one, but not another custom one.
  if (earlier?.isCustom && earlier.phrase.toLowerCase() === phrase) {
    throw new Error(`cucumber-check: the comparison '${phrase}' is defined already.`)
  }
  const rest = /^be (.*)/.exec(phrase)?.[1]
  const positive = [phrase, thirdPerson(phrase), ...(rest ? [rest] : [])]
  const negated = positive.map((spelling) => `not ${spelling}`)
  negated.push(rest ? `is not ${rest}` : `does not ${phrase}`)
  for (const spelling of positive) spellings.set(spelling, { comparison, isNegated: false })
  for (const spelling of negated) spellings.set(spelling, { comparison, isNegated: true })
}

/** Finds the comparison that the whole of a `check` cell names. */
export function lookUpComparison(cell: string): NamedComparison | undefined {
  const withoutSynonym = normalizeName(cell)
    .replace(/^((?:should(?:n't)? )?(?:not )?)be(?=$| ignoring case$)/, '$1equal')
    .replace(/\binclude(s?)\b/, 'contain$1')
  return lookUpPhrase(cell) ?? lookUpPhrase(withoutSynonym)
}

/**
 * Finds the comparison at the start of a placeholder. `be` and `include` do not count here, because
 * `(be emty)` is a typo, and a cell such as `(includes VAT)` is ordinary text.
 */
export function lookUpPhrase(phrase: string): NamedComparison | undefined {
  const spelling = normalizeName(phrase)
    .replace(/n't\b/, ' not')
    .replace(/^should /, '')
  return (
    spellings.get(spelling) ??
    spellings.get((Object.hasOwn(ALIASES, spelling) && ALIASES[spelling]) || '')
  )
}

export function unknownComparison(cell: string): InputError {
  const phrases = new Set(
    [...spellings.values()].map(({ comparison }) =>
      thirdPerson(comparison.phrase + (comparison.after ?? '')),
    ),
  )
  return new InputError(
    `unknown comparison "${cell}". There are: ${formatNames([...phrases], 100)}.`,
  )
}
