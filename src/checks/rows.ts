import { isIterable, isObject, kindOf } from '../values/kinds'
import { doubt, explain, type Mismatch, mismatch, misuse } from './mismatch'
import { pairByContent, tokenOfValue } from './rows/by-content'
import { pairByKey } from './rows/by-key'
import { pairInOrder } from './rows/in-order'
import { RowJudge, type RowPlan } from './rows/row-judge'
import { listOfRows, type RowList } from './rows/row-list'
import { type ColumnRules, isLenient } from './rows/rule'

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
    const reason = `needs two lists, not ${kindOf(actual)} and ${kindOf(expected)}`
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
  const fault = findRuleFault(plan, hasColumn(found), hasColumn(wanted))
  if (fault) return yield misuse('rows()', fault)
  yield* pairRows(listOfRows(found), listOfRows(wanted), plan)
}

/** A rule that has no effect is a slip, and may leave a column unchecked that was meant to be. */
export function findRuleFault(
  { rules, key }: Pick<RowPlan, 'rules' | 'key'>,
  inActual: (name: string) => boolean,
  inExpected: (name: string) => boolean,
): string | undefined {
  for (const [column, rule] of rules) {
    if (!inExpected(column) && !(rule === 'ignore' && inActual(column)))
      return `there is a rule for "${column}", but the expected rows have no such column`
    if (key?.includes(column) && isLenient(rule))
      return `"${column}" is a key, which must be the same on both sides. It can only be named`
    if (rule !== 'ignore' && rule.named !== undefined && !inActual(rule.named))
      return `"${column}" is named "${rule.named}", but the actual rows have no such column`
  }
  return undefined
}

/** The one comparison of rows, be they objects in code, a table, or records in a file. */
export function* pairRows(
  actual: RowList,
  expected: RowList,
  plan: RowPlan,
): Generator<Mismatch, void, void> {
  const judge = new RowJudge(plan)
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
