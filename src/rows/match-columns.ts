import { type Row, copyTextMarks, findName } from '../data/cells/sheet'
import { repeatedHeaders } from '../data/files/header'
import { InputError, formatNames } from '../data/input-error'
import { memberOf } from '../values/members'
import type { RowsRequest } from './compare-rows'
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
 * Returns the columns by which the header of a file is found: the key, or else the columns of the
 * table or of the rules. `side` says whose names to use for a column that has a `named` rule.
 */
export function columnsInHeader(
  { key, rules }: RowsRequest,
  side: 'actual' | 'expected',
  tableHeader?: readonly string[],
): string[] {
  const ruleColumns = [...(rules?.keys() ?? [])]
  return (key ?? tableHeader ?? ruleColumns).flatMap((column) => {
    const rule = rules?.get(findName(ruleColumns, column) ?? column)
    return rule === 'ignore' ? [] : [(side === 'actual' && rule?.named) || column]
  })
}

/**
 * A file may repeat a header, but then that header cannot stand for one column. This throws if it
 * would have to. It returns the request, in which a rule for such a header covers all its columns.
 */
export function resolveRepeatedHeaders(
  actual: RowSource,
  expected: RowSource,
  request: RowsRequest,
): RowsRequest {
  const inActual = repeatedHeaders(actual.sheet?.names ?? [])
  const inExpected = repeatedHeaders(expected.sheet?.names ?? [])
  if (inActual.size === 0 && inExpected.size === 0) return request
  const columnsOf = (repeated: Map<string, string[]>, name: string): string[] | undefined =>
    repeated.get(findName([...repeated.keys()], name) ?? name)
  const rules = new Map(
    [...(request.rules ?? [])].flatMap(([name, rule]) => {
      const columns = expected.findColumn(name)
        ? undefined
        : (columnsOf(inExpected, name) ?? columnsOf(inActual, name))
      return (columns ?? [name]).map((column) => [column, rule] as const)
    }),
  )
  for (const name of columnsInHeader({ rules }, 'actual', expected.names)) {
    const columns = columnsOf(inActual, name)
    if (!columns || actual.findColumn(name)) continue
    throw new InputError(
      `${columns.length} columns of the actual rows have the header "${name}". Name one of them, as in "${columns[0]}".`,
    )
  }
  return { ...request, rules }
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
  private readonly nestedNames: ReadonlySet<string>

  constructor(
    private readonly actual: RowSource,
    private readonly expected: RowSource,
    /** This maps a header to the name that a `named` rule gives for it. */
    private readonly renames: ReadonlyMap<string, string>,
  ) {
    const names = expected.sheet?.names.map((header) => this.actualNameOf(header)) ?? []
    this.nestedPaths = names.filter((name) => name.includes('.') && !actual.findColumn(name))
    this.nestedNames = new Set(this.nestedPaths)
    // We match the renamed columns now, so that a conflict is reported before any row is compared.
    for (const header of renames.keys()) this.actualNameOf(header)
  }

  actualNameOf(header: string): string {
    let name = this.nameByHeader.get(header)
    if (name !== undefined) return name
    const ruleName = this.renames.get(header)
    const hasSheet = (this.actual.sheet ?? this.expected.sheet) !== undefined
    const requested = ruleName ?? header
    name =
      (hasSheet && (this.actual.findColumn(requested) ?? this.findAsShown(requested))) || requested
    if (name !== header) {
      // Another header may already stand for the same actual column.
      const otherHeader =
        this.headerByName.get(name) ??
        (findName(this.expected.names, name) === name && !this.renames.has(name) ? name : undefined)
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

  /** Finds the actual column that has the name which the expected workbook shows for a header. */
  private findAsShown(header: string): string | undefined {
    const shown = this.expected.sheet?.origin.shownNames?.get(header)
    return shown !== undefined && this.actual.names.includes(shown) ? shown : undefined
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
      const parts = this.nestedNames.has(name) ? name.split('.') : [name]
      return [name, parts.reduce<unknown>(memberOf, row)] as const
    })
    return copyTextMarks(
      row,
      Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
    )
  }
}
