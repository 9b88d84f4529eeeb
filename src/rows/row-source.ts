import { isNullText } from '../data/cells/read-cell'
import type { Side } from '../data/cells/same-type'
import { findName, isMarkedAsText, type Row, Sheet } from '../data/cells/sheet'
import { CsvFile } from '../data/files/csv-file'
import type { RowFile } from '../data/files/read-data-file'
import { RecordFile } from '../data/files/record-reader'
import { eachRow, listOfRows, type RowList } from '../data/row-list'
import { isObject } from '../values/kinds'
import { keysOf, memberOf } from '../values/members'

/** One side of a comparison of rows: a list, or a file. */
export class RowSource {
  readonly list: RowList
  /** If its rows are cells that have yet to be given a type. */
  readonly sheet: Sheet | undefined
  readonly file: RowFile | undefined
  readonly first: unknown
  readonly isEmpty: boolean
  private all: readonly string[] | undefined

  constructor(rows: RowFile | Iterable<unknown>) {
    this.file = rows instanceof RecordFile ? rows : undefined
    this.list = this.file ?? listOfRows([...(rows as Iterable<unknown>)])
    this.sheet = rows instanceof CsvFile ? rows.sheet : Sheet.of(rows)
    const reader = this.list.reader()
    this.isEmpty = !reader.next()
    this.first = this.isEmpty ? undefined : reader.row()
  }

  /** The names of all columns. Without a header, that takes a look at every row. */
  get names(): readonly string[] {
    if (this.all) return this.all
    const names = new Set(isObject(this.first) ? keysOf(this.first) : this.sheet?.names)
    const isRegular = this.file instanceof CsvFile
    for (const row of isRegular ? [] : eachRow(this.list))
      if (isObject(row)) for (const name in row) names.add(name)
    return (this.all = [...names])
  }

  /** Its name for a column, in whatever letter case. */
  find(wanted: string): string | undefined {
    return memberOf(this.first, wanted) === undefined ? findName(this.names, wanted) : wanted
  }

  /** `row` tells whether the cell stood in quotes. */
  sideOf(value: unknown, name: string, row: () => unknown): Side {
    const isText =
      this.sheet &&
      typeof value === 'string' &&
      value.length < 10 &&
      value !== '' &&
      isNullText(value) &&
      isMarkedAsText(row() as Row, name)
    return { value, column: isText ? undefined : this.sheet?.column(name) }
  }
}
