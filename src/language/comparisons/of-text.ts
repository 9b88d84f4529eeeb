// The output of a command is often a Buffer, and often holds JSON. This file adapts the built-in
// comparisons to such text.
import { normalizeText } from '../../checks/text'
import { jsonInText } from '../../data/json-in-text'
import { textOf } from '../../values/text'
import type { PathTarget } from '../paths/follow-path'
import { type CheckResult, passes } from '../result'
import { andThen } from '../task'
import { passWithDoubt } from './answer'
import type { Comparison, ComparisonInput } from './comparison'

type Run = Comparison['run']

/** Makes a comparison read a Buffer as UTF-8 if its operand is text or a regular expression. */
export function readingBufferAsText(run: Run): Run {
  return (input) => {
    const { actual, operands } = input
    const [operand] = operands
    // A cell has no type of its own, so it may stand for bytes.
    const isAboutText =
      operand?.value instanceof RegExp || (typeof operand?.value === 'string' && !operand.column)
    const text = isAboutText && Buffer.isBuffer(actual.value) ? textOf(actual.value) : undefined
    if (text === undefined) return run(input)
    const withText = (value: string): ComparisonInput => ({
      ...input,
      actual: { ...actual, value },
    })
    // A built-in comparison of text is never asynchronous.
    const holdsFor = (value: string): boolean => passes(run(withText(value)) as CheckResult)
    return input.isNegated && holdsFor(text) && !holdsFor(normalizeText(text))
      ? passWithDoubt(withText(text), 'it passes only because of a line end or a colour code')
      : run(withText(text))
  }
}

const SIZE_OF_TEXT =
  'this measures the text, and not the JSON in it. To count items, write: exactly N of "path[*]" should exist'

/**
 * The text `[]` has the length 2 and is not empty, although its list has no items. So a check of the
 * size of such text is a doubt if it would fail for the JSON.
 *
 * @param isAboutSize - True if the comparison itself measures the value, as `be empty` does.
 */
export function doubtingSizeOfJsonText(run: Run, isAboutSize: boolean): Run {
  return (input) => {
    const value = isAboutSize ? jsonInText(input.actual.value) : countOfJsonItems(input)
    if (value === undefined) return run(input)
    return andThen(run(input), (forText) =>
      andThen(run({ ...input, actual: { value } }), (forJson) => combine(input, forText, forJson)),
    )
  }
}

function combine(input: ComparisonInput, forText: CheckResult, forJson: CheckResult): CheckResult {
  const mismatches = [...forText.mismatches]
  if (mismatches.length > 0) {
    const hint = passes(forJson) ? SIZE_OF_TEXT : undefined
    const explained = mismatches.map((one) => ({ ...one, reason: one.reason ?? hint }))
    return { ...forText, mismatches: explained }
  }
  const wouldFail = [...forJson.mismatches].some(({ kind }) => !kind)
  return wouldFail ? passWithDoubt(input, SIZE_OF_TEXT) : { ...forText, mismatches }
}

/** If the path ends with the `length` of text that holds a JSON list, this counts its items. */
function countOfJsonItems({ actual }: ComparisonInput): number | undefined {
  const { trail } = actual as PathTarget
  const json = trail?.key === 'length' ? jsonInText(trail.owner) : undefined
  return Array.isArray(json) ? json.length : undefined
}
