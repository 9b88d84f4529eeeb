import { type Row, withMarksOf } from '../data/cells/sheet'
import { InputError, listOf } from '../data/input-error'
import { memberOf } from '../values/members'
import type { RowSource } from './row-source'

/** The expected rows' own names for the key columns that a step names. */
export function findKeys(wanted: readonly string[], expected: RowSource): string[] {
  return wanted
    .flatMap((key) => (expected.find(key) ? [key] : key.split(',')))
    .map((key) => {
      const name = expected.find(key.trim())
      if (name !== undefined || expected.names.length === 0) return name ?? key
      const hint = expected.sheet?.origin.isWorkbook
        ? ' For another sheet, write sheet "Name" after the file.'
        : ''
      throw new InputError(
        `the expected rows have no column "${key.trim()}". They have: ${listOf(expected.names)}.${hint}`,
      )
    })
}

/**
 * Finds the actual rows' name for each header of the expected ones. Where either side is a sheet its
 * letter case may differ, and a header such as `address.city` reaches into a row.
 */
export class ColumnNames {
  private readonly names = new Map<string, string>()
  private readonly headers = new Map<string, string>()
  /** The names that are paths into an actual row. */
  readonly nested: readonly string[]

  constructor(
    private readonly actual: RowSource,
    private readonly expected: RowSource,
    /** As the rules have them. */
    private readonly named: ReadonlyMap<string, string>,
  ) {
    const all = expected.sheet?.names.map((header) => this.nameOf(header)) ?? []
    this.nested = all.filter((name) => name.includes('.') && !actual.find(name))
    for (const header of named.keys()) this.nameOf(header)
  }

  nameOf(header: string): string {
    let name = this.names.get(header)
    if (name !== undefined) return name
    const [given, isLoose] = [this.named.get(header), this.actual.sheet ?? this.expected.sheet]
    name = (isLoose && this.actual.find(given ?? header)) || (given ?? header)
    if (name !== header) {
      const rival =
        this.headers.get(name) ??
        (this.expected.names.includes(name) && !this.named.has(name) ? name : undefined)
      if (rival !== undefined && given !== undefined) {
        throw new InputError(
          `both "${header}" and "${rival}" would be compared with the column "${name}".`,
        )
      }
      if (rival !== undefined) name = header
    }
    this.names.set(header, name)
    this.headers.set(name, header)
    return name
  }

  headerOf(name: string): string {
    return this.headers.get(name) ?? name
  }

  /** An expected row under the actual rows' names. */
  rename(row: Row): Row {
    let isRenamed = false
    for (const header in row) isRenamed ||= this.nameOf(header) !== header
    if (!isRenamed) return row
    const result: Row = {}
    for (const header in row) result[this.nameOf(header)] = row[header]
    return withMarksOf(row, result)
  }

  /** An actual row with a field for each header that reaches into it. */
  flatten(row: Row): Row {
    const entries = [...this.names.values()].map((name) => {
      const parts = this.nested.includes(name) ? name.split('.') : [name]
      return [name, parts.reduce<unknown>(memberOf, row)] as const
    })
    return withMarksOf(row, Object.fromEntries(entries.filter(([, value]) => value !== undefined)))
  }
}
