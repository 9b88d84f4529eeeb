import { type Fields, isObject } from '../values/kinds'

/** Goes through rows, which need not be objects until one is asked for. */
export interface RowReader {
  next(): boolean
  /** Where the current row is, for `goTo`. */
  readonly place: number
  goTo(place: number): void
  /** A cell of the current row, or `undefined`. */
  cell(column: string): unknown
  row(): unknown
}

export interface RowList {
  /** With `jumps`, the reader's `goTo` is used. */
  reader(jumps?: boolean): RowReader
}

export function listOfRows(rows: readonly unknown[]): RowList {
  return { reader: () => new ArrayReader(rows) }
}

class ArrayReader implements RowReader {
  place = -1

  constructor(private readonly rows: readonly unknown[]) {}

  next(): boolean {
    return ++this.place < this.rows.length
  }

  goTo(place: number): void {
    this.place = place
  }

  cell(column: string): unknown {
    const row = this.rows[this.place]
    return isObject(row) ? row[column] : undefined
  }

  row(): unknown {
    return this.rows[this.place]
  }
}

/** The rows as objects, one at a time and as often as they are asked for. */
export function eachRow(list: RowList): Iterable<Fields> {
  return {
    *[Symbol.iterator]() {
      for (const reader = list.reader(); reader.next();) yield reader.row() as Fields
    },
  }
}
