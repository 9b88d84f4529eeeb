// This file turns the cells of an HTML table into rows, with one field for each column.
import { type Row, Sheet } from '../data/cells/sheet'
import type { ElementState, TableCell, TableSection } from './in-browser'

/** One row, with a merged cell repeated in each of its places. A short row has gaps. */
type Line = (TableCell | undefined)[]

/** Returns the visible rows of a table. It throws if the element is no table with a header. */
export function rowsOfTable({ tag, sections, collapsedColumns, visible }: ElementState): Row[] {
  if (!sections) throw new Error(`the element is a <${tag}>, and only a <table> has rows`)
  if (!visible) throw new Error('the table is not visible')
  const shownLinesOf = (section: TableSection): Line[] =>
    linesOf(section).map((line) => Array.from(line).filter((_, at) => !collapsedColumns?.[at]))
  const head = sections.filter(({ isHead }) => isHead).flatMap(shownLinesOf)
  const body = sections.filter(({ isHead }) => !isHead).flatMap(shownLinesOf)
  if (head.length === 0 && body[0] && isHeaderLine(body[0])) {
    head.push(body.shift() as Line)
    // The header goes on for as long as one of its cells reaches down into the next row.
    while (body[0]?.some((cell) => cell && head.at(-1)?.includes(cell)) && isHeaderLine(body[0])) {
      head.push(body.shift() as Line)
    }
  }
  if (head.length === 0) {
    throw new Error('the table has no visible header: it needs a <thead>, or a first row of <th>')
  }
  const width = [...head, ...body].reduce((max, line) => Math.max(max, line.length), 0)
  const names = columnNames(head, width)
  const rows = body.map((line) =>
    Object.fromEntries(names.map((name, column) => [name, contentOf(line[column])])),
  )
  return Sheet.register(names, rows, { isFile: false })
}

/** A header has only its text, so that a checkbox for all rows does not rename its column. */
function contentOf(cell: TableCell | undefined): string {
  return cell ? cell.text || cell.symbols : ''
}

function linesOf({ rows }: TableSection): Line[] {
  const lines = rows.map((): Line => [])
  rows.forEach(({ cells }, top) => {
    let left = 0
    for (const cell of cells) {
      while (lines[top]?.[left]) left++
      // A `rowspan` of 0 reaches to the end of the section.
      for (const line of lines.slice(top, cell.rowSpan === 0 ? undefined : top + cell.rowSpan)) {
        for (let offset = 0; offset < cell.colSpan; offset++) line[left + offset] = cell
      }
    }
  })
  return lines.filter((line, index) => rows[index]?.isShown && line.length > 0)
}

/** The corner above a column of row headers is often an empty `td`. */
function isHeaderLine(line: Line): boolean {
  return line.some((cell) => cell?.isHeader) && line.every((cell) => cell?.isHeader || !cell?.text)
}

/**
 * A column is named by its lowest header. If two columns share that, the headers above it are put
 * in front. If they share those too, they get a number, so that neither can hide the other.
 */
function columnNames(head: readonly Line[], width: number): string[] {
  // A row of `td` below the `th` usually holds filters.
  const lines = head.some(isHeaderLine) ? head.filter(isHeaderLine) : head
  const headers = Array.from({ length: width }, (_, column) => {
    const cells = new Set(lines.map((line) => line[column]))
    const texts = [...cells].flatMap((cell) => cell?.text.replace(/\n/g, ' ') || [])
    return texts.length > 0 ? texts : [`column ${column + 1}`]
  })
  const isShared = (name: string, names: readonly string[]): boolean =>
    names.indexOf(name) !== names.lastIndexOf(name)
  let names = headers
    .map((texts) => texts.at(-1) as string)
    .map((name, column, all) => (isShared(name, all) ? (headers[column] ?? []).join(' ') : name))
  while (new Set(names).size < width) {
    names = names.map((name, column, all) => {
      const number = all.slice(0, column + 1).filter((other) => other === name).length
      return isShared(name, all) ? `${name} ${number}` : name
    })
  }
  return names
}
