import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { runCucumber } from '../support/project.mjs'
import { stepCases, table, WITH_STEPS } from '../support/step-cases.mjs'

const world = `{
  u: { code: '007', age: 18, sum: 1234.5, on: true, none: null, id: 9007199254740993n, day: new Date('2026-03-04'), tags: ['a', 'b'], city: { name: 'Utrecht' }, blank: '', digits: '9' },
  rows: [{ id: 1, firstName: 'Ann', paid: 1234, home: { city: 'Ede' } }, { id: 2, firstName: 'Bo', paid: 0.5, home: { city: 'Oss' } }],
  mixed: [{ id: 'x' }, { id: 7 }, { id: '8' }], empty: [],
}`
const have = (...rows) => `"u" should have:${table('field | check | expected', ...rows)}`
const rows = (keys, ...lines) => `"rows" should have these rows by ${keys}:${table(...lines)}`

describe('a table of fields', () => {
  stepCases({ world }, [
    [
      `"u" should have:${table('Field | EXPECTED', 'code | 007', 'age | 18.0', 'sum | 1.234,50', 'sum | € 1,234.5', 'on | Yes', 'none | NULL', 'none |', 'blank |', 'id | 9007199254740993', 'day | 4 March 2026', 'tags | ["a", "b"]', '"city.name" | “Utrecht”', ' | ')}`,
    ],
    [
      have(
        'age | Is  At Least | 18',
        'age | >= | 18',
        'age | != | 19',
        'age | between | 1 and 20',
        'age | should be one of | 17, 18',
        'sum | is one of | 1,5; 1234,5',
        'code | is one of | "007", "008"',
        'age | is one of | [18]',
        'tags | contains | a',
        'tags | has length | 2',
        'code | doesn’t match | ^1',
        'sum | is about | 1200 within 5%',
        'x | does not exist |',
        'age | | the value of "u.age"',
        'digits | is less than | 18',
        'day | < | 2027-01-01',
      ),
    ],
    [
      have(
        'code | equals | 7',
        'age | equals | "18"',
        'id | equals | 9007199254740992',
        'age | equals | 018',
      ),
      "u.code should equal '7', but is '007'",
      'u.age should equal "18", but is 18',
      'u.id should equal 9007199254740992n, but is 9007199254740993n',
      "u.age should equal '018', but is 18",
    ],
    [
      have('on | does not equal | flase'),
      'u.on should not equal flase, but is true (the cell cannot be read in the type of the value)',
    ],
    [
      have('age | is not | 1,234'),
      'u.age should not equal 1,234, but is 18 (the cell is ambiguous: its point or comma may be a decimal separator or a thousands separator. Write it without thousands separators, or add a zero to the decimals)',
    ],
    [
      have('day | equals | 03/04/2026'),
      'u.day should equal 03/04/2026, but is 2026-03-04T00:00:00.000Z (the cell is ambiguous: either the day or the month may come first. Write it as YYYY-MM-DD)',
    ],
    [
      `"u.x" should have:${table('field | check', 'a | does not exist')}`,
      'u.x does not exist: u has the keys code, age, sum, on, none, id, day, tags, city, blank, digits',
    ],
    [
      `"rows[*]" should have:${table('field | expected | msg', 'id | 1 | the first')}`,
      'rows[1].id should equal 1, but is 2: the first',
    ],
    [
      `"u" must have:${table('field | expected | xfail | severity | category', 'age | 1 | known | Low | ages')}`,
    ],

    [
      have('age | equals | 1', 'age | resembles | 1'),
      /row 3 of the table, \| age \| resembles \| 1 \|: unknown comparison "resembles". There are: equals, .* contains/,
    ],
    [have('tags | equals | [1,'), /row 2 of the table, .*: broken JSON/],
    [have('code | contains |'), /row 2 .*needs a value in the expected cell/],
    [have('code | exists | no'), /row 2 .*takes no value/],
    [have('age | is between | 1-20'), /row 2 .*write the range as 1 and 10/],
    [have(), /the table has no rows/],
    [`"u" should have:${table('age | is | 18')}`, /the table starts with \| age \| is \| 18 \|/],
    [
      `"u" should have:${table('field | expectd', 'age | 18')}`,
      /Its header needs field, and check/,
    ],
    [`"u" should have:${table('Age | 18', 'city.name | Utrecht', 'code | (is not empty)')}`],
    [`"u" should have:${table('age | code', '19 | 007')}`, 'u.age should equal 19, but is 18'],
    [
      `"u" should have:${table('age | code', 'sum | 1')}`,
      /can be read in two ways.* under the header \| field \| expected \|/,
    ],
    [
      `"u" should have:${table('field | expected | severity', 'age | 1 | huge')}`,
      /the severity must be one of/,
    ],
    [
      `"u" should have:${table('field | expected | xfail', 'age | 1 | no')}`,
      /xfail takes the reason/,
    ],
  ])
})

describe('a table of rows', () => {
  stepCases({ world }, [
    [rows('"ID"', 'id | First name | home.city', '2 | Bo | Oss', '1 | "Ann" | Ede')],
    [rows('"id" and "firstName"', 'id | firstName | paid', '1 | Ann | 1.234', '2 | Bo | 0,50')],
    [rows('"id, paid"', 'id | paid', '1 | 1,234', '2 | 0.5')],
    [`"mixed" should have these rows by "id":${table('id', 'x', '7', '8')}`],
    [`"empty" should have these rows by "id":${table('id')}`],
    ['"rows" should have the rows of the value of "rows" by "id"'],
    ['"empty" should have the rows of the value of "empty" by "id"'],
    [
      '"rows" should have the rows of the value of "u.city.x" by "id"',
      'u.city.x does not exist: u.city has the keys name',
    ],
    [
      rows('"id"', 'id | firstName | age', '1 | Al | 3', '3 | Cy | 4'),
      "firstName in row (id=1) of rows should equal 'Al', but is 'Ann'",
      "age in row (id=1) of rows should equal '3', but is missing (the column is missing)",
      "rows should have the row (id=3), but it is missing: { id: 3, firstName: 'Cy', age: '4' }",
      "rows should not have the row (id=2), but has it: { id: 2, firstName: 'Bo', paid: 0.5, home: { city: 'Oss' } }",
    ],
    [
      `"empty" should have these rows by "id":${table('id', '1')}`,
      "empty should have the row (id='1'), but it is missing: { id: '1' }",
    ],
    [
      `"u.age" should have these rows by "id":${table('id', '1')}`,
      'u.age should have these rows by "id", but is 18 (needs two lists, not a number and an array)',
    ],
    [
      rows('"id"', 'id', '1', '2', '1,234'),
      `rows should have these rows by "id", but the key '1,234' cannot be read (the cell is ambiguous: its point or comma may be a decimal separator or a thousands separator. Write it without thousands separators, or add a zero to the decimals)`,
      "rows should have the row (id='1,234'), but it is missing: { id: '1,234' }",
    ],
    [rows('"key"', 'id', '1'), /the expected rows have no column "key". They have: id/],
    [rows('"id"', 'id | id', '1 | 1'), /two columns have the header "id"/],
    [
      '"rows" should have the rows of the value of "u" by "id"',
      /u does not contain a list of rows/,
    ],
  ])
})

test('a failure points at its row of the table, and redact goes by the field', async () => {
  const run = await runCucumber({
    config: WITH_STEPS,
    options: { redact: 'code' },
    support: `Before(function () { Object.assign(this, ${world}) })`,
    feature: `Scenario: Rows\nThen ${have('age | equals | 18', 'code | equals | 1234')}\nAnd ${rows('"id"', 'id | paid', '2 | 1')}`,
  })
  assert.deepEqual(run.verdict.match(/^features.*/gm), [
    'features/a.feature:6 in <step> -> | code | equals | [redacted] |',
    'features/a.feature:9 in <step> -> | 2 | 1 |',
  ])
  assert.match(run.verdict, /not have the row.*\n {2}step: And "rows" should .*a.feature:7\)\n-/)
  assert.equal(run.failures[0], 'u.code should equal [redacted], but is [redacted]')
})
