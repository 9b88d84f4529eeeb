// Values that throw, text that only looks like JSON or a date, and patterns in odd places.
import { describe } from 'node:test'
import { findings } from '../support/code-cases.mjs'
import { docString, table } from '../support/step-cases.mjs'

const support = `const { like } = require('cucumber-check')
  class Point { constructor(x) { this.x = x } }
  class Sealed { #n = 1; constructor(x) { this.x = x } get n() { return this.#n } }
  class Touchy { constructor(x) { this.x = x } equals() { throw new Error('no') } }
  const thrower = { get id() { throw new Error('no id') } }`

describe('patterns in instances, and values that throw', () => {
  findings({ support }, [
    ['`check.equal(new Point(1), new Point(like.number))`'],
    ["`check.equal(new Point('1'), new Point(like.number))`", /^FAILURE: .*is a number/],
    ['`check.equal(new Sealed(1), new Sealed(like.number))`', /^FAILURE: .*use like.fields/],
    ['`check.notEqual(new Sealed(1), new Sealed(like.string))`', /^FAILURE: .*use like.fields/],
    ['`check.equal(new Touchy(1), new Touchy(1))`'],
    ['`check.equal(new Touchy(1), new Touchy(2))`', /^FAILURE/],
    ['`check.equal([2 ** 60, 1], like.anyOrder([1, 2 ** 60]))`', /^DOUBT: .*digits/],
    [
      '`const all = Array.from({ length: 50 }, (_, id) => ({ id })); check.equal([thrower, ...all.slice(1)], like.anyOrder(all))`',
      /^FAILURE: .*\[Getter\]/,
    ],
    ["`check.notEqual('{ broken', {})`", /^DOUBT: .*one is text and one an object, which/],
    [
      "`check(() => { throw Object.defineProperty(new Error('odd'), 'name', { get() { throw 1 } }) })`",
      /^FAILURE/,
    ],
  ])
})

describe('secrets in what cannot be read to its end', () => {
  findings({ support, options: { redact: 'token' } }, [
    ['`check.fail(\'cut: "token": { "a": "abcdef"\')`', /^FAILURE: cut: "token": (?!.*abcdef)/],
    [
      "`check.isNone({ token: 'abcdef', odd: new Proxy({}, { ownKeys() { throw 1 } }), map: Object.create(Map.prototype), headers: Object.create(Headers.prototype) })`",
      /^FAILURE: (?![^]*abcdef)/,
    ],
  ])
})

describe('an error that nobody awaited, as the failure that maxFail stops at', () => {
  findings({ options: { maxFail: 1 } }, [
    ["`void checkFunc(async () => { throw new Error('unheard') })()`", /^FAILURE: .*unheard/],
  ])
})

describe('sentences', () => {
  const world = `{ text: '{ broken', price: '19.90', top: Infinity, bottom: -Infinity, day: new Date('2026-03-04'),
    items: [{ sku: 'A', size: { w: 1 }, day: new Date(0) }, { size: { w: 1 }, sku: 'B', day: new Date(1) }],
    twins: [{ a: 1, b: [2] }, { b: [2], a: 1 }], days: [{ day: '03/04/26' }] }`
  const files = {
    'a.json': '{ "$defs": { "A": { "type": "string" } } }',
    'a.csv': 'day\n03/04/26\n',
    'b.csv': 'day\n"03/04/26"\n',
  }
  findings({ world, files }, [
    ['"items" should have no duplicates'],
    ['"twins" should have no duplicates', /^FAILURE/],
    ['"top" should be greater than the value of "price"'],
    ['"price" should be greater than the value of "bottom"'],
    ['"price" should be greater than the value of "top"', /^FAILURE/],
    ['"text.password" should not exist', /^DOUBT/],
    ['"text" should match "/broken/gg"', /^FAILURE/],
    ['"text" should not match "/broken/gg"'],
    ['"day" should be before "03/04/2026"', /^ERROR: .*Write it as YYYY-MM-DD/],
    ['"items[day=03/04/26].sku" should exist', /^ERROR: .*the filter cannot be read/],
    ['"text" should conform to the schema in "a.json#$defs/A"', /^ERROR: .*a slash first/],
    [
      `"items" should have:${table('field | check | expected', '[0].sku | is one of sorted | A')}`,
      /^ERROR: .*unknown/,
    ],
    ['"days" should have the rows of "a.csv" in any order'],
    ['the data in "a.csv" should have the rows of "b.csv" in any order'],
    [`"days" should equal this JSON:${docString('[{ "day": (is a date) }]')}`, /^FAILURE/],
  ])
})
