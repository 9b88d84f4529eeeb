import { describe } from 'node:test'
import { findings } from '../support/code-cases.mjs'
import { docString, table } from '../support/step-cases.mjs'

const support = `
  const Decimal = require('decimal.js'), { DateTime } = require('luxon'), { ObjectId } = require('bson')
  const amounts = new WeakMap()
  class Money { #cents; constructor(c) { this.#cents = c } get cents() { return this.#cents } get negated() { return new Money(-this.#cents) } }
  class Text { #t; constructor(t) { this.#t = t } toString() { return '€' + this.#t } }
  class Json { #t; constructor(t) { this.#t = t } toJSON() { return { t: this.#t } } }
  class Bag { #t; constructor(...t) { this.#t = t } *[Symbol.iterator]() { yield* this.#t } }
  class Own { #t; constructor(t) { this.#t = t } equals(o) { return this.#t === o.#t } }
  class Mute { #t; constructor(t) { this.#t = t } }
  class Weak { constructor(t) { amounts.set(this, t) } }
  class Unlisted { constructor(t) { Object.defineProperty(this, 't', { value: t }) } }
  class Lax { constructor(n) { this.n = n } equals() { return true } }
  class Lazy { n = 1; get twice() { return (this.cache ??= 2 * this.n) } get now() { return Math.random() } }
  class Empty {}
  class Line { #n; constructor(id, n) { this.id = id; this.#n = n } get n() { return this.#n } }
  class Base { get password() { return 'x' } }
  const one = new Money(1), loop = (m) => { const s = new Set([m, {}]); return s.add(s) }
  const div = (html) => require('jsdom').JSDOM.fragment(html).firstChild
  let Model
  const model = (values) => (Model ??= new (require('sequelize').Sequelize)({ dialect: 'postgres', dialectModule: {} }).define('m', { name: 'text' })).build(values)
  const day = (text) => import('temporal-polyfill').then(({ Temporal }) => Temporal.PlainDate.from(text))
  setDefaultTimeout(60000)`

const FAILS = /^FAILURE/
const equal = (a, b, ...found) => [`\`check.equal(${a}, ${b})\``, ...found]
const both = (make, a, b, shown = FAILS) => [
  equal(make(a), make(a)),
  equal(make(a), make(b), shown),
  [`\`check.notEqual(${make(a)}, ${make(b)})\``],
]
const neither = (a, b) => [
  equal(a, b, /cannot be compared/),
  [`\`check.notEqual(${a}, ${b})\``, /cannot be compared/],
]

describe('state that Node cannot see', () => {
  findings({ support }, [
    ...both(
      (n) => `new Money(${n})`,
      1,
      2,
      /Money \{ cents: 1.*== Money \{ cents: 2.*\n- cents: 2\n\+ cents: 1$/,
    ),
    ...both((n) => `new Text(${n})`, 1, 2, /Text '€1' == Text '€2'/),
    ...both((n) => `new Json(${n})`, 1, 2, /- toJSON\(\).t: 2/),
    ...both((n) => `new Bag(0, ${n})`, 1, 2, /- \[1\]: 2/),
    ...both((n) => `new Own(${n})`, 1, 2, /their own equals\(\) says/),
    ...both((n) => `new Unlisted(${n})`, 1, 2, /- t: 2/),
    ...both((n) => `new Lax(${n})`, 1, 2),
    ...both((n) => `{ a: [{ b: new Money(${n}) }] }`, 1, 2, /- a\[0\].b.cents: 2/),
    ...both((n) => `new Set([new Money(0), new Money(${n})])`, 1, 2),
    ...both((n) => `new Map([[new Money(${n}), 1]])`, 1, 2),
    ...both((n) => `new Map([[new Money(0), 0], [new Money(1), new Money(${n})]])`, 1, 2),
    ...both((n) => `new Map([['a', new Money(${n})]])`, 1, 2),
    ...both((n) => `({ [Symbol.for('s')]: new Money(${n}) })`, 1, 2),
    ...both((n) => `Object.assign([0], { total: new Money(${n}) })`, 1, 2, /- total.cents: 2/),
    ...both((n) => `Object.assign([, 0], { total: new Money(${n}) })`, 1, 2),
    ...both((n) => `Object.assign([0], { [Symbol.for('s')]: new Money(${n}) })`, 1, 2),
    ...both((n) => `[undefined, new Money(${n})]`, 1, 2, /- \[1\].cents: 2/),
    ...both((n) => `new Error('a', { cause: new Money(${n}) })`, 1, 2, /- cause.cents: 2/),
    ...both((n) => `new AggregateError([${n}], 'a')`, 1, 2, /errors: \[ 1 \][^]*- errors\[0\]: 2/),
    ...both((tag) => `new Intl.Locale('${tag}')`, 'nl', 'de', /'nl' == Locale 'de'/),
    ...both((n) => `new Decimal('${n}')`, '0.1', '0.2'),
    ...both((text) => `DateTime.fromISO('${text}')`, '2026-03-04', '2026-03-05'),
    ...both((n) => `new ObjectId('${n}'.repeat(24))`, 1, 2),
    ...both((text) => `await day('${text}')`, '2026-03-04', '2026-03-05'),
    ...both((text) => `div('<p>${text}</p>')`, 'a', 'b', /outerHTML: '<p>b/),
    ...both((name) => `model({ id: 1, name: '${name}' })`, 'a', 'b'),
    ...neither('new Mute(1)', 'new Mute(2)'),
    ...neither('[new Weak(1)]', '[new Weak(2)]'),
    ...neither('new Set([new Mute(1), {}])', 'new Set([new Mute(2), {}])'),
    ...neither('[1].values()', '[2].values()'),
    equal('[one, one]', '[new Money(1), new Money(2)]', FAILS),
    equal('loop(new Money(1))', 'loop(new Money(2))', FAILS),
    equal('loop(new Money(1))', 'loop(new Money(1))'),
    equal('new Empty()', 'new Empty()'),
    ['`const a = new Lazy(); check.equal(a, new Lazy()); check.equal(a, new Lazy())`'],
    ['`check.isIn(new Money(1), [new Money(2)])`', FAILS],
    ['`check.almostEqual({ a: new Money(1) }, { a: new Money(2) })`', /1 == 2 .* at a.cents/],
    ['`check.almostEqual(new Text(1), new Text(2))`', FAILS],
    ['`check.fields(new Money(1), new Line(undefined, 2))`', /at n \(the field is missing/],
    ['`check.fields({ a: new Mute(1) }, { a: new Mute(1) })`', /cannot be compared/],
    [
      "`check.rows([new Line(1, 1)], [new Line(1, 2)], { key: 'id' })`",
      /1 == 2 at row \(id=1\), column n/,
    ],
    [
      "`check.rows([{ id: new Money(1) }], [{ id: new Money(2) }], { key: 'id' })`",
      /missing/,
      /extra/,
    ],
    ["`check.isNotIn('password', new (class extends Base {})())`", FAILS],
    ["`check.isNotIn('t', new Mute(1))`", /cannot be searched/],
    ['`this.a = new Bag(1)`\nThen "a" should be empty', FAILS],
    ['`this.a = new Mute(1)`\nThen "a" should be empty', FAILS],
    ['`this.user = new Base()`\nThen "user" should not contain "password"', FAILS],
  ])
})

const world = `{
  price: '19.90', long: '0.10000000000000000001', iso: '2026-03-04T10:00:00Z', word: 'N/A', day: new Date(0), log: 'ERROR',
  text: '{"user":{"password":"x"}}', bytes: Buffer.from('{"password":1}'), users: [{ password: 'x' }], big: { id: 5n, all: [5n] },
}`
const have = (subject, row) => `"${subject}" should have:${table('field | check | expected', row)}`

describe('order, absence, long numbers and flags', () => {
  findings({ world }, [
    ['"price" should be greater than "100"', /greater than "100", but is 19.90/],
    ['"price" should be at least "100"', FAILS],
    ['"price" should not be less than "100"', FAILS],
    ['"price" should be between "100" and "2000"', FAILS],
    ['"price" should not be between "9" and "100"', FAILS],
    ['"price" should be less than 100'],
    ['"big.id" should be less than "5.5"'],
    ['"big.id" should be less than 5.5'],
    ['"long" should be greater than 0.1'],
    ['"long" should be less than 0.10000000000000000002'],
    ['"word" should be greater than "100"', /cannot compare a string with a number/],
    ['"iso" should be at most "yesterday"', /that is not a date/],
    ['"iso" should not be greater than "yesterday"', /that is not a date/],
    ['"iso" should be greater than "2026-02"'],
    ['"iso" should be greater than the value of "day"'],
    [
      have('text', 'user.password | does not exist |'),
      /^FAILURE: text.user.password should not exist/,
    ],
    [have('bytes', 'password | does not exist |'), /^FAILURE: bytes.password should not exist/],
    ['`check.fields(this.text, { user: undefined })`', FAILS],
    [have('users', 'password | does not exist |'), /^FAILURE.*write \[\*\]/],
    ['"users.password" should not exist', FAILS],
    ['`check.fields(this.users, { password: undefined })`', /^FAILURE.*write \[\*\]/],
    [`"big" should match this JSON:${docString('{ "id": 5 }')}`],
    [`"big" should equal this JSON:${docString('{ "id": 5, "all": [5] }')}`],
    [`"big" should not equal this JSON:${docString('{ "id": 5, "all": [5] }')}`, FAILS],
    [
      `"log" should have:${table('field | check | expected', 'length | > | 1')}\nAnd "log" should not match /error/gi`,
      FAILS,
    ],
    [
      `\`this.o = { log: 'ERROR', url: '/users/id' }\`\nThen ${have('o', 'log | does not match | /error/gi')}`,
      FAILS,
    ],
    [`\`this.o = { url: '/users/7' }\`\nThen ${have('o', 'url | matches | /users/id')}`, FAILS],
    ["`check(() => nmae, { xfail: 'known' })`", /^FAILURE: ReferenceError/],
    ["`check.raises(TypeError, () => nmae, { xfail: 'known' })`", FAILS],
    equal('[0, 1, 0, 0]', '[1, 0, 0, 0]', /\n- \[0\]: 1\n\+ \[0\]: 0\n- \[1\]: 0\n\+ \[1\]: 1$/),
    equal(
      'Buffer.alloc(999).fill(1, 900, 901)',
      'Buffer.alloc(999)',
      /\n- \[900\]: 0\n\+ \[900\]: 1$/,
    ),
    equal('new Uint8Array([1, 2]).buffer', 'new Uint8Array([1]).buffer', /\n\+ \[1\]: 2$/),
    equal('new Uint8Array([1])', 'new Uint8Array([1, 2])', /\n- \[1\]: 2$/),
  ])
})
