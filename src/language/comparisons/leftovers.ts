// A cell needs no quotes, so words that follow a value could be read as more of its text. Then
// `does not contain "error" or "fail"` would pass for any value. This file finds such words.
import { dateInCell, numberInCell } from '../../data/cells/read-cell'
import { STANDALONE_COLUMN } from '../../data/cells/sheet'
import { LeftoverError } from '../../data/input-error'
import { parseWrittenJson } from '../../data/parse-json'
import { isQuoted, QUOTED } from '../../data/quotes'

/**
 * Says how to read a cell that could be either text or a value with more words, such as
 * `"name" is required`.
 *
 * - `text`: it is text. If that is the wrong reading, the check fails, so nothing is hidden.
 * - `strict`: it is an error. This is for placeholders and negations.
 * - `quantity`: as `strict`, and words after a number are an error too, as in `5 or more`.
 */
export type Reading = 'text' | 'strict' | 'quantity'

const JOINER = String.raw`(?:\s*[,;]?\s*(?:or|and|nor)\s*|\s*[,;|/&+]+\s*|\s+)`
const MODIFIER = String.raw`,?\s+\(?(?:ignoring (?:case|spaces)|in any order|case[- ]insensitive(?:ly)?|within \d[^"]*)\)?`
const SCALAR = String.raw`(?:[-+]?\d[\d.]*|true|false|null)`
const REGEX = String.raw`/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+/[dgimsuvy]*`

// Each of these matches the value at the start of a text in which words are left over.
const startOf = (value: string, rest: string): RegExp => new RegExp(`^${value}(?=${rest})`, 'is')
const NEVER_TEXT = [
  startOf(QUOTED, `(?:${JOINER}${QUOTED})+(?:${MODIFIER})?$|${MODIFIER}$`),
  startOf(`the value of ${QUOTED}`, String.raw`,?\s`),
]
const PERHAPS_TEXT = [
  startOf(QUOTED, String.raw`[\s,;]|\.$`),
  startOf(SCALAR, String.raw`\s+(?:or|and|nor)\s+(?:${SCALAR}|${QUOTED})(?:$|\s)`),
  startOf('.+?', String.raw`\s(?:ignoring (?:case|spaces)|in any order)$`),
]
const NUMBER_AND_WORDS = startOf(String.raw`[-+]?\d[\d.,]*%?`, String.raw`\s+[a-z]`)
const REGEX_AND_WORDS = startOf(REGEX, String.raw`,?\s`)
const TWO_REGEXES = startOf(REGEX, String.raw`(?:,?\s+(?:or|and|nor)|,)\s+/`)

/** Each of these is a value with a typo, which would otherwise be read as text. */
const UNFINISHED: readonly (readonly [RegExp, string])[] = [
  [/^["“„]\w[^"“”]*$/, 'has no closing quote.'],
  [
    new RegExp(String.raw`^(?:the value of [^\s"'“„‘]\S*|value of ${QUOTED})$`, 'i'),
    'is not a valid reference. Write it like: the value of "order.id".',
  ],
]

const ADVICE = {
  value:
    'Write one value. For several, use a comparison with a list, such as is one of ["a", "b"] or ' +
    'contains any of ["a", "b"]. If all of it is one text, put it in quotes, and write \\" for a quote inside it.',
  case:
    'Only equals has a form with "ignoring case", as in equals "a" ignoring case. For other comparisons, ' +
    'write a regular expression, such as matches /a/i. If all of it is one text, put it in quotes.',
  regex:
    'Write one regular expression, such as /a|b/i. If all of it is one pattern, put it in quotes.',
  list: 'Write the list as a, b, c or as JSON: ["a", "b", "c"].',
  nothing: 'This comparison takes no value. Write each expectation on its own.',
}

/** Creates the error for a text of which only `start` was understood. */
export function leftoverError(
  text: string,
  start: string,
  kind: keyof typeof ADVICE = /case[-\w ]*\)?$/i.test(text) ? 'case' : 'value',
): LeftoverError {
  const rest = text.slice(start.length).trim()
  return new LeftoverError(`words are left over after ${start}: ${rest}. ${ADVICE[kind]}`)
}

/** Throws if the text of a cell is a value with more words after it. */
export function requireOneValue(text: string, reading: Reading): void {
  const start =
    findStart(text, NEVER_TEXT) ??
    (reading === 'text' || isOneQuotedText(text) ? undefined : findStart(text, PERHAPS_TEXT)) ??
    (reading === 'quantity' ? findNumberBeforeWords(text) : undefined)
  if (start !== undefined) throw leftoverError(text, start)
  if (reading === 'text') return
  const advice = UNFINISHED.find(([pattern]) => pattern.test(text))?.[1]
  if (advice) throw new LeftoverError(`${text} ${advice} If it is text, put all of it in quotes.`)
  if (!/^[[{]/.test(text)) return
  try {
    parseWrittenJson(text)
  } catch (error) {
    // Any other error means that the cell is not JSON, as in `[INFO] started`.
    if (error instanceof LeftoverError) throw error
  }
}

/** Throws if words follow `/a/`. A slash inside a whole literal, as in `/1 / 2/`, is allowed. */
export function requireOneRegex(text: string, isLiteral: boolean, reading: Reading): void {
  const start = findStart(text, [isLiteral ? TWO_REGEXES : REGEX_AND_WORDS])
  if (start !== undefined) throw leftoverError(text, start, 'regex')
  // A pattern such as `[1] x` is not JSON with more words.
  if (!isLiteral) requireOneValue(text, text.startsWith('[') ? 'text' : reading)
}

/** Throws if an item of a list without quotes is not one value, as in `a, b or c`. */
export function requirePlainItems(items: readonly string[], reading: Reading): void {
  const isInBrackets =
    /^[({][^)}]*$/.test(items[0] ?? '') && /^[^({]*[)}]$/.test(items.at(-1) ?? '')
  if (isInBrackets && reading !== 'text') {
    throw new LeftoverError(
      `the brackets would be a part of the first and last items. ${ADVICE.list}`,
    )
  }
  for (const item of items) {
    requireOneValue(item, reading)
    if (reading === 'text') continue
    const start = /^.+?(?=\sn?or\s)|^n?or(?=\s)/is.exec(item)?.[0]
    if (start !== undefined) throw leftoverError(item, start, 'list')
    if (isQuoted(item)) {
      throw new LeftoverError(`the quotes of ${item} would be a part of the item. ${ADVICE.list}`)
    }
  }
}

function findStart(text: string, patterns: readonly RegExp[]): string | undefined {
  return patterns.map((pattern) => pattern.exec(text)?.[0]).find(Boolean)
}

/** Returns true if the outer quotes belong together, as in `"5" nail"` or `"say "hi" twice"`. */
function isOneQuotedText(text: string): boolean {
  if (!isQuoted(text)) return false
  const first = new RegExp(`^${QUOTED}`).exec(text)?.[0] ?? text
  const rest = text.slice(first.length)
  return !/^[\s,;]/.test(rest) || !new RegExp(`${QUOTED}$`).test(rest)
}

/** `5 March 2026` and `5 EUR` start with a number too, but they may be one value. */
function findNumberBeforeWords(text: string): string | undefined {
  const start = findStart(text, [NUMBER_AND_WORDS])
  if (start === undefined) return undefined
  try {
    const value = numberInCell(text, STANDALONE_COLUMN) ?? dateInCell(text, STANDALONE_COLUMN)
    return value === undefined ? start : undefined
  } catch {
    // The cell is ambiguous, as `1,234 EUR` is. The comparison will report that.
    return undefined
  }
}
