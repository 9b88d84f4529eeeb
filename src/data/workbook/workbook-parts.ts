// Reads the parts that all sheets share: the list of sheets, the texts and the number formats.
import { InputError, formatNames } from '../input-error'
import { type Archive, damagedWorkbook, type Link, SAVE_AS_ADVICE } from './archive'
import { builtInFormatCode, NumberFormat } from './number-format'
import type { DateSystem } from './serial-number'

/** This is all that we need to know before we read the cells of one sheet. */
export interface SheetContext {
  readonly part: string
  readonly sharedTexts: readonly string[]
  /** Returns the format of a cell from its style number, or `undefined` for "General". */
  readonly formatOf: (style: number) => NumberFormat | undefined
}

interface SheetEntry {
  readonly name: string
  readonly isVisible: boolean
  readonly link: Link | undefined
}

/** Finds the sheet with this name, or else the first visible worksheet. */
export function findSheet(archive: Archive, sheetName: string | undefined): SheetContext {
  const mainLink = archive.linksOf('').find(({ type }) => type === 'officeDocument')
  const mainPart = mainLink?.part ?? 'xl/workbook.xml'
  if (!mainPart.endsWith('.xml') || !archive.has(mainPart)) throw notAWorkbook()
  const links = archive.linksOf(mainPart)
  const { sheets, dateSystem } = readSheetList(archive, mainPart, links)
  const partOf = (type: string): string | undefined =>
    [links.find((link) => link.type === type)?.part, `xl/${type}.xml`].find(
      (part) => part !== undefined && archive.has(part),
    )
  return {
    part: chooseSheet(sheets, sheetName),
    sharedTexts: readSharedTexts(archive, partOf('sharedStrings')),
    formatOf: readFormats(archive, partOf('styles'), dateSystem),
  }
}

function notAWorkbook(): InputError {
  return new InputError(
    `it is a workbook or an archive, but not an .xlsx file. It may be an .ods file. ${SAVE_AS_ADVICE}`,
  )
}

function readSheetList(
  archive: Archive,
  part: string,
  links: readonly Link[],
): { sheets: SheetEntry[]; dateSystem: DateSystem } {
  const sheets: SheetEntry[] = []
  const linksById = new Map(links.map((link) => [link.id, link]))
  let dateSystem: DateSystem = 'Excel 1900'
  archive.parse(part, {
    open(element, attributes) {
      const { name = '', state = 'visible', appName, date1904 } = attributes
      if (element === 'fileVersion' && appName === 'Calc') dateSystem = 'LibreOffice 1900'
      if (element === 'workbookPr' && (date1904 === '1' || date1904 === 'true')) dateSystem = '1904'
      if (element !== 'sheet') return
      const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? []
      const isVisible = !/hidden/i.test(state)
      sheets.push({ name: unescapeText(name), isVisible, link: linksById.get(id) })
    },
  })
  if (sheets.length === 0) throw notAWorkbook()
  return { sheets, dateSystem }
}

function chooseSheet(sheets: readonly SheetEntry[], name: string | undefined): string {
  // A sheet with no link counts, so that we report it and never read the next sheet in its place.
  const worksheets = sheets.filter(({ link }) => !link || link.type === 'worksheet')
  const sheet = worksheets.find((entry) =>
    name === undefined ? entry.isVisible : entry.name === name,
  )
  if (sheet?.link) return sheet.link.part
  if (sheet) throw damagedWorkbook(`the sheet "${sheet.name}" is missing`)
  const names = formatNames(sheets.map((entry) => entry.name))
  if (name === undefined) {
    throw new InputError(
      `it has no visible sheet with cells. Write sheet "Name" after the file. It has: ${names}.`,
    )
  }
  throw new InputError(
    sheets.some((entry) => entry.name === name)
      ? `its sheet "${name}" is a chart or a macro, and has no rows.`
      : `it has no sheet "${name}". It has: ${names}.`,
  )
}

/** A workbook writes a character that XML cannot hold as its code, such as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text
  return text.replace(/_x([\da-fA-F]{4})_/g, (_escape, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  )
}

/** Joins the pieces of one text, which may each have their own font. */
export class RichText {
  private joined = ''
  private isInText = false
  /** Japanese text may come with its pronunciation, which is not part of the cell. */
  private isInPronunciation = false

  open(name: string): void {
    if (name === 'rPh') this.isInPronunciation = true
    this.isInText = name === 't' && !this.isInPronunciation
  }

  text(text: string): void {
    if (this.isInText) this.joined += text
  }

  close(name: string): void {
    if (name === 'rPh') this.isInPronunciation = false
    this.isInText = false
  }

  /** Returns the text so far, and starts a new one. */
  take(): string {
    const text = unescapeText(this.joined)
    this.joined = ''
    return text
  }
}

function readSharedTexts(archive: Archive, part: string | undefined): string[] {
  const texts: string[] = []
  if (part === undefined) return texts
  const richText = new RichText()
  archive.parse(part, {
    open: (name) => richText.open(name),
    text: (text) => richText.text(text),
    close(name) {
      richText.close(name)
      if (name === 'si') texts.push(richText.take())
    },
  })
  return texts
}

function readFormats(
  archive: Archive,
  part: string | undefined,
  dateSystem: DateSystem,
): SheetContext['formatOf'] {
  if (part === undefined) return () => undefined
  const codesById = new Map<number, string | undefined>()
  const idsByStyle: number[] = []
  // The same elements also occur in other lists, such as the one for conditional formatting.
  let list: string | undefined
  archive.parse(part, {
    open(name, { numFmtId = '0', formatCode }) {
      if (name === 'numFmts' || name === 'cellXfs') list = name
      if (name === 'numFmt' && list === 'numFmts') codesById.set(Number(numFmtId), formatCode)
      if (name === 'xf' && list === 'cellXfs') idsByStyle.push(Number(numFmtId))
    },
    close(name) {
      if (name === list) list = undefined
    },
  })
  const formatsById = new Map<number, NumberFormat | undefined>()
  return (style) => {
    const id = idsByStyle[style] ?? 0
    if (!formatsById.has(id)) {
      formatsById.set(id, NumberFormat.of(codesById.get(id) ?? builtInFormatCode(id), dateSystem))
    }
    return formatsById.get(id)
  }
}
