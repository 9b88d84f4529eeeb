import { equal } from '../checks/equality'
import { doubt, explain, mismatch, type Mismatch } from '../checks/mismatch'
import type { Column } from '../data/cells/sheet'
import { hintForTimes } from '../data/cells/time-hint'
import { parseIfJson } from '../data/parse-json'
import type { RowReader } from '../data/row-list'
import { Instant } from '../values/instant'
import { type Fields, isObject } from '../values/kinds'
import { fieldsOf } from '../values/members'
import { Numeral } from '../values/numeral'
import { isPattern } from '../values/patterns/find-pattern'
import { applyRule } from './apply-rule'
import type { ExactRule } from './column-rule'
import type { DateKeys } from './date-keys'
import { acceptByRule, type NestedRule, nestedRulesOf } from './nested-rules'

/** A plan says how two lists of rows are paired and compared. */
export interface RowPlan {
  /** These are the key columns. Without a key, rows are paired by their content or their order. */
  readonly key?: readonly string[]
  readonly order?: 'any' | 'same'
  readonly allowExtra?: boolean
  readonly allowEmpty?: boolean
  readonly rules: ReadonlyMap<string, ExactRule | 'ignore'>
  /** Turns two cells into the two values to compare. If it throws, that cell fails. */
  convert?(
    actual: unknown,
    expected: unknown,
    column: string,
    index: number,
    actualRow: Fields,
    expectedRow: Fields,
  ): readonly [unknown, unknown]
  /** Returns true if an error from `convert` must stop the whole comparison. */
  isFatal?(error: unknown): boolean
  /** This is a fast path. It may return true only if no cell of the two rows can differ. */
  areIdentical?(actual: RowReader, expected: RowReader): boolean
  /** Returns the hints for reading the text cells of a column, if that side is a sheet. */
  hintsFor?(side: 'actual' | 'expected', column: string): Column | undefined
  /**
   * Returns a text that is the same for any two cells that may be equal. It narrows the search for
   * a row without a key. It returns undefined for a cell that may match anything, like a pattern.
   */
  tokenOf?(cell: unknown, column: string): string | undefined
  /**
   * Keys that differ only in type, such as 7 and '7', are paired and reported once. Normally that
   * needs at least two actual rows. If this is true, it also happens for a single row.
   */
  readonly alwaysRetypeKeys?: boolean
  /** This is asked about a key that was not found, because its dates may be in another format. */
  readonly dateKeys?: DateKeys
}

/** Compares the cells of paired rows. One instance is used for all rows of a comparison. */
export class CellComparer {
  /** For each column, this says whether any comparison of it could have failed. */
  private readonly couldFail = new Map<string, boolean>()

  private readonly nestedRules: ReadonlyMap<string, readonly NestedRule[]>

  constructor(private readonly plan: RowPlan) {
    this.nestedRules = nestedRulesOf(plan.rules)
  }

  /** Returns the name that an expected column has in the actual rows. */
  actualNameOf(column: string): string {
    const rule = this.plan.rules.get(column)
    return (rule !== 'ignore' && rule?.named) || column
  }

  /** Compares each cell of the expected row. Returns undefined if there is nothing to report. */
  compareRow(actualRow: Fields, expectedRow: Fields, index: number): Mismatch[] | undefined {
    const { rules } = this.plan
    let mismatches: Mismatch[] | undefined
    for (const column of fieldsOf(expectedRow)) {
      const rule = rules.size === 0 ? undefined : rules.get(column)
      if (rule === 'ignore') continue
      const result = this.compareCell(actualRow, expectedRow, column, index, rule)
      if (!result) continue
      mismatches ??= []
      mismatches.push({ ...result, field: column, context: [actualRow, expectedRow] })
    }
    return mismatches
  }

  /** Yields a doubt for each column that passed only because no actual row has it. */
  *doubts(): Iterable<Mismatch> {
    for (const [column, couldFail] of this.couldFail) {
      if (couldFail) continue
      const reason = 'no actual row has it, so it is never compared'
      yield doubt(mismatch`the column ${column} is empty`, reason)
    }
  }

  private compareCell(
    actualRow: Fields,
    expectedRow: Fields,
    column: string,
    index: number,
    rule?: ExactRule,
  ): Mismatch | undefined {
    const actualName = rule?.named ?? column
    let actual: unknown
    let expected: unknown
    try {
      expected = expectedRow[column]
      actual = actualRow[actualName]
      const pair = this.plan.convert?.(actual, expected, column, index, actualRow, expectedRow)
      const actualValue = pair ? pair[0] : actual
      const expectedValue = pair ? pair[1] : expected
      const result = equal(actualValue, expectedValue)
      const hasColumn = actual !== undefined || actualName in actualRow
      if (!this.couldFail.get(column)) {
        this.couldFail.set(column, hasColumn || result !== undefined || isPattern(expectedValue))
      }
      if (!result) return undefined
      if (!hasColumn) return explain(result, 'the column is missing')
      if (result.kind) return result
      const outcome =
        rule && !isPattern(expectedValue) && applyRule(rule, actualValue, expectedValue)
      if (outcome === true) return undefined
      const nested = this.nestedRules.get(column)?.filter(({ name }) => !(name in expectedRow))
      if (nested?.length) return compareWithNestedRules(actualValue, expectedValue, nested)
      const hint = hintForTimes(actualValue, expectedValue)
      // A diff would show the inner fields of these classes, which mean nothing to a reader.
      const isExact = actualValue instanceof Numeral || actualValue instanceof Instant
      const failure = isExact ? { ...result, diff: false } : result
      if (hint) return explain(failure, outcome ? `${outcome}; ${hint}` : hint)
      return outcome ? { ...failure, reason: outcome } : failure
    } catch (error) {
      if (this.plan.isFatal?.(error)) throw error
      this.couldFail.set(column, true)
      const reason = String(isObject(error) ? error.message : error)
      return explain(mismatch`${actual} == ${expected}`, reason)
    }
  }
}

function compareWithNestedRules(
  actualCell: unknown,
  expectedCell: unknown,
  rules: readonly NestedRule[],
): Mismatch | undefined {
  const areTexts = typeof actualCell === 'string' && typeof expectedCell === 'string'
  const actual = areTexts ? parseIfJson(actualCell) : actualCell
  let expected = areTexts ? parseIfJson(expectedCell) : expectedCell
  let reason: string | undefined
  for (const rule of rules) {
    expected = acceptByRule(actual, expected, rule, (text) => (reason ??= text))
  }
  const result = equal(actual, expected)
  return result && reason ? { reason, ...result } : result
}

/** Reports a problem with a whole row, such as `missing row`. Only an expected row has `index`. */
export function rowMismatch(problem: string, row: unknown, key: Fields, index?: number): Mismatch {
  // The row is the only value. For an expected row, index 1 means that there is no actual value.
  const actualIndex = index === undefined ? 0 : 1
  return { ...mismatch`${row}`, actualIndex, row: { problem, key, index } }
}
