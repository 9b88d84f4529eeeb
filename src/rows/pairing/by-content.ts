import { types } from 'node:util'
import { isFailing, type Mismatch } from '../../checks/mismatch'
import type { RowList, RowReader } from '../../data/row-list'
import { type Fields, isObject } from '../../values/kinds'
import { fieldsOf } from '../../values/members'
import { hasPattern } from '../../values/patterns/find-pattern'
import { Matching } from '../../values/patterns/matching'
import { type CellComparer, type RowPlan, wrongRow } from '../cell-comparer'
import { isLenient } from '../column-rule'
import { findRowError, numbered } from './in-order'
import { hashOfKey } from './key-table'

/** Up to this many pairs, a row that is left over is tried against all, and so learns why it fits none. */
const MOST_TRIES = 100_000

export function tokenOfValue(cell: unknown): string | undefined {
  if (hasPattern(cell)) return undefined
  return types.isDate(cell) ? String(cell.getTime()) : isObject(cell) ? '' : String(cell)
}

/** Gives each expected row an actual one of its own that agrees with it, wherever that stands. */
export function* pairByContent(
  actual: RowList,
  expected: RowList,
  plan: RowPlan,
  judge: CellComparer,
): Generator<Mismatch, [number, number], void> {
  const [partner, reader] = [actual.reader(true), expected.reader(true)]
  const wanted: number[] = []
  /** Those that every expected row has, and in which only equal cells agree. */
  let columns: string[] | undefined
  while (reader.next()) {
    const row = reader.row() as Fields
    const fault = findRowError(row, wanted.length, plan)
    if (fault) {
      yield fault
      return [1, 1]
    }
    wanted.push(reader.place)
    const isPlain = (column: string): boolean =>
      row[column] !== undefined &&
      !isLenient(plan.rules.get(column)) &&
      plan.tokenOf?.(row[column]) !== undefined
    columns = (columns ?? fieldsOf(row)).filter(isPlain)
  }
  const names = columns?.map((column) => judge.nameOf(column))
  const printOf = (rows: RowReader, all: readonly string[] = []): number =>
    hashOfKey(all.map((name) => plan.tokenOf?.(rows.cell(name))).join('\0')) >> 2

  const found: number[] = []
  const alike = new Map<number, number[]>()
  while (partner.next()) {
    const print = printOf(partner, names)
    if (!alike.get(print)?.push(found.length)) alike.set(print, [found.length])
    found.push(partner.place)
  }

  const remarks = new Map<number, Mismatch>()
  const rowAt = (rows: RowReader, place: number | undefined): Fields => (
    rows.goTo(place as number),
    rows.row() as Fields
  )
  const fits = (want: number, at: number): boolean => {
    const [other, row] = [rowAt(partner, found[at]), rowAt(reader, wanted[want])]
    const all = isObject(other) ? (judge.differences(other, row, want) ?? []) : undefined
    // What keeps a row from being compared says more than that it is missing.
    if (all?.length && all.every(({ kind }) => kind !== undefined))
      remarks.set(want, all[0] as Mismatch)
    return all?.some(isFailing) === false
  }
  const candidatesOf = (want: number): number[] => (
    reader.goTo(wanted[want] as number),
    alike.get(printOf(reader, columns)) ?? []
  )
  const { partnerOf, takenBy } = matchRows(
    new Matching(wanted.length, found.length, fits),
    candidatesOf,
    fits,
  )

  for (let want = 0; want < wanted.length; want++) {
    const remark = remarks.get(want)
    if (partnerOf[want] === -1) {
      const lost = wrongRow('missing row', rowAt(reader, wanted[want]), numbered(want), want)
      yield remark?.reason && isFailing(remark)
        ? { ...lost, reason: `column ${remark.field}: ${remark.reason}` }
        : lost
    } else if (remark && !isFailing(remark))
      yield { ...remark, row: { key: numbered(want), index: want } }
  }
  for (let at = 0; at < found.length && !plan.allowExtra; at++) {
    if (takenBy[at] === -1) yield wrongRow('extra row', rowAt(partner, found[at]), numbered(at))
  }
  return [found.length, wanted.length]
}

function matchRows(
  matching: Matching,
  candidatesOf: (want: number) => number[],
  fits: (want: number, at: number) => boolean,
): Matching {
  const { partnerOf, takenBy } = matching
  const unpaired = (): number[] => [...partnerOf.keys()].filter((want) => partnerOf[want] === -1)
  // The first free one of its like will nearly always do, also among very many duplicates.
  const firstFree = new Map<number[], number>()
  for (let want = 0; want < partnerOf.length; want++) {
    const candidates = candidatesOf(want)
    const next = firstFree.get(candidates) ?? 0
    const at = candidates[next]
    if (at === undefined || takenBy[at] !== -1 || !fits(want, at)) continue
    matching.pair(want, at)
    if (candidates.length > 1) firstFree.set(candidates, next + 1)
  }
  const all = partnerOf.length * takenBy.length <= MOST_TRIES ? [...takenBy.keys()] : undefined
  for (const want of unpaired()) matching.augment(want, all ? () => all : candidatesOf)
  return matching
}
