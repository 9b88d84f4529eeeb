import { equal } from '../checks/equality'
import { doubt, explain, mismatch, type Mismatch } from '../checks/mismatch'
import type { RowReader } from '../data/row-list'
import { type Fields, isObject } from '../values/kinds'
import { fieldsOf } from '../values/members'
import { isPattern } from '../values/patterns/find-pattern'
import { applyRule, type ColumnRule } from './column-rule'

/** How two lists of rows are compared. */
export interface RowPlan {
  /** Without it, rows are paired by their content or by their order. */
  readonly key?: readonly string[]
  readonly order?: 'any' | 'same'
  readonly allowExtra?: boolean
  readonly allowEmpty?: boolean
  readonly rules: ReadonlyMap<string, ColumnRule | 'ignore'>
  convert?(
    actual: unknown,
    expected: unknown,
    column: string,
    index: number,
    partner: Fields,
    row: Fields,
  ): readonly [unknown, unknown]
  /** An error of `convert` that is no failure of one cell. */
  isFatal?(error: unknown): boolean
  /** A short cut: true only for two rows in which no cell can differ. */
  areIdentical?(actual: RowReader, expected: RowReader): boolean
  /** The same for any two cells that may be equal, or nothing for a cell that may equal anything. */
  tokenOf?(cell: unknown): string | undefined
  /** Keys that differ in type alone are told of once, however few rows there are. */
  readonly pairsAlike?: boolean
}

/** Compares the cells of one pair of rows after another. */
export class CellComparer {
  /** For each column, whether any comparison of it could have failed. */
  private readonly isSeen = new Map<string, boolean>()

  constructor(private readonly plan: RowPlan) {}

  /** The name of a column in the actual rows. */
  nameOf(column: string): string {
    const rule = this.plan.rules.get(column)
    return (rule !== 'ignore' && rule?.named) || column
  }

  /** Nothing, if they agree. */
  differences(partner: Fields, row: Fields, index: number): Mismatch[] | undefined {
    const { rules } = this.plan
    let all: Mismatch[] | undefined
    for (const column of fieldsOf(row)) {
      const rule = rules.size === 0 ? undefined : rules.get(column)
      const found =
        rule === 'ignore' ? undefined : this.compareCell(partner, row, column, index, rule)
      if (found) (all ??= []).push({ ...found, field: column, context: [partner, row] })
    }
    return all
  }

  *doubts(): Iterable<Mismatch> {
    for (const [column, isSeen] of this.isSeen) {
      if (!isSeen)
        yield doubt(
          mismatch`the column ${column} is empty`,
          'no actual row has it, so it is never looked at',
        )
    }
  }

  private compareCell(
    partner: Fields,
    row: Fields,
    column: string,
    index: number,
    rule?: ColumnRule,
  ): Mismatch | undefined {
    const name = rule?.named ?? column
    let actual: unknown
    let expected: unknown
    try {
      expected = row[column]
      actual = partner[name]
      const pair = this.plan.convert?.(actual, expected, column, index, partner, row)
      const [a, b] = [pair ? pair[0] : actual, pair ? pair[1] : expected]
      const found = equal(a, b)
      const isThere = actual !== undefined || name in partner
      if (!isThere)
        this.isSeen.set(column, this.isSeen.get(column) || found !== undefined || isPattern(b))
      else if (this.isSeen.get(column) !== true) this.isSeen.set(column, true)
      if (!found) return undefined
      if (!isThere) return explain(found, 'the column is missing')
      const allowed = rule && !found.kind ? applyRule(rule, a, b) : undefined
      return allowed === true ? undefined : allowed ? { ...found, reason: allowed } : found
    } catch (error) {
      if (this.plan.isFatal?.(error)) throw error
      this.isSeen.set(column, true)
      return explain(
        mismatch`${actual} == ${expected}`,
        String(isObject(error) ? error.message : error),
      )
    }
  }
}

export function wrongRow(problem: string, row: unknown, key: Fields, index?: number): Mismatch {
  const subject = index === undefined ? 0 : 1
  return { ...mismatch`${row}`, actualIndex: subject, row: { problem, key, index } }
}
