import { type Row, withMarksOf } from '../data/cells/sheet'
import type { RowList, RowReader } from '../data/row-list'
import { isObject } from '../values/kinds'
import { memberOf } from '../values/members'

export interface RowMapping {
  /** Changes the names of a row. */
  readonly reshape?: (row: Row) => Row
  /** The name that a column had before, if a cell can be had without reshaping its row. */
  readonly formerName?: (name: string) => string
  /** Give the cells of key columns their types. */
  readonly keys: ReadonlyMap<string, (value: unknown, row: () => unknown) => unknown>
}

/** The same rows, with the names and the keys by which they meet those of the other side. */
export function mappedList(list: RowList, shaping: RowMapping): RowList {
  return { reader: (jumps) => new MappedReader(list.reader(jumps), shaping) }
}

export class MappedReader implements RowReader {
  private readonly original = (): unknown => this.inner.row()

  constructor(
    readonly inner: RowReader,
    private readonly shaping: RowMapping,
  ) {}

  get place(): number {
    return this.inner.place
  }

  next(): boolean {
    return this.inner.next()
  }

  goTo(place: number): void {
    this.inner.goTo(place)
  }

  cell(column: string): unknown {
    const { reshape, formerName, keys } = this.shaping
    const value =
      reshape && !formerName
        ? memberOf(this.reshaped(), column)
        : this.inner.cell(formerName?.(column) ?? column)
    const read = keys.get(column)
    return read ? read(value, this.original) : value
  }

  row(): unknown {
    const row = this.reshaped()
    if (!isObject(row)) return row
    let result = row
    for (const [name, read] of this.shaping.keys) {
      const key = read(row[name], this.original)
      if (key === row[name]) continue
      if (result === row) result = withMarksOf(row, { ...row })
      result[name] = key
    }
    return result
  }

  private reshaped(): unknown {
    const row = this.inner.row()
    return this.shaping.reshape && isObject(row) ? this.shaping.reshape(row) : row
  }
}
