import { QUOTED_PATH } from '../data/quotes'
import { editDistance } from '../values/typo'
import { COUNT_PATTERN } from './count'
import { expandForm, joinWords, type Token } from './forms'
import type { Sentence } from './sentence'

/** What a change costs. A suggestion is made only up to `MOST`. */
const [SLIGHT, NOTABLE, MOST] = [1, 2, 3]
const LONGEST_TEXT = 1000

const SMALL_WORDS = new Set('a an the be to of is this these : ,'.split(' '))
const MEANT = new Map(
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
  }).map(([word, others]) => [word, others.split(' ')]),
)

const PIECE = new RegExp(
  String.raw`the value of ${QUOTED_PATH}|${QUOTED_PATH}|[[{].*[\]}]|/.+/\w*|[:,]|\S+?(?=[:,]?(?:\s|$))`,
  'g',
)
const AROUND = new RegExp(
  String.raw`^(${COUNT_PATTERN})?(.*?)((?<= eventually .*) within [\d.]+ seconds?)?$`,
)

interface Repair {
  readonly cost: number
  readonly words: readonly string[]
}

const NONE: Repair = { cost: Infinity, words: [] }

/** Gives a function that finds the sentence which a text is a slip away from. */
export function suggester(sentences: readonly Sentence[]): (text: string) => string | undefined {
  const ways = sentences
    .flatMap(({ phrasings }) => phrasings)
    .flatMap(({ form }) => expandForm(form.replace(' should ', ' should/must [eventually] ')))
  return (text) => {
    const [, count = '', middle = '', deadline = ''] =
      (text.length <= LONGEST_TEXT && AROUND.exec(text)) || []
    const pieces = middle.replace(/\b(should|must)n['’]t\b/, '$1 not').match(PIECE) ?? []
    // Without a quote or a word of ours, it is nothing like ours.
    if (!/["“„']|\b(should|must|checks)\b/i.test(middle)) return undefined
    return ways
      .filter((way) => Math.abs(way.length - pieces.length) <= MOST)
      .map((way) => repair(pieces, way))
      .filter(({ cost }) => cost <= MOST)
      .sort((a, b) => a.cost - b.cost)
      .map(({ words }) => count + joinWords(words) + deadline)
      .find((one) => one !== text && sentences.some(({ pattern }) => pattern.test(one)))
  }
}

/** The cheapest way to turn the pieces into the tokens: an edit distance, over words. */
function repair(pieces: readonly string[], tokens: readonly Token[]): Repair {
  const then = (before = NONE, cost: number, ...words: string[]): Repair =>
    before.cost + cost > MOST
      ? NONE
      : { cost: before.cost + cost, words: [...before.words, ...words] }
  const drop = (before: Repair | undefined, piece: string): Repair =>
    then(before, /^[\p{L}:,]+$/u.test(piece) ? costOfWord(piece.toLowerCase()) : Infinity)

  let last: Repair[] = [{ cost: 0, words: [] }]
  for (const piece of pieces) last.push(drop(last.at(-1), piece))
  for (const token of tokens) {
    const word = token.slot ? undefined : token.words[0]
    const add = (before?: Repair): Repair => (word ? then(before, costOfWord(word), word) : NONE)
    const row = [add(last[0])]
    pieces.forEach((piece, at) => {
      const kept = last[at] === NONE ? NONE : then(last[at], ...fit(piece, token))
      const all = [kept, add(last[at + 1]), drop(row[at], piece)]
      row.push(all.reduce((best, one) => (one.cost < best.cost ? one : best)))
    })
    last = row
  }
  return last.at(-1) as Repair
}

/** A `not` more or less would turn the meaning round. */
function costOfWord(word: string): number {
  return word === 'not' ? Infinity : SMALL_WORDS.has(word) ? SLIGHT : MOST
}

function fit(piece: string, token: Token): [cost: number, text: string] {
  if (!token.slot) {
    const costs = token.words.map((word): [number, string] => [distance(piece, word), word])
    return costs.reduce((best, one) => (one[0] < best[0] ? one : best))
  }
  const isReference = piece.startsWith('the value of ')
  const isBare = /^\p{L}[^\s"]*$/u.test(piece)
  const quoted = `"${piece}"`
  if (token.slot === 'reference') return [isReference ? 0 : Infinity, piece]
  if (token.slot === 'number') return [/^\d/.test(piece) ? 0 : Infinity, piece]

  if (token.slot === 'quoted')
    return isBare ? [NOTABLE, quoted] : [/^["“„'‘]/.test(piece) ? 0 : Infinity, piece]
  return isBare && !/^(true|false|null|now)$/.test(piece) ? [NOTABLE, quoted] : [0, piece]
}

function distance(piece: string, word: string): number {
  const [one, other] = [piece.toLowerCase(), word.toLowerCase()]
  if (one === other) return piece === word ? 0 : SLIGHT
  const allowed = other.length >= 7 ? 2 : Number(other.length >= 2)
  const isSlip =
    Math.abs(one.length - other.length) <= allowed && editDistance(one, other) <= allowed
  if (isSlip) return other.length > 3 ? SLIGHT : NOTABLE
  return MEANT.get(word)?.includes(one) ? NOTABLE : Infinity
}
