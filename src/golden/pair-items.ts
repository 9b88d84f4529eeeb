// Decides which item of the file each actual item of a list continues. An update can then keep
// the text and the placeholders of an item, even if other items were added or removed before it.
import { pairInAnyOrder } from '../values/patterns/any-order'
import type { ItemIndex } from '../values/patterns/item-index'

/** Above this number of pairs, we do not search for the best partners. */
const MAX_PAIRS = 250_000

/** The index of an item in the file and that of the actual item. A new item has only the second. */
export type Pair = readonly [expectedIndex: number | undefined, actualIndex: number]

/** Counts the differences between two items. It may stop counting at `limit`. */
export type Distance = (expectedIndex: number, actualIndex: number, limit: number) => number

/** Returns the pairs in the order of the actual list, with the fewest differences in all. */
export function pairInOrder(
  expectedCount: number,
  actualCount: number,
  distance: Distance,
): Pair[] {
  const shorter = Math.min(expectedCount, actualCount)
  let head = 0
  while (head < shorter && distance(head, head, 1) === 0) head++
  let tail = 0
  while (
    head + tail < shorter &&
    distance(expectedCount - 1 - tail, actualCount - 1 - tail, 1) === 0
  ) {
    tail++
  }
  const rows = expectedCount - head - tail
  const columns = actualCount - head - tail
  const middle =
    rows * columns > MAX_PAIRS
      ? Array.from({ length: columns }, (_, column) => (column < rows ? column : undefined))
      : align(
          rows,
          columns,
          (row, column) => 1 / (1 + distance(head + row, head + column, 10)) ** 2,
        )
  return Array.from({ length: actualCount }, (_, index): Pair => {
    if (index < head) return [index, index]
    if (index >= head + columns) return [index + expectedCount - actualCount, index]
    const row = middle[index - head]
    return [row === undefined ? undefined : head + row, index]
  })
}

/** Returns the row of each column, such that both keep their order and the score is highest. */
function align(
  rows: number,
  columns: number,
  score: (row: number, column: number) => number,
): (number | undefined)[] {
  const best = new Float64Array((rows + 1) * (columns + 1))
  const at = (row: number, column: number): number => best[row * (columns + 1) + column] as number
  for (let row = 1; row <= rows; row++) {
    for (let column = 1; column <= columns; column++) {
      const paired = at(row - 1, column - 1) + score(row - 1, column - 1)
      best[row * (columns + 1) + column] = Math.max(
        paired,
        at(row - 1, column),
        at(row, column - 1),
      )
    }
  }
  const rowOf = new Array<number | undefined>(columns)
  for (let row = rows, column = columns; row > 0 && column > 0;) {
    if (at(row, column) === at(row - 1, column)) row--
    else if (at(row, column) === at(row, column - 1)) column--
    else rowOf[--column] = --row
  }
  return rowOf
}

/** Returns the pairs in the order of the file, and then the new items. */
export function pairInFileOrder(
  expected: readonly unknown[],
  actual: readonly unknown[],
  itemIndex: ItemIndex,
  distance: Distance,
): Pair[] {
  const { partnerOf, takenBy } = pairInAnyOrder(
    itemIndex,
    expected.length,
    actual.length,
    (expectedIndex, actualIndex) => distance(expectedIndex, actualIndex, 1) === 0,
  )
  const changed = [...expected.keys()].filter((index) => partnerOf[index] === -1)
  const free = new Set([...actual.keys()].filter((index) => takenBy[index] === -1))
  const candidates = changed.length * free.size > MAX_PAIRS ? [] : [...free]
  const nearestFirst = changed
    .flatMap((one) => candidates.map((other) => [one, other, distance(one, other, 10)] as const))
    .sort((a, b) => a[2] - b[2])
  for (const [expectedIndex, actualIndex] of nearestFirst) {
    if (partnerOf[expectedIndex] !== -1 || !free.has(actualIndex)) continue
    partnerOf[expectedIndex] = actualIndex
    free.delete(actualIndex)
  }
  return [
    ...[...partnerOf.entries()].filter(([, actualIndex]) => actualIndex !== -1),
    ...[...free].map((actualIndex): Pair => [undefined, actualIndex]),
  ]
}
