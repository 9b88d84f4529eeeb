// A cell with a tolerance cannot be hashed, because it matches cells that differ from it. So we
// sort the actual rows by such a column, and try only those that are near to an expected row.
// This only narrows the search. Whether two rows match is still decided by comparing their cells.
import { types } from 'node:util'
import { timeOf } from '../../data/cells/orderable'
import { decimalInCell } from '../../data/cells/read-cell'
import { type Column, STANDALONE_COLUMN } from '../../data/cells/sheet'
import type { RowReader } from '../../data/row-list'
import { isObject } from '../../values/kinds'
import { isDecimal } from '../../values/numeral'
import type { Matching, PairTest } from '../../values/patterns/matching'
import type { CellComparer, RowPlan } from '../cell-comparer'
import type { ExactRule } from '../column-rule'

/** The rows of one side. Only rows with the same hash can match. */
export interface HashedRows {
  readonly reader: RowReader
  readonly places: readonly number[]
  readonly hashes: readonly number[]
}

/** Empty cells and words match only each other, so they all get this position. */
const NO_AMOUNT = -Number.MAX_VALUE

/** Returns a cell's number, or its time in milliseconds. Returns NaN if it has none. */
function positionOf(value: unknown, column: Column, isTime: boolean): number {
  try {
    if (!isTime) {
      const amount = typeof value === 'string' ? decimalInCell(value, column) : value
      return isDecimal(amount) ? Number(amount) : NaN
    }
    const time = timeOf({ value, column })
    return types.isDate(time) ? time.getTime() : Date.parse(String(time))
  } catch {
    // The cell is ambiguous. The comparison of its row will say so.
    return NaN
  }
}

/** The cells of one column on one side. The position NaN means that a cell may match any other. */
interface Cells {
  readonly values: unknown[]
  readonly positions: number[]
}

export class NearRows {
  /** These actual rows have a position. They are sorted by their hash, and then by that position. */
  private readonly sorted: number[]
  private readonly unsortedByHash = new Map<number, number[]>()
  /** The same text is equal in two files even if they read it differently, as they may `1,234`. */
  private readonly rowsByText = new Map<string, number[]>()

  /** Returns undefined if no column has a tolerance. Of several, the most varied one is used. */
  static create(
    actual: HashedRows,
    expected: HashedRows,
    plan: RowPlan,
    comparer: CellComparer,
  ): NearRows | undefined {
    let best: { column: string; rule: ExactRule; cells: Cells; variety: number } | undefined
    for (const [column, rule] of plan.rules) {
      if (rule === 'ignore') continue
      const isTime = rule.ms !== undefined
      if (isTime === ((rule.abs ?? rule.rel) !== undefined)) continue
      const cells = readCells(actual, 'actual', comparer.actualNameOf(column), isTime, plan)
      const variety = new Set(cells.positions).size
      if (variety > (best?.variety ?? 0)) best = { column, rule, cells, variety }
    }
    if (!best) return undefined
    const { column, rule, cells } = best
    const expectedCells = readCells(expected, 'expected', column, rule.ms !== undefined, plan)
    return new NearRows({ ...actual, ...cells }, { ...expected, ...expectedCells }, rule)
  }

  private constructor(
    private readonly actual: HashedRows & Cells,
    private readonly expected: HashedRows & Cells,
    private readonly rule: ExactRule,
  ) {
    this.sorted = sortRows(actual)
    actual.values.forEach((value, index) => {
      const hash = actual.hashes[index] as number
      if (Number.isNaN(actual.positions[index])) addTo(this.unsortedByHash, hash, index)
      else if (typeof value === 'string') addTo(this.rowsByText, `${hash} ${value}`, index)
    })
  }

  /** Goes up both sides in order, and gives each expected row the lowest free row that matches. */
  pairInOrder(matching: Matching, matches: PairTest): void {
    const { sorted } = this
    const isFree = (at: number): boolean => matching.takenBy[sorted[at] as number] === -1
    let first = 0
    for (const index of sortRows(this.expected)) {
      const [start, end] = this.rangeOf(index)
      first = Math.max(first, start)
      while (first < end && !isFree(first)) first++
      let at = first
      while (at < end && !(isFree(at) && matches(index, sorted[at] as number))) at++
      if (at < end) matching.pair(index, sorted[at] as number)
    }
  }

  /** Returns the actual rows that may match. Returns undefined if any row with its hash may. */
  candidatesOf(index: number): number[] | undefined {
    const { hashes, positions, values } = this.expected
    if (Number.isNaN(positions[index])) return undefined
    const hash = hashes[index] as number
    const value = values[index]
    const sameText = typeof value === 'string' ? this.rowsByText.get(`${hash} ${value}`) : []
    const near = this.sorted.slice(...this.rangeOf(index))
    return near.concat(sameText ?? [], this.unsortedByHash.get(hash) ?? [])
  }

  /** Returns the part of `sorted` that is near to an expected row. */
  private rangeOf(index: number): [start: number, end: number] {
    const { abs = 0, rel = 0, ms } = this.rule
    const hash = this.expected.hashes[index] as number
    const position = this.expected.positions[index] as number
    const size = position === NO_AMOUNT ? 0 : Math.abs(position)
    // Positions are rounded, so the range is a little wider than the tolerance.
    const tolerance = ms === undefined ? Math.max(Number(abs), Number(rel) * size) : Number(ms) + 1
    const margin = tolerance + 1e-14 * (size + tolerance)
    return [
      this.countRows(hash, (other) => other < position - margin),
      this.countRows(hash, (other) => other <= position + margin),
    ]
  }

  /** Counts the sorted rows that have a lower hash, or this hash and a position that is low. */
  private countRows(hash: number, isLow: (position: number) => boolean): number {
    const { hashes, positions } = this.actual
    let low = 0
    let high = this.sorted.length
    while (low < high) {
      const middle = (low + high) >>> 1
      const row = this.sorted[middle] as number
      const other = hashes[row] as number
      if (other < hash || (other === hash && isLow(positions[row] as number))) low = middle + 1
      else high = middle
    }
    return low
  }
}

function readCells(
  { reader, places }: HashedRows,
  side: 'actual' | 'expected',
  column: string,
  isTime: boolean,
  plan: RowPlan,
): Cells {
  const hints = plan.hintsFor?.(side, column) ?? STANDALONE_COLUMN
  const values = places.map((place) => {
    reader.goTo(place)
    return reader.cell(column)
  })
  const positions = values.map((value) => {
    // A pattern or a placeholder has no token. An expected row without the cell matches any cell.
    const token = value === undefined ? undefined : plan.tokenOf?.(value, column)
    if (token === undefined) return NaN
    if (!isObject(value) && !/\p{Nd}/u.test(token)) return NO_AMOUNT
    const position = positionOf(value, hints, isTime)
    return Number.isFinite(position) ? position : NaN
  })
  return { values, positions }
}

function sortRows({ hashes, positions }: HashedRows & Cells): number[] {
  const compare = (list: readonly number[], a: number, b: number): number =>
    (list[a] as number) - (list[b] as number)
  return [...positions.keys()]
    .filter((index) => !Number.isNaN(positions[index]))
    .sort((a, b) => compare(hashes, a, b) || compare(positions, a, b))
}

export function addTo<Key>(groups: Map<Key, number[]>, key: Key, index: number): void {
  const group = groups.get(key)
  if (group) group.push(index)
  else groups.set(key, [index])
}
