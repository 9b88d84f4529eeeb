import { isFailing, mismatch, type Mismatch } from '../../checks/mismatch'
import type { RowList } from '../../data/row-list'
import { type Fields, isObject, isPromiseLike, isRecord, MISSING_AWAIT } from '../../values/kinds'
import { fieldsOf } from '../../values/members'
import { type CellComparer, type RowPlan, wrongRow } from '../cell-comparer'

/** A row that has no key goes by its number. */
export const numbered = (index: number): Fields => ({ number: index + 1 })

/** Why an expected row cannot be looked for. One with no cells would be found anywhere. */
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
  return { ...wrongRow('expected row', row, numbered(index), index), reason, kind: 'misuse' }
}

/** Pairs the nth row with the nth. With `allowExtra`, other rows may stand between. */
export function* pairInOrder(
  actual: RowList,
  expected: RowList,
  plan: RowPlan,
  judge: CellComparer,
): Generator<Mismatch, [number, number], void> {
  const partner = actual.reader(plan.allowExtra)
  let [hasPartner, found, index] = [partner.next(), 0, 0]
  for (const reader = expected.reader(); reader.next(); index++) {
    const row = reader.row() as Fields
    const fault = findRowError(row, index, plan)
    const compare = (): Mismatch[] | undefined => {
      const other = partner.row()
      if (!isObject(other)) return [{ ...mismatch`${other} == ${row}`, field: '(all)' }]
      return plan.areIdentical?.(partner, reader) ? undefined : judge.differences(other, row, index)
    }
    let [isThere, all] = [hasPartner, hasPartner && !fault ? compare() : undefined]
    if (plan.allowExtra && all?.some(isFailing)) {
      const start = partner.place
      while (all?.some(isFailing) && (isThere = partner.next())) all = compare()
      if (!isThere) partner.goTo(start)
    }
    if (fault) yield fault
    else if (!isThere) yield wrongRow('missing row', row, numbered(index), index)
    else for (const one of all ?? []) yield { ...one, row: { key: numbered(index), index } }
    if (isThere) [hasPartner, found] = [partner.next(), found + 1]
  }
  for (; hasPartner && !plan.allowExtra; hasPartner = partner.next())
    yield wrongRow('extra row', partner.row(), numbered(found++))
  return [found, index]
}
