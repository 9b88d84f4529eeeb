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
    return skipped ? [{ skipped, source: `the ${side} rows` }] : []
  })
  let isListed = lists.length === 0
  for (const result of results) {
    if (isListed || !isFailing(result)) yield result
    else {
      isListed = true
      const notes = [
        result.reason,
        ...lists.map(({ skipped, source }) => describe(skipped, source)),
      ]
      yield { ...result, reason: notes.filter(Boolean).join('; ') }
    }
  }
  if (isListed) return
  for (const { skipped, source } of lists) yield* doubtsAboutSkipped(skipped, source)
}

/** Returns a doubt if rows were skipped that might have been data. `source` names the rows. */
export function doubtsAboutSkipped(skipped: SkippedRows | undefined, source: string): Mismatch[] {
  if (!skipped || skipped.isCertain) return []
  const advice = `if that is not data, write after the file: with the header in row ${skipped.headerRow}`
  return [doubt(statement(describe(skipped, source)), advice)]
}

function describe({ rows, count }: SkippedRows, source: string): string {
  const listed = rows.map(
    ({ number, text }) => `row ${number} "${oneLine(text, MAX_TITLE_LENGTH)}"`,
  )
  const more = count > rows.length ? ` and ${count - rows.length} more` : ''
  return `skipped above the header of ${source}: ${listed.join(', ')}${more}`
}
