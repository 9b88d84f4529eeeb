import fs from 'node:fs'
import { describe } from 'node:test'
import { unzipSync, zipSync } from 'fflate'
import { findings } from '../support/code-cases.mjs'
import { makeFolder, ROOT } from '../support/project.mjs'
import { workbook } from '../support/workbooks.mjs'

const PEOPLE = [
  ['Customers, as of March'],
  [],
  ['ID', 'Name', 'Zip', 'Sum', 'Since', 'Active', null, 'Note'],
  [1, 'Zoë ', '01067', { formula: '0.1+0.2', result: 0.1 + 0.2 }, new Date('2026-03-04'), true],
  [
    2,
    { richText: [{ text: 'A' }, { text: ' & B' }] },
    50667,
    1234.5,
    new Date('2026-11-23T09:30:07Z'),
    false,
    null,
    'x',
  ],
]
const people = [
  { id: 1, name: 'Zoë ', zip: '01067', sum: 0.3, since: '2026-03-04', active: true, note: null },
  {
    id: 2,
    name: 'A & B',
    zip: '50667',
    sum: 1234.5,
    since: '2026-11-23T09:30:07Z',
    active: false,
    note: 'x',
  },
]
const plain = await workbook({
  Notes: [
    ['a', 'b'],
    ['c', 'd'],
  ],
  People: PEOPLE,
  Empty: [],
})
const withSheet = (change) => {
  const parts = unzipSync(plain)
  return zipSync(
    { ...parts, 'xl/worksheets/sheet1.xml': change(parts['xl/worksheets/sheet1.xml']) },
    { level: 1 },
  )
}
/** The sizes that the archive states for its first sheet. */
function stating(size) {
  const bytes = Buffer.from(withSheet((part) => part))
  bytes.writeUInt32LE(size, bytes.lastIndexOf('xl/worksheets/sheet1.xml') - 22)
  return bytes
}

const folder = makeFolder({
  'book.xlsx': plain,
  '1904.xlsx': await workbook({ People: PEOPLE }, true),
  // LibreOffice Calc has saved the sheet People.
  'calc.xlsx': fs.readFileSync(`${ROOT}/test/steps/people-by-calc.xlsx`),
  'people.json': JSON.stringify(people),
  'people.csv':
    'id;name;zip;sum;since;active;note\n2;A & B;50667;1.234,50;23.11.2026 09:30:07;FALSCH;x\n1;Zoë ;01067;0,30;04.03.2026;WAHR;\n',
  'other.json': JSON.stringify([
    { ...people[0], since: '2026-03-05', zip: '1067' },
    { ...people[1], sum: 1234 },
  ]),
  'errors.xlsx': await workbook({
    A: [
      ['id', 'n'],
      [1, { error: '#N/A' }],
      [2, { formula: '1/0', result: { error: '#DIV/0!' } }],
      [3, { formula: '1+1' }],
    ],
  }),
  'blank.csv': 'id,n\n1,\n2,\n3,\n',
  'far.xlsx': await workbook({ A: (sheet) => (sheet.getCell('XFD90000').value = 1) }),
  'wide.xlsx': await workbook({
    A: [
      ['id', 'n'],
      [1, 2],
      [2, 2],
      [3, 2, 'stray'],
    ],
  }),
  'bomb.xlsx': withSheet(() => Buffer.alloc(257 * 2 ** 20, ' ')),
  'liar.xlsx': stating(800),
  'broken.xlsx': withSheet(() =>
    Buffer.from(
      '<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>99</v></c></row></sheetData></worksheet>',
    ),
  ),
  'old.xls': Buffer.from('d0cf11e0a1b11ae1', 'hex'),
  'open.ods': zipSync({ mimetype: Buffer.from('application/vnd.oasis.opendocument.spreadsheet') }),
})

const BOOKS = ['"book.xlsx" sheet "People"', '"1904.xlsx"', '"calc.xlsx"']
const same = (a, b, key = 'by "id"') => `the data in ${a} should have the rows of ${b} ${key}`
const load = (file) => `the data in ${file} is loaded as "data"`

describe('workbooks', () => {
  findings({ folder }, [
    ...BOOKS.flatMap((book) =>
      ['"people.json"', '"people.csv"', BOOKS[0]].flatMap((other) => [
        [same(book, other)],
        [same(other, book)],
      ]),
    ),
    ...['by "since"', 'by "zip"', 'in any order'].flatMap((key) =>
      ['"people.json"', '"people.csv"'].map((file) => [same(file, BOOKS[0], key)]),
    ),
    [
      same('"other.json"', BOOKS[0]),
      /equal '01067', but is '1067'/,
      /should equal '2026-03-04', but is '2026-03-05'/,
      /should equal 1234.5, but is 1234$/,
    ],
    [
      `${load(BOOKS[0])}\nAnd "data[*].since" should be a date\nAnd "data[1].sum" should be greater than 1000\nAnd "data[0].note" should be empty`,
    ],
    [`${load('"book.xlsx"')}\nAnd "data[0].a" should equal "c"`],
    ...['"blank.csv"', '"errors.xlsx"'].map((file) => [
      same(file, '"errors.xlsx"'),
      /the error #N\/A/,
      /the error #DIV\/0!/,
      /a formula with no stored result/,
    ]),
    [
      `${load('"errors.xlsx"')}\nAnd "data[0].n" should not equal 5\nAnd "data[0].n" should not be null`,
      /#N\/A/,
      /#N\/A/,
    ],
    [load('"book.xlsx" sheet "Peple"'), /^ERROR.*no sheet "Peple". It has: Notes, People, Empty/],
    [same('"people.csv"', '"book.xlsx"'), /^ERROR.*no column "id".*write sheet "Name"/],
    [load('"book.xlsx" sheet "Empty"'), /^ERROR.*the sheet is empty/],
    [load('"people.csv" sheet "People"'), /^ERROR.*it is not a workbook/],
    [load('"wide.xlsx"'), /^ERROR.*row 4 has a cell to the right/],
    [load('"far.xlsx"'), /^ERROR.*reaches to XFD90000/],
    [load('"bomb.xlsx"'), /^ERROR.*unpacks to 258 MB, which is over the limit/],
    [load('"liar.xlsx"'), /^ERROR.*damaged/],
    [load('"broken.xlsx"'), /^ERROR.*cannot be read as a workbook/],
    [load('"old.xls"'), /^ERROR.*old .xls format.*Save it as .xlsx/],
    [load('"open.ods"'), /^ERROR.*may be an .ods file. Save it as .xlsx/],
  ])
})
