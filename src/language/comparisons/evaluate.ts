import type { NoteOptions } from '../../collector/note'
import { CellError } from '../../data/cells/cell-error'
import type { Side } from '../../data/cells/same-type'
import { isPattern } from '../../values/patterns/find-pattern'
import type { PathTarget } from '../paths/follow-path'
import { withAnswers } from '../placeholders/awaiting'
import type { CheckResult, LocatedResult } from '../result'
import { missingValue, type WorldReader } from '../world-reader'
import { answer } from './answer'
import { EQUAL, EXIST } from './built-in'
import type { Comparison, ComparisonInput } from './comparison'
import type { Operand } from './operands'
import type { NamedComparison } from './spellings'

/** A comparison with all that was written after it. */
export interface Expectation extends NamedComparison {
  readonly operands: readonly Operand[]
  readonly text: string
}

/** Asks a claim of one place. */
export async function evaluateExpectation(
  reading: WorldReader,
  actual: PathTarget,
  claim: Expectation,
  note?: NoteOptions,
): Promise<LocatedResult[]> {
  const operands: Side[] = []
  let field = actual.path
  for (const operand of claim.operands) {
    const side = 'parts' in operand ? await reading.resolveReference(operand.parts) : operand
    if (Array.isArray(side))
      return side.map((lost) => ({ ...lost, note: { ...note, ...lost.note } }))
    operands.push(side)
    // The path is shown, and lets `redact` know of the value.
    if ('parts' in operand) field += ` against ${operand.path}`
  }
  const { comparison, isNegated, text } = claim
  const takesMissing = isNegated
    ? comparison === EXIST
    : comparison === EQUAL && isPattern(operands[0]?.value)
  if (actual.problem && !(actual.isMissing && takesMissing)) return [missingValue(actual, note)]
  const {
    check,
    mismatches: found,
    pathPrefix: of = '',
  } = await withAnswers(reading, () =>
    tryComparison(comparison, { actual, operands, isNegated, text }),
  )
  const around = actual.context ?? []
  const located = [...found].map((one) => ({
    ...one,
    context: [...around, ...(one.context ?? [])],
  }))
  return [{ check, mismatches: located, note: { ...note, field: of + field } }]
}

/** Nothing, if one of them names a value that does not exist. */
export async function resolveOperands(
  reading: WorldReader,
  operands: readonly Operand[],
): Promise<Side[] | undefined> {
  const sides: Side[] = []
  for (const operand of operands) {
    const side = 'parts' in operand ? await reading.resolveReference(operand.parts) : operand
    if (Array.isArray(side)) return undefined
    sides.push(side)
  }
  return sides
}

/** A cell that cannot be read fails its one check. */
export function tryComparison(
  comparison: Comparison,
  trial: ComparisonInput,
): CheckResult | Promise<CheckResult> {
  if (typeof trial.actual.value === 'function' && comparison !== EXIST) {
    return answer(trial, 'it is a function, and a path calls nothing')
  }
  try {
    return comparison.run(trial)
  } catch (error) {
    if (!(error instanceof CellError)) throw error
    return answer(trial, error.message)
  }
}
