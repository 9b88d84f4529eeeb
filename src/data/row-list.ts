import { type Fields, isObject } from '../values/kinds'

/** A cursor over rows. It does not have to build an object for a row until `row()` is called. */
export interface RowReader {
  /** Moves to the next row. Returns false if there is none. */
  next(): boolean
  /** The position of the current row. Pass it to `goTo` to come back to this row. */
  readonly position: number
  goTo(position: number): void
  /** Returns a cell of the current row, or `undefined` if the row has no such column. */
  cell(column: string): unknown
  row(): unknown
}

/** Rows that can be read any number of times, either from memory or from a file. */
export interface RowList {
  /** Creates a reader that starts before the first row. `goTo` needs `randomAccess`. */
  reader(randomAccess?: boolean): RowReader
}

export function toRowList(rows: readonly unknown[]): RowList {
  return { reader: () => new ArrayReader(rows) }
}

class ArrayReader implements RowReader {
  position = -1

  constructor(private readonly rows: readonly unknown[]) {}

  next(): boolean {
    return ++this.position < this.rows.length
  }

  goTo(position: number): void {
    this.position = position
  }

  cell(column: string): unknown {
    const row = this.rows[this.position]
    return isObject(row) ? row[column] : undefined
  }

  row(): unknown {
    return this.rows[this.position]
  }
}

/** Yields the rows as objects, one at a time. The result can be iterated more than once. */
export function eachRow(list: RowList): Iterable<Fields> {
  return {
    *[Symbol.iterator]() {
      for (const reader = list.reader(); reader.next();) yield reader.row() as Fields
    },
  }
}
