import { explain, mismatch, type Mismatch } from '../checks/mismatch'
import { encodingAdvice } from '../data/cells/read-cell'
import type { Side } from '../data/cells/same-type'
import { LONG_WORK, type RowFile } from '../data/files/read-data-file'
import { RecordFile } from '../data/files/record-reader'
import { QUOTED_PATH, unquote } from '../data/quotes'
import { Progress } from '../format/progress'
import { describeType } from '../values/kinds'
import { isList } from '../values/members'
import type { RowPlan } from './cell-comparer'
import { pairRows } from './pair-rows'
import { RowComparison } from './row-comparison'
import { RowSource } from './row-source'

/** What a sentence about rows says. */
export interface RowsRequest extends Pick<RowPlan, 'key' | 'order' | 'allowExtra'> {
  /** By the names that the step has for the expected columns. */
  readonly rules?: RowPlan['rules']
  /** For a table, whose cells may be placeholders or stand in quotes. */
  readonly placeholderIn?: (cell: unknown, actual: Side) => unknown
}

/** Compares two lists of rows, either or both of which may be a file, or a sheet of untyped cells. */
export function* compareRows(
  list: unknown,
  rows: RowFile | readonly unknown[],
  asked: RowsRequest,
): Generator<Mismatch, void, void> {
  if (!isList(list) && !(list instanceof RecordFile)) {
    return yield explain(
      mismatch`${list} has the rows ${rows instanceof RecordFile ? rows.name : rows}`,
      `needs two lists, not ${describeType(list)} and an array`,
    )
  }
  const [actual, expected] = [new RowSource(list as RowFile), new RowSource(rows)]
  const comparison = new RowComparison(actual, expected, asked)
  const files = [actual.file, expected.file].flatMap((file) => file ?? [])
  const progress = new Progress(
    'Comparing the rows',
    files.reduce((sum, { text }) => sum + text.size, 0),
    LONG_WORK,
  )
  for (const file of files) file.onBytes = (amount) => progress.advance(amount)
  const assumed = actual.sheet?.origin.assumedEncoding ?? expected.sheet?.origin.assumedEncoding
  try {
    for (const found of pairRows(comparison.found, comparison.wanted, comparison.plan)) {
      yield* comparison.unread.splice(0)
      const isGarbled =
        assumed &&
        found.row?.problem &&
        Object.values(found.row.key).some(
          (key) => typeof key === 'string' && /[^\0-\x7f]/.test(key),
        )
      yield isGarbled ? { reason: encodingAdvice(assumed), ...found } : found
    }
    yield* comparison.unread
  } finally {
    progress.clear()
  }
}

/** `pairing` is the end of the sentence, after the expected rows. */
export function parseRowsRequest(text: string, pairing: string): RowsRequest {
  const key = [...pairing.matchAll(new RegExp(QUOTED_PATH, 'g'))].map(([quoted]) => unquote(quoted))
  const allowExtra = text.startsWith('contain')
  return key.length > 0
    ? { key, allowExtra }
    : { order: pairing.includes('any') ? 'any' : 'same', allowExtra }
}
