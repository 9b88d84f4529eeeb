// Says how a check failed, without the wrong value itself: a response time of 912 ms is the same
// bug as one of 934 ms, but a missing value or a value of another type is a new one.
import { stripVTControlCharacters, types } from 'node:util'
import type { Mismatch } from '../../checks/mismatch'
import { ABSENT } from '../../format/differences'
import type { Draft, Thrown } from '../../format/draft'
import { stableMessage, withoutGenerated } from '../../format/generated'
import { count } from '../../format/text'
import { areEqual } from '../../values/are-equal'
import type { Difference } from '../../values/difference'
import { type Fields, isObject } from '../../values/kinds'
import { ABSENT_PATTERN } from '../../values/patterns/absent'
import { readChaiMessage } from './chai-message'
import { findDifferencesWithMatchers } from './jest-matchers'
import { describeJestMessage } from './jest-message'
import { describeItem, stablePathIn } from './positions'
import type { SafeText } from './safe-text'

/** The two sides of a failed check, and the places where they differ. */
export interface Sides {
  readonly actual: unknown
  readonly expected: readonly unknown[]
  readonly differences: readonly Difference[]
}

const MAX_DIFFERENCES = 10_000
const MAX_PAIRS = 100_000

/** Unlike the diff of a failure, this lists all the differences. */
export function sidesOf(mismatch: Mismatch, thrown: Thrown | undefined): Sides {
  const { actualIndex = 0 } = mismatch
  const values = thrown?.sides ?? mismatch.values
  const [first, second] = values
  const matcher = thrown?.sides ? matcherOf(mismatch.thrown?.error as Fields) : ''
  const isEquality =
    mismatch.diff ||
    /^(?!not).*(?:equal|MatchObject)$/i.test(matcher) ||
    (thrown?.sides !== undefined && /^to have deep .*property/.test(chaiRuleOf(thrown)))
  const differences = [...(mismatch.differences ?? [])]
  if (isAboutEmptiness(mismatch, thrown)) differences.push(...listMembers(first))
  if (isEquality && differences.length === 0) {
    for (const difference of findDifferencesWithMatchers(first, second)) {
      if (matcher === 'toMatchObject' && difference.expected === ABSENT) continue
      if (differences.push(difference) === MAX_DIFFERENCES) break
    }
  }
  if (thrown?.sides && differences.length === 0) {
    differences.push(...compareMembers(first, second, thrown.text))
  }
  const expected = values.filter((_, index) => index !== actualIndex)
  return { actual: values[actualIndex], expected, differences }
}

function isAboutEmptiness({ wording }: Mismatch, thrown: Thrown | undefined): boolean {
  if (wording) return wording.phrase === 'be empty' && !wording.tally
  return thrown !== undefined && chaiRuleOf(thrown) === 'to be empty'
}

function chaiRuleOf({ text }: Thrown): string {
  return readChaiMessage(text)?.rule ?? ''
}

/** In a list or an object that should be empty, each member is a failure of its own. */
function listMembers(value: unknown): Difference[] {
  if (!isObject(value)) return []
  const items = Array.isArray(value) || types.isSet(value) ? Array.from<unknown>(value) : undefined
  const members = items ?? (types.isMap(value) ? [...value.keys()] : Object.keys(value))
  return members
    .slice(0, MAX_DIFFERENCES)
    .map((actual) => ({ field: '', actual, expected: ABSENT }))
}

/** Lists the missing and the extra items of chai's `members` and `keys`. */
function compareMembers(actual: unknown, expected: unknown, message: string): Difference[] {
  if (!Array.isArray(actual) || !Array.isArray(expected)) return []
  if (actual.length * expected.length > MAX_PAIRS) return []
  const onlyIn = (list: unknown[], other: unknown[]): unknown[] =>
    list.filter((item) => !other.some((one) => areEqual(item, one) === true))
  const allowsExtra = !/ to have (?:the same|keys?) /.test(message)
  const extra = allowsExtra ? [] : onlyIn(actual, expected)
  return [
    ...onlyIn(expected, actual).map((item) => ({ field: '', actual: ABSENT, expected: item })),
    ...extra.map((item) => ({ field: '', actual: item, expected: ABSENT })),
  ]
}

function matcherOf({ operator, matcherResult }: Fields): string {
  return String(isObject(matcherResult) ? matcherResult.name : operator)
}

/** `isLength` is true if the actual value is the length of something. */
export function describeHow(
  draft: Draft,
  sides: Sides,
  safe: SafeText,
  isLength: boolean,
): string | undefined {
  const problem = describeProblem(draft, sides, safe, isLength)
  const { thrown } = draft
  if (!thrown?.sides || thrown.name || safe.isSecretField) return problem
  const rule = readChaiMessage(safe.text(thrown.text))?.rule ?? ''
  // Equality, as in `to equal 1` or `to be true`, is the usual rule and goes without saying.
  if (/^(?:to (?:be|equal|deeply equal))?$/.test(rule)) return problem
  return `${problem}, expected ${withoutGenerated(rule)}`
}

function describeProblem(
  { mismatch, thrown }: Draft,
  sides: Sides,
  safe: SafeText,
  isLength: boolean,
): string | undefined {
  const { actual, expected, differences } = sides
  if (thrown && (thrown.name || !thrown.sides)) return describeThrown(thrown, safe)
  // Assertions such as `doesNotThrow` report an error, and another error is another bug. Chai has
  // only the text of that error.
  if (thrown && (types.isNativeError(actual) || /\bthrow\b/.test(chaiRuleOf(thrown)))) {
    return safe.isSecretField ? 'threw' : `threw ${stableMessage(describeCause(actual, safe))}`
  }
  if (isLength && actual === 0) return 'empty'
  // If there should be no items, each of them is an offender.
  if (isLength && expected[0] === 0 && typeof actual === 'number' && !safe.isSecretField) {
    return `${actual} counted`
  }
  if (differences.length > 0) return describeDifferences(sides, safe, mismatch)
  if (!mismatch) return kindOf(actual)
  const { words, values, wording, row, reason } = mismatch
  if (mismatch.how) return mismatch.how
  if (mismatch.offenders) {
    const names = mismatch.offenders.map((item) => describeItem(item, safe))
    return `wrong items ${names.sort().join(', ')}`
  }
  if (mismatch.isFullMessage) return describeStatement(safe.text(words.join('…')))
  // The field of the failure already says that a row is missing or extra.
  if (row?.problem) return undefined
  if (wording?.tally) return `${parseInt(wording.tally)} counted`
  if (words[0] !== '') {
    return values.reduce<string>(
      (text, value, index) =>
        `${text}${types.isNativeError(value) ? safe.text(value.name) : '…'}${words[index + 1]}`,
      words[0] as string,
    )
  }
  if (mismatch.isPart || words[1] === ' has the item ') {
    const verb = words[1]?.includes('not') ? 'has' : 'lacks'
    return `${kindOf(actual)} ${verb} ${describeItem(expected[0], safe)}`
  }
  if (expected[0] === ABSENT_PATTERN && mismatch.field?.endsWith(']')) {
    return `extra ${describeItem(actual, safe)}`
  }
  // A value can break several rules of a schema, and only the reason says which.
  if (reason && words[1] === ' conforms to the schema' && !safe.isSecretField) {
    const rule = typeof actual === 'string' && actual ? reason.replaceAll(actual, '…') : reason
    return `${kindOf(actual)}: ${withoutNumbers(stableMessage(safe.text(rule)))}`
  }
  // In code, either side of `isIn` may be the one that comes from the program.
  if (!wording && words[1]?.endsWith(' in ')) return `${kindOf(actual)} in ${kindOf(expected[0])}`
  const isIncomparable = mismatch.kind === 'incomparable'
  return kindOf(actual, expected[0]) + (isIncomparable ? ' that cannot be compared' : '')
}

export function withoutNumbers(text: string): string {
  return text.replace(/-?\d+(?:\.\d+)?/g, '<n>')
}

function kindOf(value: unknown, expected?: unknown): string {
  if (value === undefined || value === ABSENT) return 'missing'
  if (value === null || Number.isNaN(value)) return String(value)
  if (typeof value === 'string') return value === '' ? 'empty text' : 'wrong text'
  if (Array.isArray(value)) {
    if (value.length === 0) return 'empty list'
    if (!Array.isArray(expected) || expected.length === value.length) return 'wrong list'
    return value.length > expected.length ? 'longer list' : 'shorter list'
  }
  if (types.isNativeError(value)) return 'an error'
  return `wrong ${types.isDate(value) ? 'date' : typeof value}`
}

function describeThrown({ name, text, values }: Thrown, safe: SafeText): string {
  if (safe.isSecretField) return 'threw'
  const message = safe.text(text) + values.map((value) => describeCause(value, safe)).join()
  if (name || values.length > 0) return stableMessage(message)
  // An assertion error that does not hold its values apart has the wrong value in its message.
  const plain = stripVTControlCharacters(message)
  const firstLine = stableMessage(plain.trim().split('\n', 1)[0] as string)
  const start = withoutNumbers(firstLine.replace(/(?<=\b(?:got|found|received|was):? ).*/i, '…'))
  return `${start} ${withoutGenerated(describeJestMessage(plain))}`.trim()
}

function describeCause(value: unknown, safe: SafeText): string {
  return types.isNativeError(value) ? safe.text(String(value)) : safe.value(value)
}

/** Takes a message such as `order.id does not exist: order has the keys a, b`. */
function describeStatement(text: string): string {
  return stableMessage(text)
    .replace(/^.*?(?=does not exist|has nothing to check|cannot be read)/, '')
    .replace(/(?<=has) the keys .*|(?<=a list) of \d+/, (cut) =>
      /keys/.test(cut) ? ' other keys' : '',
    )
    .replace(/\[\d+\]/g, '[]')
}

/** Returns a text such as `missing at paid; wrong number at total`. */
function describeDifferences(sides: Sides, safe: SafeText, mismatch: Mismatch | undefined): string {
  const counts = new Map<string, number>()
  for (const difference of sides.differences) {
    const text = describeDifference(difference, sides, safe, mismatch?.textPart === undefined)
    counts.set(text, (counts.get(text) ?? 0) + 1)
  }
  return Array.from(counts, ([text, times]) => (times > 1 ? `${text} (${times} times)` : text))
    .sort()
    .join('; ')
}

function describeDifference(
  { field, actual, expected, verb }: Difference,
  sides: Sides,
  safe: SafeText,
  isWholeText: boolean,
): string {
  const isExtra = expected === ABSENT || expected === ABSENT_PATTERN
  const isItem = field === '' || /\[\d+\]$/.test(field)
  let path = field
  let text = isExtra ? 'extra' : kindOf(actual, expected)
  if (verb === 'has the item') {
    text = `lacks ${describeItem(expected, safe, field)}`
  } else if (isItem && (isExtra || actual === ABSENT)) {
    path = field.replace(/\[\d+\]$/, '')
    text = `${isExtra ? 'extra' : 'lacks'} ${describeItem(isExtra ? actual : expected, safe, field)}`
  } else if (typeof actual === 'string' && typeof expected === 'string' && /\n./.test(expected)) {
    text += describeLines(actual, expected, isWholeText)
  }
  // The keys inside a secret are a part of it.
  if (path === '' || safe.isSecretField) return text
  return `${text} at ${withoutGenerated(safe.text(stablePathIn(sides.actual, path, safe)))}`
}

/** Says which lines of the expected text are not in the actual one, as in ` in line 2, 5`. */
function describeLines(actual: string, expected: string, isWholeText: boolean): string {
  const actualLines = actual.split('\n')
  const expectedLines = expected.split('\n')
  const unused = new Map<string, number>()
  for (const line of actualLines) unused.set(line, (unused.get(line) ?? 0) + 1)
  const wrong = expectedLines.flatMap((line, index) => {
    const left = unused.get(line) ?? 0
    unused.set(line, left - 1)
    return left > 0 || (!isWholeText && actual.includes(line)) ? [] : index + 1
  })
  const extra = isWholeText ? actualLines.length - expectedLines.length : 0
  return (
    (wrong.length > 0 ? ` in line ${wrong.join(', ')}` : '') +
    (extra > 0 ? `, with ${count(extra, 'extra line')}` : '')
  )
}
