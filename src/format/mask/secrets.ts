import { inspect } from 'node:util'

export const REDACTED = '[redacted]'

/** We do not search for shorter values, because they would match too much unrelated text. */
const MIN_LENGTH = 3
/** Other libraries shorten values, so we also mask the start of a secret if it is this long. */
const PREFIX_LENGTH = 12
const MAX_SECRETS = 2000

/**
 * Holds the secret values of one failure, so that we can also mask them where they have no name.
 */
export class Secrets {
  private readonly values = new Set<string>()
  /** The ways in which the values may be written, such as JSON-escaped or URL-encoded. */
  private readonly spellings = new Set<string>()
  private longestFirst: string[] | undefined

  has(text: string): boolean {
    return this.values.has(text)
  }

  /** Returns true if the text is a secret that is long enough to be recognised without its name. */
  hasDistinctive(text: string): boolean {
    return text.length >= MIN_LENGTH && this.values.has(text)
  }

  add(text: string): void {
    if (text === '' || this.values.has(text) || this.values.size >= MAX_SECRETS) return
    this.values.add(text)
    this.longestFirst = undefined
    const json = JSON.stringify(text).slice(1, -1)
    // This replaces lone surrogates, which would make `encodeURIComponent` throw.
    const wellFormed = Buffer.from(text).toString()
    const spellings = [
      text,
      json,
      JSON.stringify(json).slice(1, -1),
      inspect(text, { breakLength: Infinity, maxStringLength: null }).slice(1, -1),
      encodeURIComponent(wellFormed),
      new URLSearchParams({ '': wellFormed }).toString().slice(1),
      ...text.split(/[\r\n]+/, 200).filter((line) => line.length >= 8),
      // The `token` in `Bearer token` may also appear alone.
      /^\w+ (\S{6,})$/.exec(text)?.[1] ?? '',
    ]
    for (const spelling of spellings) {
      if (spelling.length >= MIN_LENGTH) this.spellings.add(spelling)
    }
  }

  mask(text: string): string {
    if (this.spellings.size === 0) return text
    this.longestFirst ??= [...this.spellings].sort((a, b) => b.length - a.length)
    let parts = text.split(REDACTED)
    for (const secret of this.longestFirst) {
      parts = parts.flatMap((part) => splitAtSecret(part, secret))
    }
    return parts.join(REDACTED)
  }
}

/** Returns the parts of the text around each occurrence of the secret or of its start. */
function splitAtSecret(text: string, secret: string): string[] {
  const prefix = secret.slice(0, PREFIX_LENGTH)
  const parts: string[] = []
  let from = 0
  for (let index = text.indexOf(prefix); index !== -1; index = text.indexOf(prefix, from)) {
    parts.push(text.slice(from, index))
    from = index + prefix.length
    while (from - index < secret.length && text[from] === secret[from - index]) from++
  }
  return [...parts, text.slice(from)]
}
