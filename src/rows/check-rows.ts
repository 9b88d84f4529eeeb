import { explain, mismatch, type Mismatch, misuse } from '../checks/mismatch'
import { listOfRows, type RowList } from '../data/row-list'
import { describeType, isIterable, isObject } from '../values/kinds'
import type { RowPlan } from './cell-comparer'
import { type ColumnRules, findRuleError } from './column-rule'
import { pairRows } from './pair-rows'
import { tokenOfValue } from './pairing/by-content'

interface Given extends Pick<RowPlan, 'order' | 'allowExtra' | 'allowEmpty'> {
  readonly key?: string | readonly string[]
  readonly columns?: ColumnRules
  readonly convert?: (
    actual: unknown,
    expected: unknown,
    column: string,
    index: number,
  ) => readonly [unknown, unknown]
}

/** `check.rows`. */
export function* rows(
  actual: unknown,
  expected: unknown,
  note: unknown,
): Generator<Mismatch, void, void> {
  const {
    key,
    order,
    columns = {},
    convert,
    allowExtra,
    allowEmpty,
  } = (isObject(note) ? note : {}) as Given
  if (key === undefined && order === undefined)
    return yield misuse('rows()', "name the key, as in { key: 'id' }")
  if (key !== undefined && order !== undefined)
    return yield misuse('rows()', 'takes a key or an order, not both')
  if (!isIterable(actual) || !isIterable(expected)) {
    const reason = `needs two lists, not ${describeType(actual)} and ${describeType(expected)}`
    return yield explain(mismatch`${actual} has the rows ${expected}`, reason)
  }
  const [found, wanted] = [[...actual], [...expected]]
  const plan: RowPlan = {
    key: key === undefined ? undefined : [key].flat(),
    order,
    allowExtra,
    allowEmpty,
    rules: new Map(Object.entries(columns)),
    convert: convert && ((a, b, column, index) => convert(a, b, column, index)),
    tokenOf: convert ? undefined : tokenOfValue,
  }
  const hasColumn = (list: unknown[]) => (name: string) =>
    list.length === 0 || list.some((row) => isObject(row) && name in row)
  const fault = findRuleError(plan, hasColumn(found), hasColumn(wanted))
  if (fault) return yield misuse('rows()', fault)
  yield* pairRows(listOfRows(found), listOfRows(wanted), plan)
}
