// Builds workbooks for tests: with ExcelJS as a program would, or from XML for the unusual ones.
import ExcelJS from 'exceljs'
import { strToU8, zipSync } from 'fflate'

/** Each sheet is a list of rows, or a function that fills the ExcelJS worksheet. */
export async function workbook(sheets, date1904 = false) {
  const book = new ExcelJS.Workbook()
  book.properties.date1904 = date1904
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name)
    if (typeof rows === 'function') rows(sheet)
    else sheet.addRows(rows)
  }
  return Buffer.from(await book.xlsx.writeBuffer())
}

/** Returns a sheet with the columns `id` and `value`, from pairs of a number and its format. */
export function formatted(cells) {
  return (sheet) => {
    sheet.addRow(['id', 'value'])
    cells.forEach(([value, format], index) => {
      sheet.addRow([index + 1, value]).getCell(2).numFmt = format
    })
  }
}

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const CONTENT_TYPES = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
  <Default Extension="xml" ContentType="application/xml"/>
  <Override PartName="/xl/workbook2.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/>
</Types>`

export const textCell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`

function links(targets) {
  const items = Object.entries(targets).map(
    ([type, target]) => `<Relationship Id="${type}" Type="${TYPES}/${type}" Target="${target}"/>`,
  )
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join('')}</Relationships>`
}

/**
 * Builds a workbook with the columns `id` and `value`, from the XML of each value's cell. No cell
 * has an address. The style 1 has the built-in format `formatId`. `change` may alter the parts.
 */
export function workbookOfXml(cells, options = {}) {
  const {
    settings = '',
    sheets = '',
    afterRows = '',
    formatId = 14,
    change = (all) => all,
  } = options
  const rows = cells.map((cell, index) => `<row><c><v>${index + 1}</v></c>${cell}</row>`)
  const parts = change({
    '[Content_Types].xml': CONTENT_TYPES,
    '_rels/.rels': links({ officeDocument: 'xl/workbook2.xml' }),
    'xl/_rels/workbook2.xml.rels': links({
      worksheet: '/xl/data.xml',
      chartsheet: 'chart.xml',
      sharedStrings: 'sharedStrings.xml',
      styles: 'styles.xml',
    }),
    'xl/workbook2.xml': `<workbook xmlns="${MAIN}" xmlns:r="${TYPES}">${settings}<sheets>${sheets}<sheet name="Data" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    'xl/SharedStrings.xml': `<sst xmlns="${MAIN}"><si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si></sst>`,
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="${formatId}"/></cellXfs></styleSheet>`,
    'xl/data.xml': `<worksheet xmlns="${MAIN}"><sheetData><row>${textCell('id')}${textCell('value')}</row>${rows.join('')}</sheetData>${afterRows}</worksheet>`,
  })
  const toBytes = ([name, part]) => [name, typeof part === 'string' ? strToU8(part) : part]
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(toBytes))))
}
