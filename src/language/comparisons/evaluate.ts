import { isPage } from '../../adapters/pages'
import { isResponse } from '../../adapters/response'
import { explain, mismatch, type Mismatch } from '../../checks/mismatch'
import type { NoteOptions } from '../../collector/note'
import { CellError } from '../../data/cells/cell-error'
import { isCell, type Side } from '../../data/cells/same-type'
import { isPattern } from '../../values/patterns/find-pattern'
import { Pattern } from '../../values/patterns/pattern'
import { isAbsent, type PathTarget } from '../paths/follow-path'
import { withAsyncAnswers } from '../placeholders/awaiting'
import { type CheckResult, type LocatedResult, passes } from '../result'
import { runTask, type Task, waitFor } from '../task'
import { type ExpectationWords, withWording, wordsOfComparison } from '../wording'
import { missingValueResult, type WorldReader } from '../world-reader'
import { answer } from './answer'
import { EQUAL, EXIST } from './built-in'
import type { Comparison, ComparisonInput } from './comparison'
import { elementTargetFor } from './of-elements'
import type { Operand } from './operands'
import type { NamedComparison } from './spellings'

/** A comparison together with its operands, such as `not be between 1 and 5`. */
export interface Expectation extends NamedComparison {
  readonly operands: readonly Operand[]
  readonly text: string
}

/** Evaluates an expectation for one target. It records nothing. */
export function evaluateExpectation(
  reader: WorldReader,
  actual: PathTarget,
  expectation: Expectation,
  note?: NoteOptions,
): LocatedResult[] | Promise<LocatedResult[]> {
  const target = elementTargetFor(actual, expectation.comparison, expectation.isNegated)
  return runTask(evaluate(reader, target, expectation, note))
}

function* evaluate(
  reader: WorldReader,
  actual: PathTarget,
  expectation: Expectation,
  note?: NoteOptions,
): Task<LocatedResult[]> {
  const operands: Side[] = []
  let field = actual.path
  for (const operand of expectation.operands) {
    const side =
      'parts' in operand ? yield* waitFor(reader.resolveReference(operand.parts)) : operand
    if (Array.isArray(side)) {
      return side.map((failure) => ({ ...failure, note: { ...note, ...failure.note } }))
    }
    operands.push(side)
    // The message shows the path of the reference. `redact` needs it too, to hide a secret value.
    if ('parts' in operand) field += ` against ${operand.path}`
  }
  const isPatternCheck =
    expectation.comparison === EQUAL && !expectation.isNegated && isPattern(operands[0]?.value)
  // The placeholder `(does not exist)` means the same as `should not exist`.
  const { comparison, isNegated, text } =
    actual.problem && isPatternCheck && (yield* isAbsencePattern(reader, operands))
      ? NOT_EXIST
      : expectation
  const expectsNoValue = isNegated && comparison === EXIST
  if (expectsNoValue && actual.isMissing && actual.isDeadEnd) {
    const problem = `has nothing to check, because the list ${actual.problem}`
    return [missingValueResult({ ...actual, problem }, note)]
  }
  const isAccepted = expectsNoValue ? isAbsent(actual) : isPatternCheck && actual.isMissing
  if (actual.problem && !isAccepted) return [missingValueResult(actual, note)]
  const input = { actual, operands, isNegated, text }
  const result = yield* waitFor(withAsyncAnswers(reader, () => tryComparison(comparison, input)))
  const { check, mismatches, pathPrefix = '' } = result
  const context = actual.context ?? []
  const located = [...mismatches].map((mismatch) => ({
    ...withWording(mismatch, actual.path, wordsOf(expectation, operands, pathPrefix)),
    // `contain` runs the check `isIn`, which has the subject as its second value.
    ...(isSecondValue(mismatch, actual.value) && { actualIndex: 1 }),
    context: [...context, ...(mismatch.context ?? [])],
  }))
  return [
    { check, mismatches: located, note: { ...note, field: pathPrefix + field }, place: actual },
  ]
}

const NOT_EXIST = { comparison: EXIST, isNegated: true, text: 'not exist' }

/** Returns true if the operand is a pattern that matches only where there is no value. */
function* isAbsencePattern(reader: WorldReader, operands: readonly Side[]): Task<boolean> {
  const pattern = operands[0]?.value
  if (!(pattern instanceof Pattern) || pattern.words === 'optional:') return false
  const input = { actual: { value: undefined }, operands, isNegated: false, text: '' }
  return passes(yield* waitFor(withAsyncAnswers(reader, () => EQUAL.run(input))))
}

function isSecondValue({ words, values }: Mismatch, value: unknown): boolean {
  return words[1]?.endsWith(' in ') === true && values[1] === value
}

/** Returns the words of an expectation. `sides` holds the values of its operands. */
export function wordsOf(
  { comparison, operands, text }: Expectation,
  sides: readonly Side[] = [],
  pathPrefix = '',
): ExpectationWords {
  const references = sides.flatMap(({ value }, index) => {
    const operand = operands[index] as Operand
    return 'parts' in operand ? [[operand.path, value] as const] : []
  })
  return {
    ...wordsOfComparison(text, comparison.phrase),
    references,
    // A cell has no type until it is compared, so the message shows how it was read.
    showsExpected: comparison === EQUAL && references.length === 0 && sides.some(isCell),
    measure: pathPrefix.replace(/^the (.+) of $/, 'its $1'),
  }
}

/** Resolves the references among the operands. Returns `undefined` if one of them has no value. */
export function* resolveOperands(
  reader: WorldReader,
  operands: readonly Operand[],
): Task<Side[] | undefined> {
  const sides: Side[] = []
  for (const operand of operands) {
    const side =
      'parts' in operand ? yield* waitFor(reader.resolveReference(operand.parts)) : operand
    if (Array.isArray(side)) return undefined
    sides.push(side)
  }
  return sides
}

/** Runs a comparison. A cell that cannot be read fails this one check, and does not throw. */
export function tryComparison(
  comparison: Comparison,
  input: ComparisonInput,
): CheckResult | Promise<CheckResult> {
  if (comparison !== EXIST && !comparison.isCustom && isPage(input.actual.value)) {
    const advice = 'compare its title, url or text'
    return { check: 'fail', mismatches: [explain(mismatch`is a page`, advice)] }
  }
  if (typeof input.actual.value === 'function' && comparison !== EXIST) {
    return answer(input, 'it is a function, and a path calls nothing')
  }
  if (
    isResponse(input.actual.value) &&
    !comparison.isCustom &&
    comparison.phrase.startsWith('contain')
  ) {
    return answer(input, 'it is a response: compare its text or its body')
  }
  try {
    return comparison.run(input)
  } catch (error) {
    if (!(error instanceof CellError)) throw error
    return answer(input, error.message)
  }
}
