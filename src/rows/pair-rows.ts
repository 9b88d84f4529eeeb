import { doubt, mismatch, type Mismatch } from '../checks/mismatch'
import type { RowList } from '../data/row-list'
import { CellComparer, type RowPlan } from './cell-comparer'
import { pairByContent } from './pairing/by-content'
import { pairByKey } from './pairing/by-key'
import { pairInOrder } from './pairing/in-order'

/**
 * Pairs the rows of two lists and compares each pair. Every comparison of rows comes here, whether
 * the rows are objects in code, a data table, or records in a file.
 */
export function* pairRows(
  actual: RowList,
  expected: RowList,
  plan: RowPlan,
): Generator<Mismatch, void, void> {
  const comparer = new CellComparer(plan)
  const pairWithoutKey = plan.order === 'same' ? pairInOrder : pairByContent
  const pair = plan.key ? pairByKey : pairWithoutKey
  const [actualCount, expectedCount] = yield* pair(actual, expected, plan, comparer)
  if (expectedCount === 0 && !plan.allowEmpty && (actualCount === 0 || plan.allowExtra)) {
    const expectation = plan.allowExtra
      ? mismatch`it contains the rows ${[]}`
      : mismatch`${[]} has the rows ${[]}`
    yield doubt(expectation, 'there are no rows, so nothing was compared')
  }
  yield* comparer.doubts()
}
