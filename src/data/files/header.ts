import type { Row } from '../cells/sheet'
import { checkHeader } from '../sheet-of-table'

const NAMELESS = /^\(column \d+\)$/

export function namesOfHeader(header: readonly string[]): string[] {
  const cells = header.map((cell) => cell.replace(/[\u200b\ufeff]/g, '').trim())
  const names = cells
    .slice(0, cells.findLastIndex(Boolean) + 1)
    .map((cell, at) => cell || `(column ${at + 1})`)
  checkHeader(names)
  return names
}

/** A spreadsheet saves the empty columns before and between the filled ones too. */
export function blankColumns(names: readonly string[], rows: Iterable<Row>): string[] {
  let blank = names.filter((name) => NAMELESS.test(name))
  for (const row of blank.length > 0 ? rows : []) blank = blank.filter((name) => row[name] === '')
  return blank
}
