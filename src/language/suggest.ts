// This file finds the "did you mean" suggestion for an undefined step. It splits the step into
// pieces (words and values), and looks for the form that needs the fewest changes to them.
import { QUOTED_PATH } from '../data/quotes'
import { editDistance } from '../values/typo'
import { expandForm, joinWords, type Token } from './forms'
import { COUNT_PATTERN, type Sentence } from './sentence'
import type { Subject } from './subject'

/** Every change has a cost. A step gets a suggestion only if the total is at most `MAX_COST`. */
const LOW_COST = 1
const MEDIUM_COST = 2
const MAX_COST = 3
const MAX_TEXT_LENGTH = 1000
/** Stands for a subject while its expectation is corrected. */
const ANY_PATH = '"path" '

const SMALL_WORDS = new Set('a an the be to of is this these : ,'.split(' '))
/** Maps a word of the sentences to the words that people often write instead. */
const SYNONYMS = new Map(
  Object.entries({
    equal: 'be is match',
    be: 'is',
    greater: 'bigger larger more higher',
    less: 'smaller fewer lower',
    contain: 'include includes have',
    start: 'begin',
    length: 'size count',
    list: 'array',
    not: 'never',
    should: 'shall will does',
    about: 'approximately around',
    uuid: 'guid',
    sorted: 'ordered',
  }).map(([word, synonyms]) => [word, synonyms.split(' ')]),
)

const PIECE_PATTERN = new RegExp(
  String.raw`the value of ${QUOTED_PATH}|${QUOTED_PATH}|[[{].*[\]}]|/.+/\w*|[:,]|\S+?(?=[:,]?(?:\s|$))`,
  'g',
)
/** Splits a step into its count, its body and its timeout. Only the body is corrected. */
const STEP_PATTERN = new RegExp(
  String.raw`^(${COUNT_PATTERN})?(.*?)((?<= eventually .*) within [\d.]+ seconds?)?$`,
)

interface Correction {
  readonly cost: number
  readonly words: readonly string[]
}

const NO_CORRECTION: Correction = { cost: Infinity, words: [] }

/** Returns a function that corrects a step which is nearly one of the sentences. */
export function createSuggester(
  sentences: readonly Sentence[],
): (text: string) => string | undefined {
  const variants = sentences
    .flatMap(({ phrasings }) => phrasings)
    .flatMap(({ form }) => expandForm(form.replace(' should ', ' should/must [eventually] ')))
  return (text) => {
    if (text.length > MAX_TEXT_LENGTH) return undefined
    const [, count = '', body = '', timeout = ''] = STEP_PATTERN.exec(text) ?? []
    const pieces = body.replace(/\b(should|must)n['’]t\b/, '$1 not').match(PIECE_PATTERN) ?? []
    // A step with no quote and none of these words is not meant to be a ready-made step.
    if (!/["“„']|\b(should|must|checks)\b/i.test(body)) return undefined
    return variants
      .filter((variant) => Math.abs(variant.length - pieces.length) <= MAX_COST)
      .map((variant) => cheapestCorrection(pieces, variant))
      .filter(({ cost }) => cost <= MAX_COST)
      .sort((a, b) => a.cost - b.cost)
      .map(({ words }) => count + joinWords(words) + timeout)
      .find(
        (candidate) =>
          candidate !== text && sentences.some(({ pattern }) => pattern.test(candidate)),
      )
  }
}

/**
 * Returns a function that corrects a step which is nearly a subject with an expectation. It tries
 * each space as the end of the subject, and corrects the rest as it would after a path.
 */
export function createSubjectSuggester(
  subjects: readonly Subject[],
): (text: string) => string | undefined {
  const sentences = subjects[0]?.endings.sentences ?? []
  const suggest = createSuggester(sentences)
  const correctExpectation = (expectation: string): string | undefined => {
    const step = ANY_PATH + expectation
    const corrected = sentences.some(({ pattern }) => pattern.test(step)) ? step : suggest(step)
    return corrected?.startsWith(ANY_PATH) ? corrected.slice(ANY_PATH.length) : undefined
  }
  return (text) => {
    if (text.length > MAX_TEXT_LENGTH) return undefined
    // The longest subject comes first, so that none of its words is dropped as a mistake.
    for (const { index } of [...text.matchAll(/ /g)].reverse()) {
      const words = correctSubject(text.slice(0, index), subjects)
      const expectation = words && correctExpectation(text.slice(index + 1))
      if (expectation) return `${words} ${expectation}`
    }
    return undefined
  }
}

/** Returns the words if they are a subject, or else the subject that they are with one typo. */
function correctSubject(typed: string, subjects: readonly Subject[]): string | undefined {
  if (subjects.some((subject) => subject.matchWords(typed))) return typed
  const typedWords = [...typed.matchAll(/\p{L}+/gu)]
  for (const subject of subjects) {
    for (const word of subject.words.replace(/\{.*?\}/g, ' ').match(/\p{L}+/gu) ?? []) {
      for (const { 0: typo, index } of typedWords) {
        if (typo === word || replacementCost(typo, word) > MAX_COST) continue
        const corrected = typed.slice(0, index) + word + typed.slice(index + typo.length)
        if (subject.matchWords(corrected)) return corrected
      }
    }
  }
  return undefined
}

/**
 * Finds the cheapest way to turn the pieces into the tokens. This is the usual edit distance
 * algorithm, but it works on words instead of letters.
 */
function cheapestCorrection(pieces: readonly string[], tokens: readonly Token[]): Correction {
  const extend = (previous = NO_CORRECTION, cost: number, ...words: string[]): Correction =>
    previous.cost + cost > MAX_COST
      ? NO_CORRECTION
      : { cost: previous.cost + cost, words: [...previous.words, ...words] }
  const drop = (previous: Correction | undefined, piece: string): Correction =>
    extend(previous, /^[\p{L}:,]+$/u.test(piece) ? costOfWord(piece.toLowerCase()) : Infinity)

  let previousRow: Correction[] = [{ cost: 0, words: [] }]
  for (const piece of pieces) previousRow.push(drop(previousRow.at(-1), piece))
  for (const token of tokens) {
    const word = token.slot ? undefined : token.words[0]
    const add = (previous?: Correction): Correction =>
      word ? extend(previous, costOfWord(word), word) : NO_CORRECTION
    const row = [add(previousRow[0])]
    pieces.forEach((piece, index) => {
      const kept =
        previousRow[index] === NO_CORRECTION
          ? NO_CORRECTION
          : extend(previousRow[index], ...matchPiece(piece, token))
      const candidates = [kept, add(previousRow[index + 1]), drop(row[index], piece)]
      row.push(
        candidates.reduce((best, candidate) => (candidate.cost < best.cost ? candidate : best)),
      )
    })
    previousRow = row
  }
  return previousRow.at(-1) as Correction
}

/** The cost of adding or dropping a word. `not` is never changed: it reverses the meaning. */
function costOfWord(word: string): number {
  return word === 'not' ? Infinity : SMALL_WORDS.has(word) ? LOW_COST : MAX_COST
}

/** Returns the text that makes a piece match a token, and the cost of that change. */
function matchPiece(piece: string, token: Token): [cost: number, text: string] {
  if (!token.slot) {
    const costs = token.words.map((word): [number, string] => [replacementCost(piece, word), word])
    return costs.reduce((best, candidate) => (candidate[0] < best[0] ? candidate : best))
  }
  const isReference = piece.startsWith('the value of ')
  const isUnquotedWord = /^\p{L}[^\s"]*$/u.test(piece)
  const quoted = `"${piece}"`
  if (token.slot === 'reference') return [isReference ? 0 : Infinity, piece]
  if (token.slot === 'number') return [/^\d/.test(piece) ? 0 : Infinity, piece]

  if (token.slot === 'quoted') {
    if (isUnquotedWord) return [MEDIUM_COST, quoted]
    return [/^["“„'‘]/.test(piece) ? 0 : Infinity, piece]
  }
  return isUnquotedWord && !/^(true|false|null|now)$/.test(piece)
    ? [MEDIUM_COST, quoted]
    : [0, piece]
}

function replacementCost(piece: string, word: string): number {
  const typed = piece.toLowerCase()
  const intended = word.toLowerCase()
  if (typed === intended) return piece === word ? 0 : LOW_COST
  let maxTypos = 0
  if (intended.length >= 7) maxTypos = 2
  else if (intended.length >= 2) maxTypos = 1
  const isTypo =
    Math.abs(typed.length - intended.length) <= maxTypos &&
    editDistance(typed, intended) <= maxTypos
  if (isTypo) return intended.length > 3 ? LOW_COST : MEDIUM_COST
  return SYNONYMS.get(word)?.includes(typed) ? MEDIUM_COST : Infinity
}
