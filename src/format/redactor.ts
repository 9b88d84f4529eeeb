import { isObject } from '../values/kinds'

export const REDACTED = '[redacted]'

/** Shorter values would be found all over unrelated text. */
const SHORTEST_SECRET = 3
const MOST_SECRETS = 200

const QUOTE = String.raw`\\?["'\x60]`
const QUOTED = ['"', "'", '\\x60'].map((mark) => String.raw`${mark}(?:[^${mark}\\\n]|\\.)*${mark}?`)
const VALUE = [...QUOTED, String.raw`[[{].*`, String.raw`[^,;&}\n]+?(?=\s*(?:[,;&}\n]|$))`].join(
  '|',
)

/**
 * Masks the values of the `redact` fields in one failure. It remembers each value that it hides,
 * so as to hide it also where it turns up without its name, as in a step's text.
 */
export class Redactor {
  private readonly secrets = new Set<string>()
  private readonly inPath: RegExp
  private readonly assignment: RegExp

  constructor(private readonly names: readonly string[]) {
    const anyName = names.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')
    const name = String.raw`(?<![\w-])(?:${anyName})(?![\w-])`
    this.inPath = new RegExp(name, 'i')
    this.assignment = new RegExp(
      String.raw`(${name}(?:${QUOTE})? *(?::|=>|=(?!=)) *)(?! |\[redacted\])(?:${VALUE})`,
      'gi',
    )
  }

  /** Nothing when no field is to be masked. */
  static of(names: readonly string[]): Redactor | undefined {
    return names.length > 0 ? new Redactor(names) : undefined
  }

  hidesKey(key: unknown): boolean {
    return (
      typeof key === 'string' && this.names.some((name) => name.toLowerCase() === key.toLowerCase())
    )
  }

  hidesPath(path: string): boolean {
    return this.inPath.test(path)
  }

  /** Remembers a value, and gives what stands in its place. */
  hide(value: unknown, depth = 4): string {
    if (isObject(value) && depth > 0) {
      for (const key of Object.keys(value).slice(0, MOST_SECRETS)) {
        this.hide(Object.getOwnPropertyDescriptor(value, key)?.value, depth - 1)
      }
    } else if (['string', 'number', 'bigint'].includes(typeof value)) {
      const text = String(value)
      if (text.length >= SHORTEST_SECRET && this.secrets.size < MOST_SECRETS) this.secrets.add(text)
    }
    return REDACTED
  }

  /** Masks `name: value` and `name=value` in free text, and every value hidden so far. */
  mask(text: string): string {
    return this.maskKnown(text.replace(this.assignment, `$1${REDACTED}`))
  }

  maskKnown(text: string): string {
    const longestFirst = [...this.secrets].sort((a, b) => b.length - a.length)
    let parts = text.split(REDACTED)
    for (const secret of longestFirst) parts = parts.flatMap((part) => part.split(secret))
    return parts.join(REDACTED)
  }
}
