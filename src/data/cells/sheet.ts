import { normalizeName } from '../quotes'
import type { ShownValues } from './as-shown'
import { type DecimalMark, detectDecimalMark } from './read-number'
import { detectListStyle, type ListStyle } from './read-postgres'
import { type DateOrder, detectDateOrder } from './read-time'

export type Row = Record<string, unknown>

/**
 * Gives hints for an ambiguous cell, from the other cells of its column. For example, `03/04/2026`
 * has the day first if another cell is `23/11/2026`.
 */
export interface Column {
  readonly origin: Origin
  readonly findDecimalMark: () => DecimalMark | undefined
  readonly findDateOrder: () => DateOrder | undefined
  /** This is set for a column of a workbook that has number formats. */
  readonly shownValues?: ShownValues
  readonly findListStyle: () => ListStyle | undefined
}

/** Describes where the cells come from. */
export interface Origin {
  readonly isFile: boolean
  /** In a workbook, numbers, dates and booleans already have their types. */
  readonly isWorkbook?: boolean
  /** For each column of a workbook, this tells what its number formats show. */
  readonly shownValues?: ReadonlyMap<string, ShownValues | undefined>
  /** A workbook may show the name of a column in a format, such as `Mar-26` for `2026-03-01`. */
  readonly shownNames?: ReadonlyMap<string, string>
  /** Spreadsheets separate cells with semicolons in locales that have a decimal comma. */
  readonly hasSemicolons?: boolean
  /** This is set if we had to guess the encoding of the file. */
  readonly assumedEncoding?: string
  readonly skipped?: SkippedRows
}

/** The rows above the header of a file, unless the step gave the number of the header's row. */
export interface SkippedRows {
  /** Only the first few rows are listed. */
  readonly rows: readonly { readonly number: number; readonly text: string }[]
  readonly count: number
  readonly headerRow: number
  /** False if the rows only seem to be a title. */
  readonly isCertain: boolean
}

const sheetsByRows = new WeakMap<object, Sheet>()

/**
 * For each row, this lists the cells that must stay text. For example, `"None"` in quotes is not
 * null.
 */
const textColumnsByRow = new WeakMap<object, readonly string[]>()

export function markAsText(row: object, name: string): void {
  textColumnsByRow.set(row, [...(textColumnsByRow.get(row) ?? []), name])
}

export function isMarkedAsText(row: object, name: string): boolean {
  return textColumnsByRow.get(row)?.includes(name) ?? false
}

/**
 * A row lists its cells that are written as `""` under this hidden key. A file may have one in each
 * row, and a WeakMap of that size would be slow.
 */
const QUOTED_EMPTY = Symbol('quoted empty cells')

function quotedEmptyCellsOf(row: object): string[] | undefined {
  return (row as { [QUOTED_EMPTY]?: string[] })[QUOTED_EMPTY]
}

export function markAsQuotedEmpty(row: object, name: string): void {
  const names = quotedEmptyCellsOf(row)
  if (names) names.push(name)
  else Object.defineProperty(row, QUOTED_EMPTY, { value: [name] })
}

export function isQuotedEmpty(row: object, name: string): boolean {
  return quotedEmptyCellsOf(row)?.includes(name) ?? false
}

/** Gives `row` the text marks of the row that it was made from, and returns `row`. */
export function copyTextMarks(original: object, row: Row): Row {
  const names = textColumnsByRow.get(original)
  if (names) textColumnsByRow.set(row, names)
  quotedEmptyCellsOf(original)?.forEach((name) => markAsQuotedEmpty(row, name))
  return row
}

/**
 * The rows of a Gherkin table, a CSV file or a workbook. Their text cells have no type yet, and the
 * sheet gives the hints that are needed to read them.
 */
export class Sheet {
  private readonly columns = new Map<string, Column>()
  private readonly marksInAllColumns = once(() => this.collectHints(this.names, detectDecimalMark))

  constructor(
    readonly names: readonly string[],
    private readonly rows: Iterable<Row>,
    readonly origin: Origin,
  ) {}

  /** Creates a sheet for the rows, so that `Sheet.of(rows)` finds it. Returns the same rows. */
  static register(names: readonly string[], rows: Row[], origin: Origin): Row[] {
    sheetsByRows.set(rows, new Sheet(names, rows, origin))
    return rows
  }

  /** Returns the sheet that was registered for this array of rows, if there is one. */
  static of(rows: unknown): Sheet | undefined {
    return sheetsByRows.get(rows as object)
  }

  copy(): Row[] {
    const rows = Array.from(this.rows, (row) => copyTextMarks(row, { ...row }))
    return Sheet.register(this.names, rows, this.origin)
  }

  /** Returns the column whose header a workbook shows as this text, if there is exactly one. */
  findShownAs(text: string): string | undefined {
    const alike = [...(this.origin.shownNames ?? [])].filter(([, shown]) => shown === text)
    return alike.length === 1 ? alike[0]?.[0] : undefined
  }

  column(name: string): Column {
    let column = this.columns.get(name)
    if (!column) {
      const findDecimalMark = once(() => this.decimalMarkOf(name))
      const findDateOrder = once(() => onlyItem(this.collectHints([name], detectDateOrder)))
      const shownValues = this.origin.shownValues?.get(name)
      const findListStyle = once(() => {
        const styles = this.collectHints([name], detectListStyle)
        return styles.has('JSON') ? 'JSON' : onlyItem(styles)
      })
      column = { origin: this.origin, findDecimalMark, findDateOrder, findListStyle, shownValues }
      this.columns.set(name, column)
    }
    return column
  }

  /** If a column of a file gives no hint, we look at the other columns of the file too. */
  private decimalMarkOf(name: string): DecimalMark | undefined {
    const marks = this.collectHints([name], detectDecimalMark)
    return onlyItem(marks.size > 0 || !this.origin.isFile ? marks : this.marksInAllColumns())
  }

  /** Collects the hints that the cells give. It stops as soon as two hints disagree. */
  private collectHints<T>(names: readonly string[], read: (text: string) => T | undefined): Set<T> {
    const hints = new Set<T>()
    for (const row of this.rows) {
      for (const name of names) {
        const hint = typeof row[name] === 'string' ? read(row[name]) : undefined
        if (hint) hints.add(hint)
      }
      if (hints.size > 1) break
    }
    return hints
  }
}

/** This column gives no hints. It is for a cell that has no other cells to be compared with. */
export const STANDALONE_COLUMN: Column = new Sheet([], [], { isFile: false }).column('')

/**
 * Finds `requested` among `names`. Without an exact match, it ignores letter case, spaces, `_` and
 * `-`, so `Order ID` finds `order_id`. It returns `undefined` if several names match that way.
 */
export function findName(names: readonly string[], requested: string): string | undefined {
  if (names.length < MIN_INDEXED_NAMES && names.includes(requested)) return requested
  const alike = indexOfNames(names).get(simplifyName(requested)) ?? new Set<string>()
  return alike.has(requested) ? requested : onlyItem(alike)
}

const MIN_INDEXED_NAMES = 100
/** A file may have thousands of columns, and each is looked up. So we keep the index of a list. */
const nameIndexes = new WeakMap<readonly string[], Map<string, Set<string>>>()

function indexOfNames(names: readonly string[]): Map<string, Set<string>> {
  let index = nameIndexes.get(names)
  if (index) return index
  index = new Map()
  for (const name of names) {
    const simple = simplifyName(name)
    index.set(simple, (index.get(simple) ?? new Set<string>()).add(name))
  }
  nameIndexes.set(names, index)
  return index
}

function simplifyName(name: string): string {
  return normalizeName(name).replace(/[ _-]/g, '')
}

function onlyItem<T>(items: ReadonlySet<T>): T | undefined {
  return items.size === 1 ? [...items][0] : undefined
}

function once<T>(compute: () => T): () => T {
  let cache: { value: T } | undefined
  return () => {
    cache ??= { value: compute() }
    return cache.value
  }
}
