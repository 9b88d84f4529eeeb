import { type Row, copyTextMarks } from '../data/cells/sheet'
import { InputError, formatNames } from '../data/input-error'
import { memberOf } from '../values/members'
import type { RowSource } from './row-source'

/**
 * Returns the headers of the expected rows for the key columns that a step names. A name such as
 * `"region, id"` means two columns, unless one column has that whole name.
 */
export function findKeyHeaders(keys: readonly string[], expected: RowSource): string[] {
  return keys
    .flatMap((key) => (expected.findColumn(key) ? [key] : key.split(',')))
    .map((key) => {
      const name = expected.findColumn(key.trim())
      if (name !== undefined || expected.names.length === 0) return name ?? key
      const hint = expected.sheet?.origin.isWorkbook
        ? ' For another sheet, write sheet "Name" after the file.'
        : ''
      throw new InputError(
        `the expected rows have no column "${key.trim()}". They have: ${formatNames(expected.names)}.${hint}`,
      )
    })
}

/**
 * Matches the columns of the two sides. Here a "header" is a column of the expected rows, and a
 * "name" is a column of the actual rows. If either side is a sheet, the spelling may differ: the
 * header `Unit Price` matches the name `unitPrice`. A sheet's header may also be a path to a nested
 * field, such as `address.city`.
 */
export class ColumnNames {
  private readonly nameByHeader = new Map<string, string>()
  private readonly headerByName = new Map<string, string>()
  /** These names are paths to nested fields of an actual row. */
  readonly nestedPaths: readonly string[]

  constructor(
    private readonly actual: RowSource,
    private readonly expected: RowSource,
    /** This maps a header to the name that a `named` rule gives for it. */
    private readonly renames: ReadonlyMap<string, string>,
  ) {
    const names = expected.sheet?.names.map((header) => this.actualNameOf(header)) ?? []
    this.nestedPaths = names.filter((name) => name.includes('.') && !actual.findColumn(name))
    // We match the renamed columns now, so that a conflict is reported before any row is compared.
    for (const header of renames.keys()) this.actualNameOf(header)
  }

  actualNameOf(header: string): string {
    let name = this.nameByHeader.get(header)
    if (name !== undefined) return name
    const ruleName = this.renames.get(header)
    const hasSheet = (this.actual.sheet ?? this.expected.sheet) !== undefined
    name = (hasSheet && this.actual.findColumn(ruleName ?? header)) || (ruleName ?? header)
    if (name !== header) {
      // Another header may already stand for the same actual column.
      const otherHeader =
        this.headerByName.get(name) ??
        (this.expected.names.includes(name) && !this.renames.has(name) ? name : undefined)
      if (otherHeader !== undefined && ruleName !== undefined) {
        throw new InputError(
          `both "${header}" and "${otherHeader}" would be compared with the column "${name}".`,
        )
      }
      if (otherHeader !== undefined) name = header
    }
    this.nameByHeader.set(header, name)
    this.headerByName.set(name, header)
    return name
  }

  headerOf(name: string): string {
    return this.headerByName.get(name) ?? name
  }

  /** Returns an expected row with the column names of the actual rows. */
  rename(row: Row): Row {
    let isRenamed = false
    for (const header in row) isRenamed ||= this.actualNameOf(header) !== header
    if (!isRenamed) return row
    const result: Row = {}
    for (const header in row) result[this.actualNameOf(header)] = row[header]
    return copyTextMarks(row, result)
  }

  /** Returns the matched columns of an actual row as flat fields: `{ 'address.city': 'Oslo' }`. */
  flatten(row: Row): Row {
    const entries = [...this.nameByHeader.values()].map((name) => {
      const parts = this.nestedPaths.includes(name) ? name.split('.') : [name]
      return [name, parts.reduce<unknown>(memberOf, row)] as const
    })
    return copyTextMarks(
      row,
      Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
    )
  }
}
