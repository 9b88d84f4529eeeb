// These tests need no database. test/references/postgresql.test.mjs compares with a real one.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { describe, test } from 'node:test'
import ExcelJS from 'exceljs'
import fc from 'fast-check'
import { DateTime } from 'luxon'
import { readArray } from '../../dist/src/data/cells/read-postgres.js'
import { fromClockTime, toClockTime } from '../../dist/src/data/cells/time-zone.js'
import { createChecker } from '../../dist/src/index.js'
import { findings } from '../support/code-cases.mjs'
import { table } from '../support/step-cases.mjs'

const { types } = createRequire(import.meta.url)('pg')
const lines = (...rows) => rows.map((row) => JSON.stringify(row)).join('\n')

/** Each case is a cell of one file, a cell of another, a rule, and the failure if there is one. */
const CELLS = [
  ['99999999999999.98', '99999999999999.99', 'within 0', /not within 0/],
  ['"1,234,567,890,123,456.78"', '1234567890123456.79', 'as number', /456.79, but is .*456.78$/],
  ['2026-03-01 10:00:00.0000001', '2026-03-01T10:00:00.0000002', 'ignoring case', /should equal/],
  ['010.50', '10.5', 'as number'],
  ['12.51%', '12.50%', 'within 0.01'],
  ['12.52%', '12.50%', 'within 0.01', /not within 0.01/],
  ['0.1251', '12.5 %', 'within 0.01'],
  ['$12', '12%', 'within 1', /the rule needs two numbers of the same kind/],
  ['soon', '2026-03-01', 'within 1 day', /the rule needs two times/],
  ['10:30:04.5', '10:30', 'within 5 seconds'],
  ['10:30:05.001', '10:30', 'within 5 seconds', /not within 5 s/],
  ['', '0', 'within 1', /should equal '0', but is ''$/],
  ['""', '', 'ignoring case'],
  ['""', '', 'null is not empty', /should equal null, but is ''/],
  ['""', '""', 'null is not empty'],
  ['t', 'TRUE', 'null is not empty'],
  ['F', 'false', 'null is not empty', /should equal 'false'/],
  ['"{1,2}"', '"[1, 2]"', 'null is not empty'],
  ['"{1,2}"', '"[1, 3]"', 'null is not empty', /should equal/],
  ['"{1,2}"', '[1', 'null is not empty', /should equal/],
]
const meta = (at, n = 1) => ({ id: 1, m: { at, n, items: [{ price: n }] } })
const workbook = new ExcelJS.Workbook()
workbook.addWorksheet('Times').addRows([
  ['id', 'at'],
  [1, new Date('2026-03-08T03:30Z')],
])
const files = {
  'times.xlsx': Buffer.from(await workbook.xlsx.writeBuffer()),
  'times.jsonl': lines({ id: 1, at: '2026-03-08T07:30:00Z' }),
  ...Object.fromEntries(
    CELLS.flatMap(([actual, expected], at) => [
      [`a${at}.csv`, `id,v\n1,${actual}\n`],
      [`e${at}.csv`, `id,v\n1,${expected}\n`],
    ]),
  ),
  'null.jsonl': lines({ id: 1, v: null }),
  'none.csv': 'id,v\n1,none\n',
  'null.csv': 'id,v\n1,NULL\n',
  'early.jsonl': lines(meta('2026-03-01T10:00:00Z')),
  'late.jsonl': lines(meta('2026-03-01T10:00:03Z')),
  'other.jsonl': lines(meta('2026-03-01T10:00:03Z', 2)),
  'never.jsonl': lines(meta(undefined)),
  'meta.csv': 'id,m\n1,"{""at"":1,""n"":1}"\n',
  'meta-2.csv': 'id,M\n1,"{""n"":1,""at"":2}"\n',
  'dotted.csv': 'day,n\n23.11.2026,1\n24.11.2026,2\n03/04/26,3\n',
  'iso.csv': 'day,n\n2026-11-24,2\n2026-11-23,5\n03/04/26,3\n',
  'days.csv': 'day,n\n2026-11-24,2\n2026-11-23,5\n',
  'more-days.csv': 'day,n\n2026-11-24,2\n2026-11-25,5\n',
  'blank.csv': 'id,v\n1,x\n2,""\n3,\n',
  'blank.jsonl': lines({ id: 1, v: 'x' }, { id: 2, v: null }, { id: 3, v: '' }),
  'objects.csv': 'id,v\n1,{}\n2,"{""a"":1}"\n',
  'lists.jsonl': lines({ id: 1, v: [] }, { id: 2, v: { a: 1 } }),
  'skipped.csv': 'id,at\n1,2026-03-08 02:30\n',
  'after.csv': 'id,at\n1,2026-03-08 03:30\n',
  'zoned.csv': 'id,at\n1,2026-03-08T07:30Z\n',
}
const compared = (actual, expected, rest = 'by "id"') =>
  `the data in "${actual}" should have the rows of "${expected}" ${rest}`
const ruled = (actual, expected, ...rules) =>
  compared(actual, expected, `by "id", comparing:${table('column | rule', ...rules)}`)
const these = (path, ...rows) => `"${path}" should have these rows in any order:${table(...rows)}`

describe('rules and keys, on a machine in Tokyo', () => {
  findings(
    {
      files,
      env: { TZ: 'Asia/Tokyo' },
      world: `{
        accounts: [{ balance: '10.50', 'fee (ignored)': 2, tags: ['a'] }],
        days: [{ day: new Date(2026, 10, 23), n: 1 }],
      }`,
    },
    [
      ...CELLS.map(([, , rule, ...found], at) => [
        ruled(`a${at}.csv`, `e${at}.csv`, `v | ${rule}`),
        ...found,
      ]),
      [ruled('early.jsonl', 'late.jsonl', 'm.at | ignored')],
      [ruled('never.jsonl', 'late.jsonl', 'm.at | ignored')],
      [ruled('early.jsonl', 'late.jsonl', 'm.at | within 5 seconds')],
      [ruled('early.jsonl', 'late.jsonl', 'm.at | within 1 second'), /m.at: not within 1 s/],
      [ruled('late.jsonl', 'other.jsonl', 'm.n | within 1', 'm.items.price | within 1')],
      [ruled('early.jsonl', 'other.jsonl', 'm.at | ignored'), /^FAILURE: m/],
      [ruled('meta-2.csv', 'meta.csv', 'm.at | within 1')],
      [ruled('early.jsonl', 'meta.csv', 'm.items.price | ignored'), /^FAILURE: m/],
      [ruled('early.jsonl', 'late.jsonl', 'm.ta | ignored'), /^ERROR.*a rule for "m.ta"/],
      [ruled('early.jsonl', 'late.jsonl', 'm.at | named "id"'), /^ERROR.*only for a whole column/],
      [
        ruled('blank.jsonl', 'blank.csv', 'v | null is not empty'),
        /'', but is null/,
        /null, but is ''/,
      ],
      [compared('null.jsonl', 'null.csv')],
      [compared('null.jsonl', 'none.csv'), /^DOUBT: "none" in the column v was taken for null/],
      [compared('none.csv', 'null.jsonl', 'in any order'), /^DOUBT.*taken for null/],
      [compared('null.jsonl', 'none.csv', 'by "v"'), /^DOUBT.*taken for null/],
      [ruled('null.jsonl', 'null.csv', 'v | null is not empty'), /equal 'NULL', but is null/],
      [ruled('none.csv', 'null.jsonl', 'v | null is not empty'), /equal null, but is 'none'/],
      [compared('lists.jsonl', 'objects.csv'), /should equal \{\}, but is \[\]/],
      [compared('dotted.csv', 'iso.csv', 'by "day"'), /^FAILURE: n in row \(day='2026-11-23'\)/],
      [compared('iso.csv', 'dotted.csv', 'by "day"'), /^FAILURE: n in row \(day='23.11.2026'\)/],
      [compared('days.csv', 'more-days.csv', 'by "day"'), /2026-11-25.*missing/, /2026-11-23/],
      [these('accounts', 'Balance (within 0.01) | tags (ignored)', '10.51 | x')],
      [these('accounts', 'sum (as number, named "balance") | tags', '10.5 | {a}')],
      [these('accounts', 'fee (ignored)', '3'), /missing/, /should not have/],
      [
        these('accounts', 'balance (within reason)', '1'),
        /^ERROR.*the header "balance \(within reason\)"/,
      ],
      [
        `"accounts" should have these rows in this order:${table('tags (ignoring case)', '{A}')}`,
        /the rule needs two texts/,
      ],
      [these('days', 'day', '2026-11-23'), /set the option timeZone to "local"/, /should not have/],
      [
        `"days" should have these rows by "day":${table('day', '2026-11-23')}`,
        /timeZone to "local"/,
        /should not have/,
      ],
      [`"days[0]" should have:${table('day | n', '2026-11-23 | 1')}`, /timeZone to "local"/],
    ],
  )
})

describe('the option timeZone', () => {
  findings(
    {
      files,
      env: { TZ: 'Asia/Tokyo', CHECK_TIME_ZONE: 'America/New_York' },
      world: `{ at: new Date('2026-07-01T04:00Z'), late: new Date('2026-07-01T13:00Z'), text: '2026-07-01 09:00' }`,
    },
    [
      ['"at" should equal "2026-07-01"'],
      ['"at" should equal "2026-07-01T04:00Z"'],
      [
        '"late" should equal "2026-07-01"',
        /check the option timeZone, which is "America\/New_York"/,
      ],
      ['"text" should be before "2026-07-01 08:00"', /should be before/],
      [compared('after.csv', 'zoned.csv')],
      [compared('times.xlsx', 'zoned.csv')],
      [compared('after.csv', 'times.xlsx', 'by "at"')],
      [compared('times.jsonl', 'times.xlsx', 'by "at"')],
      [compared('times.jsonl', 'times.xlsx', 'in any order')],
      [compared('after.csv', 'skipped.csv'), /should equal '2026-03-08 02:30'/],
    ],
  )

  test('belongs to a checker of its own, and a wrong name is refused', () => {
    const check = createChecker({ timeZone: 'Asia/Tokyo' })
    const rows = [{ day: new Date('2026-11-22T15:00Z') }]
    check.table(rows, [['day'], ['2026-11-23']])
    check.rows(rows, [{ day: '2026-11-23' }], { order: 'same', columns: { day: { ms: 0 } } })
    check.assertAll()
    assert.throws(
      () => createChecker({ timeZone: 'Tokyo' }),
      /timeZone must be UTC, local or an IANA/,
    )
  })

  test('agrees with Luxon', () => {
    const zones = fc.constantFrom(
      'America/New_York',
      'Australia/Lord_Howe',
      'Asia/Kathmandu',
      'local',
    )
    const property = fc.property(zones, fc.integer({ min: 0, max: 2e6 }), (zone, step) => {
      const time = step * 900_000
      const clockTime = time + DateTime.fromMillis(time, { zone }).offset * 60_000
      assert.equal(toClockTime(time, zone), clockTime)
      assert.equal(toClockTime(fromClockTime(clockTime, zone), zone), clockTime)
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
  })
})

describe('check.table', () => {
  const passes = (value, ...rest) => createChecker().table(value, ...rest)
  const cell = (value, text) => passes([{ v: value }], [['v'], [text]])

  test('takes rules in the header of a list, of plain values and of one record', () => {
    for (const [value, options] of [
      [[{ n: '1.5' }]],
      [['1.5'], { header: 'row' }],
      [{ n: '1.5' }],
    ]) {
      assert.equal(passes(value, [['n (within 0.1)'], ['1.6']], options), true)
      assert.equal(passes(value, [['n (within 0.1)'], ['1.7']], options), false)
    }
  })

  test("reads psql's notation", () => {
    const interval = types.getTypeParser(types.builtins.INTERVAL)
    for (const [value, right, wrong] of [
      [NaN, 'NaN', 'Infinity'],
      [-Infinity, '-infinity', 'infinity'],
      [Buffer.from([1, 255]), '\\x01ff', '\\x01f'],
      [[[1.125], [null]], '{{1.125},{NULL}}', '{{1.125},{""}}'],
      [[], '[]', '{}'],
      [new Date('2026-03-01T10:00:00.123Z'), '2026-03-01 10:00:00.123', '2026-03-01 10:00:00.1234'],
      [interval('-1 mons +2 days 00:00:01.5'), '-1 mons +2 days 00:00:01.5', '-1 mons'],
    ]) {
      assert.deepEqual([cell(value, right), cell(value, wrong)], [true, false], right)
    }
  })

  test('reads an array as pg does', () => {
    const parse = types.getTypeParser(1009)
    const quote = (item) => (item === null ? 'NULL' : `"${item.replace(/["\\]/g, '\\$&')}"`)
    const item = fc.option(fc.string({ unit: fc.constantFrom(...'a ,{}"\\') }))
    const property = fc.property(fc.array(item), (items) => {
      const text = `{${items.map(quote)}}`
      assert.deepEqual(readArray(text), parse(text))
      assert.equal(readArray(`${text}x`), undefined)
    })
    fc.assert(property, { seed: 1 })
  })
})
