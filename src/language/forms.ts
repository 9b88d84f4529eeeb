/** What may stand at one place of a sentence: one of some words, or a kind of value. */
export type Token =
  | { readonly words: readonly string[]; readonly slot?: undefined }
  | { readonly slot: 'quoted' | 'reference' | 'number' | 'value' }

const PIECE = /the value of "[^"]*"|"[^"]*"|[[\]:,]|[^\s[\]:,]+/g

/** Every way to say a form: with and without each part that may be left out. */
export function expandForm(form: string): Token[][] {
  let ways: Token[][] = [[]]
  let without: Token[][] = []
  for (const piece of form.match(PIECE) ?? []) {
    if (piece === '[') without = ways
    else if (piece === ']') ways = [...without, ...ways]
    else ways = ways.map((way) => [...way, tokenOf(piece)])
  }
  return ways
}

function tokenOf(piece: string): Token {
  if (piece.startsWith('"')) return { slot: 'quoted' }
  if (piece.endsWith('"')) return { slot: 'reference' }
  if (piece === 'N') return { slot: 'number' }
  return /^([A-Z]|LIST|TIME|REGEX)$/.test(piece) ? { slot: 'value' } : { words: piece.split('/') }
}

export function joinWords(words: readonly string[]): string {
  return words.reduce((text, word) => text + (/^[:,]$/.test(word) ? '' : ' ') + word)
}
