const SPACE = 32
const QUOTE = 34
const COMMA = 44
const MINUS = 45
const POINT = 46
const ZERO = 48
const NINE = 57
const COLON = 58
const OPEN_BRACKET = 91
const BACKSLASH = 92
const CLOSE_BRACKET = 93
const OPEN_BRACE = 123
const CLOSE_BRACE = 125
const LITERALS = ['true', 'false', 'null'].map((literal) => Buffer.from(literal))

// These constants say how a value is written.
/** The value is a string without escapes. */
export const TEXT = 0
/**
 * The value is a number with at most 15 characters and no exponent. It does not have exactly three
 * decimals, because in a cell the point of `1.234` could be a thousands mark.
 */
export const NUMBER = 1
export const BOOLEAN = 2
export const NULL = 3
/** The value is anything else, and may be invalid JSON. */
export const OTHER = 4

/** Finds where each field of one JSON object starts and ends in its bytes. It parses no values. */
export class JsonFields {
  count = 0
  /** The offsets of a name exclude its quotes. So do the offsets of a `TEXT` value. */
  readonly nameStarts: number[] = []
  readonly nameEnds: number[] = []
  readonly starts: number[] = []
  readonly ends: number[] = []
  readonly kinds: number[] = []
  bytes: Buffer = Buffer.alloc(0)
  private end = 0
  /** The kind of the string or value that was skipped last. */
  private lastKind = OTHER

  /**
   * Scans one object. Returns false if the bytes are not an object with fields, or if a name has an
   * escape. With `firstFieldOnly`, it stops after the first field.
   */
  read(bytes: Buffer, start: number, end: number, firstFieldOnly = false): boolean {
    this.bytes = bytes
    this.end = end
    let offset = this.skipSpaces(start)
    if (offset >= end || bytes[offset] !== OPEN_BRACE) return false
    this.count = 0
    for (; offset < end && (this.count === 0 || bytes[offset] === COMMA); this.count++) {
      offset = this.skipSpaces(offset + 1)
      const nameStart = offset + 1
      if (offset >= end || bytes[offset] !== QUOTE) return false
      offset = this.skipString(offset)
      if (this.lastKind !== TEXT) return false
      this.nameStarts[this.count] = nameStart
      this.nameEnds[this.count] = offset - 1
      offset = this.skipSpaces(offset)
      if (offset >= end || bytes[offset] !== COLON) return false
      const valueStart = this.skipSpaces(offset + 1)
      if (valueStart >= end) return false
      offset =
        bytes[valueStart] === QUOTE ? this.skipString(valueStart) : this.skipUnquoted(valueStart)
      const quoteLength = this.lastKind === TEXT ? 1 : 0
      this.starts[this.count] = valueStart + quoteLength
      this.ends[this.count] = offset - quoteLength
      this.kinds[this.count] = this.lastKind
      if (firstFieldOnly) return true
      offset = this.skipSpaces(offset)
    }
    return offset < end && bytes[offset] === CLOSE_BRACE && this.skipSpaces(offset + 1) === end
  }

  isNamed(field: number, name: Buffer): boolean {
    return this.bytesEqual(this.nameStarts[field] as number, this.nameEnds[field] as number, name)
  }

  nameAt(field: number): string {
    return this.bytes.toString('utf8', this.nameStarts[field], this.nameEnds[field])
  }

  private bytesEqual(start: number, end: number, expected: Buffer): boolean {
    if (end - start !== expected.length) return false
    for (let index = 0; index < expected.length; index++) {
      if (this.bytes[start + index] !== expected[index]) return false
    }
    return true
  }

  private skipSpaces(start: number): number {
    let offset = start
    while (offset < this.end && this.bytes[offset] === SPACE) offset++
    return offset
  }

  private skipString(openingQuote: number): number {
    const { bytes, end } = this
    let kind = TEXT
    let offset = openingQuote + 1
    for (; offset < end; offset++) {
      const byte = bytes[offset] as number
      if (byte === QUOTE) break
      if (byte === BACKSLASH) offset++
      if (byte === BACKSLASH || byte < SPACE) kind = OTHER
    }
    this.lastKind = offset < end ? kind : OTHER
    return offset + 1
  }

  /**
   * Skips a value that is not a string, with everything nested in it. Returns the offset after it.
   */
  private skipUnquoted(start: number): number {
    const { bytes, end } = this
    let offset = start
    for (let depth = 0; offset < end; offset++) {
      const byte = bytes[offset]
      if (depth === 0 && (byte === COMMA || byte === CLOSE_BRACE || byte === SPACE)) break
      if (byte === QUOTE) offset = this.skipString(offset) - 1
      else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) depth++
      else if (byte === CLOSE_BRACE || byte === CLOSE_BRACKET) depth--
    }
    this.lastKind = offset < end ? this.kindOfUnquoted(start, offset) : OTHER
    return offset
  }

  private kindOfUnquoted(start: number, end: number): number {
    const { bytes } = this
    if ((bytes[start] as number) > NINE) {
      const literalIndex = LITERALS.findIndex((literal) => this.bytesEqual(start, end, literal))
      if (literalIndex === -1) return OTHER
      return literalIndex === 2 ? NULL : BOOLEAN
    }
    const firstDigit = bytes[start] === MINUS ? start + 1 : start
    let point = end
    for (let offset = firstDigit; offset < end; offset++) {
      const byte = bytes[offset] as number
      if (byte === POINT && point === end) point = offset
      else if (byte < ZERO || byte > NINE) return OTHER
    }
    const decimals = end - point - 1
    // The integer part must exist and have no leading zero.
    const startsValidly =
      point === firstDigit + 1 || (point > firstDigit && bytes[firstDigit] !== ZERO)
    return startsValidly && decimals !== 0 && decimals !== 3 && end - start <= 15 ? NUMBER : OTHER
  }
}
