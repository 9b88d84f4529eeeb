import { describe } from 'node:test'
import { findings } from '../support/code-cases.mjs'
import { EXACT_FORMATS, ROUNDING_FORMATS } from '../support/format-cases.mjs'
import { makeFolder } from '../support/project.mjs'
import { formatted, textCell, workbook, workbookOfXml } from '../support/workbooks.mjs'

// Each case gets a column of its own, because the cells of a column give each other hints.
function columnsOf(cases) {
  return (sheet) => {
    sheet.addRow(['id', ...cases.map((_case, index) => `c${index}`)])
    const row = sheet.addRow([1, ...cases.map(([value]) => value)])
    cases.forEach(([, format], index) => (row.getCell(index + 2).numFmt = format))
  }
}
const csvOf = (cases, field) =>
  `id,${cases.map((_case, index) => `c${index}`)}\n1,${cases.map((one) => `"${one[field]}"`)}\n`
const eachColumnFails = (cases) => cases.map((_case, index) => new RegExp(`^FAILURE: c${index} `))

const folder = makeFolder({
  'exact.xlsx': await workbook({ Data: columnsOf(EXACT_FORMATS) }),
  'exact.csv': csvOf(EXACT_FORMATS, 2),
  'wrong.csv': csvOf(EXACT_FORMATS, 3),
  'rounding.xlsx': await workbook({ Data: columnsOf(ROUNDING_FORMATS) }),
  'rounded.csv': csvOf(ROUNDING_FORMATS, 2),
  'whole.csv': csvOf(ROUNDING_FORMATS, 3),
  'book.xlsx': await workbook({
    Old: (sheet) => {
      sheet.state = 'hidden'
      formatted([[9, '0']])(sheet)
    },
    Rates: formatted([[0.125, '0.00%']]),
    Dollars: formatted([[10, '"$"0.00']]),
    Euros: formatted([[10, '0.00 [$€-407]']]),
    Padded: formatted([[10, '0.00 _€']]),
    Months: (sheet) => {
      const header = sheet.addRow(['id', 46_082, 46_142, 0.25, 2026])
      ;['mmm-yy', 'mmm-yy', '0%'].forEach((code, at) => (header.getCell(at + 2).numFmt = code))
      sheet.addRow([1, 5, 6, 7, 8]).getCell(5).numFmt = '0.0'
    },
    Times: formatted([[0.9375, 'hh:mm:ss']]),
    Days: formatted([
      [46_085, 'dd/mm/yyyy'],
      [46_349, 'dd/mm/yyyy'],
    ]),
    Mixed: formatted([
      [46_085, 'dd/mm/yyyy'],
      [46_115, 'mm/dd/yyyy'],
    ]),
  }),
  'month-first.csv': 'id,value\n1,04/03/2026\n2,11/23/2026\n',
  'covered.xlsx': workbookOfXml([textCell('North'), textCell('Old'), '', textCell('Old')], {
    afterRows:
      '<mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="B2:B3"/><mergeCell ref="B4:B5"/></mergeCells>',
  }),
  'covered.csv': 'id,value\n1,North\n3,\n4,\n',
  'dollars.csv': 'id,value\n1,$10.00\n',
  'months.csv': 'id,Mar-26,Apr-26,25%,2026\n1,5,6,7,8\n',
  'swapped.csv': 'id,Apr-26,Mar-26,25%,2026\n1,5,6,7,8\n',
  'iso-months.csv': 'id,2026-03-01,2026-04-30,0.25,2026\n1,5,6,7,8\n',
  'mixed.csv': 'id,value\n1,04/03/2026\n2,04/03/2026\n',
})

const same = (a, b, how = 'by "id"') => `the data in ${a} should have the rows of ${b} ${how}`
const load = (file) => `the data in ${file} is loaded as "data"\nAnd "data[0].value" should`

describe('the number formats of a workbook', () => {
  findings({ folder, options: { maxReport: 100 } }, [
    [same('"exact.csv"', '"exact.xlsx"')],
    [same('"exact.xlsx"', '"exact.csv"')],
    [same('"exact.csv"', '"exact.xlsx"', 'in any order')],
    [same('"exact.xlsx"', '"exact.csv"', 'in any order')],
    ...EXACT_FORMATS.map((_case, index) => [same('"exact.csv"', '"exact.xlsx"', `by "c${index}"`)]),
    [same('"exact.xlsx"', '"exact.csv"', 'by "c4" and "c22"')],
    [
      `${same('"exact.csv"', '"exact.xlsx"')}, comparing:
        | column | rule            |
        | c4     | within 0.01     |
        | c8     | within 1        |
        | c25    | within 1 second |`,
    ],
    [same('"wrong.csv"', '"exact.xlsx"'), ...eachColumnFails(EXACT_FORMATS)],
    [same('"dollars.csv"', '"book.xlsx" sheet "Dollars"')],
    [same('"dollars.csv"', '"book.xlsx" sheet "Padded"')],
    [same('"dollars.csv"', '"book.xlsx" sheet "Euros"'), /the currency is \$, not €/],
    [same('"book.xlsx" sheet "Euros"', '"book.xlsx" sheet "Dollars"'), /the currency is €, not/],
    [
      `${same('"book.xlsx" sheet "Euros"', '"dollars.csv"')}, comparing:
        | column | rule     |
        | value  | within 1 |`,
      /the currency is €, not/,
    ],
    ...['"months.csv"', '"iso-months.csv"'].flatMap((file) => [
      [same(file, '"book.xlsx" sheet "Months"')],
      [same('"book.xlsx" sheet "Months"', file, 'in any order')],
    ]),
    [same('"swapped.csv"', '"book.xlsx" sheet "Months"'), /Mar-26 .* is 6/, /Apr-26 .* is 5/],
    [same('"covered.xlsx"', '"covered.csv"')],
    [same('"whole.csv"', '"rounding.xlsx"')],
    [same('"rounded.csv"', '"rounding.xlsx"'), ...eachColumnFails(ROUNDING_FORMATS)],
    [`${load('"book.xlsx"')} equal 0.125\nAnd "data[0].value" should equal "12.5%"`],
    [`${load('"book.xlsx"')} not equal "12.50%"`, /should not equal/],
    [`${load('"book.xlsx" sheet "Old"')} equal 9`],
    [`${load('"book.xlsx" sheet "Times"')} equal "10:30 pm"`],
    [same('"month-first.csv"', '"book.xlsx" sheet "Days"'), /equal 2026-03-04.*but is 2026-04-03/],
    [same('"mixed.csv"', '"book.xlsx" sheet "Mixed"'), /ambiguous/, /ambiguous/],
  ])
})

describe('the number formats of a workbook, in another time zone', () => {
  findings({ folder, options: { timeZone: 'Asia/Tokyo' } }, [[same('"exact.csv"', '"exact.xlsx"')]])
})
