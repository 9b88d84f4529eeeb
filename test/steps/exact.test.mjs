// Tolerances and times count every digit, and an order of texts is not taken on trust.
import { describe } from 'node:test'
import { findings } from '../support/code-cases.mjs'
import { docString, table } from '../support/step-cases.mjs'

const FAILS = /^FAILURE/
/** Each case has `NOT` where its negation has `not`. One of the two passes, and the other fails. */
const holds = (step) => [[step.replace('NOT ', '')], [step.replace('NOT', 'not'), FAILS]]
const fails = (step, pattern) => [[step.replace('NOT ', ''), pattern], [step.replace('NOT', 'not')]]
const row = (cells) => `"it" should have:${table('field | check | expected', cells)}`

describe('be about', () => {
  const world = `{ it: { n: 1.01, big: 99999999999999.98, list: [1.01, 99999999999999.98], tiny: 1e-13,
    price: { net: 100.07, unit: 'EUR' }, id: 9007199254740993n, endless: Infinity, text: '1' } }`
  findings({ world }, [
    ...holds('"it.n" should NOT be about 1 within 0.01'),
    ...holds('"it.n" should NOT be about 1 within 1%'),
    ...holds('"it.n" should NOT be about 1.010001'),
    ...holds('"it.price" should NOT be about {"net": 100, "unit": "EUR"} within 0.07%'),
    ...holds('"it.id" should NOT be about 9007199254740992 within 1'),
    ...fails('"it.id" should NOT be about 9007199254740992 within 0.5', /9007199254740993/),
    ...fails('"it.n" should NOT be about 1 within 0.00999999999999999999', /0\.009{18}/),
    ...fails('"it.big" should NOT be about 99999999999999.99 within 0', /9{14}\.99/),
    ...fails('"it.list" should NOT be about [1.01, 99999999999999.99] within 0', /9{14}\.99/),
    ...fails('"it.tiny" should NOT be about 2e-13 within 1%', /1e-13/),
    ...fails('"it.endless" should NOT be about 1 within 1%', /Infinity/),
    ['"it.text" should not be about 1.00000000000000000001', /needs numbers, not a string and a n/],
    [row('n | is about | 1 within 0.01')],
    [row('big | is about | 99,999,999,999,999.99 within 0'), /999\.99 within 0, but is 9{14}\.98/],
    [row('list | is about | [1.01, 99999999999999.99] within 0'), /9{14}\.99/],
    [row('big | equals | 99999999999999.99'), /more digits than a number can hold/],
    [`"it" should match this JSON:${docString('{ "n": (is about 1 within 0.01) }')}`],
    [row('big | | (is about 99999999999999.99 within 0)'), /9{14}\.99/],
    ['`this.check.almostEqual(1.01, 1, { abs: 0.01 })`', /1\.01 == 1 ± 0\.01/],
  ])
})

describe('times', () => {
  const at = (fraction) => `"2026-03-03T09:30:00.${fraction}Z"`
  const world = `{ it: { fine: ${at('000900')}, date: new Date(${at('000')}), times: [${at('0000002')}, ${at('0000001')}],
    soon: new Date(Date.now() + 30 * 864e5).toUTCString(), header: 'Tue, 03 Mar 2026 09:30:00 GMT',
    headers: ['Sun Nov  6 08:49:37 1994', 'Monday, 07-Nov-94 08:49:37 GMT', 'Fri, 11 Nov 1994 08:49:37 GMT'] } }`
  findings({ world }, [
    ...fails(`"it.fine" should NOT be at most ${at('000100')}`, /00\.0001.*00\.0009/),
    ...fails(`"it.fine" should NOT be between ${at('0')} and ${at('000899999999')}`, /0008999/),
    ...holds(`"it.fine" should NOT be before ${at('000900000001')}`),
    ...holds(`"it.fine" should NOT be within 0.8 ms of ${at('0001')}`),
    ...fails(`"it.fine" should NOT be within 0.8 ms of ${at('000099999')}`, /000099999/),
    ...fails(`"it.date" should NOT equal ${at('000000001')}`, /00\.000000001Z/),
    ...holds(`"it.date" should NOT equal ${at('000000000')}`),
    ...fails('"it.times" should NOT be sorted', /item \[1\] belongs before item \[0\]/),
    ...holds('"it.times" should NOT be sorted descending ignoring case'),
    ...holds('"it.headers" should NOT be sorted'),
    ...holds(`"it.header" should NOT be before ${at('000001')}`),
    ...holds('"it.date" should NOT equal "Tue Mar  3 09:30:00 2026"'),
    ...holds('"it.soon" should NOT be within 1 hour of now + 30 days'),
    ...holds('"it.soon" should NOT be after now-1 hour'),
    ...fails('"it.soon" should NOT be before now + 29 days', /now \+ 29 days is \d{4}-/),
    ['"it.header" should be at least "Friday"', /that is not a date/],
    [row('soon | is before | now + 31 days')],
    [row('soon | | (is after now + 31 days)'), /now \+ 31 days/],
    ['"it.soon" should be before now + 1 month', /^ERROR.*unknown unit "month"/s],
    ['"it.soon" should be before now + 999999999999 days', /^ERROR.*too far from now/s],
    [row('soon | is before | now + 1 day or so'), /^ERROR.*not a length of time/s],
  ])
})

describe('order', () => {
  const world = `{ it: { days: ['05/01/2027', '15/01/2026'], january: ['05/01/2026', '15/01/2026'], sizes: ['900 MB', '2 GB'],
    names: ['adam', 'Adam', 'adam', 'Émile', 'Öz', 'Zoe'], users: [{ name: 'Zoe' }, { name: 'adam' }], ids: [1, 2] } }`
  findings({ world }, [
    ['"it.days" should be sorted', /^DOUBT.*ordered as text, and not as times/],
    ['"it.days" should not be sorted descending', /^DOUBT.*ordered as text, and not as times/],
    ['"it.sizes" should not be sorted', /^DOUBT.*ordered as text, and not as numbers/],
    ['`this.check.less(...this.it.days)`', /^DOUBT.*ordered as text, and not as times/],
    ...holds('"it.january" should NOT be sorted'),
    ...holds('"it.names" should NOT be sorted alphabetically'),
    ...holds('"it.users" should NOT be sorted alphabetically descending by "name"'),
    ...fails('"it.users" should NOT be sorted alphabetically by "name"', /item \[1\] belongs/),
    ['"it.ids" should not be sorted alphabetically', /needs text, not a number/],
    [row('names | is sorted alphabetically |')],
    [row('users | is sorted alphabetically by | name'), /item \[1\] belongs/],
  ])
})

describe('rows', () => {
  const pairs = {
    cents: ['99999999999999.98', '99999999999999.99'],
    marks: ['"1,234,567,890,123,456.78"', '1234567890123456.79'],
    same: ['"1,234,567,890,123,456.78"', '1234567890123456.780'],
    times: ['2026-03-03T09:30:00.0000001Z', '2026-03-03 09:30:00.0000002'],
  }
  const files = Object.fromEntries(
    Object.entries(pairs).flatMap(([name, cells]) =>
      cells.map((cell, side) => [`${name}${side}.csv`, `id,v\n1,${cell}\n`]),
    ),
  )
  const compare = (name, rule) =>
    `the data in "${name}0.csv" should have the rows of "${name}1.csv" by "id"` +
    (rule ? `, comparing:${table('column | rule', `v | ${rule}`)}` : '')
  findings({ files }, [
    [compare('cents', 'within 0'), /\.99.*\.98.*not within 0/],
    [compare('cents', 'within 0.01')],
    [compare('marks'), /456\.79.*456\.78/],
    [compare('marks', 'within 0.009'), /456\.79.*456\.78.*not within 0\.009/],
    [compare('same')],
    [compare('same', 'within 0')],
    [compare('times'), /0000002.*0000001/],
    [compare('times', 'within 0 seconds'), /0000002.*0000001.*not within 0 s/],
    [compare('times', 'within 0.0001 ms')],
    [
      '`this.check.rows([{ id: 1, v: 1.01 }], [{ id: 1, v: 1 }], { key: "id", columns: { v: { rel: 0.01 } } })`',
    ],
  ])
})

describe('keys and secrets with many digits', () => {
  const world = `{ log: [{ at: new Date('2026-03-03T09:30Z') }], it: { pin: 1, born: new Date(0) } }`
  findings({ world, options: { redact: ['pin', 'born'] } }, [
    [`"log" should have these rows by "at":${table('at', '2026-03-03T09:30:00.0000000Z')}`],
    [
      `"log" should have these rows by "at":${table('at', '2026-03-03T09:30:00.0000001Z')}`,
      /00\.0000001Z\), but it is missing/,
      /should not have the row/,
    ],
    ['"it.pin" should be about 99999999999999.99 within 0', /^FAILURE(?!.*9999)/s],
    ['"it.born" should equal "1999-03-03T09:30:00.0000001Z"', /^FAILURE(?!.*1999)/s],
  ])
})
