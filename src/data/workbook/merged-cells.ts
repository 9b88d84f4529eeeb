// A merged cell has the value of its top left cell.
import { damagedWorkbook } from './archive'
import { type Grid, MAX_CELLS } from './read-grid'

/** Returns the merges, without their parts that are below or to the right of every value. */
function mergesInGrid({ rows, merges }: Grid): Grid['merges'] {
  const width = rows.reduce((widest, cells) => Math.max(widest, cells?.length ?? 0), 0)
  let coveredCells = 0
  return merges.map(([first, last]) => {
    const row = Math.min(last.row, rows.length - 1)
    const column = Math.min(last.column, width - 1)
    // The grid is within the limit, so only merges that overlap can go past it.
    coveredCells += Math.max(row - first.row + 1, 0) * Math.max(column - first.column + 1, 1)
    if (coveredCells > MAX_CELLS) throw damagedWorkbook('its merged cells overlap')
    return [first, { row, column }]
  })
}

/** A program may keep the old values of the cells that a merge covers, but it does not show them. */
export function clearCoveredCells(grid: Grid): void {
  for (const [first, last] of mergesInGrid(grid)) {
    for (let row = first.row; row <= last.row; row++) {
      const cells = grid.rows[row] ?? []
      const start = row === first.row ? first.column + 1 : first.column
      const end = Math.min(last.column + 1, cells.length)
      for (let column = start; column < end; column++) Reflect.deleteProperty(cells, column)
    }
  }
}

/**
 * Copies the value of each merged cell to the other cells that it covers. Call this after the
 * header is found, because a title that is merged across the sheet would look like a header.
 *
 * A merge never adds a row or a column. So a record that is merged over two rows is still one
 * record, and a column that is merged over two columns under one name is still one column.
 */
export function fillMergedCells(
  grid: Grid,
  headerRow: number,
  filledRows: readonly number[],
): void {
  const { rows, merges } = grid
  if (merges.length === 0) return
  const targetRows = new Set(filledRows.filter((row) => row >= headerRow))
  const usedColumns = new Set<number>()
  for (const row of targetRows) rows[row]?.forEach((_cell, column) => usedColumns.add(column))
  for (const [first, last] of mergesInGrid(grid)) {
    const value = rows[first.row]?.[first.column]
    if (value === undefined) continue
    for (let row = first.row; row <= last.row; row++) {
      if (!targetRows.has(row)) continue
      const cells = rows[row] as unknown[]
      cells[first.column] = value
      // Two columns cannot have the same name, so a name is only copied downwards.
      if (row === headerRow) continue
      for (let column = first.column + 1; column <= last.column; column++) {
        if (usedColumns.has(column)) cells[column] = value
      }
    }
  }
}
