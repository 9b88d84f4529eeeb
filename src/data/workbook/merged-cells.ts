// A workbook stores the value of a merged cell only in its top left cell.
import { damagedWorkbook } from './archive'
import { type Grid, MAX_CELLS } from './read-grid'

/**
 * Copies the value of each merged cell to the other cells that it covers. Call this after the
 * header is found, because a title that is merged across the sheet would look like a header.
 *
 * A merge never adds a row or a column. So a record that is merged over two rows is still one
 * record, and a column that is merged over two columns under one name is still one column.
 */
export function fillMergedCells(
  { rows, merges }: Grid,
  headerRow: number,
  filledRows: readonly number[],
): void {
  if (merges.length === 0) return
  const targetRows = new Set(filledRows.filter((row) => row >= headerRow))
  const usedColumns = new Set<number>()
  for (const row of targetRows) rows[row]?.forEach((_cell, column) => usedColumns.add(column))
  const width = filledRows.reduce((widest, row) => Math.max(widest, rows[row]?.length ?? 0), 0)
  let coveredCells = 0
  for (const [first, last] of merges) {
    const value = rows[first.row]?.[first.column]
    if (value === undefined) continue
    const lastRow = Math.min(last.row, rows.length - 1)
    const lastColumn = Math.min(last.column, width - 1)
    // The grid is within the limit, so only merges that overlap can go past it.
    coveredCells +=
      Math.max(lastRow - first.row + 1, 0) * Math.max(lastColumn - first.column + 1, 1)
    if (coveredCells > MAX_CELLS) throw damagedWorkbook('its merged cells overlap')
    for (let row = first.row; row <= lastRow; row++) {
      if (!targetRows.has(row)) continue
      const cells = rows[row] as unknown[]
      cells[first.column] = value
      // Two columns cannot have the same name, so a name is only copied downwards.
      if (row === headerRow) continue
      for (let column = first.column + 1; column <= lastColumn; column++) {
        if (usedColumns.has(column)) cells[column] = value
      }
    }
  }
}
