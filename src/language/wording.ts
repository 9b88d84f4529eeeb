// This file chooses the words for the failures of sentences. A comparison only returns mismatches,
// and knows nothing of this. `format/sentence.ts` puts the words and the values together.
import type { Mismatch, Wording } from '../checks/mismatch'
import { areEqual } from '../values/are-equal'
import { joinPaths } from '../values/path'
import { ABSENT_PATTERN } from '../values/patterns/absent'
import { hasPattern, isPattern } from '../values/patterns/find-pattern'

/** The words of an expectation, without its subject. */
export type ExpectationWords = Omit<Wording, 'subject'>

const EQUAL_TO_VALUE: ExpectationWords = { phrase: 'equal', showsExpected: true }

const placeholderWords = new WeakMap<object, ExpectationWords>([
  [ABSENT_PATTERN, { phrase: 'not exist' }],
])

/** Says how a placeholder reads after `should`. For `(is a uuid)`, that is `be a uuid`. */
export function describePlaceholder(pattern: object, words: ExpectationWords): void {
  placeholderWords.set(pattern, words)
}

/** Splits a text such as `not be at least 5` into its phrase and its operand. */
export function wordsOfComparison(text: string, phrase: string): ExpectationWords {
  const negation = /^not /.exec(text)?.[0] ?? ''
  const rest = text.slice(negation.length)
  // The step may use another spelling. Then only its first word is sure to be no operand.
  const start = rest.startsWith(phrase) ? phrase : (rest.split(' ')[0] as string)
  return { phrase: negation + start, operand: rest.slice(start.length).trim() || undefined }
}

/** Turns what follows `should` in a step into words that need no table or doc string after them. */
export function wordsOfStep(text: string): ExpectationWords {
  if (!text.endsWith(':')) return { phrase: text }
  return {
    phrase: text
      .replace(/^((not )?(equal|be|contain|include|start with|end with)):$/, '$1 this text')
      .replace(/(have|with):$/, '$1 these fields')
      .replace(/(,? comparing)?:$/, ''),
  }
}

/** Returns the words for `at least 2 of … should …`, which `passed` of `total` items satisfy. */
export function wordsOfCount(
  count: string,
  text: string,
  passed: number,
  total: number,
): ExpectationWords {
  const [singular, plural] = /^(not )?be /.test(text) ? ['is', 'are'] : ['does', 'do']
  const verb = `${passed === 1 ? singular : plural}${text.startsWith('not ') ? ' not' : ''}`
  return { ...wordsOfStep(text), count, tally: `${passed} of ${total} ${verb}` }
}

/**
 * Adds the words of an expectation to one of its mismatches. If the mismatch is about only a part of
 * the subject or of the expected value, the words say what was expected of that part.
 */
export function withWording(
  mismatch: Mismatch,
  subject: string,
  words: ExpectationWords,
): Mismatch {
  if (mismatch.wording || mismatch.isFullMessage) return mismatch
  const { field = '', row } = mismatch
  // In a comparison of rows, two unequal values that belong to no row are two keys.
  if (!row && mismatch.words[1] === ' == ' && /^\w+ (these|the) rows /.test(words.phrase)) {
    return { ...mismatch, wording: { subject: `a key of ${subject}`, ...EQUAL_TO_VALUE } }
  }
  const path = row || field.startsWith(',') ? subject : joinPaths(subject, field)
  return { ...mismatch, wording: { subject: path, ...(wordsOfPart(mismatch, words) ?? words) } }
}

/** Adds the words of a step about a subject, whose fields are named as in `name of the profile`. */
export function* withOwner(
  mismatches: Iterable<Mismatch>,
  path: string,
  words: ExpectationWords & { readonly owner: string },
): Iterable<Mismatch> {
  for (const one of mismatches) {
    const { wording } = withWording(one, path, words)
    yield wording ? { ...one, wording: { ...wording, owner: words.owner } } : one
  }
}

function wordsOfPart(mismatch: Mismatch, whole: ExpectationWords): ExpectationWords | undefined {
  const { words, values, field, isPart } = mismatch
  const operator = words[1]?.trim()
  if (operator === 'has the item') {
    // The list may have the item, but not as many times as expected.
    const [list, item] = values as [Iterable<unknown>, unknown]
    const hasOne = !hasPattern(item) && [...list].some((one) => areEqual(one, item) === true)
    return { phrase: hasOne ? 'contain another' : 'contain', showsExpected: true }
  }
  if (operator === '==') {
    const placeholder = placeholderWords.get(values[1] as object)
    if (placeholder) return placeholder
    if (field) return { ...EQUAL_TO_VALUE, ...(isPattern(values[1]) && { phrase: 'match' }) }
  }
  if (!isPart || !operator?.endsWith('in')) return undefined
  const phrase = operator === 'in' ? 'contain' : 'not contain'
  return { phrase, showsExpected: true, references: whole.references }
}
