import { type Row, copyTextMarks } from '../data/cells/sheet'
import type { RowList, RowReader } from '../data/row-list'
import { isObject } from '../values/kinds'
import { memberOf } from '../values/members'

/** Converts the cell of a key column. `row` returns the original row, which may be slow to get. */
export type KeyConverter = (value: unknown, row: () => unknown) => unknown

export interface RowMapping {
  /** Returns the row with other column names. */
  readonly reshape?: (row: Row) => Row
  /** Returns a column's name before `reshape`, so we can read a cell without reshaping its row. */
  readonly originalName?: (name: string) => string
  /** This maps a key column to the function that converts its cells. */
  readonly keyConverters: ReadonlyMap<string, KeyConverter>
}

/** Returns a view of `list` whose column names and key types match those of the other side. */
export function mappedList(list: RowList, mapping: RowMapping): RowList {
  return { reader: (randomAccess) => new MappedReader(list.reader(randomAccess), mapping) }
}

export class MappedReader implements RowReader {
  private readonly originalRow = (): unknown => this.inner.row()

  constructor(
    readonly inner: RowReader,
    private readonly mapping: RowMapping,
  ) {}

  get position(): number {
    return this.inner.position
  }

  next(): boolean {
    return this.inner.next()
  }

  goTo(place: number): void {
    this.inner.goTo(place)
  }

  cell(column: string): unknown {
    const { reshape, originalName, keyConverters } = this.mapping
    const value =
      reshape && !originalName
        ? memberOf(this.reshapedRow(), column)
        : this.inner.cell(originalName?.(column) ?? column)
    const convert = keyConverters.get(column)
    return convert ? convert(value, this.originalRow) : value
  }

  row(): unknown {
    const row = this.reshapedRow()
    if (!isObject(row)) return row
    let result = row
    for (const [name, convert] of this.mapping.keyConverters) {
      const key = convert(row[name], this.originalRow)
      if (key === row[name]) continue
      // We copy the row before the first change, because it may belong to the user.
      if (result === row) result = copyTextMarks(row, { ...row })
      result[name] = key
    }
    return result
  }

  private reshapedRow(): unknown {
    const row = this.inner.row()
    return this.mapping.reshape && isObject(row) ? this.mapping.reshape(row) : row
  }
}
