import { isFailing, mismatch, type Mismatch } from '../../checks/mismatch'
import type { RowList } from '../../data/row-list'
import { type Fields, isObject, isPromiseLike, isRecord, MISSING_AWAIT } from '../../values/kinds'
import { fieldsOf } from '../../values/members'
import { type CellComparer, rowMismatch, type RowPlan } from '../cell-comparer'

/** When rows have no key, a message identifies a row by its number, counted from 1. */
export const rowNumberKey = (index: number): Fields => ({ number: index + 1 })

/** Returns a misuse if an expected row has no cell to compare, because it would match any row. */
export function findRowError(
  row: unknown,
  index: number,
  { rules }: RowPlan,
): Mismatch | undefined {
  const hasCells =
    isRecord(row) &&
    !isPromiseLike(row) &&
    fieldsOf(row).some((column) => rules.get(column) !== 'ignore')
  if (hasCells) return undefined
  const reason = isPromiseLike(row) ? MISSING_AWAIT : 'it has no cell to compare'
  return { ...rowMismatch('expected row', row, rowNumberKey(index), index), reason, kind: 'misuse' }
}

/**
 * Pairs the first row with the first, the second with the second, and so on. With `allowExtra`,
 * other actual rows may come in between. Returns the numbers of actual and expected rows. Extra
 * rows that are allowed are not counted.
 */
export function* pairInOrder(
  actual: RowList,
  expected: RowList,
  plan: RowPlan,
  comparer: CellComparer,
): Generator<Mismatch, [number, number], void> {
  const actualReader = actual.reader(plan.allowExtra)
  let hasActualRow = actualReader.next()
  let actualCount = 0
  let index = 0
  for (const reader = expected.reader(); reader.next(); index++) {
    const row = reader.row() as Fields
    const error = findRowError(row, index, plan)
    const compare = (): Mismatch[] | undefined => {
      const actualRow = actualReader.row()
      if (!isObject(actualRow)) return [{ ...mismatch`${actualRow} == ${row}`, field: '(all)' }]
      if (plan.areIdentical?.(actualReader, reader)) return undefined
      return comparer.compareRow(actualRow, row, index)
    }
    let isPaired = hasActualRow
    let mismatches = hasActualRow && !error ? compare() : undefined
    if (plan.allowExtra && mismatches?.some(isFailing)) {
      // We search forward for a matching row. If there is none, we go back to where we started.
      const start = actualReader.position
      while (isPaired && mismatches?.some(isFailing)) {
        isPaired = actualReader.next()
        if (isPaired) mismatches = compare()
      }
      if (!isPaired) actualReader.goTo(start)
    }
    if (error) yield error
    else if (!isPaired) yield rowMismatch('missing row', row, rowNumberKey(index), index)
    else if (mismatches) {
      for (const cell of mismatches) yield { ...cell, row: { key: rowNumberKey(index), index } }
    }
    if (isPaired) {
      hasActualRow = actualReader.next()
      actualCount++
    }
  }
  for (; hasActualRow && !plan.allowExtra; hasActualRow = actualReader.next()) {
    yield rowMismatch('extra row', actualReader.row(), rowNumberKey(actualCount++))
  }
  return [actualCount, index]
}
