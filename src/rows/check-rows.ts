import { explain, mismatch, type Mismatch, misuse } from '../checks/mismatch'
import { toRowList } from '../data/row-list'
import { describeType, isIterable, isObject } from '../values/kinds'
import type { RowPlan } from './cell-comparer'
import { type ColumnFinder, type ColumnRules, findRuleError } from './column-rule'
import { hasPath } from './nested-rules'
import { pairRows } from './pair-rows'
import { tokenOfValue } from './pairing/by-content'

/** These are the options that the user passes to `check.rows`. */
export interface RowsOptions extends Pick<RowPlan, 'order' | 'allowExtra' | 'allowEmpty'> {
  readonly key?: string | readonly string[]
  readonly columns?: ColumnRules
  readonly convert?: (
    actual: unknown,
    expected: unknown,
    column: string,
    index: number,
  ) => readonly [unknown, unknown]
}

/** Implements `check.rows`. Steps about rows use `compareRows` instead. */
export function* rows(
  actual: unknown,
  expected: unknown,
  note: unknown,
): Generator<Mismatch, void, void> {
  const options = (isObject(note) ? note : {}) as RowsOptions
  const { key, order, columns = {}, convert, allowExtra, allowEmpty } = options
  if (key === undefined && order === undefined) {
    yield misuse('rows()', "name the key, as in { key: 'id' }")
    return
  }
  if (key !== undefined && order !== undefined) {
    yield misuse('rows()', 'takes a key or an order, not both')
    return
  }
  if (!isIterable(actual) || !isIterable(expected)) {
    const reason = `needs two lists, not ${describeType(actual)} and ${describeType(expected)}`
    yield explain(mismatch`${actual} has the rows ${expected}`, reason)
    return
  }
  const actualRows = [...actual]
  const expectedRows = [...expected]
  const plan: RowPlan = {
    key: key === undefined ? undefined : [key].flat(),
    order,
    allowExtra,
    allowEmpty,
    rules: new Map(Object.entries(columns)),
    // The user's function gets only the four documented arguments.
    convert: convert && ((a, b, column, index) => convert(a, b, column, index)),
    // The user's function can make any two cells equal, so tokens cannot narrow the search.
    tokenOf: convert ? undefined : tokenOfValue,
  }
  const problem = findRuleError(plan, columnsOf(actualRows), columnsOf(expectedRows))
  if (problem) yield misuse('rows()', problem)
  else yield* pairRows(toRowList(actualRows), toRowList(expectedRows), plan)
}

function columnsOf(list: unknown[]): ColumnFinder {
  return {
    hasColumn: (name) => list.length === 0 || list.some((row) => isObject(row) && name in row),
    hasField: (path) => hasPath(list, path.split('.')),
  }
}
