import { InputError } from '../input-error'

const MOST_BYTES = 256 * 2 ** 20
const MOST_CELLS = 30_000_000
const MOST_ROWS = 2 ** 20

/** Starts the text that stands for an error cell. It is a character for private use. */
export const ERROR_MARK = '\uf8ee'
const MARK_AS_BYTES = Buffer.from(ERROR_MARK).toString('latin1')

export const SAVE_IT = 'Save it as .xlsx, or the sheet as CSV.'

/**
 * The workbook again, within our limits and unpacked, for the library to read. That library takes
 * an error cell, or a formula with no result, for an empty cell: such cells are made marked text.
 */
export function unpackWorkbook(bytes: Buffer): ArrayBuffer {
  const { unzipSync, zipSync } = require('fflate') as typeof import('fflate')
  const isWanted = (name: string): boolean =>
    /^xl\/(?!drawings|pivot|theme|calcChain|charts|externalLinks).*\.xml(\.rels)?$/.test(name)
  let [size, isWorkbook] = [0, false]
  const open = (
    filter: (file: { name: string; originalSize: number }) => boolean,
  ): Record<string, Uint8Array> => {
    try {
      return unzipSync(bytes, { filter })
    } catch {
      throw new InputError(`it is a workbook or an archive, but a damaged one. ${SAVE_IT}`)
    }
  }
  open(({ name, originalSize }) => {
    if (isWanted(name)) size += originalSize
    isWorkbook ||= name === 'xl/workbook.xml'
    return false
  })
  if (!isWorkbook)
    throw new InputError(
      `it is a workbook or an archive, but no .xlsx: an .ods, perhaps. ${SAVE_IT}`,
    )
  if (size > MOST_BYTES) {
    throw new InputError(
      `it unpacks to ${Math.ceil(size / 2 ** 20)} MB, past the limit of ${MOST_BYTES / 2 ** 20} MB. Save the sheet as CSV.`,
    )
  }
  const parts = open(({ name }) => isWanted(name))
  for (const [name, part] of Object.entries(parts)) {
    if (!/^xl\/worksheets\/[^/]*$/.test(name)) continue
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1')
    if (!/<\/(\w+:)?worksheet>\s*$/.test(xml.slice(-200)) && /<(\w+:)?sheetData/.test(xml)) {
      throw new InputError(`it is damaged: a sheet ends too soon. ${SAVE_IT}`)
    }
    checkExtent(xml)
    parts[name] = Buffer.from(markErrors(xml), 'latin1')
  }
  const packed = zipSync(parts, { level: 0 })
  return packed.buffer.slice(packed.byteOffset, packed.byteOffset + packed.length) as ArrayBuffer
}

/** One stray cell far out would have every row filled up to it. */
function checkExtent(xml: string): void {
  let [rows, columns] = [0, '']
  for (const [, column = '', row] of xml.matchAll(
    /<(?:\w+:)?c\s[^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!\/)>/g,
  )) {
    rows = Math.max(rows, Number(row))
    if (column.length > columns.length || (column.length === columns.length && column > columns))
      columns = column
  }
  const width = [...columns].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0)
  if (
    rows > MOST_ROWS ||
    rows * width > MOST_CELLS ||
    /<(?:\w+:)?row\s[^>]*?\br="\d{8}/.test(xml)
  ) {
    throw new InputError(
      `a sheet reaches to ${columns}${rows}, past the limit of 30 million cells. Clear the stray cells, or save it as CSV.`,
    )
  }
}

function markErrors(xml: string): string {
  const cell = /<(\w+:|)c(\s[^>]*?\bt="e"[^>]*|\s[^>]*(?=><\1f[\s>/]))(?<!\/)>(.*?)<\/\1c>/gs
  return xml.replace(cell, (whole, prefix: string, attributes: string, content: string) => {
    const result = /<(?:\w+:)?v(?:\s[^>]*)?>([^<]+)/.exec(content)?.[1]
    const isError = attributes.includes('t="e"')
    const isEmptyText = attributes.includes('t="str"') && /<(\w+:)?v[\s/>]/.test(content)
    if (!isError && (result !== undefined || isEmptyText || /<(\w+:)?is>/.test(content)))
      return whole
    return `<${prefix}c${attributes.replace(/\st="\w+"/, '')} t="str"><${prefix}v>${MARK_AS_BYTES}${result ?? ''}</${prefix}v></${prefix}c>`
  })
}
