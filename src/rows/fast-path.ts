// Two cells with the same bytes are equal. So when we compare two files, most rows do not need to
// be parsed at all. A row that fails this quick test is parsed and compared in the normal way.
import { CsvFile, type CsvReader } from '../data/files/csv-file'
import { NULL, OTHER, TEXT } from '../data/files/json-fields'
import { JsonLinesFile, type LineReader } from '../data/files/json-lines'
import type { RowFile } from '../data/files/read-data-file'
import type { RowReader } from '../data/row-list'
import type { RowPlan } from './cell-comparer'
import type { MappedReader } from './mapped-list'
import type { ColumnNames } from './match-columns'

type FastPath = NonNullable<RowPlan['areIdentical']>

/** A column that the CSV file does not have gets this index, so its cells never match. */
const MISSING_COLUMN = Infinity

/**
 * Returns a fast path for two CSV files, or for a CSV file and a JSON Lines file. Other inputs have
 * none. The keys of `rules` are the headers of the expected rows.
 */
export function fastPathFor(
  actual: RowFile | undefined,
  expected: RowFile | undefined,
  columns: ColumnNames,
  rules: RowPlan['rules'],
): FastPath | undefined {
  if (actual instanceof CsvFile && expected instanceof CsvFile) {
    if (actual.layout.isPadded !== expected.layout.isPadded) return undefined
    const compared = comparedColumns(expected, rules)
    return csvFastPath(
      compared.map(
        ([header]) => actual.positions.get(columns.actualNameOf(header)) ?? MISSING_COLUMN,
      ),
      compared.map(([, index]) => index),
    )
  }
  const csv = [actual, expected].find((file) => file instanceof CsvFile)
  if (!csv || csv.layout.isPadded || columns.nestedPaths.length > 0) return undefined
  // The bytes of a cell do not tell null from empty text.
  if ([...rules.values()].some((rule) => rule !== 'ignore' && rule.nullIsNotEmpty)) return undefined
  // With a rule for times, a cell that looks like a number may be read as something else. So the
  // same bytes prove equality only if the JSON value is a string.
  const needsText = (header: string): boolean => {
    const rule = rules.get(header)
    return rule !== 'ignore' && rule?.ms !== undefined
  }
  if (expected instanceof JsonLinesFile) {
    const matcher = new JsonCsvMatcher((header) => {
      if (rules.get(header) === 'ignore') return undefined
      const index = csv.positions.get(columns.actualNameOf(header)) ?? MISSING_COLUMN
      return { index, needsText: needsText(header) }
    })
    return (record, line) => matcher.countMatches(innerOf(line), innerOf(record)) >= 0
  }
  if (!(actual instanceof JsonLinesFile)) return undefined
  const csvColumns = new Map(
    comparedColumns(csv, rules).map(([header, index]) => [
      columns.actualNameOf(header),
      { index, needsText: needsText(header) },
    ]),
  )
  const matcher = new JsonCsvMatcher((name) => csvColumns.get(name))
  let matchedRows = 0
  // The first matching row still takes the slow path. From it, the CellComparer learns that the
  // actual rows have every column. Otherwise it could raise a doubt about a missing column.
  return (line, record) =>
    matcher.countMatches(innerOf(line), innerOf(record)) === csvColumns.size && matchedRows++ > 0
}

/** Returns the header and the index of each column that is not ignored. */
function comparedColumns({ positions }: CsvFile, rules: RowPlan['rules']): [string, number][] {
  return [...positions].filter(([header]) => rules.get(header) !== 'ignore')
}

function innerOf<Reader extends RowReader>(reader: RowReader): Reader {
  return (reader as MappedReader).inner as Reader
}

/** Each list has the indexes of the compared columns in one file. Both are in the same order. */
function csvFastPath(actualColumns: number[], expectedColumns: number[]): FastPath {
  return (actualReader, expectedReader) => {
    const actual = innerOf<CsvReader>(actualReader)
    const expected = innerOf<CsvReader>(expectedReader)
    for (let i = 0; i < expectedColumns.length; i++) {
      if (
        !actual.hasSameBytesAs(actualColumns[i] as number, expected, expectedColumns[i] as number)
      ) {
        return false
      }
    }
    return true
  }
}

/** This is the CSV column that a JSON field is compared with. */
interface CsvColumn {
  readonly index: number
  /** True if only a JSON string can match the column on the fast path. */
  readonly needsText: boolean
}

/** Compares the bytes of a JSON line with the bytes of a CSV record. */
class JsonCsvMatcher {
  /** We cache the fields of the previous line, because the next line usually has the same ones. */
  private readonly cachedFields: { name: Buffer; column: CsvColumn | undefined }[] = []
  /** This holds the last call that matched each column, so a repeated field is counted once. */
  private readonly matchedInCall: number[] = []
  private calls = 0

  constructor(private readonly columnOf: (name: string) => CsvColumn | undefined) {}

  /** Returns how many columns match, or -1 if a cell may differ or the line may be invalid JSON. */
  countMatches(line: LineReader, record: CsvReader): number {
    const fields = line.fields()
    if (!fields) return -1
    const call = ++this.calls
    let count = 0
    for (let index = 0; index < fields.count; index++) {
      const kind = fields.kinds[index]
      if (kind === OTHER) return -1
      let cached = this.cachedFields[index]
      if (!cached || !fields.isNamed(index, cached.name)) {
        const name = fields.nameAt(index)
        cached = { name: Buffer.from(name), column: this.columnOf(name) }
        this.cachedFields[index] = cached
      }
      const { column } = cached
      if (!column) continue
      const start = fields.starts[index] as number
      // A JSON null matches an empty cell.
      const end = kind === NULL ? start : (fields.ends[index] as number)
      if (column.needsText && kind !== TEXT) return -1
      if (!record.hasBytes(column.index, fields.bytes, start, end)) return -1
      if (this.matchedInCall[column.index] !== call) count++
      this.matchedInCall[column.index] = call
    }
    return count
  }
}
