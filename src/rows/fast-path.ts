// Cells that are written alike are equal, so most rows of two files need not be parsed at all.
import { CsvFile, type CsvReader } from '../data/files/csv-file'
import { NULL, OTHER, TEXT } from '../data/files/json-fields'
import { JsonLinesFile, type LineReader } from '../data/files/json-lines'
import type { RowFile } from '../data/files/read-data-file'
import type { RowReader } from '../data/row-list'
import type { RowPlan } from './cell-comparer'
import type { MappedReader } from './mapped-list'
import type { ColumnNames } from './match-columns'

type Agree = NonNullable<RowPlan['areIdentical']>

/** `rules` go by the expected rows' own names. */
export function fastPathFor(
  found: RowFile | undefined,
  wanted: RowFile | undefined,
  columns: ColumnNames,
  rules: RowPlan['rules'],
): Agree | undefined {
  if (found instanceof CsvFile && wanted instanceof CsvFile) {
    if (found.layout.isPadded !== wanted.layout.isPadded) return undefined
    const compared = comparedIn(wanted, rules)
    const theirs = compared.map(([header]) => found.positions.get(columns.nameOf(header)))
    return ofTwoCsvFiles(
      theirs.map((at) => at ?? Infinity),
      compared.map(([, at]) => at),
    )
  }
  const csv = [found, wanted].find((file) => file instanceof CsvFile)
  if (!csv || csv.layout.isPadded || columns.nested.length > 0) return undefined
  // A rule for times reads a number as something else.
  const takesText = (header: string): boolean => {
    const rule = rules.get(header)
    return rule !== 'ignore' && rule?.ms !== undefined
  }
  if (wanted instanceof JsonLinesFile) {
    const line = new LineAgainstCsv((header) =>
      rules.get(header) === 'ignore'
        ? undefined
        : {
            at: csv.positions.get(columns.nameOf(header)) ?? Infinity,
            takesText: takesText(header),
          },
    )
    return (partner, reader) => line.agreeing(innerOf(reader), innerOf(partner)) >= 0
  }
  if (!(found instanceof JsonLinesFile)) return undefined
  const cells = new Map(
    comparedIn(csv, rules).map(([header, at]) => [
      columns.nameOf(header),
      { at, takesText: takesText(header) },
    ]),
  )
  const line = new LineAgainstCsv((name) => cells.get(name))
  let agreed = 0
  // The first such row takes the long way, on which the judge learns that each column is there.
  return (partner, reader) =>
    line.agreeing(innerOf(partner), innerOf(reader)) === cells.size && agreed++ > 0
}

function comparedIn({ positions }: CsvFile, rules: RowPlan['rules']): [string, number][] {
  return [...positions].filter(([header]) => rules.get(header) !== 'ignore')
}

function innerOf<Reader extends RowReader>(reader: RowReader): Reader {
  return (reader as MappedReader).inner as Reader
}

function ofTwoCsvFiles(theirs: readonly number[], own: readonly number[]): Agree {
  return (partner, reader) => {
    const [a, b] = [innerOf<CsvReader>(partner), innerOf<CsvReader>(reader)]
    for (let at = 0; at < own.length; at++)
      if (!a.isWrittenAs(theirs[at] as number, b, own[at] as number)) return false
    return true
  }
}

/** The cell of a CSV record with which a field is compared. */
interface Cell {
  readonly at: number
  readonly takesText: boolean
}

class LineAgainstCsv {
  /** The fields of the last line, which the next one mostly has too. */
  private readonly last: { name: Buffer; cell: Cell | undefined }[] = []
  /** For each cell, the last round in which a field met it. */
  private readonly metIn: number[] = []
  private round = 0

  constructor(private readonly cellOf: (name: string) => Cell | undefined) {}

  /** How many cells the fields agree with, or -1 if one may differ or the line may be broken. */
  agreeing(line: LineReader, record: CsvReader): number {
    const fields = line.fields()
    if (!fields) return -1
    const round = ++this.round
    let count = 0
    for (let at = 0; at < fields.count; at++) {
      const kind = fields.kinds[at]
      if (kind === OTHER) return -1
      let known = this.last[at]
      if (!known || !fields.isNamed(at, known.name)) {
        const name = fields.nameAt(at)
        known = this.last[at] = { name: Buffer.from(name), cell: this.cellOf(name) }
      }
      const { cell } = known
      if (!cell) continue
      const start = fields.starts[at] as number
      const end = kind === NULL ? start : (fields.ends[at] as number)
      if ((cell.takesText && kind !== TEXT) || !record.holds(cell.at, fields.bytes, start, end))
        return -1
      if (this.metIn[cell.at] !== round) count++
      this.metIn[cell.at] = round
    }
    return count
  }
}
