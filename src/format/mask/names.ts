const wordsOf = (key: string): string[] =>
  (key.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{N}+/gu) ?? []).map((word) =>
    word.toLowerCase(),
  )

const known = new WeakMap<readonly string[], SecretNames>()

/** The names of the option `redact`. One matches as a word of a key: `token` in `accessToken`. */
export class SecretNames {
  /** Finds where a name may stand in text, as the source of a regular expression. */
  readonly source: string
  private readonly joined: readonly string[]
  private readonly answers = new Map<string, boolean>()

  private constructor(private readonly names: readonly string[]) {
    const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    this.joined = names.map((name) => wordsOf(name).join('')).filter(Boolean)
    const spread = this.joined.map((name) => [...name].map(escape).join('[-_. ]?'))
    this.source = [...spread, ...names.map(escape)].join('|')
  }

  /** Nothing when no field is to be masked. */
  static of(names: readonly string[]): SecretNames | undefined {
    if (names.length > 0 && !known.has(names)) known.set(names, new SecretNames(names))
    return known.get(names)
  }

  /** For a key, a header or a whole path. */
  hides(key: unknown): boolean {
    const text = typeof key === 'symbol' ? key.description : key
    if (typeof text !== 'string' || text.length > 2000) return false
    let answer = this.answers.get(text)
    if (answer === undefined) {
      if (this.answers.size > 10_000) this.answers.clear()
      this.answers.set(text, (answer = this.search(text)))
    }
    return answer
  }

  private search(key: string): boolean {
    if (this.names.some((name) => name.toLowerCase() === key.toLowerCase())) return true
    const words = wordsOf(key)
    return words.some((_, from) => {
      let run = ''
      return words.slice(from, from + 6).some((word) => {
        run += word
        return this.joined.some((name) => run === name || run === `${name}s`)
      })
    })
  }
}
