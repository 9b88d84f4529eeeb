// In the scope or field of an entry, `*` matches any text and `\*` is a plain star.

const WILDCARD = /(?<!\\)\*/

export function hasWildcard(pattern: string | undefined): boolean {
  return pattern !== undefined && pattern.includes('*') && WILDCARD.test(pattern)
}

/** Returns the pattern that matches only this text. A label such as `2 * 3` must not match more. */
export function escapeWildcards(text: string | undefined): string | undefined {
  return text?.replaceAll('*', '\\*')
}

export function matchesWildcards(pattern = '', text = ''): boolean {
  const parts = pattern.split(WILDCARD).map((part) => part.replaceAll('\\*', '*'))
  return consistsOf(text, parts)
}

/** Returns true if the text is these parts in their order, with any text between two of them. */
export function consistsOf(text: string, parts: readonly string[]): boolean {
  const [first = '', ...middle] = parts
  const last = middle.pop()
  if (last === undefined) return text === first
  if (!text.startsWith(first)) return false
  let position = first.length
  for (const part of middle) {
    const index = text.indexOf(part, position)
    if (index < 0) return false
    position = index + part.length
  }
  return text.slice(position).endsWith(last)
}
