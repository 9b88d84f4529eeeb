import type { Unzipped, UnzipFileFilter } from 'fflate'
import { unmocked } from '../../format/unmocked'
import { InputError } from '../input-error'

const MAX_BYTES = 256 * 2 ** 20
const MAX_CELLS = 30_000_000
const MAX_ROWS = 2 ** 20

/** This private-use character starts the text that we put in place of an error cell. */
export const ERROR_MARK = '\uf8ee'
const MARK_AS_BYTES = Buffer.from(ERROR_MARK).toString('latin1')

export const SAVE_AS_ADVICE = 'Save it as .xlsx, or the sheet as CSV.'

/**
 * Checks a workbook against our limits, and returns an uncompressed copy for `read-excel-file`.
 * That library reads an error cell, or a formula without a result, as an empty cell. So the copy
 * has text that starts with `ERROR_MARK` in those cells.
 */
export function unpackWorkbook(bytes: Buffer): ArrayBuffer {
  const { unzipSync, zipSync } = unmocked(() => require('fflate') as typeof import('fflate'))
  const isNeeded = (name: string): boolean =>
    /^xl\/(?!drawings|pivot|theme|calcChain|charts|externalLinks).*\.xml(\.rels)?$/.test(name)
  let size = 0
  let isWorkbook = false
  const unzip = (filter: UnzipFileFilter): Unzipped => {
    try {
      return unzipSync(bytes, { filter })
    } catch {
      throw new InputError(`it is a workbook or an archive, but a damaged one. ${SAVE_AS_ADVICE}`)
    }
  }
  // The first pass only adds up the sizes, and unpacks nothing.
  unzip(({ name, originalSize }) => {
    if (isNeeded(name)) size += originalSize
    isWorkbook ||= name === 'xl/workbook.xml'
    return false
  })
  if (!isWorkbook) {
    throw new InputError(
      `it is a workbook or an archive, but no .xlsx: an .ods, perhaps. ${SAVE_AS_ADVICE}`,
    )
  }
  if (size > MAX_BYTES) {
    throw new InputError(
      `it unpacks to ${Math.ceil(size / 2 ** 20)} MB, past the limit of ${MAX_BYTES / 2 ** 20} MB. Save the sheet as CSV.`,
    )
  }
  const parts = unzip(({ name }) => isNeeded(name))
  for (const [name, part] of Object.entries(parts)) {
    if (!/^xl\/worksheets\/[^/]*$/.test(name)) continue
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1')
    if (!/<\/(\w+:)?worksheet>\s*$/.test(xml.slice(-200)) && /<(\w+:)?sheetData/.test(xml)) {
      throw new InputError(`it is damaged: a sheet ends too soon. ${SAVE_AS_ADVICE}`)
    }
    checkSheetSize(xml)
    parts[name] = Buffer.from(markErrors(xml), 'latin1')
  }
  const packed = zipSync(parts, { level: 0 })
  return packed.buffer.slice(packed.byteOffset, packed.byteOffset + packed.length) as ArrayBuffer
}

/**
 * Rejects a sheet with a cell very far out, because the library would fill in all cells up to it.
 */
function checkSheetSize(xml: string): void {
  const cellAddress = /<(?:\w+:)?c\s[^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!\/)>/g
  let lastRow = 0
  let lastColumn = ''
  for (const [, column = '', row] of xml.matchAll(cellAddress)) {
    lastRow = Math.max(lastRow, Number(row))
    const isSameLength = column.length === lastColumn.length
    if (column.length > lastColumn.length || (isSameLength && column > lastColumn)) {
      lastColumn = column
    }
  }
  const width = [...lastColumn].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0)
  const hasHugeRowNumber = /<(?:\w+:)?row\s[^>]*?\br="\d{8}/.test(xml)
  if (lastRow > MAX_ROWS || lastRow * width > MAX_CELLS || hasHugeRowNumber) {
    throw new InputError(
      `a sheet reaches to ${lastColumn}${lastRow}, past the limit of 30 million cells. Clear the stray cells, or save it as CSV.`,
    )
  }
}

/** Replaces each error cell, and each formula without a result, with a marked text cell. */
function markErrors(xml: string): string {
  const cell = /<(\w+:|)c(\s[^>]*?\bt="e"[^>]*|\s[^>]*(?=><\1f[\s>/]))(?<!\/)>(.*?)<\/\1c>/gs
  return xml.replace(cell, (original, prefix: string, attributes: string, content: string) => {
    const result = /<(?:\w+:)?v(?:\s[^>]*)?>([^<]+)/.exec(content)?.[1]
    const isError = attributes.includes('t="e"')
    const isEmptyText = attributes.includes('t="str"') && /<(\w+:)?v[\s/>]/.test(content)
    const hasValue = result !== undefined || isEmptyText || /<(\w+:)?is>/.test(content)
    if (!isError && hasValue) return original
    return `<${prefix}c${attributes.replace(/\st="\w+"/, '')} t="str"><${prefix}v>${MARK_AS_BYTES}${result ?? ''}</${prefix}v></${prefix}c>`
  })
}
