// This file parses the `form` of a phrasing, for "did you mean" and for completion in an editor.

/** One position in a sentence. It holds either one of several words or a value of some kind. */
export type Token =
  | { readonly words: readonly string[]; readonly slot?: undefined }
  | { readonly slot: 'quoted' | 'reference' | 'number' | 'value' }

const TOKEN_PATTERN = /the value of "[^"]*"|"[^"]*"|[[\]:,]|[^\s[\]:,]+/g

/** Lists every variant of a form. For example, `[not] exist` gives `exist` and `not exist`. */
export function expandForm(form: string): Token[][] {
  let variants: Token[][] = [[]]
  let beforeOptionalPart: Token[][] = []
  for (const text of form.match(TOKEN_PATTERN) ?? []) {
    if (text === '[') beforeOptionalPart = variants
    else if (text === ']') variants = [...beforeOptionalPart, ...variants]
    else variants = variants.map((variant) => [...variant, tokenOf(text)])
  }
  return variants
}

function tokenOf(text: string): Token {
  if (text.startsWith('"')) return { slot: 'quoted' }
  if (text.endsWith('"')) return { slot: 'reference' }
  if (text === 'N') return { slot: 'number' }
  return /^([A-Z]|LIST|TIME|REGEX)$/.test(text) ? { slot: 'value' } : { words: text.split('/') }
}

/** Joins words with spaces, but puts no space before a colon or a comma. */
export function joinWords(words: readonly string[]): string {
  return words.reduce((text, word) => text + (/^[:,]$/.test(word) ? '' : ' ') + word)
}
