import { types } from 'node:util'
import { isFailing, type Mismatch } from '../../checks/mismatch'
import type { RowList, RowReader } from '../../data/row-list'
import { type Fields, isObject } from '../../values/kinds'
import { fieldsOf } from '../../values/members'
import { hasPattern } from '../../values/patterns/find-pattern'
import { Matching } from '../../values/patterns/matching'
import { type CellComparer, rowMismatch, type RowPlan } from '../cell-comparer'
import { isLenient } from '../column-rule'
import { findRowError, rowNumberKey } from './in-order'
import { hashOfKey } from './key-table'
import { addTo, NearRows } from './near-rows'

/**
 * If there are at most this many possible pairs, an unpaired row is compared with every actual row.
 * That can reveal why it matches none of them, for example because a cell has the wrong type.
 */
const MAX_PAIRS_FOR_FULL_SEARCH = 100_000
const MAX_PAIRS_FOR_NEAREST = 2500

/** This is the `RowPlan.tokenOf` of `check.rows`, whose cells already have their types. */
export function tokenOfValue(cell: unknown): string | undefined {
  if (hasPattern(cell)) return undefined
  if (types.isDate(cell)) return String(cell.getTime())
  return isObject(cell) ? '' : String(cell)
}

/**
 * Pairs each expected row with an actual row that matches it, in any order. No actual row is used
 * twice. To avoid trying every pair, we first group the actual rows by a hash of their cells.
 * Returns the numbers of actual and expected rows.
 */
export function* pairByContent(
  actual: RowList,
  expected: RowList,
  plan: RowPlan,
  comparer: CellComparer,
): Generator<Mismatch, [number, number], void> {
  const actualReader = actual.reader(true)
  const expectedReader = expected.reader(true)
  const expectedPlaces: number[] = []
  // We can hash only the columns that every expected row has, and whose cells must be equal.
  let hashedColumns: string[] | undefined
  while (expectedReader.next()) {
    const row = expectedReader.row() as Fields
    const error = findRowError(row, expectedPlaces.length, plan)
    if (error) {
      yield error
      // The counts are not zero, so that the caller raises no doubt about empty lists.
      return [1, 1]
    }
    expectedPlaces.push(expectedReader.position)
    const isHashable = (column: string): boolean =>
      row[column] !== undefined &&
      !isLenient(plan.rules.get(column)) &&
      plan.tokenOf?.(row[column], column) !== undefined
    hashedColumns = (hashedColumns ?? fieldsOf(row)).filter(isHashable)
  }
  const actualColumns = hashedColumns?.map((column) => comparer.actualNameOf(column))
  const hashOfRow = (reader: RowReader, columns: readonly string[] = []): number =>
    hashOfKey(columns.map((name) => plan.tokenOf?.(reader.cell(name), name)).join('\0')) >> 2

  const actualPlaces: number[] = []
  const actualHashes: number[] = []
  const rowsByHash = new Map<number, number[]>()
  while (actualReader.next()) {
    const hash = hashOfRow(actualReader, actualColumns)
    addTo(rowsByHash, hash, actualPlaces.length)
    actualHashes.push(hash)
    actualPlaces.push(actualReader.position)
  }

  // For an expected row, this holds a doubt or the reason why a cell could not be compared. Such a
  // reason helps the user more than "missing row" alone.
  const remarks = new Map<number, Mismatch>()
  const matches = (expectedIndex: number, actualIndex: number): boolean => {
    const actualRow = rowAt(actualReader, actualPlaces[actualIndex])
    const expectedRow = rowAt(expectedReader, expectedPlaces[expectedIndex])
    if (!isObject(actualRow)) return false
    const mismatches = comparer.compareRow(actualRow, expectedRow, expectedIndex) ?? []
    if (mismatches.length > 0 && mismatches.every(({ kind }) => kind !== undefined)) {
      remarks.set(expectedIndex, mismatches[0] as Mismatch)
    }
    return !mismatches.some(isFailing)
  }
  const expectedHashes = expectedPlaces.map((place) => {
    expectedReader.goTo(place)
    return hashOfRow(expectedReader, hashedColumns)
  })
  const candidatesOf = (expectedIndex: number): number[] =>
    rowsByHash.get(expectedHashes[expectedIndex] as number) ?? []
  const pairsToTry = expectedPlaces.reduce((sum, _, index) => sum + candidatesOf(index).length, 0)
  const nearRows =
    pairsToTry > Math.max(MAX_PAIRS_FOR_FULL_SEARCH, 2 * expectedPlaces.length)
      ? NearRows.create(
          { reader: actualReader, places: actualPlaces, hashes: actualHashes },
          { reader: expectedReader, places: expectedPlaces, hashes: expectedHashes },
          plan,
          comparer,
        )
      : undefined
  const matching = new Matching(expectedPlaces.length, actualPlaces.length, matches)
  if (nearRows) nearRows.pairInOrder(matching, matches)
  else pairWithFirstUnused(matching, candidatesOf, matches)
  pairTheRest(matching, (index) => nearRows?.candidatesOf(index) ?? candidatesOf(index))

  const unpaired = actualPlaces.filter((_, index) => matching.takenBy[index] === -1)
  const missingCount = expectedPlaces.length - (actualPlaces.length - unpaired.length)
  const nearPlaces = missingCount * unpaired.length > MAX_PAIRS_FOR_NEAREST ? [] : unpaired
  /** Names the wrong cells of the nearest row, so that a baseline notices one more of them. */
  const describeNearest = (row: Fields, index: number): string | undefined => {
    const [nearest] = nearPlaces
      .map((place) => rowAt(actualReader, place))
      .filter(isObject)
      .map((other) => (comparer.compareRow(other, row, index) ?? []).filter(isFailing))
      .map((cells) => cells.map(({ field }) => field).sort())
      .filter((columns) => columns.length < fieldsOf(row).length)
      .sort((a, b) => a.length - b.length || (a.join() < b.join() ? -1 : 1))
    return nearest && `the nearest row differs at ${nearest.join(', ')}`
  }

  for (let index = 0; index < expectedPlaces.length; index++) {
    const remark = remarks.get(index)
    if (matching.partnerOf[index] === -1) {
      const row = rowAt(expectedReader, expectedPlaces[index])
      const missing = {
        ...rowMismatch('missing row', row, rowNumberKey(index), index),
        how: describeNearest(row, index),
      }
      yield remark?.reason && isFailing(remark)
        ? { ...missing, reason: `column ${remark.field}: ${remark.reason}` }
        : missing
    } else if (remark && !isFailing(remark)) {
      yield { ...remark, row: { key: rowNumberKey(index), index } }
    }
  }
  for (let index = 0; index < actualPlaces.length && !plan.allowExtra; index++) {
    if (matching.takenBy[index] !== -1) continue
    yield rowMismatch('extra row', rowAt(actualReader, actualPlaces[index]), rowNumberKey(index))
  }
  return [actualPlaces.length, expectedPlaces.length]
}

function rowAt(reader: RowReader, place: number | undefined): Fields {
  reader.goTo(place as number)
  return reader.row() as Fields
}

function pairWithFirstUnused(
  matching: Matching,
  candidatesOf: (expectedIndex: number) => number[],
  matches: (expectedIndex: number, actualIndex: number) => boolean,
): void {
  const { partnerOf, takenBy } = matching
  // The first unused row with the same hash nearly always matches. We remember where it is in each
  // group, so that this pass stays fast even if there are very many duplicates.
  const firstUnused = new Map<number[], number>()
  for (let index = 0; index < partnerOf.length; index++) {
    const candidates = candidatesOf(index)
    const next = firstUnused.get(candidates) ?? 0
    const candidate = candidates[next]
    if (candidate === undefined || takenBy[candidate] !== -1 || !matches(index, candidate)) continue
    matching.pair(index, candidate)
    if (candidates.length > 1) firstUnused.set(candidates, next + 1)
  }
}

/** The remaining rows need the slower search, which may change pairs that were already made. */
function pairTheRest(matching: Matching, candidatesOf: (expectedIndex: number) => number[]): void {
  const { partnerOf, takenBy } = matching
  const unpaired = [...partnerOf.keys()].filter((index) => partnerOf[index] === -1)
  const isSmall = partnerOf.length * takenBy.length <= MAX_PAIRS_FOR_FULL_SEARCH
  const allRows = isSmall ? [...takenBy.keys()] : undefined
  for (const index of unpaired) matching.augment(index, allRows ? () => allRows : candidatesOf)
}
