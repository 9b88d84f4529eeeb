import { isNullText } from '../data/cells/read-cell'
import type { Side } from '../data/cells/same-type'
import { findName, isMarkedAsText, type Row, Sheet } from '../data/cells/sheet'
import { CsvFile } from '../data/files/csv-file'
import type { RowFile } from '../data/files/read-data-file'
import { RecordFile } from '../data/files/record-reader'
import { eachRow, toRowList, type RowList } from '../data/row-list'
import { isObject } from '../values/kinds'
import { keysOf, memberOf } from '../values/members'

/** This is one side of a comparison of rows. It wraps a list or a file. */
export class RowSource {
  readonly list: RowList
  /** This is set for a table, a CSV file or a workbook, whose text cells have no type yet. */
  readonly sheet: Sheet | undefined
  readonly file: RowFile | undefined
  readonly firstRow: unknown
  readonly isEmpty: boolean
  private cachedNames: readonly string[] | undefined

  constructor(rows: RowFile | Iterable<unknown>) {
    this.file = rows instanceof RecordFile ? rows : undefined
    this.list = this.file ?? toRowList([...(rows as Iterable<unknown>)])
    this.sheet = rows instanceof CsvFile ? rows.sheet : Sheet.of(rows)
    const reader = this.list.reader()
    this.isEmpty = !reader.next()
    this.firstRow = this.isEmpty ? undefined : reader.row()
  }

  /** Returns the names of all columns. Except for a CSV file, the first call reads every row. */
  get names(): readonly string[] {
    if (this.cachedNames) return this.cachedNames
    const names = new Set(isObject(this.firstRow) ? keysOf(this.firstRow) : this.sheet?.names)
    const rowsToScan = this.file instanceof CsvFile ? [] : eachRow(this.list)
    for (const row of rowsToScan) {
      if (isObject(row)) for (const name in row) names.add(name)
    }
    this.cachedNames = [...names]
    return this.cachedNames
  }

  /** Returns how this side spells a column. Letter case, spaces, `_` and `-` are ignored. */
  findColumn(name: string): string | undefined {
    if (memberOf(this.firstRow, name) !== undefined) return name
    return findName(this.names, name) ?? this.sheet?.findShownAs(name)
  }

  /**
   * Wraps a cell for `toSameType`. A cell such as `"None"` in quotes is text and must not become
   * null. Only the row knows about the quotes, so we call `row` for such a cell.
   */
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
