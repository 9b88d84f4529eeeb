import type { NoteOptions } from '../../collector/note'
import { CellError } from '../../data/cells/cell-error'
import type { Side } from '../../data/cells/meet'
import { isPattern } from '../../values/patterns/find-pattern'
import type { Asked, Outcome } from '../outcome'
import type { Found } from '../paths/follow-path'
import { withAnswers } from '../placeholders/awaiting'
import { missing, type Reading } from '../reading'
import { answer } from './answer'
import { EQUAL, EXIST } from './built-in'
import type { Comparison, Trial } from './comparison'
import type { Operand } from './operands'
import type { NamedComparison } from './spellings'

/** A comparison with all that was written after it. */
export interface Claim extends NamedComparison {
  readonly operands: readonly Operand[]
  readonly text: string
}

/** Asks a claim of one place. */
export async function judgeClaim(
  reading: Reading,
  actual: Found,
  claim: Claim,
  note?: NoteOptions,
): Promise<Outcome[]> {
  const operands: Side[] = []
  let field = actual.path
  for (const operand of claim.operands) {
    const side = 'parts' in operand ? await reading.refer(operand.parts) : operand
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
  if (actual.problem && !(actual.isMissing && takesMissing)) return [missing(actual, note)]
  const {
    check,
    found,
    of = '',
  } = await withAnswers(reading, () =>
    tryComparison(comparison, { actual, operands, isNegated, text }),
  )
  const around = actual.around ?? []
  const located = [...found].map((one) => ({ ...one, around: [...around, ...(one.around ?? [])] }))
  return [{ check, found: located, note: { ...note, field: of + field } }]
}

/** Nothing, if one of them names a value that does not exist. */
export async function resolveOperands(
  reading: Reading,
  operands: readonly Operand[],
): Promise<Side[] | undefined> {
  const sides: Side[] = []
  for (const operand of operands) {
    const side = 'parts' in operand ? await reading.refer(operand.parts) : operand
    if (Array.isArray(side)) return undefined
    sides.push(side)
  }
  return sides
}

/** A cell that cannot be read fails its one check. */
export function tryComparison(comparison: Comparison, trial: Trial): Asked | Promise<Asked> {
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
