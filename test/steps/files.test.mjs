import fs from 'node:fs'
import path from 'node:path'
import { describe } from 'node:test'
import iconv from 'iconv-lite'
import { makeFolder } from '../support/project.mjs'
import { stepCases, table } from '../support/step-cases.mjs'

const people = [
  { id: 1, name: 'Zoë', zip: '01067', sum: 1234.5, since: '2026-03-04', active: true },
  { id: 2, name: 'A, "B"\nC', zip: '50667', sum: -7, since: '2026-11-23', active: false },
]
const world = `{ people: ${JSON.stringify(people)}, one: [{ id: 1, name: 'Привет' }], czech: [{ id: 1, name: 'Dvořák' }], long: [{ id: 12345678901234567891n }] }`
const CSV =
  'id,name,zip,sum,since,active\n1,Zoë,01067,1234.5,2026-03-04,true\n2,"A, ""B""\nC",50667,-7,2026-11-23,false\n'
const GERMAN =
  'Kunden;;;;;\n;;;;;\nID;Name;Zip;Sum;Since;Active\n1;Zoë;01067;1.234,50 €;04.03.2026;WAHR\n;;;;;\n2;"A, ""B""\nC";50667;-7,00 €;23.11.2026;FALSCH\n'
const LINES = people.map((person) => `${JSON.stringify(person)}\n`).join('')
const separated = (mark) => CSV.replace(/,(?! )/g, mark)

const SAME = {
  'plain.csv': CSV,
  'marked.csv': `\ufeff${CSV}`,
  'windows.csv': `${CSV.replaceAll('\n', '\r\n')}\x1a`,
  'mac.csv': CSV.replaceAll('\n', '\r').trim(),
  'utf16.tsv': iconv.encode(separated('\t'), 'utf-16le', { addBOM: true }),
  'utf16be.txt': iconv.encode(separated('|'), 'utf-16be'),
  'german.csv': iconv.encode(GERMAN, 'windows-1252'),
  'hinted.csv': `sep=;\n${separated(';')}`,
  'padded.csv': separated(' , '),
  'commented.csv': `# exported today\n\n${CSV}`,
  'margins.csv': CSV.replace(/^(?=id|\d)/gm, ',').replace(/(?<=e)$/gm, ',,'),
  'american.csv': CSV.replace('1234.5', '"€1,234.50"')
    .replace('-7', '(7.00)')
    .replace('2026-03-04', '3/4/2026')
    .replace('2026-11-23', '11/23/2026'),
  'list.json': `\ufeff${JSON.stringify(people, null, 2)}`,
  'lines.jsonl': LINES.replaceAll('\n', '\r\n\r\n'),
  'lines.json': LINES,
  'list.jsonl': JSON.stringify(people),
}

const REFUSED = {
  'empty.csv': ['\n', /empty.csv: it is empty/],
  'book.csv': ['PK\x03\x04', /it is a damaged workbook/],
  'binary.csv': ['id,name\n1,a\0b and more', /line 2 has a NUL character/],
  'russian.csv': [
    iconv.encode('id,name\n1,Привет', 'windows-1251'),
    /line 2 is neither UTF-8 nor Western European text/,
  ],
  'mixed.csv': [
    Buffer.concat([Buffer.from('id,name\n1,é\n2,'), Buffer.of(0xe9)]),
    /part of it is UTF-8, but not the text at line 3/,
  ],
  'wide.csv': ['id,name\n1,a\n2,b\n3,c,d\n', /line 4 has more cells than the header's 2/],
  'open.csv': ['id,name\n1,a\n2,"b\n3,c\n', /the quotes of the row at line 3 do not close/],
  'open-header.csv': ['"id,name\n1,a\n', /the quotes of the row at line 1 do not close/],
  'numbers.csv': ['1\n2\n', /it has no header row/],
  'proto.csv': ['id,__proto__\n1,a\n', /no column can have the header __proto__/],
  'cut.jsonl': ['{"id":1}\n{"id":', /cut.jsonl: line 2: broken JSON/],
  'wrapped.json': ['{"rows":[]}', /wrapped.json does not contain a list of rows/],
}

const folder = makeFolder({
  ...SAME,
  ...Object.fromEntries(Object.entries(REFUSED).map(([name, [content]]) => [name, content])),
  'czech.csv': iconv.encode('id,name\n1,Dvořák', 'windows-1250'),
  'long.csv': 'id\n12345678901234567891\n',
  'long.json': '[{"id": 12345678901234567891}]',
  'unclear.csv': 'id,sum,since\n1,"1,234",03/04/2026\n2,-7,2026-11-23\n',
  'wrong.csv': 'id,zip,since\n1,1067,5 March 2026\n2,50667,never\n',
  'v1.csv': 'id,version\n1,1.1\n',
  'v2.csv': 'id,version\n1,1.10\n',
  'huge.csv': '',
})
fs.truncateSync(path.join(folder, 'huge.csv'), 256 * 2 ** 20 + 1)

const against = (file, subject = 'people') =>
  `"${subject}" should have the rows of "${file}" by "id"`
const loaded = (file, step) => `the data in "${file}" is loaded as "data"\nThen ${step}`

describe('data files', () => {
  stepCases({ world, folder }, [
    ...Object.keys(SAME).map((file) => [against(file)]),
    ...Object.entries(REFUSED).map(([file, [, error]]) => [against(file), error]),
    [loaded('german.csv', against('list.json', 'data'))],
    [loaded('german.csv', against('american.csv', 'data'))],
    [
      loaded(
        'german.csv',
        `"data[0]" should have:${table('field | check | expected', 'sum | > | 999', 'sum | is a number |', 'since | is a date |', 'active | is true |', 'zip | = | 01067')}`,
      ),
    ],
    [
      loaded('german.csv', '"data[*].sum" should be at least 0'),
      'data[1].sum should be at least 0, but is -7',
    ],
    [
      loaded('v1.csv', against('v2.csv', 'data')),
      "version in row (id='1') of data should equal '1.10', but is '1.1'",
    ],
    [against('long.csv', 'long')],
    [against('long.json', 'long')],
    ['"one" should have the rows of "russian.csv" encoded as "windows-1251" by "id"'],
    [
      'the data in "czech.csv" encoded as "windows-1250" is loaded as "data"\nThen "data[0].name" should equal "Dvořák"',
    ],
    [
      against('czech.csv', 'czech'),
      "name in row (id=1) of czech should equal 'Dvoøák', but is 'Dvořák' (the file was read as windows-1252; if it is not, add encoded as \"…\" to the step)",
    ],
    [
      against('unclear.csv'),
      "sum in row (id=1) of people should equal '1,234', but is 1234.5 (the cell is ambiguous: its point or comma may be a decimal separator or a thousands separator. Write it without thousands separators, or add a zero to the decimals)",
      "since in row (id=1) of people should equal '03/04/2026', but is '2026-03-04' (the cell is ambiguous: either the day or the month may come first. Write it as YYYY-MM-DD)",
    ],
    [
      against('wrong.csv'),
      "zip in row (id=1) of people should equal '1067', but is '01067'",
      "since in row (id=1) of people should equal '2026-03-05', but is '2026-03-04'",
      "since in row (id=2) of people should equal 'never', but is '2026-11-23'",
    ],
    [
      against('missing.csv'),
      /there is no file at .*project-.*missing.csv. Paths are relative to the working directory/,
    ],
    [against('features'), /features is not a file/],
    [against('huge.csv'), /larger than the limit of 256 MB/],
    [
      'the data in "plain.csv" encoded as "runes" is loaded as "data"',
      /there is no encoding "runes"/,
    ],
    ['the data in "plain.csv" is loaded as "check"', /data cannot be loaded as "check"/],
  ])
})
