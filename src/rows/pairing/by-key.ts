import { explain, mismatch, type Mismatch } from '../../checks/mismatch'
import type { RowList, RowReader } from '../../data/row-list'
import { type Fields, isPromiseLike, MISSING_AWAIT } from '../../values/kinds'
import { isNumber } from '../../values/predicates'
import { type CellComparer, rowMismatch, type RowPlan } from '../cell-comparer'
import { idOfKey, KeyTable } from './key-table'

/** We remember at most this many missing keys, so that memory use stays limited. */
const MAX_MISSING_KEYS = 100_000

/**
 * Pairs the rows that have the same key. One pass indexes the actual rows, and a second pass looks
 * up each expected row. Returns the numbers of actual and expected rows.
 */
export function* pairByKey(
  actual: RowList,
  expected: RowList,
  plan: RowPlan,
  comparer: CellComparer,
): Generator<Mismatch, [number, number], void> {
  const keyColumns = plan.key as readonly string[]
  const actualKeyColumns = keyColumns.map((column) => comparer.actualNameOf(column))
  const keyPartsOf = (reader: RowReader, columns: readonly string[]): unknown[] =>
    columns.map((name) => reader.cell(name))
  const keyOf = (parts: readonly unknown[]): Fields =>
    Object.fromEntries(keyColumns.map((column, index) => [column, parts[index]]))

  // A successful `table.find` leaves this reader on the row that was found.
  const actualReader = actual.reader(true)
  const table = new KeyTable((place) => {
    actualReader.goTo(place)
    return idOfKey(keyPartsOf(actualReader, actualKeyColumns))
  })
  let sampleKey: unknown[] | undefined
  for (const reader = actual.reader(true); reader.next();) {
    const parts = keyPartsOf(reader, actualKeyColumns)
    const id = idOfKey(parts)
    if (id === undefined) yield rowWithoutKey(reader.row(), actualKeyColumns, 'actual')
    else if (table.add(id, reader.position)) sampleKey ??= parts
    else yield rowMismatch('duplicate row', reader.row(), keyOf(parts))
  }

  const isPaired = new Uint8Array(table.size)
  // These expected keys have no actual row. If one appears again, we report it as a duplicate.
  const missingKeys = new Set<unknown>()
  let hasReportedTypes = false
  let index = 0
  for (const reader = expected.reader(); reader.next(); index++) {
    const parts = keyPartsOf(reader, keyColumns)
    const id = idOfKey(parts)
    if (id === undefined) {
      yield rowWithoutKey(reader.row(), keyColumns, 'expected', index)
      continue
    }
    let actualIndex = table.find(id)
    // If the key is 7 on one side and '7' on the other, every row would be both missing and extra.
    // So we try the other type too, and report the difference in type only once.
    const retyped =
      actualIndex === -1 && sampleKey && (plan.alwaysRetypeKeys || table.size > 1)
        ? retypeKey(parts, sampleKey)
        : undefined
    if (retyped) actualIndex = table.find(idOfKey(retyped))
    if (retyped && actualIndex !== -1 && !hasReportedTypes) {
      hasReportedTypes = true
      const reason =
        'the keys differ in type: one is text and one a number. Such rows are still compared'
      yield { ...mismatch`${keyOf(retyped)} == ${keyOf(parts)}`, reason }
    }
    const respelled = actualIndex === -1 ? plan.dateKeys?.respell(parts) : undefined
    if (respelled) actualIndex = table.find(idOfKey(respelled))
    const isDuplicate = actualIndex === -1 ? missingKeys.has(id) : isPaired[actualIndex]
    if (isDuplicate) {
      yield rowMismatch('duplicate expected row', reader.row(), keyOf(parts), index)
    } else if (actualIndex === -1) {
      if (missingKeys.size < MAX_MISSING_KEYS) missingKeys.add(id)
      const missing = rowMismatch('missing row', reader.row(), keyOf(parts), index)
      const reason = plan.dateKeys?.hintFor(parts)
      yield reason ? { ...missing, reason } : missing
    } else {
      isPaired[actualIndex] = 1
      if (plan.areIdentical?.(actualReader, reader)) continue
      const actualRow = actualReader.row() as Fields
      const mismatches = comparer.compareRow(actualRow, reader.row() as Fields, index)
      if (!mismatches) continue
      for (const cellMismatch of mismatches) {
        if ((retyped ?? respelled) && keyColumns.includes(cellMismatch.field as string)) continue
        yield { ...cellMismatch, row: { key: keyOf(parts), index } }
      }
    }
  }

  for (let actualIndex = 0; actualIndex < table.size && !plan.allowExtra; actualIndex++) {
    if (isPaired[actualIndex]) continue
    actualReader.goTo(table.places[actualIndex] as number)
    const row = actualReader.row()
    yield rowMismatch('extra row', row, keyOf(keyPartsOf(actualReader, actualKeyColumns)))
  }
  return [table.size, index]
}

/**
 * Converts each part of a key between text and number, so that it has the same type as in `sample`.
 * Returns undefined if no part changes.
 */
function retypeKey(parts: readonly unknown[], sample: readonly unknown[]): unknown[] | undefined {
  const retyped = parts.map((part, index) => {
    if (typeof sample[index] === 'string' && isNumber(part)) return String(part)
    if (typeof sample[index] !== 'number' || typeof part !== 'string') return part
    return String(Number(part)) === part ? Number(part) : part
  })
  return retyped.some((part, index) => part !== parts[index]) ? retyped : undefined
}

function rowWithoutKey(
  row: unknown,
  key: readonly string[],
  side: string,
  index?: number,
): Mismatch {
  const problem = `${side} row without its key (${key.join(', ')})`
  const result = { ...mismatch`${row}`, row: { problem, key: {}, index } }
  return explain(result, isPromiseLike(row) && MISSING_AWAIT)
}
