import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { findings } from '../support/code-cases.mjs'
import { runCucumber, scenario } from '../support/project.mjs'
import { report, reportOn } from '../support/report.mjs'
import { docString, table } from '../support/step-cases.mjs'

const world = `{
  status: 500, res: { body: { password: 1 } }, user: { name: 'Ann' }, tags: ['gift'], page: 'Hello', log: 'ERROR',
  id: JSON.parse('9007199254740993'), rows: [{ id: 1 }], nested: { a: { b: 1 } }, raw: new Response(''),
}`
const support = `
  const { DateTime } = require('luxon'), vm = require('node:vm')
  class Half { #a; #b; constructor(a, b) { this.#a = a; this.#b = b } get a() { return this.#a } }`
const code = (text, reason) => [`\`check.${text}\``, ...(reason ? [reason] : [])]

const DOUBTS = [
  code(
    "notEqual('500', 500)",
    /'500' != 500 \(it passes only because one is text and one a number\)/,
  ),
  code("isNot('500', 500)", /one is text/),
  code('notEqual([5n], [5])', /one is a bigint/),
  code("notEqual({ a: 'true' }, { a: true })", /a boolean/),
  code("notEqual(new Date(0), '1970-01-01T00:00:00Z')", /a Date/),
  code("notEqual(new URL('http://a.example/'), 'http://a.example/')", /a URL/),
  code("notEqual(Buffer.from('a'), 'a')", /one text/),
  code("notEqual(new String('a'), 'a')", /one text/),
  code(`notEqual('{"a":1}', { a: 1 })`, /an object/),
  code('notEqual(Object.assign(Object.create(null), { a: 1 }), { a: 1 })', /prototypes/),
  code(
    "notEqual(vm.runInNewContext('[new Date(0), new Map([[1, 2]])]'), [new Date(0), new Map([[1, 2]])])",
    /prototypes/,
  ),
  code('notEqual({ a: 0 }, { a: -0 })', /-0/),
  code('notEqual({ a: undefined }, {})', /undefined in one/),
  code(
    'notEqual(...[0, 0].map((n, at) => { const t = DateTime.fromMillis(n); if (at) t.weekNumber; return t }))',
    /a cache/,
  ),
  code("notAlmostEqual({ a: '5' }, { a: 5n })", /one is text/),
  code("isNotIn('7', [7, 8])", /one is text/),
  code("isNotIn('id', [{ id: 1 }])", /do have that key/),
  code("isNotIn('A1', [{ sku: 'B2' }, { sku: 'A1' }])", /one has it as its sku/),
  code("isNotIn('pasword', { password: 1 })", /there is password/),
  code('isNotIn(1, [].values())', /has already been read/),
  code("isIn('', 'abc')", /contains the empty text/),
  code('isTrue(() => false)', /not called/),
  code("isTrue('false')", /it is text/),
  code("matches('a', new RegExp(''))", /any text would match/),
  code('fields({ password: 1 }, { pasword: undefined })', /no pasword, but there is password/),
  code('fields({ a: { b: 1 } }, { a: {} })', /names no field/),
  code("rows([], [], { key: 'id' })", /nothing was compared/),
  code("greaterEqual('9.00', '10.00')", /ordered as text/),
  code("between('9', '10', '99')", /ordered as text/),
  code("less('1.10.0', '1.9.0')", /as numbers/),
  code("greater('2026-01-01T10:00+02:00', '2026-01-01T09:00Z')", /as times/),
  code('equal({ id: this.id }, { id: 2 ** 53 })', /lost digits/),
  code('equal(this.id, 2 ** 53)', /lost digits/),
  code('equal(new Half(1, 1), new Half(1, 2))', /nothing shows #b/),
  code('raises(Error, () => nmae)', /misspelt/),
  ['"status" should not be one of ["500"]', /one is a number and one text/],
  ['"status" should not be one of []', /the list is empty/],
  ['"res.bdy.password" should not exist', /no bdy, but there is body/],
  ['"tags.password" should not exist', /a list has no fields/],
  ['"page.password" should not exist', /text has no fields/],
  ['"status.password" should not exist', /a number has no fields/],
  ['"raw.password" should not exist', /read its body/],
  ['"log" should not match "/error/i"', /slashes and flags/],
  ['"id" should equal 9007199254740992', /lost digits/],
  ['"tags" should not contain ["gift", "express"]', /no element is a list/],
  ['"rows" should not contain 1', /one has it as its id/],
  ['"rows" should not contain any of [null, 1]', /one has it as its id/],
  [`"rows" should have these rows by "id":${table('id | nmae', '1 |')}`, /'nmae' is empty/],
  [`"nested" should match this JSON:${docString('{ "a": {} }')}`, /names no field/],
]
const SOUND = [
  'notEqual(1, 2)',
  "isNotIn('x', [1, 2])",
  'isNotIn(null, [{ coupon: null }])',
  'notEqual(this.id, null)',
  "notEqual('404', 500)",
  'notEqual(new (class A {})(), new (class B {})())',
  "rows([], [], { key: 'id', allowEmpty: true })",
  "less('a10', 'b9')",
  "notEqual('500', 500, { doubts: 'off' })",
  'notEqual(/a/, /b/)',
  'fields({ line1: 1, ids: 1 }, { line2: undefined, id: undefined })',
  'isNotIn(0, Array(10_001).fill(1).values())',
].map((text) => code(text))

for (const [doubts, label] of [
  ['warn', 'DOUBT'],
  ['fail', 'FAILURE'],
]) {
  describe(`under doubts: ${doubts}`, () => {
    findings({ world, support, options: { doubts } }, [
      ...DOUBTS.map(([step, { source }]) => [step, RegExp(`^${label}: .*${source}`)]),
      ...SOUND,
      ['"user.password" should not exist'],
      [
        "`check(() => null.a, { xfail: 'known' })`",
        /^XFAIL/,
        RegExp(`^${label}: .*a mistake in the test`),
      ],
      ["`check.notEqual('1', 1, { doubts: 'fail', xfail: 'known', severity: 'low' })`", /^FAILURE/],
      ["`let n = 0; await check.eventually(() => [check.notEqual('1', ++n), check.equal(n, 2)])`"],
    ])
  })
}

test('a doubt passes, is attached, and is told once and at most 20 times by all workers', async () => {
  const doubts = 'for (let n = 0; n < 30; n++) assert.equal(check.notEqual(String(n), n), true)'
  const run = await runCucumber({
    options: { logFile: ['log.jsonl', 'a.log'] },
    support: 'callOnFail(() => console.log("called back"))',
    feature: scenario(doubts).repeat(4),
    args: ['--parallel', '2'],
  })
  const told = run.stderr.match(/^DOUBT: .*/gm)
  assert.deepEqual([run.code, told.length, new Set(told).size], [0, 20, 20])
  assert.doesNotMatch(run.output, /called back/)
  assert.match(run.steps[0].attachments[0], /^DOUBT: check '0' != 0/)
  assert.match(run.read('a.log'), /^DOUBT: check '0' != 0/m)
  const { code, status, totals } = await reportOn(run.folder, 'log.jsonl', '--fail-on', 'low')
  assert.deepEqual([code, status, totals.doubts, totals.passedChecks], [0, 'passed', 120, 120])
  for (const format of ['text', 'markdown', 'html']) {
    const { stdout } = await report(run.folder, 'log.jsonl', '--format', format)
    assert.match(stdout, /Doubts[^]*120 doubts[^]*only because/)
  }
})

test('CHECK_DOUBTS=off silences them', async () => {
  const run = await runCucumber({
    feature: scenario("check.notEqual('1', 1)"),
    env: { CHECK_DOUBTS: 'off' },
  })
  assert.deepEqual([run.code, run.stderr, run.steps[0].attachments], [0, '', []])
})
