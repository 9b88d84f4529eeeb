import { plainName } from '../quotes'
import { type DecimalMark, markShownBy } from './read-number'
import { type DateOrder, orderShownBy } from './read-time'

export type Row = Record<string, unknown>

/** What the other cells of a column tell about one that can be read two ways. */
export interface Column {
  readonly origin: Origin
  readonly findMark: () => DecimalMark | undefined
  readonly findOrder: () => DateOrder | undefined
}

export interface Origin {
  readonly isFile: boolean
  /** Its numbers, dates and booleans have their types already. */
  readonly isWorkbook?: boolean
  /** Semicolons are what a spreadsheet separates with where the comma is the decimal mark. */
  readonly hasSemicolons?: boolean
  /** The encoding that was assumed, since the file does not say. */
  readonly assumedEncoding?: string
}

const sheets = new WeakMap<object, Sheet>()

/** For a row, its cells that are text and nothing else: `"None"` in quotes is no null. */
const texts = new WeakMap<object, readonly string[]>()

export function markAsText(row: object, name: string): void {
  texts.set(row, [...(texts.get(row) ?? []), name])
}

export function isMarkedAsText(row: object, name: string): boolean {
  return texts.get(row)?.includes(name) ?? false
}

/** For a row that is made of another. */
export function withMarksOf(original: object, row: Row): Row {
  const names = texts.get(original)
  if (names) texts.set(row, names)
  return row
}

/** Rows whose cells are all text, and have yet to be given a type: a table or a CSV file. */
export class Sheet {
  private readonly columns = new Map<string, Column>()
  private readonly markOfAll = once(() => this.shownBy(this.names, markShownBy))

  constructor(
    readonly names: readonly string[],
    private readonly rows: Iterable<Row>,
    readonly origin: Origin,
  ) {}

  /** Gives the rows, of which `of` then knows the sheet. */
  static hold(names: readonly string[], rows: Row[], origin: Origin): Row[] {
    sheets.set(rows, new Sheet(names, rows, origin))
    return rows
  }

  /** The sheet whose list of rows this is. */
  static of(rows: unknown): Sheet | undefined {
    return sheets.get(rows as object)
  }

  copy(): Row[] {
    return Sheet.hold(
      this.names,
      Array.from(this.rows, (row) => withMarksOf(row, { ...row })),
      this.origin,
    )
  }

  column(name: string): Column {
    let column = this.columns.get(name)
    if (!column) {
      const findMark = once(() => this.markOf(name))
      const findOrder = once(() => onlyOne(this.shownBy([name], orderShownBy)))
      this.columns.set(name, (column = { origin: this.origin, findMark, findOrder }))
    }
    return column
  }

  private markOf(name: string): DecimalMark | undefined {
    const own = this.shownBy([name], markShownBy)
    return onlyOne(own.size > 0 || !this.origin.isFile ? own : this.markOfAll())
  }

  private shownBy<T>(names: readonly string[], read: (text: string) => T | undefined): Set<T> {
    const found = new Set<T>()
    for (const row of this.rows) {
      for (const name of names) {
        const shown = typeof row[name] === 'string' ? read(row[name]) : undefined
        if (shown) found.add(shown)
      }
      if (found.size > 1) break
    }
    return found
  }
}

/** A cell of a table that has no others of its kind. */
export const LONE_CELL: Column = new Sheet([], [], { isFile: false }).column('')

/** The one name among `names` that `wanted` stands for, in whatever letter case. */
export function findName(names: readonly string[], wanted: string): string | undefined {
  if (names.includes(wanted)) return wanted
  const squash = (name: string): string => plainName(name).replace(/[ _-]/g, '')
  return onlyOne(new Set(names.filter((name) => squash(name) === squash(wanted))))
}

function onlyOne<T>(found: ReadonlySet<T>): T | undefined {
  return found.size === 1 ? [...found][0] : undefined
}

function once<T>(compute: () => T): () => T {
  let known: [T] | undefined
  return () => (known ??= [compute()])[0]
}
