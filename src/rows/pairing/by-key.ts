import { explain, mismatch, type Mismatch } from '../../checks/mismatch'
import type { RowList, RowReader } from '../../data/row-list'
import { type Fields, isPromiseLike, MISSING_AWAIT } from '../../values/kinds'
import { isNumber } from '../../values/predicates'
import { type CellComparer, type RowPlan, wrongRow } from '../cell-comparer'
import { identify, KeyTable } from './key-table'

/** One pass over the actual list, and then one over the expected. Gives the numbers of actual and of expected rows. */
export function* pairByKey(
  actual: RowList,
  expected: RowList,
  plan: RowPlan,
  judge: CellComparer,
): Generator<Mismatch, [number, number], void> {
  const columns = plan.key as readonly string[]
  const names = columns.map((column) => judge.nameOf(column))
  const partsOf = (reader: RowReader, all: readonly string[]): unknown[] =>
    all.map((name) => reader.cell(name))
  const keyOf = (parts: readonly unknown[]): Fields =>
    Object.fromEntries(columns.map((column, at) => [column, parts[at]]))

  const partner = actual.reader(true)
  const table = new KeyTable((place) => (partner.goTo(place), identify(partsOf(partner, names))))
  let sample: unknown[] | undefined
  for (const reader = actual.reader(true); reader.next();) {
    const parts = partsOf(reader, names)
    const id = identify(parts)
    if (id === undefined) yield unkeyed(reader.row(), names, 'actual')
    else if (table.add(id, reader.place)) sample ??= parts
    else yield wrongRow('duplicate row', reader.row(), keyOf(parts))
  }

  const isClaimed = new Uint8Array(table.size)
  /** Expected keys that have no row, so that a second of one is told as such. */
  const missed = new Set<unknown>()
  let hasToldOfTypes = false
  let index = 0
  for (const reader = expected.reader(); reader.next(); index++) {
    const parts = partsOf(reader, columns)
    const id = identify(parts)
    if (id === undefined) {
      yield unkeyed(reader.row(), columns, 'expected', index)
      continue
    }
    let number = table.find(id)
    const retyped =
      number === -1 && sample && (plan.pairsAlike || table.size > 1)
        ? retype(parts, sample)
        : undefined
    if (retyped && (number = table.find(identify(retyped))) !== -1 && !hasToldOfTypes) {
      hasToldOfTypes = true
      const reason =
        'the keys differ in type: one is text and one a number. Such rows are compared all the same'
      yield { ...mismatch`${keyOf(retyped)} == ${keyOf(parts)}`, reason }
    }
    if (number === -1 ? missed.has(id) : isClaimed[number]) {
      yield wrongRow('duplicate expected row', reader.row(), keyOf(parts), index)
    } else if (number === -1) {
      if (missed.size < MOST_MISSED) missed.add(id)
      yield wrongRow('missing row', reader.row(), keyOf(parts), index)
    } else {
      isClaimed[number] = 1
      if (plan.areIdentical?.(partner, reader)) continue
      const all = judge.differences(partner.row() as Fields, reader.row() as Fields, index)
      if (!all) continue
      for (const found of all) {
        if (!retyped || !columns.includes(found.field as string))
          yield { ...found, row: { key: keyOf(parts), index } }
      }
    }
  }

  for (let number = 0; number < table.size && !plan.allowExtra; number++) {
    if (isClaimed[number]) continue
    partner.goTo(table.places[number] as number)
    yield wrongRow('extra row', partner.row(), keyOf(partsOf(partner, names)))
  }
  return [table.size, index]
}

const MOST_MISSED = 100_000

/** The key with text for numbers, or numbers for text, as the sample has them. Nothing if that changes nothing. */
function retype(parts: readonly unknown[], sample: readonly unknown[]): unknown[] | undefined {
  const changed = parts.map((part, at) => {
    if (typeof sample[at] === 'string' && isNumber(part)) return String(part)
    return typeof sample[at] === 'number' &&
      typeof part === 'string' &&
      String(Number(part)) === part
      ? Number(part)
      : part
  })
  return changed.some((part, at) => part !== parts[at]) ? changed : undefined
}

function unkeyed(row: unknown, columns: readonly string[], side: string, index?: number): Mismatch {
  const problem = `${side} row without its key (${columns.join(', ')})`
  const found = { ...mismatch`${row}`, row: { problem, key: {}, index } }
  return explain(found, isPromiseLike(row) && MISSING_AWAIT)
}
