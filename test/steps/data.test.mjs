import assert from 'node:assert/strict'
import fs from 'node:fs'
import { describe, test } from 'node:test'
import iconv from 'iconv-lite'
import { findings } from '../support/code-cases.mjs'
import { exec, makeFolder, NODE_PATH, ROOT, runCucumber } from '../support/project.mjs'
import { table, WITH_STEPS } from '../support/step-cases.mjs'

const lines = (...rows) => rows.map((row) => JSON.stringify(row)).join('\n')
const folder = makeFolder({
  'old.csv':
    'id,balance,updated,email,zip\n1,0.07,2026-01-01 10:00:00,Ann@X.nl,1011 AB\n2,100,2026-01-01 10:00:00,bo@x.nl,2000\n',
  'new.csv':
    'postcode,ID,Balance,updated,email\n2000,2,100.50,2026-01-01T10:00:09Z,bo@x.nl\n1011AB,1,0.08,2026-01-01T10:00:02Z,ann@x.nl\n',
  'spaced.csv': 'id, name\n1, "Smith, Ann"\n',
  'half-spaced.csv': 'id,name\n1, "Smith, Ann"\n',
  'inches.csv': 'id,name\n1, "5 inch\n2,6"\n',
  'smith.jsonl': lines({ id: 1, name: 'Smith, Ann' }),
  'dollars.csv': 'id,sum\n1,$10.00\n2,USD 5\n',
  'euros.csv': 'id,sum\n1,€10.00\n2,$5.00\n',
  'none.csv': 'id,name\n1,"None"\n2,None\n3,""\n',
  'null.jsonl': lines(...[1, 2, 3].map((id) => ({ id, name: null }))),
  'parts.csv': 'a,b,n\n1,,5\n1,x,6\n',
  'parts.jsonl': lines({ a: 1, b: 'x', n: 6 }, { a: 1, b: null, n: 5 }),
  'gbk.csv': iconv.encode('id,name\n1,北京', 'gbk'),
  'korean.csv': iconv.encode('id,name\n1,서울', 'euc-kr'),
  'east.csv': 'id,name\n1,北京\n',
  'east.jsonl': lines({ id: 1, name: '北京' }),
  'serial.csv': 'id,day\n1,46105\n',
  'day.csv': 'id,day\n1,24.03.2026\n',
  'day.jsonl': lines({ id: 1, day: '2026-03-24' }),
  'text-keys.json': JSON.stringify([
    { id: '4', n: 1 },
    { id: '5', n: 2 },
  ]),
  'number-keys.json': JSON.stringify([
    { id: 4, n: 1 },
    { id: 5, n: 3 },
  ]),
  'twice.jsonl': '{"id":1,"n":5,"id":2}\n{"id":3,"n":\n',
  'header.csv': 'id,n\n',
  'huge.csv': '',
  'huge.json': '[{',
})
fs.truncateSync(`${folder}/huge.csv`, 2 ** 31 + 1)
fs.truncateSync(`${folder}/huge.json`, 2 ** 28 + 1)

const files = (a, b, rest = 'by "id"', verb = 'have') =>
  `the data in "${a}" should ${verb} the rows of "${b}" ${rest}`
const ruled = (...rules) =>
  files('new.csv', 'old.csv', `by "id", comparing:${table('column | rule', ...rules)}`)
const LENIENT = [
  'updated | ignored',
  'email | ignoring case',
  'zip | named "postcode", ignoring spaces',
]

describe('rules', () => {
  findings({ folder }, [
    [ruled('balance | within 0.5', ...LENIENT)],
    [
      ruled('Balance | within 0.01', ...LENIENT),
      /Balance in row \(ID='2'\) of new.csv should equal 100, but is 100.5 \(not within 0.01\)/,
    ],
    [ruled('balance | within 1%', ...LENIENT), /equal 0.07, but is 0.08/],
    [
      ruled('balance | ignored', 'updated | within 5 seconds', ...LENIENT.slice(1)),
      /ID='2'.*not within 5 s/,
    ],
    [
      ruled('balance | ignored', 'updated | ignored', 'email | within 5', 'zip | named postcode'),
      /equal 'Ann@X.nl', but is 'ann@x.nl'/,
      /should equal '1011 AB', but is '1011AB'/,
    ],
    [
      ruled('balanse | ignored'),
      /^ERROR.*a rule for "balanse", but the expected rows have no such column/,
    ],
    [ruled('zip | named "plz"'), /^ERROR.*the actual rows have no such column/],
    [ruled('zip | named "email"'), /^ERROR.*would be compared with the column "email"/],
    [ruled('id | ignored'), /^ERROR.*is a key/],
    [ruled('zip | roughly'), /^ERROR.*row 2 of the table.*unknown rule "roughly"/],
    [ruled('zip | ignored', 'zip | ignoring case'), /^ERROR.*already has a rule/],
    [
      files('new.csv', 'old.csv', `by "id", comparing:${table('zip | ignored')}`),
      /^ERROR.*Its header must be/,
    ],
    [
      files(
        'euros.csv',
        'dollars.csv',
        `by "id", comparing:${table('column | rule', 'sum | within 1')}`,
      ),
      /equal '\$10.00', but is '€10.00'/,
    ],
    [
      "`check.rows([{ id: 1, a: 0.08, t: 1, s: 'A b', z: 1 }], [{ id: 1, a: 0.07, t: 2, s: 'ab', y: 1 }], { key: 'id', columns: { a: { abs: 0.01 }, t: 'ignore', s: { ignoreCase: true, ignoreSpaces: true }, y: { named: 'z' } } })`",
    ],
    [
      "`check.rows([{ id: 1, a: '1' }, { id: 2, a: NaN }, { id: 3, a: 2n ** 70n }], [{ id: 1, a: 1 }, { id: 2, a: 1 }, { id: 3, a: 2n ** 70n + 9n }], { key: 'id', columns: { a: { abs: 5 } } })`",
      /NaN == 1/,
      /not within 5/,
    ],
    [
      "`check.rows([{ id: 1 }], [{ id: 1 }], { key: 'id', columns: { a: 'ignore' } })`",
      /a rule for "a"/,
    ],
    [
      "`check.rows([{ id: 1 }], [{ id: 1 }], { key: 'id', columns: { id: { within: 1 } } })`",
      /columns must be an object of rules/,
    ],
    ["`check.rows([], [], { key: 'id', order: 'any' })`", /a key or an order/],
    ["`check.rows([{ a: 1 }], [{}], { order: 'any' })`", /no cell to compare/],
    [
      "`check.rows([{ a: 1 }], [{ a: 2 }], { order: 'same', columns: { a: 'ignore' } })`",
      /no cell to compare/,
    ],
    ["`check.rows([5], [{ a: 2 }], { order: 'same' })`", /5 == \{ a: 2 \}/],
  ])
})

describe('contain, and rows with no key', () => {
  const rows = (verb, how, ...cells) =>
    `"events" should ${verb} these rows ${how}:${table('kind | n', ...cells)}`
  findings(
    {
      folder,
      world: "{ events: [{ kind: 'a', n: 1 }, { kind: 'b', n: 2 }, { kind: 'a', n: 1 }] }",
    },
    [
      [rows('have', 'in any order', 'a | 1', 'a | 1.0', 'b | (is a number)')],
      [
        rows('have', 'in any order', 'a | 1', 'b | 2', 'b | 2'),
        /should have the row \(number=3\), but it is missing/,
        /should not have the row \(number=3\)/,
      ],
      [
        rows('contain', 'in any order', 'b | 1,234'),
        /it is missing.*column n: the cell is ambiguous/,
      ],
      [
        rows('have', 'in this order', 'a | 1', 'b | 3'),
        /n in row \(number=2\) of events should equal 3, but is 2/,
        /should not have the row \(number=3\)/,
      ],
      [rows('contain', 'in this order', 'b | 2', 'a | 1')],
      [
        rows('contain', 'in this order', 'b | 2', 'c | 1', 'a | 1', 'a | 1'),
        /should have the row \(number=2\), but it is missing/,
        /should have the row \(number=4\), but it is missing/,
      ],
      [rows('contain', 'by "kind"', 'b | 2'), /only once, but has it again/],
      [rows('contain', 'in any order'), /^DOUBT.*nothing was compared/],
      [files('parts.jsonl', 'header.csv', 'by "n"', 'contain'), /^DOUBT.*nothing was compared/],
      [
        `the data in "old.csv" should contain these rows by "id":${table('id | balance', '2 | 100')}`,
      ],
      ['the data in "parts.csv" should eventually have the rows of "parts.jsonl" in any order'],
    ],
  )
})

describe('files as people have them', () => {
  findings({ folder }, [
    [files('smith.jsonl', 'spaced.csv')],
    [files('smith.jsonl', 'half-spaced.csv')],
    [
      files('smith.jsonl', 'inches.csv'),
      /equal ' "5 inch'/,
      /should have the row \(id=2\), but it is missing/,
    ],
    [files('euros.csv', 'dollars.csv'), /equal '\$10.00', but is '€10.00'/],
    [
      files('null.jsonl', 'none.csv'),
      /row \(id=1\).* equal 'None', but is null/,
      /^DOUBT.*for null/,
    ],
    [
      files('none.csv', 'null.jsonl'),
      /row \(id=1\).* equal null, but is 'None'/,
      /^DOUBT.*for null/,
    ],
    [
      'the data in "none.csv" is loaded as "a"\nAnd "a" is remembered as "b"\nAnd "b[*].name" should be null',
      /b\[0\].name should be null/,
    ],
    [files('parts.jsonl', 'parts.csv', 'by "a" and "b"')],
    [files('parts.csv', 'parts.jsonl', 'by "a" and "b"')],
    ["`check.rows([{ a: 1, b: null }], [{ a: 1, b: null }], { key: ['a', 'b'] })`"],
    ...['gbk.csv', 'korean.csv'].flatMap((file) => [
      [files('east.jsonl', file), /windows-1252.*encoded as "/i],
      [files(file, 'east.csv'), /windows-1252.*encoded as "/i],
    ]),
    [files('gbk.csv', 'east.csv', 'by "name"', 'contain'), /it is missing.*windows-1252/],
    ['the data in "gbk.csv" encoded as "gbk" should have the rows of "east.csv" by "id"'],
    [
      files('day.jsonl', 'serial.csv'),
      /46105 looks like a spreadsheet's serial number for that date/,
    ],
    [files('serial.csv', 'day.csv'), /serial number/],
    [
      files('text-keys.json', 'number-keys.json'),
      /the keys differ in type/,
      /row \(id=5\).* equal 3, but is 2/,
    ],
    [files('number-keys.json', 'text-keys.json'), /the keys differ in type/, /equal 2, but is 3/],
    [
      files('twice.jsonl', 'text-keys.json'),
      /missing/,
      /missing/,
      /should not have the row \(id=2\)/,
      /^ERROR.*twice.jsonl: line 2: broken JSON/,
    ],
    [files('huge.csv', 'old.csv'), /^ERROR.*larger than the limit of 2 GB/],
    [files('huge.json', 'old.csv'), /^ERROR.*larger than the limit of 256 MB for JSON/],
  ])
})

test('many failures open with a summary, and those that are kept are of every kind', async () => {
  const rows = (change) =>
    Array.from({ length: 3000 }, (_, id) => change(id))
      .filter(Boolean)
      .join('\n')
  for (const verb of ['should', 'should eventually']) {
    const { verdict, failures, total, steps } = await runCucumber({
      config: WITH_STEPS,
      options: { maxReport: 20 },
      files: {
        'old.csv': `id,a,b\n${rows((id) => `${id},x,y`)}`,
        'new.csv': `id,a,b\n${rows((id) => id !== 2000 && `${id},X,${id === 2999 ? 'z' : 'y'}`)}\n9999,x,y`,
      },
      feature: `Scenario: One\nThen the data in "new.csv" ${verb} have the rows of "old.csv" by "id"`,
    })
    assert.match(
      verdict,
      /^SUMMARY: 3,002 failures.*\n +2,999 differing cells in column a\n +1 missing row\n +1 differing cell in column b\n +1 extra row\n +step: /,
    )
    assert.deepEqual([total, failures.length], [3002, 20])
    assert.match(
      failures.slice(0, 4).join('\n'),
      /^.*it is missing.*\nb in row.*\n.*not have the row.*\na in row/,
    )
    assert.match(steps[0].message, /^SUMMARY: 3,002 .*1 extra row\nFAILURE: .*it is missing/)
  }
})

test(
  'long work shows its progress on a terminal, and nowhere else',
  { skip: process.platform !== 'linux' },
  async () => {
    const rows = Array.from({ length: 5500 }, (_, id) => `${id},${'x'.repeat(10_000)}\n`)
    const piped = await runCucumber({
      config: WITH_STEPS,
      files: { 'big.csv': `id,text\n${rows.join('')}` },
      feature: `Scenario: One
        Given the data in "big.csv" is loaded as "big"
        Then "big" should have the rows of "big.csv" by "id"`,
    })
    assert.deepEqual([piped.code, piped.stderr], [0, ''], piped.output)
    const command = `'${process.execPath}' '${ROOT}node_modules/.bin/cucumber-js'`
    const shown = await exec('script', ['-qc', command, '/dev/null'], {
      cwd: piped.folder,
      env: { NODE_PATH },
    })
    assert.match(shown.stdout, /Reading big.csv: 5\d%[^]*Comparing the rows: 5\d%[^]*1 passed/)
  },
)
