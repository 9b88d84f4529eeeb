// Each case is a step that fails on two nights. A part that is a list of two differs between them.
// A step between backticks is code. `v` is the value under test, and `t` is the table or doc string.
import { docString, table } from './step-cases.mjs'

const UUIDS = ['123e4567-e89b-42d3-a456-426614174000', 'f47ac10b-58cc-4372-a567-0e02b2c3d479']
const both = (make, values) => values.map(make)
const code = (text, argument = '') => ({ code: text, argument })
const ITEMS = ['[{ id: 1, p: 0 }, { id: 2, p: 5 }]', '[{ id: 2, p: 5 }, { id: 1, p: 0 }]']
const OTHER_ITEM = [ITEMS[0], '[{ id: 2, p: 0 }, { id: 1, p: 5 }]']
const JSON_STEP = `"v" should equal this JSON:${docString('{ "total": 42, "paid": true }')}`
const TEXT_STEP = `"v" should equal:${docString('one\ntwo\nthree')}`
const LOOP = 'for (const row of t.hashes()) check.equal(v[row.name], row.value)'
const ROWS = table('name | value', 'a | x', 'b | y')
const ALIKE_ROWS = table('name | value', 'a | x', 'b | x')
const EITHER_ROW = ["{ a: 'x', b: '?' }", "{ a: '?', b: 'y' }"]
const EVENTUALLY = 'await check.eventually(async () => check.equal(await v(), 1), { timeout: 30 })'
const NAMES = ['Ann', 'Bob']
const wideRow = (name) =>
  `{ ${Array.from({ length: 60 }, (_, at) => `c${at}: 0`)}, last: '${name}' }`
const THROWING_CALLS = [
  'jest(fail).not.toThrow()',
  "jest(fail).toThrow('denied')",
  'await jest(Promise.reject(v)).resolves.toBe(1)',
  'expect(fail).to.not.throw()',
  "expect(fail).to.throw('denied')",
  'plain.doesNotThrow(fail)',
  'plain.throws(fail, SyntaxError)',
]
const rows = (words, ...lines) => `"v" should have these rows ${words}:${table(...lines)}`

/** These are `[title, step, value]`. The failures of the two nights are the same. */
export const SAME = [
  [
    'another field that objectContaining does not name',
    code('jest(v).toEqual(jest.objectContaining({ a: 9, b: jest.any(Number) }))'),
    ['{ a: 1, b: 2 }', '{ a: 3, b: 4, c: 5 }'],
  ],
  ...THROWING_CALLS.map((call) => [
    `a generated ID in the error of ${call}`,
    code(`const fail = () => { throw v }; ${call}`),
    both((id) => `new Error('no order ${id}')`, UUIDS),
  ]),
  [
    'a computed value that is only a part of a word in the doc string',
    code('check.equal(0, v)', docString('order 1234')),
    ['12', '34'],
  ],
  [
    'another value in a message of chai',
    code("expect(v).to.be.a('string').and.match(/^a/)"),
    [`"nothing to see"`, `"it's not to be"`],
  ],
  ['another number in a message', code("check.fail('took ' + v)"), ['912', '934']],
  [
    'the same call in another method',
    code(
      both(
        (call) => `const page = { a() { ${call} }, b() { check.isTrue(v) } }; page.b()`,
        ['', 'check.isTrue(v)'],
      ),
    ),
    'false',
  ],
  ['the same items where none should be', '"v" should be empty', ITEMS],
  ['another wrong value', code('check.less(v, 500)'), ['912', '934']],
  [
    'a reformatted call',
    code([
      `check.equal(v, 'a', { msg: 'm' })`,
      `\n\nthis.check.equal(\n v, // why\n "a",\n { "msg": \`m\`, },\n);`,
    ]),
    '1',
  ],
  [
    'a reformatted chain',
    code(['expect(v.map(x => x)).to.eql([2])', 'expect(v.map((x) => x))\n.to\n.eql([2])']),
    '[1]',
  ],
  ['another severity', code(['check.equal(v, 2)', "check.equal(v, 2, { severity: 'low' })"]), '1'],
  [
    'a computed expected value',
    code('check.equal(v.a, v.b)'),
    ['{ a: 1, b: 2 }', '{ a: 3, b: 4 }'],
  ],
  [
    'another check in the block',
    code(
      both((more) => `check('b', () => { ${more}; check.equal(v, 2) })`, ['', 'check.equal(1, 1)']),
    ),
    '1',
  ],
  ['thrown against soft()', code(['plain.equal(v, 2)', 'soft(plain).equal(v, 2)']), ['1', '3']],
  [
    'a generated parameter',
    code("check('order', { id: v }, () => check.fail())"),
    both((id) => `'${id}'`, UUIDS),
  ],
  [
    'a generated label',
    code('check(v, () => check.fail())'),
    [
      "'5f3a9c0b12de at 2026-03-04T10:00:00.123Z 1772618400000'",
      "'0b12de5f3a9c at 2026-03-05T11:30:00.456Z 1772718400123'",
    ],
  ],
  [
    'a date as a key',
    code('check.fields({ [v]: 1 }, { [v]: 2 })'),
    ["'2026-03-04'", "'2026-03-05'"],
  ],
  [
    'rows with a generated key',
    code("check.rows([{ id: v, n: 1 }], [{ id: v, n: 2 }], { key: 'id' })"),
    both((id) => `'${id}'`, UUIDS),
  ],
  [
    'an error with a port and a duration',
    code('check(() => { throw new Error(v) })'),
    ["'127.0.0.1:40001 after 12 ms'", "'127.0.0.1:50002 after 345ms'"],
  ],
  ['a hard error with an ID', code('throw new Error(v)'), both((id) => `'no order ${id}'`, UUIDS)],
  ['an assertion without values', code("assert.fail('expected 2, got ' + v)"), ["'a'", "'b'"]],
  ['a filter', '"v[id=1].p" should be greater than 0', ITEMS],
  [
    'a filter on another field',
    '"v[p=0].q" should exist',
    ['[{ p: 0 }, { p: 1 }]', '[{ p: 1 }, { p: 0 }]'],
  ],
  ['every item', '"v[*].p" should be greater than 0', ITEMS],
  ['each', code('check.each(v, (item) => check.greater(item.p, 0))'), ITEMS],
  [
    'items in any order',
    `"v" should match this JSON in any order:${docString('[{ "id": 1, "p": 3 }, { "id": 2, "p": 5 }]')}`,
    ITEMS,
  ],
  ['an extra item', '"v" should have the same items as ["a"]', ["['a', 'b']", "['b', 'a']"]],
  ['rows in any order', rows('in any order', 'id | p', '1 | 3', '2 | 5'), ITEMS],
  [
    'a filter in a table',
    `"v" should have:${table('field | check | expected', 'list[id=1].p | > | 0')}`,
    both((list) => `{ list: ${list} }`, ITEMS),
  ],
  [
    'a row above',
    both(
      (more) => `"v" should have:${table('field | expected', ...more, 'b | 2')}`,
      [[], ['a | 1']],
    ),
    '{ a: 1, b: 1 }',
  ],
  ['a row above in a loop', code(LOOP, [ROWS, table('name | value', 'b | y')]), EITHER_ROW[0]],
  ['a longer list in a count', 'none of "v" should equal 1', ['[1, 2]', '[3, 2, 1]']],
  ['other keys beside a missing one', '"v.a" should exist', ['{ b: 1 }', '{ c: 1, d: 1 }']],
  ['the same line of a text', TEXT_STEP, ["'one\\n2\\nthree'", "'one\\n3\\nthree'"]],
  ['a subject', 'the value should be at least 5', ['1', '2']],
  [
    'a placeholder',
    `"v" should match this JSON:${docString('{ "a": (equals the value of "v.b") }')}`,
    ['{ a: 1, b: 2 }', '{ a: 3, b: 4 }'],
  ],
]

/** The second night has a failure that the first does not have. */
export const DIFFERENT = [
  ...[
    'jest(v).toEqual(jest.objectContaining({ a: 1, b: 1 }))',
    'jest(v).toEqual({ a: jest.closeTo(1), b: jest.closeTo(1) })',
    'jest({ x: v }).toEqual({ x: jest.objectContaining({ a: 1, b: jest.closeTo(1) }) })',
    "expect({ x: v }).to.have.deep.property('x', { a: 1, b: 1 })",
  ].map((call) => [`another field of ${call}`, code(call), ['{ a: 0, b: 1 }', '{ a: 1, b: 0 }']]),
  [
    'another item of arrayContaining',
    code('jest(v).toEqual(jest.arrayContaining([1, 2]))'),
    ['[1]', '[2]'],
  ],
  ...THROWING_CALLS.map((call) => [
    `another error in ${call}`,
    code(`const fail = () => { throw v }; ${call}`),
    ["new Error('sold out')", "new TypeError('x is null')"],
  ]),
  [
    'another call that ends in .throw()',
    code(both((name) => `expect(() => v.${name}).to.throw('refused')`, ['a', 'b'])),
    '{}',
  ],
  [
    'another wide item where none should be',
    '"v" should be empty',
    both((name) => `[${wideRow(name)}]`, NAMES),
  ],
  [
    'another wide row without a key',
    code(`check.rows(v, [${both(wideRow, NAMES)}], { order: 'any' })`),
    both((name) => `[${wideRow(name)}]`, NAMES),
  ],
  ['another key of chai', code("expect(v).to.have.keys('a', 'b')"), ['{ a: 1 }', '{ b: 1 }']],
  ['another duplicate', '"v" should have no duplicates', ['[1, 1, 2]', '[1, 2, 2]']],
  [
    'another row of a loop that compares objects',
    code('for (const { name, value } of t.hashes()) check.equal([v[name]], [value])', ROWS),
    EITHER_ROW,
  ],
  ...['check.equal(r, 200)', 'expect(r).to.equal(200)', 'plain.equal(r, 200)'].map((call) => [
    `the first of two calls ${call}`,
    code(`let r = v[0]; if (r) { ${call} }\nr = v[1]; ${call}`),
    ['[200, 404]', '[500, 200]'],
  ]),
  ['another link of a chain', code('expect(v).to.be.above(1).and.below(9)'), ['11', '0']],
  [
    'another property of chai',
    code('expect(v).to.include({ a: 1, b: 2 })'),
    ['{ a: 1, b: 0 }', '{ a: 0, b: 0 }'],
  ],
  ...[
    'expect(v[key], key).to.equal(1)',
    'expect(v).to.have.property(key, 1)',
    "plain.equal(v[key], 1, key + ' is wrong')",
  ].map((call) => [
    `another turn of a loop with ${call}`,
    code(`for (const key of ['a', 'b']) ${call}`),
    ['{ a: 1, b: 0 }', '{ a: 0, b: 1 }'],
  ]),
  ['another message of fail', code("check.fail('no ' + v)"), ["'logo'", "'database'"]],
  ...[
    '"v" should be empty',
    '"v" should have length 0',
    code('expect(v).to.be.empty'),
    code('expect(v).to.have.lengthOf(0)'),
    code('check.equal(v.length, 0)'),
  ].map((step) => [`one more item in ${step.code ?? step}`, step, ["['a']", "['a', 'b']"]]),
  ['another key where none should be', 'the value should be empty', ['{ a: 1 }', '{ b: 1 }']],
  ['another key of a Map', '"v" should be empty', ['new Map([[1, 1]])', 'new Map([[2, 1]])']],
  [
    'another thrown assertion',
    code('plain.equal(v.a, 1); plain.equal(v.b, 1)'),
    ['{ a: 1, b: 2 }', '{ a: 2, b: 2 }'],
  ],
  [
    'another soft assertion',
    code('expect(v.a).to.be.true; expect(v.b).to.be.true'),
    ['{ a: true, b: 2 }', '{ a: 2, b: true }'],
  ],
  [
    'another call on the line',
    code('check.equal(v.a, 1), check.equal(v.b, 1)'),
    ['{ a: 1, b: 2 }', '{ a: 2, b: 1 }'],
  ],
  [
    'another call of a helper',
    code('await isOne(v.a)\nawait isOne(v.b)'),
    ['{ a: 1, b: 2 }', '{ a: 2, b: 1 }'],
  ],
  [
    'the end of a long call',
    code(both((end) => `check.equal(v, '${'x'.repeat(300)}${end}')`, [1, 2])),
    '1',
  ],
  ['space in a string', code(["check.equal(v, 'a b')", "check.equal(v, 'ab')"]), '1'],
  [
    'code after odd literals',
    code("void [/['(]/, `${`)`}}`]; check.equal(v.a, 1); check.equal(v.b, 1)"),
    ['{ a: 1, b: 2 }', '{ a: 2, b: 1 }'],
  ],
  ['a missing value', code('check.equal(v, 1)'), ['2', 'undefined']],
  ['another type', code('check.equal(v, 1)'), ['2', "'2'"]],
  ['null', 'the value should be 1', ['2', 'null']],
  ['another container', code("check.isIn('a', v)"), ["['b']", '[]']],
  ['one more path', JSON_STEP, ['{ total: 1, paid: true }', '{ total: 1, paid: false }']],
  ['an error page', JSON_STEP, ['{ total: 1, paid: true }', "'502 Bad Gateway'"]],
  ['an extra field', JSON_STEP, ['{ total: 1, paid: true }', '{ total: 1, paid: true, x: 1 }']],
  [
    'a path past the end of the diff',
    code('check.equal(v, Array(40).fill(0))'),
    ['[...Array(39).fill(1), 0]', 'Array(40).fill(1)'],
  ],
  [
    'another path in chai',
    code('expect(v).to.eql({ a: 1, b: 1 })'),
    ['{ a: 1, b: 2 }', '{ a: 2, b: 1 }'],
  ],
  ['another path with patterns', code('check.equal(v, like.anyOrder([1, 2]))'), ['[1]', '[2]']],
  ['another doc string', [JSON_STEP, JSON_STEP.replace('42', '43')], '{ total: 1, paid: true }'],
  [
    'another doc string in code',
    code('check.equal(v, JSON.parse(t))', both(docString, ['{ "a": 2 }', '{ "a": 3 }'])),
    '{ a: 1 }',
  ],
  ['another line of a text', TEXT_STEP, ["'one\\n2\\nthree'", "'one\\ntwo\\n3'"]],
  ['an extra line', TEXT_STEP, ["'one\\n2\\nthree'", "'one\\n2\\nthree\\nfour'"]],
  ['another lacking item', '"v" should contain all of ["a","b","c"]', ["['a', 'b']", "['a', 'c']"]],
  ['another extra item', '"v" should have the same items as ["a"]', ["['a', 'b']", "['a', 'c']"]],
  ['another item', '"v[*].p" should be greater than 0', OTHER_ITEM],
  ['another item of each', code('check.each(v, (item) => check.greater(item.p, 0))'), OTHER_ITEM],
  [
    'another item with a generated ID',
    '"v[*].p" should be greater than 0',
    both((sku) => `[{ id: '${UUIDS[0]}', sku: '${sku}', p: 0 }]`, ['A', 'B']),
  ],
  ['another row of a loop', code(LOOP, ROWS), EITHER_ROW],
  [
    'another row that expects the same',
    code(LOOP, ALIKE_ROWS),
    ["{ a: 'x', b: '?' }", "{ a: '?', b: 'x' }"],
  ],
  [
    'another row of forEach',
    code('t.hashes().forEach((row) => { if (row) check.isTrue(v[row.name]) })', ROWS),
    ['{ a: 1 }', '{ b: 1 }'],
  ],
  ['another row of a thrown assertion', code(LOOP.replace('check', 'plain'), ROWS), EITHER_ROW],
  ['another table', code(LOOP, [ROWS, ROWS.replace('y', 'z')]), EITHER_ROW[0]],
  [
    'another note in a loop',
    code("for (const name of ['a', 'b']) if (name) check.isTrue(v[name], name)"),
    ['{ a: 1 }', '{ b: 1 }'],
  ],
  [
    'another call of table',
    code('check.table(v.a, t); check.table(v.b, t)', table('n | 1')),
    ['{ a: { n: 1 }, b: { n: 2 } }', '{ a: { n: 2 }, b: { n: 1 } }'],
  ],
  [
    'another rule for one field',
    `"v" should have:${table('field | check | expected', 'n | is not | 1', 'n | is not | 2')}`,
    ['{ n: 1 }', '{ n: 2 }'],
  ],
  [
    'another table that fails as a whole',
    both(
      (n) => `"v" should not contain an item with:${table('field | expected', n)}`,
      ['id | 1', 'p | 0'],
    ),
    ITEMS[0],
  ],
  [
    'another expected cell',
    both((p) => rows('by "id"', 'id | p', `1 | ${p}`, '2 | 5'), [3, 4]),
    ITEMS[0],
  ],
  [
    'one more cell in any order',
    rows('in any order', 'id | p | q', '1 | 1 | 1'),
    ['[{ id: 1, p: 0, q: 1 }]', '[{ id: 1, p: 0, q: 0 }]'],
  ],
  [
    'another extra row',
    rows('in any order', 'p', '1'),
    ['[{ p: 1 }, { p: 2 }]', '[{ p: 1 }, { p: 3 }]'],
  ],
  [
    'another masked key',
    code(
      "check.rows(v, [{ token: 'hunter1', n: 1 }, { token: 'hunter2', n: 1 }], { key: 'token' })",
    ),
    both(
      ([a, b]) => `[{ token: 'hunter1', n: ${a} }, { token: 'hunter2', n: ${b} }]`,
      ['12', '21'],
    ),
  ],
  [
    'another masked parameter',
    code(
      "for (const token of ['hunter1', 'hunter2']) check('user', { token }, () => check.isTrue(token.endsWith(v)))",
    ),
    ['1', '2'],
  ],
  ['a hang', code(EVENTUALLY), ['() => 2', '() => new Promise(() => {})']],
  [
    'nothing thrown',
    code('check.raises(RangeError, v)'),
    ['() => { throw new TypeError() }', '() => {}'],
  ],
  [
    'another class thrown',
    code('check.raises(RangeError, v)'),
    ['() => { throw new TypeError() }', '() => { throw new SyntaxError() }'],
  ],
  ['an empty list', '"v" should have length 2', ['[1, 2, 3]', '[]']],
  ['an empty list in code', code('check.equal(v.length, 2)'), ['[1, 2, 3]', '[]']],
  ['a shorter list', `"v" should match this JSON:${docString('[1, 1]')}`, ['[1, 1, 1]', '[1]']],
  ['more offenders', 'none of "v" should equal 1', ['[1, 2]', '[1, 1]']],
  ['a path that ends earlier', '"v.a.b" should exist', ['{ a: { c: 1 } }', '{ c: 1 }']],
  ['another rule of a schema', '"v" should conform to the schema in "n.json"', ['1', '11']],
  [
    'another error in a block',
    code('check(() => { throw new Error(v) })'),
    ["'no logo'", "'connect ECONNREFUSED'"],
  ],
  [
    'another cause',
    code("check(() => { throw new Error('fetch failed', { cause: v }) })"),
    ["new Error('refused')", "'reset'"],
  ],
  ['another hard error', code('throw new Error(v)'), ["'no logo'", "'connect ECONNREFUSED'"]],
  [
    'a hard error from another line',
    code("if (v) throw new Error('no')\nthrow new Error('no')"),
    ['true', 'false'],
  ],
]

/** No identity may hold `hunter`, or change with the secret, as a hash of it would. */
const SECRETS = ['hunter1', 'hunter2']
export const SECRET = [
  ...THROWING_CALLS.map((call) => [
    `in the error of ${call}`,
    code(`const fail = () => { throw v }; ${call}`),
    both((secret) => `new Error('token=${secret}')`, SECRETS),
  ]),
  [
    'at the end of a wide item',
    '"v" should be empty',
    both((secret) => `[{ ...${wideRow('Ann')}, password: '${secret}' }]`, SECRETS),
  ],
  [
    'in objectContaining',
    code(
      both(
        (secret) =>
          `jest(v).toEqual(jest.objectContaining({ tokens: jest.arrayContaining(['${secret}']) }))`,
        SECRETS,
      ),
    ),
    '{ tokens: [] }',
  ],
  ...['"v.tokens" should be empty', code('expect(v.tokens).to.be.empty')].map((step) => [
    `in a list that should be empty, for ${step.code ?? step}`,
    step,
    both((secret) => `{ tokens: ['${secret}'] }`, SECRETS),
  ]),
  ...['check.equal(v.tokens, [])', 'expect(v.tokens).to.eql([])'].map((call) => [
    `in a list that ${call} names`,
    code(call),
    both((secret) => `{ tokens: ['${secret}'] }`, SECRETS),
  ]),
  [
    'in the label of chai',
    code("for (const one of [v]) expect(1, 'token=' + one).to.equal(2)"),
    both((secret) => `'${secret}'`, SECRETS),
  ],
  [
    'in a call',
    code(both((secret) => `check.equal(v.password, '${secret}')`, SECRETS)),
    "{ password: 'x' }",
  ],
  [
    'in a long call',
    code(
      both(
        (secret) => `check.equal(v, { a: '${'x'.repeat(200)}', password: '${secret}' })`,
        SECRETS,
      ),
    ),
    '{}',
  ],
  [
    'without its name',
    code(both((secret) => `check.equal(v, '${secret}')`, SECRETS)),
    both((secret) => `{ password: '${secret}' }`, SECRETS),
  ],
  [
    'in a table',
    both(
      (secret) =>
        `"v" should have:${table('field | check | expected', `password | is one of | ${secret}, b`)}`,
      SECRETS,
    ),
    "{ password: 'x' }",
  ],
  [
    'in another column',
    both((secret) => rows('by "id"', 'id | p | token', `1 | 3 | ${secret}`), SECRETS),
    both((secret) => `[{ id: 1, p: 0, token: '${secret}' }]`, SECRETS),
  ],
  [
    'in the table of a loop',
    code(
      'for (const row of t.hashes()) check.isTrue(v)',
      both((secret) => table('name | value', `password | ${secret}`), SECRETS),
    ),
    'false',
  ],
  [
    'in JSON',
    both(
      (secret) => `"v" should equal this JSON:${docString(`{ "password": "${secret}" }`)}`,
      SECRETS,
    ),
    "{ password: 'x' }",
  ],
  [
    'in a text',
    both((secret) => `"v.password" should equal:${docString(secret.repeat(40))}`, SECRETS),
    "{ password: 'x' }",
  ],
  [
    'in an item',
    code('check.equal(v, { tokens: [] })'),
    both((secret) => `{ tokens: [{ id: '${secret}' }] }`, SECRETS),
  ],
  [
    'in the name of an item',
    '"v[*].p" should equal 1',
    both((secret) => `[{ id: '${secret}', token: '${secret}', p: 0 }]`, SECRETS),
  ],
  [
    'in an extra row',
    rows('by "token"', 'token | p'),
    both((secret) => `[{ token: '${secret}', p: 0 }]`, SECRETS),
  ],
  [
    'in an error',
    code("check(() => { throw new Error('token=' + v) })"),
    both((secret) => `'${secret}'`, SECRETS),
  ],
]
