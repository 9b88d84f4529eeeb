import { inspect } from 'node:util'

export const REDACTED = '[redacted]'

/** Shorter values would be found all over unrelated text. */
const SHORTEST = 3
/** Other libraries cut values short. So much of a secret's start gives it away. */
const TELLING_START = 12
const MOST = 2000

/** The values that one failure hides, so as to hide them also where they stand without a name. */
export class Secrets {
  private readonly exact = new Set<string>()
  private readonly spellings = new Set<string>()
  private longestFirst: string[] | undefined

  has(text: string): boolean {
    return this.exact.has(text)
  }

  /** Whether a number that stands alone is one of them. */
  isTelling(text: string): boolean {
    return text.length >= SHORTEST && this.exact.has(text)
  }

  add(text: string): void {
    if (text === '' || this.exact.has(text) || this.exact.size >= MOST) return
    this.exact.add(text)
    this.longestFirst = undefined
    const json = JSON.stringify(text).slice(1, -1)
    const whole = Buffer.from(text).toString()
    const spellings = [
      text,
      json,
      JSON.stringify(json).slice(1, -1),
      inspect(text, { breakLength: Infinity, maxStringLength: null }).slice(1, -1),
      encodeURIComponent(whole),
      new URLSearchParams({ '': whole }).toString().slice(1),
      ...text.split(/[\r\n]+/, 200).filter((line) => line.length >= 8),
      // The token of `Bearer token`.
      /^\w+ (\S{6,})$/.exec(text)?.[1] ?? '',
    ]
    for (const one of spellings) if (one.length >= SHORTEST) this.spellings.add(one)
  }

  mask(text: string): string {
    if (this.spellings.size === 0) return text
    this.longestFirst ??= [...this.spellings].sort((a, b) => b.length - a.length)
    let parts = text.split(REDACTED)
    for (const secret of this.longestFirst) parts = parts.flatMap((part) => splitAt(part, secret))
    return parts.join(REDACTED)
  }
}

function splitAt(text: string, secret: string): string[] {
  const start = secret.slice(0, TELLING_START)
  const parts: string[] = []
  let from = 0
  for (let at = text.indexOf(start); at !== -1; at = text.indexOf(start, from)) {
    parts.push(text.slice(from, at))
    from = at + start.length
    while (from - at < secret.length && text[from] === secret[from - at]) from++
  }
  return [...parts, text.slice(from)]
}
