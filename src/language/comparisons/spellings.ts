import { InputError, listOf } from '../../data/input-error'
import { plainName } from '../../data/quotes'
import type { Comparison } from './comparison'

export interface NamedComparison {
  readonly comparison: Comparison
  readonly isNegated: boolean
}

const SHORT: Partial<Record<string, string>> = {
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

const known = new Map<string, NamedComparison>()

/** As a table says it: `is at least`, `matches`, `has length`. */
export function thirdPerson(phrase: string): string {
  return phrase.replace(/^\S+/, (verb) => {
    if (verb === 'be' || verb === 'have') return verb === 'be' ? 'is' : 'has'
    return /(ch|sh|s|x|o)$/.test(verb) ? `${verb}es` : `${verb.replace(/([^aeiou])y$/, '$1ie')}s`
  })
}

/** Makes a comparison known in the `check` column of a table. */
export function addSpellings(comparison: Comparison): void {
  const phrase = plainName(comparison.phrase + (comparison.after ?? ''))
  const earlier = known.get(phrase)?.comparison
  // The user's own takes the place of one of ours.
  if (earlier?.isUsers && earlier.phrase.toLowerCase() === phrase) {
    throw new Error(`cucumber-check: the comparison '${phrase}' is defined already.`)
  }
  const rest = /^be (.*)/.exec(phrase)?.[1]
  const plain = [phrase, thirdPerson(phrase), ...(rest ? [rest] : [])]
  const negated = plain.map((spelling) => `not ${spelling}`)
  negated.push(rest ? `is not ${rest}` : `does not ${phrase}`)
  for (const spelling of plain) known.set(spelling, { comparison, isNegated: false })
  for (const spelling of negated) known.set(spelling, { comparison, isNegated: true })
}

export function lookUpComparison(cell: string): NamedComparison | undefined {
  const spelling = plainName(cell)
    .replace(/n't\b/, ' not')
    .replace(/^should /, '')
  return known.get(spelling) ?? known.get((Object.hasOwn(SHORT, spelling) && SHORT[spelling]) || '')
}

export function unknownComparison(cell: string): InputError {
  const phrases = new Set(
    [...known.values()].map(({ comparison }) =>
      thirdPerson(comparison.phrase + (comparison.after ?? '')),
    ),
  )
  return new InputError(`unknown comparison "${cell}". There are: ${listOf([...phrases], 100)}.`)
}
