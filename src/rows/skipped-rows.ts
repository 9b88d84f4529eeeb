import { doubt, isFailing, type Mismatch, statement } from '../checks/mismatch'
import type { SkippedRows } from '../data/cells/sheet'
import { oneLine } from '../format/text'
import type { RowSource } from './row-source'

const MAX_TITLE_LENGTH = 60

/**
 * Tells the user about the rows above a header, which were not compared. The first failure lists
 * them. If nothing fails and they might have been data, that is a doubt.
 */
export function* withSkippedRows(
  results: Iterable<Mismatch>,
  sides: Readonly<Record<'actual' | 'expected', RowSource>>,
): Iterable<Mismatch> {
  const lists = Object.entries(sides).flatMap(([side, { sheet }]) => {
    const skipped = sheet?.origin.skipped
    return skipped ? [{ ...skipped, note: describe(skipped, side) }] : []
  })
  let isListed = lists.length === 0
  for (const result of results) {
    if (isListed || !isFailing(result)) yield result
    else {
      isListed = true
      const notes = [result.reason, ...lists.map(({ note }) => note)]
      yield { ...result, reason: notes.filter(Boolean).join('; ') }
    }
  }
  for (const { note, isCertain, headerRow } of isListed ? [] : lists) {
    if (isCertain) continue
    const advice = `if that is not data, write after the file: with the header in row ${headerRow}`
    yield doubt(statement(note), advice)
  }
}

function describe({ rows, count }: SkippedRows, side: string): string {
  const listed = rows.map(
    ({ number, text }) => `row ${number} "${oneLine(text, MAX_TITLE_LENGTH)}"`,
  )
  const more = count > rows.length ? ` and ${count - rows.length} more` : ''
  return `skipped above the header of the ${side} rows: ${listed.join(', ')}${more}`
}
