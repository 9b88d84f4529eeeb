// Some operands can be read in two ways. In a sentence, `"\n"` is a backslash and an `n`, but the
// author may mean a line break. A wrong reading makes a check fail, but it makes a negation pass.
// So a negation about text is a doubt if it would fail with the second reading.
import { CellError } from '../../data/cells/cell-error'
import type { Side } from '../../data/cells/same-type'
import { isQuoted, unquoteInJson } from '../../data/quotes'
import type { CheckResult } from '../result'
import { passWithDoubt } from './answer'
import type { Comparison, ComparisonInput } from './comparison'

/** Describes what else the author of an operand may have meant. */
export interface SecondReading {
  /** Each of these lists is tried in place of the operands. */
  readonly operandLists: readonly (readonly Side[])[]
  /** This is set if the author may have meant another built-in comparison. */
  readonly comparison?: Comparison
  /** Says how the operand was read, and what to write for the other meaning. */
  readonly reason: string
}

export interface SideWithSecondReading extends Side {
  readonly secondReading?: SecondReading
}

const ESCAPES = String.raw`here a backslash escapes only a quote: write a regular expression, such as /\d/ or /\n/`
const SEVERAL =
  'the values are read as one text: write "is not one of" or "does not contain any of", with a list'

/**
 * Adds a second reading to an operand, if it has one.
 *
 * @param written - The operand as it stands in the step.
 * @param text - The text that it was read as.
 * @param convert - Turns such a text into the value of the operand. It may throw.
 */
export function withSecondReading(
  side: Side,
  written: string,
  text: string,
  convert: (text: string) => unknown = String,
): SideWithSecondReading {
  const readAs = (values: readonly unknown[], reason: string): SideWithSecondReading => ({
    ...side,
    secondReading: { operandLists: values.map((value) => [{ value }]), reason },
  })
  try {
    if (isQuoted(written) && written.includes('\\')) {
      const unescaped = unquoteInJson(written)
      return unescaped === text ? side : readAs([convert(unescaped)], ESCAPES)
    }
    if (!side.column) return side
    if (written.startsWith('["')) return readAs(JSON.parse(written) as unknown[], SEVERAL)
    if (/ n?or /.test(written)) return readAs(written.split(/,? n?or |, /), SEVERAL)
  } catch {
    // The second reading makes no sense, so the author cannot have meant it.
  }
  return side
}

/** Makes a built-in comparison doubt a negation that fails with the second reading. */
export function doubtingSecondReading(run: Comparison['run']): Comparison['run'] {
  return (input) => {
    const { secondReading }: Partial<SideWithSecondReading> = input.operands[0] ?? {}
    if (!secondReading || !input.isNegated || typeof input.actual.value !== 'string') {
      return run(input)
    }
    // A built-in comparison of text is never asynchronous.
    const result = run(input) as CheckResult
    const mismatches = [...result.mismatches]
    const { operandLists, comparison = { run }, reason } = secondReading
    const isDoubt =
      mismatches.length === 0 &&
      operandLists.some((operands) => fails(comparison, { ...input, operands }))
    return isDoubt
      ? passWithDoubt(input, `it passes only because ${reason}`)
      : { ...result, mismatches }
  }
}

/** Returns true if the comparison makes sense of its input, and does not hold. */
function fails(comparison: Pick<Comparison, 'run'>, input: ComparisonInput): boolean {
  try {
    return [...(comparison.run(input) as CheckResult).mismatches].some(({ kind }) => !kind)
  } catch (error) {
    if (!(error instanceof CellError)) throw error
    return false
  }
}
