import { doubt, mismatch, type Mismatch } from '../checks/mismatch'
import type { RowList } from '../data/row-list'
import { CellComparer, type RowPlan } from './cell-comparer'
import { pairByContent } from './pairing/by-content'
import { pairByKey } from './pairing/by-key'
import { pairInOrder } from './pairing/in-order'

/** The one comparison of rows, be they objects in code, a table, or records in a file. */
export function* pairRows(
  actual: RowList,
  expected: RowList,
  plan: RowPlan,
): Generator<Mismatch, void, void> {
  const judge = new CellComparer(plan)
  const pair = plan.key ? pairByKey : plan.order === 'same' ? pairInOrder : pairByContent
  const [found, wanted] = yield* pair(actual, expected, plan, judge)
  if (wanted === 0 && !plan.allowEmpty && (found === 0 || plan.allowExtra)) {
    const claim = plan.allowExtra
      ? mismatch`it contains the rows ${[]}`
      : mismatch`${[]} has the rows ${[]}`
    yield doubt(claim, 'there are no rows, so nothing was compared')
  }
  yield* judge.doubts()
}
