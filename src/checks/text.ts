import { types } from 'node:util'
import { describeType } from '../values/kinds'
import { textOf } from '../values/text'
import { explain, mismatch, type Mismatch, misuse, type TextPart } from './mismatch'

export interface TextRules {
  /** Says where the expected text should be. Without it, the whole texts should be equal. */
  readonly part?: TextPart
  readonly isNegated?: boolean
}

/** Matches a colour or a style, and the "erase to the end of the line" that grep adds to them. */
// eslint-disable-next-line no-control-regex -- a terminal code starts with the escape character
const COLOUR_CODE = /\x1b\[(?:[\d;:]*m|0?K)/g

const VERBS = {
  whole: [' == ', ' != '],
  start: [' starts with ', ' does not start with '],
  end: [' ends with ', ' does not end with '],
  anywhere: [' contains ', ' does not contain '],
}

/**
 * Compares a string or a Buffer with a text. The kind of line end, one final line end and terminal
 * colour codes do not count, on either side. A value that is not text fails, negated too.
 */
export function compareText(
  value: unknown,
  expectedText: string,
  { part, isNegated = false }: TextRules = {},
): Mismatch | undefined {
  const words = ['', VERBS[part ?? 'whole'][Number(isNegated)] as string, '']
  const expected = normalizeText(expectedText)
  if (part && expected === '') {
    return misuse('an empty text', 'the expected text is empty, and that is a part of any text')
  }
  const text = textOf(value)
  if (text === undefined) {
    const reason = types.isUint8Array(value)
      ? 'the bytes are not valid UTF-8'
      : `needs text, not ${describeType(value)}`
    return explain(mismatch(words, value, expected), reason)
  }
  const actual = normalizeText(text)
  const index = indexOfPart(actual, expected, part)
  // UTF-16 without a byte order mark is often valid UTF-8, with a zero byte beside each letter.
  const isHidden = (): boolean =>
    indexOfPart(normalizeText(text.replaceAll('\0', '')), expected, part) !== -1
  if (index === -1 && text.includes('\0') && isHidden()) {
    const reason = 'it differs only by zero bytes, so it may be UTF-16: decode it first'
    return explain(mismatch(words, actual, expected), reason)
  }
  if (isNegated ? index === -1 : index !== -1) return undefined
  const failure = mismatch(words, actual, expected)
  if (!isNegated)
    return { ...failure, differences: [{ field: '', actual, expected }], textPart: part }
  if (part !== 'anywhere') return failure
  return { ...failure, reason: `it is at line ${actual.slice(0, index).split('\n').length}` }
}

/** Removes colour codes and one final line end, and makes all line ends alike. */
export function normalizeText(text: string): string {
  return text.replace(COLOUR_CODE, '').replace(/\r\n?/g, '\n').replace(/\n$/, '')
}

/** Returns the index at which the expected text is found, or -1. */
function indexOfPart(actual: string, expected: string, part: TextPart | undefined): number {
  if (part === 'anywhere') return actual.indexOf(expected)
  if (part === 'end') return actual.endsWith(expected) ? actual.length - expected.length : -1
  return (part ? actual.startsWith(expected) : actual === expected) ? 0 : -1
}
