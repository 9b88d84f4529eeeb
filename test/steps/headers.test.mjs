import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import ExcelJS from 'exceljs'
import fc from 'fast-check'
import { CsvFile } from '../../dist/src/data/files/csv-file.js'
import { textInMemory } from '../../dist/src/data/files/text-bytes.js'
import { compareRows } from '../../dist/src/rows/compare-rows.js'
import { findings } from '../support/code-cases.mjs'
import { SEEDED } from '../support/outcome.mjs'
import { makeFolder } from '../support/project.mjs'
import { table } from '../support/step-cases.mjs'

const PEOPLE = 'id,name\n1,Ann\n2,Bob\n'
const PREAMBLE = 'Account,12345\nPeriod,March\n'
const book = new ExcelJS.Workbook()
book.addWorksheet('A').addRows(`\n${PREAMBLE}${PEOPLE}`.split('\n').map((line) => line.split(',')))

const folder = makeFolder({
  'people.csv': PEOPLE,
  'other.csv': PEOPLE.replace('Bob', 'Cy'),
  'ragged.csv': 'id,name\n1,Ann\n2,Bob,vip\n3,Cy,vip\n4,Di,vip\n',
  'spaced.csv': 'name\r\r\nAnn\r\r\nBob,vip\r\r\nCy,vip\r\r\n',
  'names.csv': 'name\nSmith, Ann\nLee\nMay\n',
  'indented.csv': 'name\nAnn\n\n\tBob\nCy\t\n',
  'count.csv': '# of items,name\n1,Ann\n2,Bob\n',
  'pandas.csv': ',price\napple,1\npear,2\n',
  'years.csv': ',2024,2025\nNorth,1,2\n',
  'prices.csv': 'price\n1,5\n2,5\n',
  'title.csv': `Name\n${PEOPLE}`,
  'titles.csv': `Customers\nSecond draft\n${PEOPLE}`,
  'apart.csv': `Customers\nSecond draft\n\n${PEOPLE}`,
  'comments.csv': `${'# Exported today, by hand\n'.repeat(7)}${PEOPLE}`,
  'preamble.csv': PREAMBLE + PEOPLE,
  'preamble.xlsx': Buffer.from(await book.xlsx.writeBuffer()),
  'fields.csv': 'field,type\nname,text\nid,int\nzip,text\n',
  'two-lists.csv': 'name\nAnn\n\nBob,x\nCy,y\n',
  'notes-above.csv': 'Staff,,\nDraft,,Page 1\nid,name,age\n1,Ann,30\n2,Bob,40\n',
  'note-apart.csv': 'Staff,,Page 1\n\nid,name,age\n1,Ann,30\n2,Bob,40\n',
  'unnamed.csv': 'id,,name\n1,x,Ann\n2,y,Bob\n',
  'narrow.csv': `${PREAMBLE}id,name,age\n1,Ann,30\n2,Bob,40\n`,
  'renamed.csv': PREAMBLE + PEOPLE.replace('id', 'no'),
  'late.csv': `"Two\nlines"\n\n${'a,b\n'.repeat(150)}${PEOPLE}`,
  'notes.csv': 'id,note,name,note\n1,a,Ann,b\n2,c,Bob,d\n',
  'new-notes.csv': 'id,note,name,note\n1,a,Ann,b\n2,c,Bob,e\n',
  'people.json': '[{"id":1}]',
  'data/a.csv': PEOPLE,
  'data/b.csv': PEOPLE,
  'wide.csv': 'abc;'.repeat(100_001),
  'wide-row.csv': `id\n${','.repeat(100_000)}`,
  ...(process.platform !== 'win32' && { 'data\\b.csv': 'id,name\n1,Ann\n2,Cy\n' }),
})

const same = (a, b, pairing = 'in any order') =>
  `the data in ${a} should have the rows of ${b} ${pairing}`
const has = (file, ...rows) =>
  `the data in ${file} should have these rows in any order:${table(...rows)}`
const ruled = (rule) => `by "id", comparing:${table('column | rule', rule)}`
const both = (file, pairing, ...found) => [
  [same(file, '"people.csv"', pairing), ...found],
  [same('"people.csv"', file, pairing), ...found],
]
const SKIPPED = /^DOUBT: skipped above the header/

describe('headers', () => {
  findings({ folder }, [
    ...['by "id"', 'in any order', 'in this order'].map((pairing) => [
      same('"ragged.csv"', '"ragged.csv"', pairing),
      /^ERROR.*line 3 has more cells than the header's 2.*with the header in row N/,
    ]),
    [same('"spaced.csv"', '"spaced.csv"'), /^ERROR.*more cells than the header's 1/],
    [same('"names.csv"', '"names.csv"'), /^ERROR.*line 2 has more cells/],
    [same('"count.csv"', '"people.csv"', ruled('id | named "# of items"'))],
    [
      'the data in "count.csv" is loaded as "a"\nThen "a[0].name" should equal "Ann"\nAnd the data in "pandas.csv" is loaded as "b"\nAnd "b[0].price" should equal 1',
    ],
    ['the data in "indented.csv" is loaded as "a"\nThen "a[0].name" should equal "Ann"'],
    ['the data in "title.csv" is loaded as "a"'],
    ['the data in "titles.csv" is loaded as "a"', /^DOUBT: skipped above the header of titles.csv/],
    ['the data in "titles.csv" with the header in row 3 is loaded as "a"'],
    [same('"years.csv"', '"years.csv"')],
    [has('"years.csv"', '(column 1) | 2025', 'North | 2')],
    [has('"prices.csv"', 'price', '1,5', '2,5')],

    ...both('"title.csv"'),
    ...both('"title.csv"', 'by "name"'),
    ...both('"apart.csv"'),
    ...both('"comments.csv"'),
    ...both('"titles.csv"', 'by "id"'),
    [
      same('"titles.csv"', '"people.csv"'),
      /^DOUBT.*row 1 "Customers", row 2 "Second draft".*with the header in row 3/,
    ],
    [
      same('"title.csv"', '"other.csv"', 'by "id"'),
      /but is 'Bob' \(skipped above the header of the actual rows: row 1 "Name"\)$/,
    ],
    [
      same('"other.csv"', '"comments.csv"', 'by "id"'),
      /of the expected rows: row 1 "# Exported today, +by hand", .* and 2 more\)$/,
    ],

    ...both('"preamble.csv"', 'by "ID"', SKIPPED),
    ...both('"preamble.xlsx"', 'by "id, name"', SKIPPED),
    [same('"narrow.csv"', '"people.csv"', 'by "id"')],
    [same('"fields.csv"', '"fields.csv"', 'by "id"'), SKIPPED, SKIPPED],
    [same('"two-lists.csv"', '"two-lists.csv"'), SKIPPED, SKIPPED],
    [same('"notes-above.csv"', '"people.csv"'), /^DOUBT.*"Draft, Page 1".*header in row 3/],
    [same('"note-apart.csv"', '"people.csv"'), /^DOUBT.*"Staff, Page 1".*header in row 3/],
    [same('"unnamed.csv"', '"people.csv"')],
    ...both('"preamble.csv" with the header in row 3'),
    ...both('"preamble.xlsx" sheet "A" with the header in row 4'),
    ...both('"late.csv" encoded as "utf-8" with the header in row 153'),
    [has('"preamble.csv"', 'name', 'Ann', 'Bob'), SKIPPED],
    [same('"renamed.csv"', '"preamble.csv"', ruled('id | named "no"')), SKIPPED, SKIPPED],
    [
      same('"preamble.xlsx"', '"other.csv"', 'by "id"'),
      /actual rows: row 2 "Account, 12345", row 3 "Period, March"\)$/,
    ],
    ...['"apart.csv" with the header in row 3', '"preamble.xlsx" with the header in row 1'].map(
      (file) => [same(file, '"people.csv"'), /^ERROR.*cannot be in row \d, which is empty/],
    ),
    [
      same('"people.json" with the header in row 1', '"people.csv"'),
      /^ERROR.*it is JSON, which has no header/,
    ],

    [same('"notes.csv"', '"people.csv"')],
    [same('"notes.csv"', '"people.csv"', ruled('note | ignored'))],
    [same('"people.csv"', '"notes.csv"', ruled('note | ignored'))],
    [same('"new-notes.csv"', '"notes.csv"', 'by "id"'), /note \(2 of 2\) in row .* but is 'e'/],
    [has('"notes.csv"', 'Note', 'a', 'c'), /^ERROR.*2 columns .* have the header "Note"/],
    [has('"notes.csv"', 'note (1 of 2)', 'a', 'c')],

    [same('"data\\a.csv"', '"people.csv"')],
    [same('"data\\b.csv"', process.platform === 'win32' ? '"people.csv"' : '"other.csv"')],
    [same('"wide.csv"', '"people.csv"'), /^ERROR.*line 1 has more than the limit of 100,000/],
    [same('"wide-row.csv"', '"people.csv"'), /^ERROR.*line 2 has more than the limit/],
  ])
})

const csv = (rows, columns) =>
  new CsvFile('a.csv', textInMemory(Buffer.from(rows.join('\n'))), { columns })

test('changing one cell of a file, ragged or not, never gives a silent pass', () => {
  const cell = fc.constantFrom('Ann', 'Bob', 'vip', '# x', '1', '2', '2024', '')
  const files = fc.record({
    header: fc.constantFrom(['id'], ['id', 'name'], ['# of items', 'name'], ['', 'a', 'b']),
    body: fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 5 }),
    pairing: fc.constantFrom('key', 'any', 'same'),
  })
  let compared = 0
  const property = fc.property(files, ({ header, body, pairing }) => {
    const request = pairing === 'key' ? { key: [header.at(-1)] } : { order: pairing }
    const isSilent = (a, b) => {
      try {
        const results = [...compareRows(csv(a, request.key), csv(b, request.key), request)]
        compared++
        return results.length === 0
      } catch (error) {
        assert.equal(error.name, 'InputError', error.stack)
        return false
      }
    }
    const original = [header, ...body]
    body.forEach((cells, row) =>
      cells.forEach((_, column) => {
        const changed = original.with(row + 1, cells.with(column, 'WRONG'))
        assert.ok(!isSilent(original, changed), `expected: ${changed.join('/')}`)
        // A column with no name and no values is not among the expected columns.
        if (header[column] === '') return
        assert.ok(!isSilent(changed, original), `actual: ${changed.join('/')}`)
      }),
    )
  })
  fc.assert(property, { ...SEEDED, numRuns: 300 })
  assert.ok(compared > 200)
})

describe('many rows with a tolerance and no key', () => {
  const problems = (actual, expected, rule) =>
    [...compareRows(actual, expected, { order: 'any', rules: new Map([['n', rule]]) })].map(
      ({ row }) => row.problem,
    )
  const many = (make) => Array.from({ length: 400 }, (_, at) => make(at))

  test('as many rows are paired as can be', () => {
    const numbers = fc.array(fc.nat(2000), { minLength: 330, maxLength: 360 })
    const property = fc.property(numbers, numbers, fc.nat(5), (actual, expected, abs) => {
      const free = actual.toSorted((a, b) => a - b)
      for (const n of expected.toSorted((a, b) => a - b)) {
        const at = free.findIndex((other) => Math.abs(other - n) <= abs)
        if (at !== -1) free.splice(at, 1)
      }
      const rowsOf = (list) => list.map((n) => ({ n: n / 100 }))
      const found = problems(rowsOf(actual), rowsOf(expected), { abs: abs / 100 })
      assert.equal(found.filter((problem) => problem === 'extra row').length, free.length)
    })
    fc.assert(property, { ...SEEDED, numRuns: 15 })
  })

  test('each file has its own format, and may have empty cells and words', () => {
    const actual = csv(['kind;n', ...many((n) => `a;${n},51`), 'a;', 'a;none yet', 'a;1,234'])
    const expected = ['kind,n', 'a,"1,234"', 'a,none yet', 'a,', ...many((n) => `a,${n}.5`)]
    assert.deepEqual(problems(actual, csv(expected), { abs: 0.01 }), [])
    const changed = csv(expected.with(9, 'a,5.48'))
    assert.deepEqual(problems(actual, changed, { abs: 0.01 }), ['missing row', 'extra row'])
  })

  test('times, shares and ambiguous cells', () => {
    const times = (shift) => many((n) => ({ n: new Date(n * 60_000 + shift) })).reverse()
    const written = csv(['n', ...many((n) => new Date(n * 60_000).toISOString())])
    assert.deepEqual(problems(times(5000), written, { ms: 5000 }), [])
    assert.equal(problems(times(5001), written, { ms: 5000 }).length, 800)
    const amounts = (factor) => many((n) => ({ n: (n - 200) * factor })).reverse()
    assert.deepEqual(problems(amounts(101), amounts(100), { rel: 0.01 }), [])
    const unclear = csv(['n', '"1,234"', ...many(String)])
    assert.deepEqual(problems(unclear, unclear, { abs: 0.5 }), [])
  })
})
