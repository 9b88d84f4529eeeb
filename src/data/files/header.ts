import type { Row } from '../cells/sheet'
import { checkHeader } from '../sheet-of-table'

const GENERATED_NAME = /^\(column \d+\)$/

/**
 * Returns the column names. An empty header cell gets a name such as `(column 3)`, unless it is at
 * the end of the row.
 */
export function namesOfHeader(header: readonly string[]): string[] {
  const cells = header.map((cell) => cell.replace(/[\u200b\ufeff]/g, '').trim())
  const names = cells
    .slice(0, cells.findLastIndex(Boolean) + 1)
    .map((cell, index) => cell || `(column ${index + 1})`)
  checkHeader(names)
  return names
}

/**
 * Finds the columns that have no header and no values. A spreadsheet also saves the empty columns
 * before and between the filled ones.
 */
export function blankColumns(names: readonly string[], rows: Iterable<Row>): string[] {
  let blank = names.filter((name) => GENERATED_NAME.test(name))
  if (blank.length === 0) return blank
  for (const row of rows) blank = blank.filter((name) => row[name] === '')
  return blank
}
