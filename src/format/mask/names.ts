/** Splits a key into lower-case words. For example, `xAuth-token` gives `x`, `auth`, `token`. */
const splitWords = (key: string): string[] =>
  (key.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{N}+/gu) ?? []).map((word) =>
    word.toLowerCase(),
  )

const instances = new WeakMap<readonly string[], SecretNames>()

/**
 * Holds the names from the option `redact`. A name must match whole words of a key: `token` matches
 * `accessToken` and `tokens`, but not `tokenizer`.
 */
export class SecretNames {
  /** The source of a regular expression that finds possible names in a text. */
  readonly source: string
  /** The names in lower case and without separators, such as `apikey` for `API_KEY`. */
  private readonly normalizedNames: readonly string[]
  private readonly cache = new Map<string, boolean>()

  private constructor(private readonly names: readonly string[]) {
    const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    this.normalizedNames = names.map((name) => splitWords(name).join('')).filter(Boolean)
    // The letters may have separators between them, so that `apikey` also finds `api_key`.
    const withSeparators = this.normalizedNames.map((name) => [...name].map(escape).join('[-_. ]?'))
    this.source = [...withSeparators, ...names.map(escape)].join('|')
  }

  /** Returns `undefined` if the list is empty, which means that nothing is masked. */
  static of(names: readonly string[]): SecretNames | undefined {
    if (names.length > 0 && !instances.has(names)) instances.set(names, new SecretNames(names))
    return instances.get(names)
  }

  /** Returns true if a key, a column header or a whole path contains a secret name. */
  matches(key: unknown): boolean {
    const text = typeof key === 'symbol' ? key.description : key
    if (typeof text !== 'string' || text.length > 2000) return false
    let isSecret = this.cache.get(text)
    if (isSecret === undefined) {
      if (this.cache.size > 10_000) this.cache.clear()
      isSecret = this.matchesKey(text)
      this.cache.set(text, isSecret)
    }
    return isSecret
  }

  private matchesKey(key: string): boolean {
    if (this.names.some((name) => name.toLowerCase() === key.toLowerCase())) return true
    const words = splitWords(key)
    // A name may span up to six words of the key, and it may be in the plural.
    return words.some((_, start) => {
      let phrase = ''
      return words.slice(start, start + 6).some((word) => {
        phrase += word
        return this.normalizedNames.some((name) => phrase === name || phrase === `${name}s`)
      })
    })
  }
}
