import { findings } from '../support/code-cases.mjs'
import { docString } from '../support/step-cases.mjs'

const world = `{
  order: { id: 7, etag: 'x', items: [{ sku: 'A', at: 1 }, { sku: 'B', at: 2 }] },
  headers: { 'x-id': 1, 'a and b': 2, 'x.y': 3, type: 'json' },
  text: '{ "id": 7, "etag": "x" }',
}`
const support = `require('cucumber-check').softThen('the order {expectation}', function () {
  return this.order
})`
const step = (words, json) => `${words}:${docString(json)}`
const order = (words, json) => step(`"order" should ${words}`, json)
const ITEMS = '"items": [{ "sku": "A", "at": 8 }, { "sku": "B" }]'
const SWAPPED = '"items": [{ "sku": "B", "at": 8 }, { "sku": "A", "at": 9 }]'
const BOTH = 'ignoring "etag" and "items[*].at"'

findings({ world, support }, [
  [order(`equal this JSON ${BOTH}`, `{ "id": 7, ${ITEMS} }`)],
  [order(`eventually equal this JSON, ${BOTH}`, `{ "id": 7, ${ITEMS} }`)],
  [step(`the order should equal this JSON ${BOTH}`, `{ "id": 7, ${ITEMS} }`)],
  [order(`equal this JSON in any order, ${BOTH}`, `{ "id": 7, ${SWAPPED} }`)],
  [order(`match this JSON in any order ignoring 'at'`, `{ ${SWAPPED} }`)],
  [order('match this JSON ignoring "at"', '{ "items": (each: { "sku": (exists), "at": 0 }) }')],
  [step('"text" should equal this JSON ignoring "etag"', '{ "id": 7 }')],
  [
    step(
      '"headers" should equal this JSON ignoring "x-id", "a and b", and "["x.y"]"',
      '{ "type": "json" }',
    ),
  ],
  [
    order(`equal this JSON ${BOTH}`, `{ "id": 8, ${ITEMS} }`),
    /^FAILURE: order.id should equal 8, but is 7$/,
  ],
  [
    order('equal this JSON ignoring "etag" and "items[0].at"', `{ "id": 7, ${ITEMS} }`),
    /^FAILURE: order.items\[1\].at should not exist/,
  ],

  [order(`not equal this JSON ${BOTH}`, `{ "id": 8, ${ITEMS} }`)],
  [order(`not equal this JSON ${BOTH}`, `{ "id": 7, "more": 1, ${ITEMS} }`)],
  [order(`not equal this JSON ${BOTH}`, `{ "id": 7, ${ITEMS} }`), /^FAILURE.*not equal.*ignoring/],
  [
    order(`not equal this JSON in any order, ${BOTH}`, `{ "id": 7, ${SWAPPED} }`),
    /^FAILURE.*not equal this JSON in any order/,
  ],
  [order(`not equal this JSON ${BOTH}`, `{ "id": "7", ${ITEMS} }`), /^DOUBT/],
  [
    order('not equal this JSON ignoring "etga" and "at"', `{ "id": 7, "etag": "y", ${ITEMS} }`),
    /^DOUBT.*neither has the ignored "etga"/s,
  ],

  ...[
    ['', '(contains { "sku": "A", "at": 8 })'],
    ['', '(each: equals { "sku": "A", "at": 8 })'],
    ['', '(optional: contains { "sku": "A", "etag": 8 })'],
    [' in any order,', '[(equals { "sku": "B", "at": 8 }), { "sku": "A" }]'],
  ].map(([words, items]) => [
    order(`not equal this JSON${words} ${BOTH}`, `{ "id": 7, "items": ${items} }`),
    /^DOUBT.*only a placeholder differs/s,
  ]),
  [
    order(
      'not equal this JSON ignoring "etag"',
      '{ "id": 7, "items": (contains { "sku": "A", "at": 1, "etag": 8 }) }',
    ),
    /^DOUBT.*only a placeholder differs/s,
  ],
  [order(`not equal this JSON ${BOTH}`, '{ "id": 8, "items": (contains { "sku": "A" }) }')],
  [order(`not equal this JSON ${BOTH}`, `{ "id": (is at least 8), ${ITEMS} }`)],
  [order(`not equal this JSON ${BOTH}`, '{ "id": 7, "items": (each: { "sku": "A" }) }')],
  [order('not equal this JSON ignoring "etag"', '{ "id": 7, "items": (is empty) }')],

  [order('match this JSON ignoring "id"', '{ "id": 8 }'), /^DOUBT.*every field is ignored/s],
  [
    order('match this JSON ignoring "at"', '{ "items": (each: { "at": 0 }) }'),
    /^DOUBT.*every field is ignored/s,
  ],
  [
    order('equal this JSON ignoring "id", "etag" and "items"', '{}'),
    /^DOUBT.*every field is ignored/s,
  ],
  [order('equal this JSON ignoring "items[sku="A"].at"', '{}'), /^ERROR.*cannot ignore.*filter/s],
  [order('equal this JSON ignoring "items.*.at"', '{}'), /^ERROR.*users\[\*\]\.name/s],
  [order('equal this JSON ignoring ""', '{}'), /^ERROR.*is broken/s],
])
