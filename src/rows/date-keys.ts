// `23.11.2026` and `2026-11-23` are equal as cells, so they must also be the same key. Reading every
// key as a date would be slow. So we do it only after a key with a date has not been found.
import { timeOf } from '../data/cells/orderable'
import { type Side, toSameType } from '../data/cells/same-type'
import { timeZoneAdvice } from '../data/cells/time-hint'
import { fromClockTime, toClockTime } from '../data/cells/time-zone'
import type { RowList, RowReader } from '../data/row-list'
import { areEqual } from '../values/are-equal'
import { Instant, instantOf } from '../values/instant'
import { idOfKey, KeyTable } from './pairing/key-table'

/** Wraps a part of a key with the hints of its column. */
type SideOf = (value: unknown, column: string) => Side

/** ISO 8601 text has only one spelling of each shape, unless it has an offset. */
const ISO_WITHOUT_OFFSET = /^\d{4}-\d\d-\d\d(?:[T ][\d:.]+Z?)?$/

/** Finds the actual row whose key has the same dates as an expected key, in another format. */
export class DateKeys {
  private index: { table: KeyTable; reader: RowReader } | undefined
  private readonly shapes = new Map<string, string | undefined>()

  constructor(
    private readonly actual: RowList,
    private readonly columns: readonly string[],
    private readonly actualSide: SideOf,
    private readonly expectedSide: SideOf,
  ) {}

  /** Returns the key as the actual rows write it, or undefined if they do not have it. */
  respell(key: readonly unknown[]): unknown[] | undefined {
    const times = this.timesOf(key, this.expectedSide)
    if (!times.some((time, at) => time && !this.hasOnlyShapeOf(key[at], at))) return undefined
    const found = this.find(key, times)
    const isEqual = (column: string, at: number): boolean => {
      const actual = this.actualSide(found?.[at], column)
      return areEqual(...toSameType(actual, this.expectedSide(key[at], column))) === true
    }
    return found && this.columns.every(isEqual) ? found : undefined
  }

  /** Points to the option `timeZone` if the key is there, but off by this machine's offset. */
  hintFor(key: readonly unknown[]): string | undefined {
    const times = this.timesOf(key, this.expectedSide)
    if (!key.some((part) => part instanceof Date)) return undefined
    const isThere = [fromClockTime, toClockTime].some((shift) => {
      const shifted = times.map((time) => time && Instant.at(shift(time.milliseconds, 'local')))
      const hasMoved = shifted.some((time, at) => time?.milliseconds !== times[at]?.milliseconds)
      return hasMoved && this.find(key, shifted)
    })
    return isThere ? timeZoneAdvice() : undefined
  }

  private find(key: readonly unknown[], times: (Instant | undefined)[]): unknown[] | undefined {
    this.index ??= this.buildIndex()
    const { table, reader } = this.index
    return table.find(idOf(key, times)) === -1 ? undefined : this.keyAt(reader)
  }

  private buildIndex(): { table: KeyTable; reader: RowReader } {
    const idAt = (row: RowReader): unknown => {
      const key = this.keyAt(row)
      return idOf(key, this.timesOf(key, this.actualSide))
    }
    const reader = this.actual.reader(true)
    const table = new KeyTable((position) => {
      reader.goTo(position)
      return idAt(reader)
    })
    for (const row = this.actual.reader(true); row.next();) table.add(idAt(row), row.position)
    return { table, reader }
  }

  private keyAt(reader: RowReader): unknown[] {
    return this.columns.map((column) => reader.cell(column))
  }

  private timesOf(key: readonly unknown[], sideOf: SideOf): (Instant | undefined)[] {
    return this.columns.map((column, at) => {
      try {
        return instantOf(timeOf(sideOf(key[at], column)))
      } catch {
        // An ambiguous date is found only by its text.
        return undefined
      }
    })
  }

  /** If all actual keys are written as this one is, then the search by text was enough. */
  private hasOnlyShapeOf(part: unknown, at: number): boolean {
    if (part instanceof Date || ISO_WITHOUT_OFFSET.test(part as string)) {
      const column = this.columns[at] as string
      if (!this.shapes.has(column)) this.shapes.set(column, this.findOnlyShape(column))
      return this.shapes.get(column) === shapeOf(part)
    }
    return false
  }

  private findOnlyShape(column: string): string | undefined {
    let shape: string | undefined
    let pattern: RegExp | undefined
    for (const reader = this.actual.reader(); reader.next();) {
      const part = reader.cell(column)
      if (typeof part === 'string' && pattern?.test(part)) continue
      shape ??= shapeOf(part)
      if (shape !== shapeOf(part)) return undefined
      pattern ??= new RegExp(`^${shape.replace(/\W/g, '\\$&').replaceAll('0', '\\d')}$`)
    }
    return shape
  }
}

/** Returns `0000-00-00` for `2026-11-23`. */
function shapeOf(part: unknown): string {
  return part instanceof Date ? '0 as a Date' : String(part).replace(/\d/g, '0')
}

function idOf(key: readonly unknown[], times: readonly (Instant | undefined)[]): unknown {
  return idOfKey(key.map((part, at) => times[at]?.toString() ?? part))
}
