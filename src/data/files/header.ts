import type { Row } from '../cells/sheet'
import { checkHeader } from '../sheet-of-table'

const GENERATED_NAME = /^\(column \d+\)$/
const REPEATED_NAME = /^(.+) \(\d+ of \d+\)$/s

/**
 * Returns the column names. An empty header cell gets a name such as `(column 3)`, unless it is at
 * the end of the row. Two columns with the header `note` are `note (1 of 2)` and `note (2 of 2)`.
 */
export function namesOfHeader(header: readonly string[]): string[] {
  const cells = header.map((cell) => cell.replace(/[\u200b\ufeff]/g, '').trim())
  const names = cells
    .slice(0, cells.findLastIndex(Boolean) + 1)
    .map((cell, index) => cell || `(column ${index + 1})`)
  const totals = new Map<string, number>()
  const ranks = names.map((name) => {
    const rank = (totals.get(name) ?? 0) + 1
    totals.set(name, rank)
    return rank
  })
  const uniqueNames = names.map((name, index) =>
    totals.get(name) === 1 ? name : `${name} (${ranks[index]} of ${totals.get(name)})`,
  )
  checkHeader(uniqueNames)
  return uniqueNames
}

/** Maps each header that a file repeats to the names of its columns. */
export function repeatedHeaders(names: readonly string[]): Map<string, string[]> {
  const repeated = new Map<string, string[]>()
  for (const name of names) {
    const header = REPEATED_NAME.exec(name)?.[1]
    if (header === undefined) continue
    if (!repeated.has(header)) repeated.set(header, [])
    repeated.get(header)?.push(name)
  }
  return new Map([...repeated].filter(([, columns]) => columns.length > 1))
}

/**
 * Finds the columns that have no header and no values. A spreadsheet also saves the empty columns
 * before and between the filled ones.
 */
export function blankColumns(names: readonly string[], rows: Iterable<Row>): string[] {
  let blank = names.filter((name) => GENERATED_NAME.test(name))
  if (blank.length === 0) return blank
  for (const row of rows) {
    blank = blank.filter((name) => row[name] === '')
    if (blank.length === 0) break
  }
  return blank
}
