// The comparisons, counts, filters and placeholders for data that cannot be known in advance.
import { describe } from 'node:test'
import { SENTENCES } from '../../dist/step_definitions/index.js'
import { findings } from '../support/code-cases.mjs'
import { SAMPLE } from '../support/sample.mjs'
import { docString, table } from '../support/step-cases.mjs'

const examples = SENTENCES.flatMap(({ phrasings }) => phrasings.map(({ example }) => example))
const FAILS = /^FAILURE/
const world = `{ ...${SAMPLE.world}, n: 5, text: '5', none: [], mixed: [1, 'a', null], ids: [1, 2, 2], spelt: ['9', '10'],
  rows: [{ id: 1, state: 'ok', price: 5 }, { id: 2, state: 'lost', price: '7' }, { id: 3, price: null }], odd: '(is a uuid)' }`

describe('each example of the vocabulary holds, and its negation fails', () => {
  const negatable = SENTENCES.flatMap(({ phrasings }) =>
    phrasings.filter(({ form }) => form.includes('[not]')),
  )
  findings(SAMPLE, [
    ...examples.map((example) => [example]),
    ...examples
      .filter((one) => / should /.test(one) && one.startsWith('"'))
      .map((one) => [one.replace(' should ', ' should eventually ')]),
    ...negatable
      .filter(({ form }) => !/all of|any of/.test(form))
      .map(({ example }) => [example.replace(' should ', ' should not '), FAILS]),
  ])
})

describe('a wrong type or a missing field fails, negated or not', () => {
  const claims = [
    ...[
      'a uuid',
      'an email address',
      'a url',
      'before now',
      'after now',
      'within 1 day of now',
      'sorted',
    ].map((words) => `"n" should NOT be ${words}`),
    '"text" should NOT be an integer',
    '"nope" should NOT be null',
    '"n" should NOT equal "5" ignoring case',
    '"n" should NOT have no duplicates',
    '"n" should NOT have the same items as [5]',
    '"order.tags" should NOT contain any of []',
    '"mixed" should NOT be sorted',
    '"rows" should NOT be sorted by "prise"',
    '"rows" should NOT have no duplicates by "state"',
    '"text" should NOT conform to the schema in "parts/item.json"',
    `"rows" should NOT contain an item with:${table('field | expected', 'stat | lost')}`,
    `"n" should NOT contain an item with:${table('field | expected', 'id | 1')}`,
    `"user" should NOT equal {"id": (is a uuid)}`,
    `"rows" should NOT contain {"idd": (is a number)}`,
    '"rows[id=9].state" should NOT equal "ok"',
    '"rows[idd=1].state" should NOT equal "ok"',
  ]
  findings(
    { ...SAMPLE, world },
    claims.flatMap((claim) => ['', 'not '].map((not) => [claim.replace('NOT ', not), FAILS])),
  )
})

describe('comparisons', () => {
  findings({ ...SAMPLE, world }, [
    ['"order.state" should be a uuid', /order.state should be a uuid, but is 'paid'$/],
    ['"order.state" should not be an email address'],
    ['"order.email" should not be a url'],
    ['"order.due" should be within 5 days of now', /\(now is 20/],
    ['"order.created" should not be within 2 hours of "2020-01-01"'],
    ['"order.due" should not be before the value of "order.created"'],
    [
      '"order.tags" should contain all of ["a", "gift", "b"]',
      /should contain 'a'/,
      /should contain 'b'/,
    ],
    ['"order.tags" should not contain all of ["a", "gift"]'],
    ['"order.tags" should not contain all of ["new", "gift"]', FAILS],
    ['"order.tags" should not contain any of ["a", "gift"]', /should not contain 'gift'/],
    ['"order.tags" should contain any of ["a", "b"]', /should contain any of/],
    ['"ids" should not contain any of ["1"]', /^DOUBT/],
    [
      '"ids" should have the same items as [2, 1, 1]',
      /should contain another 1/,
      /ids\[\d\] should not exist, but is 2 \(an extra item/,
    ],
    ['"ids" should not have the same items as ["2", 1, 2]', /^DOUBT/],
    ['"ids" should have the same items as [(is a number), 2, 1]'],
    ['"ids" should have no duplicates', /item \[2\] repeats item \[1\]/],
    ['"ids" should be sorted descending', /item \[1\] belongs before item \[0\]/],
    ['"spelt" should be sorted'],
    ['"none" should be sorted', /^DOUBT.*empty/],
    [
      `"order" should have:${table('field | check | expected', 'items | is sorted descending by | price', 'items | has no duplicates | by sku', 'state | equals ignoring case | PAID', 'created | is within | 1 hour of now', 'tags | has the same items as | gift, new', 'id | | (is a uuid)', 'gone | | (optional: is a string)', 'coupon | is null |')}`,
    ],
    ['"order.created" should be within 5 weeks of now', /^ERROR.*unknown unit "weeks"/],
    ['"order.created" should be before "soon"', /^ERROR.*is not a time/],
    ['"n" should be about 0,3', /^ERROR.*0,3 cannot be read as a number/],
  ])
})

describe('counts, filters and memory', () => {
  findings({ ...SAMPLE, world }, [
    ['at least 1 of "order.items[*].price" should be greater than 20'],
    ['exactly 2 of "ids" should equal 2'],
    [
      'at most 1 of "ids[*]" should equal 2',
      /at most 1 of ids\[\*\] should equal 2, but 2 of 3 do \(ids\[1\], ids\[2\]\)/,
    ],
    ['at least 2 of "rows[*].state" should equal "ok"', /1 of 3 does/],
    ['none of "rows[*].state" should equal "gone"'],
    ['none of "rows[*].stat" should equal "lost"', /does not exist/],
    ['none of "nope[*].state" should equal "lost"', /does not exist/],
    ['none of "none[*].state" should equal "lost"'],
    ['none of "rows[*].price" should be greater than 100', /cannot compare null/],
    ['none of "rows[*].price" should equal 7', /^DOUBT/],
    ['none of "rows[*].secret" should exist'],
    ['none of "rows[*].stat" should exist', /^DOUBT.*state/],
    ['none of "nope[*].secret" should exist', FAILS],
    ['none of "ids" should equal the value of "nope"', /nope does not exist/],
    ['at least 2 of "ids" should equal the value of "nope"', /nope does not exist/],
    ['at least 0 of "ids" should equal 1', /^ERROR.*any list/],
    ['"order.items[sku="A1"].quantity" should equal 2'],
    [
      `"order.items[sku='B2'].quantity" should equal 2`,
      /order.items\[1\].quantity should equal 2, but is 1/,
    ],
    ['"rows[id=2].state" should equal "lost"'],
    ['"rows[id=9].state" should exist', /no element of rows has that value/],
    [
      `"rows" should contain an item with:${table('field | expected', 'id | 2', 'state | ok')}`,
      /nearest of 3/,
    ],
    [`"rows" should not contain an item with:${table('field | expected', 'id | 2', 'state | ok')}`],
    [
      '"order" is remembered as "before"\nAnd `this.order.tags.pop()`\nAnd "before.tags" should have length 2',
    ],
    [
      '"nope" is remembered as "n"\nAnd "n" should equal 5',
      /nope does not exist/,
      /n does not exist/,
    ],
    ['"n" is remembered as "attach"', /^ERROR.*plain name/],
    [
      '`this.c = new (class { #n = 1; get n() { return this.#n } up() { this.#n++ } })()`\nAnd "c" is remembered as "d"\nAnd "c" should equal the value of "d"\nAnd `this.c.up()`\nAnd "c" should equal the value of "d"',
      /n: 1.*but is.*n: 2/,
    ],
    [
      '`this.c = [new Map([[1, new Set([new Date(0)])]]), new URL("http://a.test"), Buffer.from("a"), new Uint8Array(1), /a/]`\nAnd "c" is remembered as "d"\nAnd "c" should equal the value of "d"\nAnd `this.c[0].get(1).clear(); this.check.equal(this.d[0].get(1).size, 1)`',
    ],
  ])
})

describe('placeholders', () => {
  const json = (verb, text, path = 'order') => `"${path}" should ${verb}:${docString(text)}`
  const support = `defineComparison('be even', async (n) => { await sleep(1); return n % 2 === 0 })`
  findings({ ...SAMPLE, world, support }, [
    [
      json(
        'match this JSON in any order',
        `{ "id": (is a uuid), "created": (is within 60 seconds of now), "total": (is about 42 within 1%), "gone": (optional: is a string),
      "coupon": (nullable: is a string), "password": (does not exist), "owner": (equals the value of "user.id"), "tags": ["gift", "new"],
      "state": (matches /^(pa|\\))/), "items": (each: {"price": (is even)}) }`,
      ),
    ],
    [
      json(
        'match this JSON',
        '{ "id": "(is a uuid)", "total": (is not even), "nope": (is not null) }',
      ),
      /equal '\(is a uuid\)'/,
      /order.total should not be even, but is 42/,
      /order.nope should not be null, but is missing/,
    ],
    [
      json('equal this JSON', '{ "sku": (is a string), "price": 31 }', 'order.items[0]'),
      /equal 31, but is 30/,
      /order.items\[0\].quantity should not exist, but is 2 \(an extra field/,
    ],
    [json('equal this JSON in any order', '[(is a number), 1, (is even)]', 'ids')],
    [
      json(
        'equal this JSON in any order',
        '[{"sku": "A1", "price": 31}, {"sku": "B2", "price": 12}]',
        'saved',
      ),
      /saved\[1\].price should equal 31, but is 30 \(the nearest to the expected item \[0\]/,
    ],
    [json('not equal this JSON in any order', '[2, 2, 1]', 'ids'), FAILS],
    [json('match this JSON', '{ "owner": (equals the value of "nope") }'), /does not exist/],
    [
      json('match this JSON', '{\n"id": (is a uid) }'),
      /^ERROR.*line 2.*unknown comparison "is a uid"/,
    ],
    [json('match this JSON', '{ "id": (is a uuid }'), /^ERROR.*never closed/],
    [
      `"order.items" should have these rows by "sku":${table('sku | price | gone', 'A1 | (is even) | (does not exist)', 'B2 | (is greater than 20) | (does not exist)')}`,
      /should be greater than 20, but is 12/,
    ],
    [
      `"order.items" should have these rows by "sku":${table('sku | price', 'A1 | (is evn)')}`,
      /^ERROR.*unknown comparison/,
    ],
    [
      `the data in "items.csv" is loaded as "csv"\nAnd "csv" should have these rows by "sku":${table('sku | price', 'A1 | (is a number)', 'B2 | (is an integer)')}`,
    ],
    [`"order" should have:${table('field | expected', 'id | "(is a uuid)"')}`, FAILS],
    [
      `\`this.o = [{ k: 1, v: this.odd }]\`\nAnd "o" should have these rows by "k":${table('k | v', '1 | (is a uuid)')}`,
    ],
  ])
})

describe('schemas', () => {
  const files = {
    ...SAMPLE.files,
    'far.json': '{ "$ref": "https://schemas.invalid/a.json" }',
    'slip.json':
      '{ "type": "object", "requierd": ["x"], "properties": { "a": { "format": "uuuid" } } }',
    'open.json': '{ "title": "Any" }',
    'broken.yaml': 'a: [',
    'new.yaml':
      'openapi: 3.1.0\nx: { type: array, prefixItems: [{ type: [string, "null"] }, { oneOf: [{ type: integer }, { type: boolean }] }] }',
    'parts/id.json':
      '{ "$id": "https://schemas.invalid/id.json", "items": { "$ref": "https://schemas.invalid/item.json" } }',
  }
  const conform = (file, path = 'order') => `"${path}" should conform to the schema in "${file}"`
  findings(
    {
      files,
      world: `{ ...${world}, bad: { total: 0, state: 'x', coupon: 1, items: [{ price: 1.5 }] } }`,
    },
    [
      [
        conform('openapi.yaml#/components/schemas/Order', 'bad'),
        /bad.id should conform .*, but is missing \(must have required/,
        /bad.total should conform .*, but is 0 \(must be > 0/,
        /bad.coupon should conform/,
        /bad.state should conform.*'paid', 'sent'/,
        /bad.items\[0\].sku/,
        /bad.items\[0\].price should conform .*, but is 1.5/,
      ],
      ['"bad" should not conform to the schema in "parts/item.json"'],
      [conform('new.yaml#/x', 'mixed'), /mixed\[0\]/, /mixed\[1\].*oneOf/],
      [conform('parts/id.json', 'bad.items'), /sku/, /price/],
      [conform('slip.json'), /^DOUBT.*requierd/, /^DOUBT.*uuuid/],
      [conform('open.json'), /^DOUBT.*has no rules/],
      [conform('openapi.yaml'), /^ERROR.*not a schema/],
      [conform('openapi.yaml#/components/schemas'), /^ERROR.*not a schema: it has Order, Coupon/],
      [conform('openapi.yaml#/components/schemas/Ordr'), /^ERROR.*no "Ordr".*Order, Coupon/],
      [conform('far.json'), /^ERROR.*never fetched/],
      [conform('gone.json'), /^ERROR.*no file/],
      [conform('broken.yaml'), /^ERROR.*broken YAML/],
    ],
  )
})
