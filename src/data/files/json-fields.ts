const [SPACE, QUOTE, COMMA, MINUS, POINT, ZERO, NINE, COLON] = [32, 34, 44, 45, 46, 48, 57, 58]
const [BACKSLASH, OPEN, CLOSE, OPEN_LIST, CLOSE_LIST] = [92, 123, 125, 91, 93]
const WORDS = ['true', 'false', 'null'].map((word) => Buffer.from(word))

/**
 * How a value is written. `TEXT` has no escape, and `NUMBER` no exponent, at most 15 characters and
 * no mark that a cell could take for a thousands mark. `OTHER` is all else, and may be broken.
 */
export const [TEXT, NUMBER, BOOLEAN, NULL, OTHER] = [0, 1, 2, 3, 4]

/** Finds where the fields of one JSON object lie in its bytes, and parses none of them. */
export class JsonFields {
  count = 0
  /** Without their quotes, as are the values that are `TEXT`. */
  readonly nameStarts: number[] = []
  readonly nameEnds: number[] = []
  readonly starts: number[] = []
  readonly ends: number[] = []
  readonly kinds: number[] = []
  bytes: Buffer = Buffer.alloc(0)
  private end = 0
  private kind = OTHER

  /** False if that is no object with fields, or a name has an escape. With `isFirstEnough` it stops there. */
  read(bytes: Buffer, start: number, end: number, isFirstEnough = false): boolean {
    this.bytes = bytes
    this.end = end
    let at = this.skipSpaces(start)
    if (at >= end || bytes[at] !== OPEN) return false
    for (this.count = 0; at < end && (this.count === 0 || bytes[at] === COMMA); this.count++) {
      at = this.skipSpaces(at + 1)
      const name = at + 1
      if (at >= end || bytes[at] !== QUOTE) return false
      at = this.skipText(at)
      if (this.kind !== TEXT) return false
      this.nameStarts[this.count] = name
      this.nameEnds[this.count] = at - 1
      at = this.skipSpaces(at)
      if (at >= end || bytes[at] !== COLON) return false
      const value = this.skipSpaces(at + 1)
      if (value >= end) return false
      at = bytes[value] === QUOTE ? this.skipText(value) : this.skipBare(value)
      const quotes = this.kind === TEXT ? 1 : 0
      this.starts[this.count] = value + quotes
      this.ends[this.count] = at - quotes
      this.kinds[this.count] = this.kind
      if (isFirstEnough) return true
      at = this.skipSpaces(at)
    }
    return at < end && bytes[at] === CLOSE && this.skipSpaces(at + 1) === end
  }

  isNamed(field: number, name: Buffer): boolean {
    return this.spells(this.nameStarts[field] as number, this.nameEnds[field] as number, name)
  }

  nameAt(field: number): string {
    return this.bytes.toString('utf8', this.nameStarts[field], this.nameEnds[field])
  }

  private spells(start: number, end: number, word: Buffer): boolean {
    if (end - start !== word.length) return false
    for (let at = 0; at < word.length; at++) if (this.bytes[start + at] !== word[at]) return false
    return true
  }

  private skipSpaces(from: number): number {
    let at = from
    while (at < this.end && this.bytes[at] === SPACE) at++
    return at
  }

  private skipText(quote: number): number {
    const { bytes, end } = this
    let kind = TEXT
    let at = quote + 1
    for (; at < end; at++) {
      const byte = bytes[at] as number
      if (byte === QUOTE) break
      if (byte === BACKSLASH) at++
      if (byte === BACKSLASH || byte < SPACE) kind = OTHER
    }
    this.kind = at < end ? kind : OTHER
    return at + 1
  }

  /** Up to the comma or the brace after it, past all that is nested in it. */
  private skipBare(start: number): number {
    const { bytes, end } = this
    let at = start
    for (let depth = 0; at < end; at++) {
      const byte = bytes[at]
      if (depth === 0 && (byte === COMMA || byte === CLOSE || byte === SPACE)) break
      if (byte === QUOTE) at = this.skipText(at) - 1
      else if (byte === OPEN || byte === OPEN_LIST) depth++
      else if (byte === CLOSE || byte === CLOSE_LIST) depth--
    }
    this.kind = at < end ? this.kindOfBare(start, at) : OTHER
    return at
  }

  private kindOfBare(start: number, end: number): number {
    const { bytes } = this
    if ((bytes[start] as number) > NINE) {
      const word = WORDS.findIndex((one) => this.spells(start, end, one))
      return word === -1 ? OTHER : word === 2 ? NULL : BOOLEAN
    }
    const first = bytes[start] === MINUS ? start + 1 : start
    let point = end
    for (let at = first; at < end; at++) {
      const byte = bytes[at] as number
      if (byte === POINT && point === end) point = at
      else if (byte < ZERO || byte > NINE) return OTHER
    }
    const decimals = end - point - 1
    const isWhole = point === first + 1 || (point > first && bytes[first] !== ZERO)
    return isWhole && decimals !== 0 && decimals !== 3 && end - start <= 15 ? NUMBER : OTHER
  }
}
