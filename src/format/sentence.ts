// Writes the failure of a sentence as a sentence: `stock should be at least 0, but is -1`.
// `language/wording.ts` has chosen the words, and the secrets in them are already masked.
import type { Mismatch, Wording } from '../checks/mismatch'
import { FIELD_MISSING } from '../values/difference'
import { joinPaths } from '../values/path'
import { show } from './show'
import { listOfPaths, oneLine, truncate } from './text'

const MAX_OPERAND_LENGTH = 200
/** If the message names the paths that differ, the start of the operand is enough. */
const BRIEF_OPERAND_LENGTH = 40
const REFERENCE = 'the value of '

/** Holds the parts of a mismatch that the renderer has already turned into text. */
export interface ShownMismatch {
  /** The mismatch as a check in code shows it, such as `-1 >= 0`. */
  readonly text: string
  readonly actual?: string
  readonly expected?: string
  /** The key of the row, such as ` (id=2)`. */
  readonly rowKey: string
  /** The paths at which the two values differ, if they have a diff. */
  readonly paths: readonly string[]
  /** True if the two values are too long to compare by eye. */
  readonly isLong: boolean
}

/** Returns the message of a failed sentence, and the text for its `expected` field. */
export function renderSentence(
  mismatch: Mismatch,
  wording: Wording,
  shown: ShownMismatch,
): { message: string; expected?: string } {
  const subject = oneLine(nameOf(wording)) || 'the value'
  const expectation = expectationOf(mismatch, wording, shown)
  const { row, reason = '' } = mismatch
  if (row?.problem) {
    const message = rowProblem(row.problem, subject, expectation, shown) + inBrackets(reason)
    return { message, expected: shown.expected }
  }
  const name = row
    ? `${oneLine(mismatch.field as string)} in row${shown.rowKey} of ${subject}`
    : [wording.count, subject].filter(Boolean).join(' of ')
  const conjunction = mismatch.kind === 'doubt' ? 'and' : 'but'
  const inWords = [wording.count, asInfinitive(expectation)].filter(Boolean).join(' ')
  return {
    message: `${name} should ${expectation}, ${conjunction} ${findingOf(mismatch, wording, shown)}`,
    // For `contain`, the other value alone would read as if the whole subject should equal it.
    expected: /^(not )?(contain|include)\b/.test(expectation)
      ? inWords
      : (shown.expected ?? inWords),
  }
}

/** Turns `the profile.name` into `name of the profile`. Any other path stays as it is. */
function nameOf({ subject, owner }: Wording): string {
  if (!owner || !subject.startsWith(`${owner}.`)) return subject
  return `${subject.slice(owner.length + 1)} of ${owner}`
}

/** Returns what follows `should`, such as `be at least the value of "limit" (5)`. */
function expectationOf({ words }: Mismatch, wording: Wording, shown: ShownMismatch): string {
  const { expected, isLong, paths } = shown
  const { phrase, operand, references = [] } = wording
  const maxLength = isLong && paths.length > 0 ? BRIEF_OPERAND_LENGTH : MAX_OPERAND_LENGTH
  // The last words of a mismatch may hold a tolerance, such as ` ± 0.5`.
  if (wording.showsExpected && expected)
    return `${phrase} ${truncate(expected, maxLength)}${words[2]}`
  let rest =
    oneLine(phrase) +
    (operand ? ` ${oneLine(operand, references.length > 0 ? undefined : maxLength)}` : '')
  let done = ''
  for (const [path, value] of references) {
    // A reference may be in a table or a doc string, whose text is not shown.
    const start = rest.indexOf(REFERENCE)
    if (start === -1) break
    // The value goes after the quote that closes its path, or last if the path is spelled otherwise.
    const isNext = rest.startsWith(path, start + REFERENCE.length + 1)
    const end = isNext ? start + REFERENCE.length + path.length + 2 : rest.length
    done += `${rest.slice(0, end)} (${truncate(show(value), maxLength)})`
    rest = rest.slice(end)
  }
  return done + rest
}

/** Returns what follows `but`, such as `is -1`. */
function findingOf(mismatch: Mismatch, wording: Wording, shown: ShownMismatch): string {
  const { words, values, actualIndex = 0, kind, reason = '' } = mismatch
  const { actual, paths } = shown
  if (wording.tally) {
    // If too many items passed, the reason names them, and the value holds only those.
    const label = reason && !kind ? '' : 'the values are '
    return `${wording.tally}${inBrackets(reason)}: ${label}${actual}`
  }
  if (words[0] !== '') {
    // The mismatch does not start with the actual value, so it has words of its own.
    return (kind === 'misuse' ? 'cannot be checked' : shown.text) + inBrackets(reason)
  }
  if (values[actualIndex] === undefined && wording.phrase === 'not exist' && kind !== 'doubt') {
    return `the path has a mistake${inBrackets(reason)}`
  }
  if (values[actualIndex] === undefined || reason.startsWith(FIELD_MISSING)) {
    return `is missing${inBrackets(reason.replace(new RegExp(`^${FIELD_MISSING}(; |$)`), ''))}`
  }
  // The message does not show the expected value of a doc string, so there the paths say more.
  if (paths.length > 0 && (shown.isLong || !(wording.operand ?? wording.showsExpected))) {
    const fullPaths = paths.map((path) => joinPaths(wording.subject, path))
    return `differs at ${listOfPaths(mismatch.row ? paths : fullPaths)}${inBrackets(reason)}`
  }
  return `${wording.measure ? `${wording.measure} ` : ''}is ${actual}${inBrackets(reason)}`
}

/** Describes a problem with a whole row, such as `missing row`. */
function rowProblem(
  problem: string,
  subject: string,
  expectation: string,
  { text, rowKey }: ShownMismatch,
): string {
  if (problem === 'missing row') {
    return `${subject} should have the row${rowKey}, but it is missing: ${text}`
  }
  if (problem === 'extra row')
    return `${subject} should not have the row${rowKey}, but has it: ${text}`
  if (problem === 'duplicate row') {
    return `${subject} should have the row${rowKey} only once, but has it again: ${text}`
  }
  const article = /^[aeiou]/.test(problem) ? 'an' : 'a'
  return `${subject} should ${expectation}, but there is ${article} ${problem}${rowKey}: ${text}`
}

function inBrackets(reason: string): string {
  return reason && ` (${oneLine(reason)})`
}

/** Turns `not be empty` into `not to be empty`. */
function asInfinitive(expectation: string): string {
  return expectation.replace(/^(not )?/, '$1to ')
}
