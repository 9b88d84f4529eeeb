import { type Row, Sheet } from '../cells/sheet'
import { InputError, lineAt } from '../input-error'
import { checkHeader } from '../rows/sheet-of-table'
import type { Decoded } from './decode'
import { findLayout, parseCsv } from './find-layout'

/** Reads CSV or TSV into rows of text. */
export function readCsv({ text, assumedEncoding }: Decoded): Sheet {
  const bytes = Buffer.from(text)
  const { delimiter, start, isPadded } = findLayout(bytes)
  const rows: Row[] = []
  let names: string[] | undefined
  let end = start
  const line = (): string => lineAt(bytes.toString('latin1'), end)

  function take(cells: string[]): void {
    if (cells.every((cell) => cell.trim() === '')) return
    if (!names) return void (names = namesOf(cells))
    if (cells.length > names.length && cells.slice(names.length).join('').trim() !== '') {
      throw new InputError(
        `${line()} has more cells than the header's ${names.length}. ` +
          `A cell that holds a ${JSON.stringify(delimiter)} needs quotes around it.`,
      )
    }
    const row: Row = {}
    for (let at = 0; at < names.length; at++) row[names[at] as string] = cells[at] ?? ''
    rows.push(row)
  }

  try {
    parseCsv(bytes.subarray(start), {
      delimiter,
      trim: isPadded,
      on_record(cells, context) {
        take(cells)
        end = start + context.bytes
        return null
      },
    })
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(`the quotes of the row at ${line()} do not close where a cell ends.`)
  }
  const origin = { isFile: true, hasSemicolons: delimiter === ';', assumedEncoding }
  return new Sheet(withoutBlankColumns(names as string[], rows), rows, origin)
}

const NAMELESS = /^\(column \d+\)$/

function namesOf(header: readonly string[]): string[] {
  const cells = header.map((cell) => cell.replace(/[\u200b\ufeff]/g, '').trim())
  const names = cells
    .slice(0, cells.findLastIndex(Boolean) + 1)
    .map((cell, at) => cell || `(column ${at + 1})`)
  checkHeader(names)
  return names
}

/** A spreadsheet saves the empty columns before and between the filled ones too. */
function withoutBlankColumns(names: readonly string[], rows: readonly Row[]): string[] {
  const blank = names.filter((name) => NAMELESS.test(name) && rows.every((row) => row[name] === ''))
  for (const name of blank) for (const row of rows) Reflect.deleteProperty(row, name)
  return names.filter((name) => !blank.includes(name))
}
