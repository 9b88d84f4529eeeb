// Reads the cells of one sheet into a grid, and gives each the type that its format says.
import { readInstant } from '../cells/read-time'
import { ErrorCell } from '../cells/cell-error'
import { InputError } from '../input-error'
import { type Archive, type Attributes, damagedWorkbook, type XmlVisitor } from './archive'
import { ColumnFormats } from './column-formats'
import { toFifteenDigits } from './number-format'
import { normalizeClockText } from './serial-number'
import { RichText, type SheetContext, unescapeText } from './workbook-parts'

export const MAX_CELLS = 30_000_000
const MAX_ROWS = 2 ** 20

/** The row and the column of a cell, both counted from 0. */
export interface Position {
  readonly row: number
  readonly column: number
}

export interface Grid {
  /** This has a hole for each row and each cell that is empty. */
  readonly rows: (unknown[] | undefined)[]
  readonly formats: (ColumnFormats | undefined)[]
  readonly merges: (readonly [first: Position, last: Position])[]
}

export function readGrid(archive: Archive, context: SheetContext): Grid {
  const reader = new GridReader(context)
  archive.parse(context.part, reader)
  return reader.grid
}

class GridReader implements XmlVisitor {
  readonly grid: Grid = { rows: [], formats: [], merges: [] }
  private readonly inlineText = new RichText()
  private width = 0
  private row = -1
  private column = -1
  /** These are the attributes of the cell that is being read. */
  private cell: Attributes | undefined
  private stored: string | undefined
  private isInValue = false
  private hasFormula = false
  private hasInlineText = false

  constructor(private readonly context: SheetContext) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'c') this.openCell(attributes)
    else if (this.cell) this.openInCell(name)
    else if (name === 'row') {
      this.row = attributes.r === undefined ? this.row + 1 : positionOf(`A${attributes.r}`).row
      this.column = -1
    } else if (name === 'mergeCell') {
      const [first = '', last = first] = (attributes.ref ?? '').split(':')
      this.grid.merges.push([positionOf(first), positionOf(last)])
    }
  }

  text(text: string): void {
    if (this.isInValue) this.stored += text
    else if (this.hasInlineText) this.inlineText.text(text)
  }

  close(name: string): void {
    this.isInValue = false
    if (this.hasInlineText) this.inlineText.close(name)
    if (name !== 'c' || !this.cell) return
    this.store(this.readValue(this.cell))
    this.cell = undefined
  }

  private openCell(attributes: Attributes): void {
    // A cell with no address follows the one before it.
    const position = attributes.r === undefined ? undefined : positionOf(attributes.r)
    this.row = position?.row ?? Math.max(this.row, 0)
    this.column = position?.column ?? this.column + 1
    this.cell = attributes
    this.stored = undefined
    this.hasFormula = false
    this.hasInlineText = false
  }

  private openInCell(name: string): void {
    if (name === 'v') {
      this.isInValue = true
      this.stored = ''
    } else if (name === 'f') this.hasFormula = true
    else if (name === 'is') this.hasInlineText = true
    else this.inlineText.open(name)
  }

  private readValue({ t: type = 'n', s: style }: Attributes): unknown {
    if (this.hasInlineText) return this.inlineText.take()
    const isText = type === 'str' || type === 'inlineStr'
    if (isText && this.stored !== undefined) return unescapeText(this.stored)
    const stored = this.stored?.trim() ?? ''
    if (type === 'e' || (stored === '' && this.hasFormula)) return new ErrorCell(stored)
    if (stored === '') return ''
    const value = this.convert(stored, type, Number(style ?? 0))
    if (value !== undefined) return value
    throw damagedWorkbook(`the cell ${addressOf(this.row, this.column)} has no valid value`)
  }

  private convert(stored: string, type: string, style: number): unknown {
    if (type === 's') return this.context.sharedTexts[Number(stored)]
    if (type === 'n') return this.readNumber(stored, style)
    if (type === 'b') return /^(0|1|true|false)$/i.test(stored) ? /1|t/i.test(stored) : undefined
    if (type !== 'd') return undefined
    // The strict variant of the format writes dates and times in ISO 8601.
    const time = readInstant(stored, () => undefined)?.milliseconds
    return time === undefined ? (normalizeClockText(stored) ?? stored) : new Date(time)
  }

  private readNumber(stored: string, style: number): unknown {
    const number = Number(stored)
    if (!Number.isFinite(number)) return new ErrorCell(stored)
    const mayLoseDigits = stored.length > 15
    if (mayLoseDigits && !Number.isSafeInteger(number) && /^-?\d+$/.test(stored)) {
      return BigInt(stored)
    }
    const format = this.context.formatOf(style)
    if (!format) return mayLoseDigits ? toFifteenDigits(number) : number
    const formats = (this.grid.formats[this.column] ??= new ColumnFormats())
    formats.add(format, number)
    return format.valueOf(number)
  }

  private store(value: unknown): void {
    if (value === '') return
    const { rows } = this.grid
    const height = Math.max(rows.length, this.row + 1)
    this.width = Math.max(this.width, this.column + 1)
    if (height > MAX_ROWS || height * this.width > MAX_CELLS) {
      throw new InputError(
        `a sheet reaches to ${addressOf(height - 1, this.width - 1)}, which is over the limit of 30 million cells. Clear the cells outside your data, or save it as CSV.`,
      )
    }
    const cells = (rows[this.row] ??= [])
    cells[this.column] = value
  }
}

/** Reads an address such as `B7`. */
function positionOf(address: string): Position {
  let column = 0
  let index = 0
  // Setting this bit makes a letter lower case, and `a` has the code 97.
  for (let code; (code = address.charCodeAt(index) | 32) >= 97 && code <= 122; index++) {
    column = column * 26 + code - 96
  }
  const row = Number(address.slice(index))
  if (index === 0 || index > 3 || !Number.isInteger(row) || row < 1) {
    throw damagedWorkbook(`"${address.slice(0, 20)}" is not the address of a cell`)
  }
  return { row: row - 1, column: column - 1 }
}

function addressOf(row: number, column: number): string {
  let letters = ''
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters
  }
  return `${letters}${row + 1}`
}
