import { explain, mismatch, type Mismatch } from '../checks/mismatch'
import { encodingAdvice } from '../data/cells/read-cell'
import type { Side } from '../data/cells/same-type'
import { MIN_PROGRESS_BYTES, type RowFile } from '../data/files/read-data-file'
import { RecordFile } from '../data/files/record-reader'
import { QUOTED_PATH, unquote } from '../data/quotes'
import { Progress } from '../format/progress'
import { describeType } from '../values/kinds'
import { isList } from '../values/members'
import type { RowPlan } from './cell-comparer'
import type { RowsOptions } from './check-rows'
import { resolveRepeatedHeaders } from './match-columns'
import { pairRows } from './pair-rows'
import { RowComparison } from './row-comparison'
import { RowSource } from './row-source'
import { withSkippedRows } from './skipped-rows'

/** These are the options that a step about rows gives. */
export interface RowsRequest extends Pick<RowPlan, 'key' | 'order' | 'allowExtra' | 'allowEmpty'> {
  /** The user's function of `check.table`. It gets two cells before they are given one type. */
  readonly convert?: RowsOptions['convert']
  /** The keys of this map are the expected columns, as the step spells them. */
  readonly rules?: RowPlan['rules']
  /**
   * Returns the pattern for a cell that is a placeholder. It is set only for a data table, whose
   * cells may be placeholders or quoted text.
   */
  readonly placeholderIn?: (cell: unknown, actual: Side) => unknown
}

/**
 * Compares two lists of rows for a step. Each side may be a list of objects, a file, or a sheet of
 * cells that have no type yet. Start reading here, or at `rows` for `check.rows`.
 */
export function* compareRows(
  actualRows: unknown,
  expectedRows: RowFile | readonly unknown[],
  request: RowsRequest,
): Generator<Mismatch, void, void> {
  if (!isList(actualRows) && !(actualRows instanceof RecordFile)) {
    const shown = expectedRows instanceof RecordFile ? expectedRows.name : expectedRows
    const reason = `needs two lists, not ${describeType(actualRows)} and an array`
    yield explain(mismatch`${actualRows} has the rows ${shown}`, reason)
    return
  }
  const actual = new RowSource(actualRows as RowFile)
  const expected = new RowSource(expectedRows)
  const results = compareSources(
    actual,
    expected,
    resolveRepeatedHeaders(actual, expected, request),
  )
  yield* withSkippedRows(results, { actual, expected })
}

function* compareSources(
  actual: RowSource,
  expected: RowSource,
  request: RowsRequest,
): Generator<Mismatch, void, void> {
  const comparison = new RowComparison(actual, expected, request)
  const files = [actual.file, expected.file].filter((file) => file !== undefined)
  const totalBytes = files.reduce((sum, { text }) => sum + text.size, 0)
  const progress = new Progress('Comparing the rows', totalBytes, MIN_PROGRESS_BYTES)
  for (const file of files) file.onBytes = (amount) => progress.advance(amount)
  const encoding = actual.sheet?.origin.assumedEncoding ?? expected.sheet?.origin.assumedEncoding
  try {
    for (const result of pairRows(
      comparison.actualRows,
      comparison.expectedRows,
      comparison.plan,
    )) {
      yield* comparison.keyErrors.splice(0)
      // If we had to guess the encoding, a wrong guess may be why a non-ASCII key was not paired.
      const mayBeGarbled =
        encoding &&
        result.row?.problem &&
        Object.values(result.row.key).some(
          (key) => typeof key === 'string' && /[^\0-\x7f]/.test(key),
        )
      yield mayBeGarbled ? { reason: encodingAdvice(encoding), ...result } : result
    }
    yield* comparison.keyErrors
    yield* comparison.nullDoubts.values()
  } finally {
    progress.clear()
  }
}

/**
 * Reads the options from the words of a step. `text` starts at the verb, such as `contain`.
 * `pairing` has the words that name the key or the order, such as `in any order`.
 */
export function parseRowsRequest(text: string, pairing: string): RowsRequest {
  const key = [...pairing.matchAll(new RegExp(QUOTED_PATH, 'g'))].map(([quoted]) => unquote(quoted))
  const allowExtra = text.startsWith('contain')
  if (key.length > 0) return { key, allowExtra }
  return { order: pairing.includes('any') ? 'any' : 'same', allowExtra }
}
