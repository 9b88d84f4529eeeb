// What the sentences about rows mean.
import { openDataFile, readDataFile, type RowFile } from '../data/files/read-data-file'
import { RecordFile } from '../data/files/record-reader'
import { InputError } from '../data/input-error'
import { QUOTED_PATH, unquote } from '../data/quotes'
import { sheetOfTable } from '../data/sheet-of-table'
import { compareRows, parseRowsRequest, type RowsRequest } from '../rows/compare-rows'
import { parseRules } from '../rows/parse-rules'
import { parseMargin } from './comparisons/operands'
import { parseDataFile } from './data-file'
import { type Evaluator, requireValue } from './expectation-sentences'
import { parsePath } from './paths/parse-path'
import { withAnswers } from './placeholders/awaiting'
import { placeholderIn } from './placeholders/placeholder'
import type { CheckResult } from './result'
import type { StepTable } from './sentence'
import type { WorldReader } from './world-reader'

function againstRows(
  rows: unknown,
  source: string,
  asked: RowsRequest,
  reading: WorldReader,
): Evaluator {
  if (!Array.isArray(rows) && !(rows instanceof RecordFile)) {
    throw new InputError(
      `${source} holds no list of rows. For a list inside it, write: the rows of the value of "name.list".`,
    )
  }
  const tableRow = asked.placeholderIn ? 1 : undefined
  return requireValue(async ({ path: field, value }) => {
    const compare = (): CheckResult => ({
      check: 'rows',
      mismatches: compareRows(value, rows as RowFile, asked),
    })
    return [
      {
        ...(tableRow ? await withAnswers(reading, compare) : compare()),
        note: { field, tableRow },
      },
    ]
  })
}

export async function prepareRowsOf(
  text: string,
  table: StepTable | undefined,
  reading: WorldReader,
  isOfFile: boolean,
): Promise<Evaluator> {
  const source = text.replace(/^\w+ the rows of /, '')
  const rules = table && parseRules(table.raw(), parseMargin)
  const [, quoted, pairing = ''] =
    new RegExp(`^the value of (${QUOTED_PATH})(.*)`).exec(source) ?? []
  if (quoted === undefined) {
    const [file, rest] = parseDataFile(source)
    const rows = await (isOfFile
      ? openDataFile(file, reading.cwd)
      : readDataFile(file, reading.cwd, true))
    return againstRows(rows, file.file, { ...parseRowsRequest(text, rest), rules }, reading)
  }
  const parts = parsePath(unquote(quoted))
  return async (place) => {
    const expected = await reading.resolveReference(parts)
    if (Array.isArray(expected)) return expected
    return againstRows(
      expected.value,
      unquote(quoted),
      { ...parseRowsRequest(text, pairing), rules },
      reading,
    )(place)
  }
}

export function prepareTheseRows(text: string, table: StepTable, reading: WorldReader): Evaluator {
  const asked = { ...parseRowsRequest(text, text), placeholderIn }
  return againstRows(sheetOfTable(table.raw()), 'the table', asked, reading)
}
