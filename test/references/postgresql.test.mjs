// PostgreSQL is the reference for database rows. What `pg` returns must equal psql's CSV export and
// a table that a person would write, and one changed value must be found in both.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { after, before, test } from 'node:test'
import { startPostgresql } from '../support/postgresql.mjs'
import { runCucumber } from '../support/project.mjs'
import { table, WITH_STEPS } from '../support/step-cases.mjs'

const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a1'

/** Each column has a type, a value, a slightly different value, and its cell if that is not the value. */
const COLUMNS = [
  ['smallint', '-7', '7'],
  ['integer', '2147483647', '2147483646'],
  ['bigint', '9223372036854775807', '9223372036854775806'],
  ['numeric(20,2)', '99999999999999.98', '99999999999999.99'],
  ['numeric', 'NaN', '0'],
  ['real', '1.125', '1.126'],
  ['double precision', '0.30000000000000004', '0.3'],
  ['double precision', '1e-300', '0'],
  ['double precision', 'NaN', 'Infinity'],
  ['double precision', '-Infinity', 'Infinity'],
  ['money', '$1,234.50', '$1,234.51'],
  ['boolean', 'true', 'false'],
  ['boolean', 'f', 't'],
  ['text', 'Zoë, "Z" 北京', 'Zoe, "Z" 北京'],
  ['text', 'two\nlines', 'two lines', 'two\\nlines'],
  ['varchar(9)', '01011', '1011'],
  ['char(4)', 'ab', 'a', '"ab  "'],
  ['uuid', `${UUID}1`, `${UUID}2`],
  ['inet', '192.0.2.1', '192.0.2.2'],
  ['mood', 'glad', 'sad'],
  ['bytea', '\\x00ff', '\\x00fe'],
  ['date', '2026-11-23', '2026-11-24', '23.11.2026'],
  ['date', '1850-01-01', '1850-01-02'],
  ['date', 'infinity', '-infinity'],
  ['timestamp', '2026-07-01 23:30:00.125', '2026-07-01 23:30:00.126'],
  // New York skips the first of these times, and has the second twice.
  ['timestamp', '2026-03-08 02:30:00', '2026-03-08 01:30:00'],
  ['timestamp', '2026-11-01 01:30:00', '2026-11-01 02:30:00'],
  ['timestamptz', '2026-07-01 23:30:00+02', '2026-07-01 23:30:00+03'],
  ['timestamptz', '1850-01-01 12:00:00Z', '1850-01-01 12:00:01Z'],
  ['time', '10:30:00.123456', '10:30:00.123457'],
  ['timetz', '10:30:00+02', '10:30:00+03'],
  ['interval', '1 year 2 mons 3 days 04:05:06.5', '1 year 2 mons 3 days 04:05:06.6'],
  ['interval', '-1 days +02:00:00', '-1 days -02:00:00'],
  ['interval', '00:00:00', '00:00:00.000001'],
  ['json', '{"a": [1, null]}', '{"a": [1, 0]}'],
  ['jsonb', '[{"b": true}]', '[{"b": false}]'],
  ['jsonb', '{}', '{"a": 1}'],
  ['integer[]', '{1,NULL,3}', '{1,0,3}', '[1, null, 3]'],
  ['integer[]', '{{1,2},{3,4}}', '{1,2,3,4}'],
  ['integer[]', '{}', '{NULL}', '[]'],
  ['numeric[]', '{1.125,2}', '{1125,2}'],
  ['boolean[]', '{t,f}', '{f,t}'],
  ['text[]', '{x,"a, b","","NULL",none}', '{x,"a, b","",NULL,none}'],
  ['date[]', '{2026-11-23}', '{2026-11-24}'],
  ['timestamptz[]', '{"2026-07-01 23:30:00+02"}', '{"2026-07-01 23:30:01+02"}'],
].map(([type, value, changed, cell = value], at) => ({
  name: `c${at}`,
  type,
  value,
  changed,
  cell,
}))

const literal = (text, type) => `$value$${text}$value$::${type}`
/** Row 1 has the values, and row 2 has null in each column. */
const rowsWith = (changedColumn) => {
  const cells = COLUMNS.map(
    (column) =>
      `${literal(column === changedColumn ? column.changed : column.value, column.type)} as ${column.name}`,
  )
  return `select 1 as id, ${cells} union all select 2, ${COLUMNS.map(() => 'null')}`
}
const THESE_ROWS = table(
  ['id', ...COLUMNS.map(({ name }) => name)].join(' | '),
  [1, ...COLUMNS.map(({ cell }) => cell)].join(' | '),
  [2, ...COLUMNS.map(() => '')].join(' | '),
)

let server
before(async () => {
  server = await startPostgresql()
  const views = COLUMNS.map(
    (column) => `create view changed_${column.name} as ${rowsWith(column)};`,
  )
  server.psql(`
    create type mood as enum ('glad', 'sad');
    create table original as ${rowsWith()};
    ${views.join('\n')}
    create table notes as select * from (values (1, ''), (2, null)) as list (id, note);
    create table swapped as select 3 - id as id, note from notes;
    create table stamps as select 1 as id, timestamptz '2026-03-01 09:30:00.123456Z' as at;`)
})
after(() => server?.stop())

/** Runs a scenario for each `[table, steps]`, and returns the failures of each. */
async function failuresOf(cases, zone, timeZone) {
  const run = await runCucumber({
    config: WITH_STEPS,
    env: { TZ: zone, CHECK_TIME_ZONE: timeZone },
    files: {
      'original.csv': server.psql('table original', zone),
      'stamps.csv': server.psql('table stamps', zone),
      // Only \copy writes empty text in quotes.
      'notes.csv': server.psql('\\copy notes to stdout csv header', zone),
    },
    feature: cases
      .map(([name, steps], at) => `Scenario: ${at}\nGiven the table ${name}\n${steps}\n`)
      .join(''),
    support: `
      const { Client } = require(${JSON.stringify(createRequire(import.meta.url).resolve('pg'))})
      const client = new Client({ connectionString: '${server.url}', options: '-c timezone=${zone}' })
      BeforeAll(() => client.connect())
      AfterAll(() => client.end())
      Given('the table {word}', async function (name) {
        this.rows = (await client.query('table ' + name)).rows
      })`,
  })
  assert.equal(run.scenarios.length, cases.length, run.output)
  return run.scenarios.map(({ failures, status, steps }) => {
    const said = steps.map(({ message }) => message).join('\n')
    assert.equal(status, failures.length > 0 ? 'failed' : 'passed', said)
    return failures
  })
}

const bothWays = (pairing) =>
  `Then "rows" should have the rows of "original.csv" ${pairing}\n` +
  `And "rows" should have these rows ${pairing}:${THESE_ROWS}`
const withRule = (file, rule) =>
  `Then "rows" should have the rows of "${file}" by "id", comparing:${table('column | rule', rule)}`
const DATE_COLUMN = COLUMNS.find(({ type }) => type === 'date').name

for (const [zone, timeZone] of [
  ['UTC', 'UTC'],
  ['Asia/Tokyo', 'local'],
  ['America/New_York', 'America/New_York'],
]) {
  test(`in ${zone}, the rows of pg equal psql's export and a table, and a change is found`, async () => {
    const equalCases = [
      ['original', bothWays('by "id"')],
      ['original', bothWays('in any order')],
      ['original', bothWays(`by "${DATE_COLUMN}"`)],
      ['notes', withRule('notes.csv', 'note | null is not empty')],
      ['stamps', withRule('stamps.csv', 'at | within 1 millisecond')],
    ]
    const cases = [
      ...equalCases,
      ['swapped', withRule('notes.csv', 'note | null is not empty')],
      ['stamps', 'Then "rows" should have the rows of "stamps.csv" by "id"'],
      ...COLUMNS.map(({ name }) => [`changed_${name}`, bothWays('by "id"')]),
    ]
    const results = await failuresOf(cases, zone, timeZone)
    assert.deepEqual(results.splice(0, equalCases.length).flat(), [])
    const [swapped, stamps, ...changed] = results
    assert.equal(swapped.length, 2)
    assert.match(stamps[0], /a Date holds only milliseconds/)
    COLUMNS.forEach(({ name, type }, at) => {
      const columns = changed[at].map((message) => /\bc\d+\b/.exec(message)?.[0])
      assert.deepEqual(columns, [name, name], `${type}: ${changed[at].join('\n')}`)
    })
  })
}

test('without the option, each failure about a date in Tokyo points to timeZone', async () => {
  const [failures] = await failuresOf([['original', bothWays('by "id"')]], 'Asia/Tokyo', 'UTC')
  const aboutDates = failures.filter((message) => message.startsWith(`${DATE_COLUMN} `))
  assert.equal(aboutDates.length, 2, failures.join('\n'))
  for (const message of aboutDates) assert.match(message, /set the option timeZone to "local"/)
})
