// LibreOffice is our reference for workbooks. A workbook must equal its own CSV export, except
// where a format rounds. One call of soffice exports every sheet of every workbook.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { findings } from '../support/code-cases.mjs'
import { EXACT_FORMATS, ROUNDING_FORMATS } from '../support/format-cases.mjs'
import { makeFolder } from '../support/project.mjs'
import { formatted, textCell, workbook, workbookOfXml } from '../support/workbooks.mjs'

const ROWS = 40
const SECONDS_IN_A_DAY = 86_400
const whole = (min, max) => fc.integer({ min, max })
const steps = (min, max, perUnit) => whole(min, max).map((count) => count / perUnit)
// These days are from 1950 to 2025 in both date systems, so a year of two digits is clear.
const days = whole(18_264, 44_000)
// LibreOffice shows some dates one second early, unless their fraction of a day is exact in binary.
const moments = steps(18_264 * 128, 44_000 * 128, 128)

/** For each format, this generates values that the format does not round. */
const GENERATORS = Object.entries({
  General: fc.oneof(
    steps(-1e9, 1e9, 1000),
    fc.boolean(),
    fc.stringMatching(/^[a-zé"<&,; ]{1,9}x$/),
  ),
  '00000': whole(0, 99_999),
  '000-00-0000': whole(0, 999_999_999),
  '0.00%': steps(-20_000, 20_000, 10_000),
  '#,##0': whole(-1e7, 1e7),
  '"$"#,##0.00_);[Red]("$"#,##0.00)': steps(-1e8, 1e8, 100),
  '0.000 "kg"': steps(-1e6, 1e6, 1000),
  '# ??/??': steps(1, 999, 16),
  'h:mm AM/PM': steps(0, 1439, 1440),
  'hh:mm:ss': steps(0, SECONDS_IN_A_DAY - 1, SECONDS_IN_A_DAY),
  'hh:mm:ss.000': steps(0, SECONDS_IN_A_DAY * 1000 - 1, SECONDS_IN_A_DAY * 1000),
  '[h]:mm:ss': steps(0, 99 * SECONDS_IN_A_DAY, SECONDS_IN_A_DAY),
  yyyymmdd: days,
  'mm-dd-yy': days,
  'dd.mm.yy': days,
  'd-mmm-yy': days,
  'dddd, mmmm d, yyyy': days,
  'yyyy-mm-dd hh:mm:ss': moments,
  yyyymmddhhmmss: moments,
})

/** With `changedRow`, that row has other values in all its cells. */
function generatedSheet(changedRow) {
  const columns = GENERATORS.map(([, values], seed) => {
    const distinct = fc.uniqueArray(values, { minLength: ROWS + 1, maxLength: ROWS + 1 })
    return fc.sample(distinct, { seed, numRuns: 1 })[0]
  })
  return (sheet) => {
    sheet.addRow(['id', ...GENERATORS.map((_generator, index) => `c${index}`)])
    for (let id = 1; id <= ROWS; id++) {
      const row = sheet.addRow([id, ...columns.map((cells) => cells[id === changedRow ? 0 : id])])
      GENERATORS.forEach(([format], index) => (row.getCell(index + 2).numFmt = format))
    }
  }
}

const books = {
  'formats.xlsx': await workbook({
    Exact: formatted(EXACT_FORMATS),
    Rounding: formatted(ROUNDING_FORMATS),
  }),
  '1900.xlsx': await workbook({ Data: generatedSheet(), Changed: generatedSheet(7) }),
  '1904.xlsx': await workbook({ Data: generatedSheet() }, true),
  'xml.xlsx': workbookOfXml(
    [textCell('<![CDATA[A & B]]>'), textCell('a_x0009_b'), '<c s="1"><v>44623</v></c>'],
    { settings: '<workbookPr date1904="true"/>' },
  ),
}
const folder = makeFolder(books)

// The options ask for commas, UTF-8, cells as they are shown, and one file for each sheet.
const FILTER = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,-1'
const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, 'profile'))}`
execFileSync('soffice', [profile, '--headless', '--convert-to', FILTER, ...Object.keys(books)], {
  cwd: folder,
  env: { ...process.env, LC_ALL: 'en_US.UTF-8' },
  stdio: 'pipe',
})

for (const [sheet, cases] of Object.entries({ Exact: EXACT_FORMATS, Rounding: ROUNDING_FORMATS })) {
  test(`LibreOffice shows the texts that our other tests assume: ${sheet}`, () => {
    const rows = parse(fs.readFileSync(path.join(folder, `formats-${sheet}.csv`)), { from: 2 })
    assert.deepEqual(
      rows.map(([, text]) => text.trim()),
      cases.map(([, , text]) => text),
    )
  })
}

const same = (a, b, how = 'by "id"') => `the data in "${a}" should have the rows of "${b}" ${how}`

describe('a workbook and its export by LibreOffice', () => {
  findings({ folder, options: { maxReport: 100 } }, [
    ...['1900', '1904', 'xml'].flatMap((name) => [
      [same(`${name}-Data.csv`, `${name}.xlsx`)],
      [same(`${name}.xlsx`, `${name}-Data.csv`)],
      [same(`${name}-Data.csv`, `${name}.xlsx`, 'in any order')],
    ]),
    // Every column can be the key, except the first, which mixes numbers, booleans and texts.
    ...GENERATORS.slice(1).map((_generator, index) => [
      same('1900-Data.csv', '1900.xlsx', `by "c${index + 1}"`),
    ]),
    [
      same('1900-Changed.csv', '1900.xlsx'),
      ...GENERATORS.map((_generator, index) => new RegExp(`^FAILURE: c${index} in row \\(id=7\\)`)),
    ],
  ])
})
