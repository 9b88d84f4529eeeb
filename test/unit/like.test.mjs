import assert from 'node:assert/strict'
import { test } from 'node:test'
import { like } from 'cucumber-check'
import { expect } from 'expect'
import fc from 'fast-check'
import { z } from 'zod'
import { equal } from '../../dist/src/checks/equality.js'
import { findings } from '../support/code-cases.mjs'
import { SEEDED } from '../support/outcome.mjs'

const holds = (actual, expected) =>
  [undefined, 'doubt'].includes(equal(actual, expected) && (equal(actual, expected).kind ?? 'no'))

test('each pattern takes its own values, and no others', () => {
  const now = new Date()
  const cases = [
    [like.anything, [null, 0], []],
    [like.string, [''], [1]],
    [like.number, [1, 1n], [NaN, '1']],
    [like.integer, [1, 1n], [1.5, '1']],
    [like.boolean, [false], ['true']],
    [
      like.date,
      [now, '2026-02-28', '2026-02-28 10:00+0100'],
      ['2026-02-30', new Date(NaN), 5, '1'],
    ],
    [like.uuid, [crypto.randomUUID()], [`${crypto.randomUUID()}\n`, 1]],
    [like.email, ['a.b+c@example.co.uk', 'é@bücher.de'], ['a@b', 'a b@c.de', 'a@@b.de', '@b.de']],
    [
      like.url,
      ['http://localhost:3000/a?b', new URL('https://a.test')],
      ['localhost:3000', '/a', 'http://', 'http://a b'],
    ],
    [
      like.near(now, 5000),
      [now.toISOString(), new Date(+now - 5000)],
      [new Date(+now + 5001), +now],
    ],
    [like.about(42, { rel: 0.01 }), [42.4], [43, '42']],
    [like.text(/^R\d+$/g), ['R1', 'R1'], ['R', 1]],
    [like.oneOf(null, like.string), [null, 'a'], [1]],
    [like.each(like.number), [[1], new Set([2])], [[1, 'a'], 1]],
    [like.including([1, 1]), [[1, 2, 1]], [[1, 2]]],
    [like.anyOrder([like.number, 1]), [[1, 2]], [[2, 2], [1], [1, 2, 3]]],
    [like.anyOrder([[1, 2]]), [[[1, 2]]], [[[2, 1]]]],
    [like.fields({ a: 1 }), [{ a: 1, b: 2 }], [{ b: 2 }, null]],
    [like.schema(z.object({ a: z.number() })), [{ a: 1 }], [{ a: '1' }]],
    [like.that((n) => n.toFixed() === '1'), [1], [2, 'a']],
    [like.that(async () => true), [], [1]],
    [like.schema(z.any().refine(async () => true)), [], [1]],
    [expect.any(Number), [1], ['1']],
    [expect.not.stringContaining('a'), ['b'], ['a']],
    [new Map([['a', like.number]]), [new Map([['a', 1]])], [new Map([['a', '1']]), { a: 1 }]],
    [new Set([like.number, 1]), [new Set([1, 2])], [new Set([1])]],
  ]
  cases.forEach(([pattern, right, wrong], at) => {
    for (const x of right) assert.ok(holds({ x }, { x: pattern }), `${at} takes ${String(x)}`)
    for (const x of wrong) assert.ok(!holds({ x }, { x: pattern }), `${at} refuses ${String(x)}`)
    assert.ok(!holds({}, { x: pattern }), `${at} refuses a missing field`)
  })
})

test('a pattern that makes no sense is refused', () => {
  for (const make of [
    () => like.uid,
    () => like.near('soon', 1),
    () => like.about(1, { rell: 1 }),
    () => like.text('a'),
    () => like.oneOf(),
    () => like.anyOrder('ab'),
    () => like.schema({}),
  ]) {
    assert.throws(make, /cucumber-check: /)
  }
})

test('any order finds a matching exactly when brute force does', () => {
  const small = fc.integer({ min: 0, max: 2 })
  const value = fc.oneof(small, fc.record({ a: small, b: fc.array(small, { maxLength: 2 }) }))
  const loose = fc.uniqueArray(small, { minLength: 1 }).map((some) => like.oneOf(...some))
  const wanted = fc.oneof(
    value,
    loose,
    fc.record({ a: fc.oneof(small, loose) }).map(like.fields),
    fc.constant(like.anything),
  )
  const brute = (found, [first, ...rest]) =>
    first === undefined ||
    found.some((one, at) => holds(one, first) && brute(found.toSpliced(at, 1), rest))
  const answers = new Set()
  fc.assert(
    fc.property(
      fc.array(value, { maxLength: 7, minLength: 3 }),
      fc.array(wanted, { maxLength: 6 }),
      (found, all) => {
        answers.add(brute(found, all))
        assert.equal(holds(found, like.including(all)), brute(found, all))
        const cut = found.slice(0, all.length)
        assert.equal(holds(cut, like.anyOrder(all)), cut.length === all.length && brute(cut, all))
      },
    ),
    { ...SEEDED, numRuns: 3000 },
  )
  assert.equal(answers.size, 2)
})

findings({ support: "const { like } = require('cucumber-check')", options: { redact: 'token' } }, [
  [
    '`this.check.equal({ a: 1, b: 2, c: 3 }, { a: like.string, b: like.number, d: like.absent })`',
    /- a: \(is a string\)\n\+ a: 1\n\+ c: 3$/,
  ],
  [
    '`this.check.fields({ a: [1], b: 1 }, { a: like.including([2]), b: like.absent })`',
    /has the item 2 at a/,
    /1 == \(does not exist\) at b/,
  ],
  ['`this.check.rows([{ id: 1, n: 2 }], [{ id: 1, n: like.number }], { key: "id" })`'],
  [
    '`this.check.isIn(like.fields({ a: 1 }), [2, { a: 1, b: 2 }]); this.check.isIn(1, [like.number]); this.check.isNotIn(like.string, [1])`',
  ],
  ['`this.check.notEqual({ id: 1 }, { idd: like.number })`', /at idd: the field is missing/],
  ['`this.check.isNotIn(like.fields({ idd: 1 }), [{ id: 1 }])`', /the field is missing/],
  ['`this.check.isNotIn(like.fields({ id: 1 }), [{ id: "1" }])`', /^DOUBT/],
  ['`this.check.notEqual(like.number, 1, { xfail: "known" })`', /^FAILURE.*expected side/],
  ['`this.check.equal({ a: like.number }, { a: like.number })`', /^FAILURE.*expected side/],
  ['`this.check.equal(like.number, like.number)`', /^FAILURE.*expected side/],
  ['`this.check.isNot(1, like.number)`', /takes no pattern/],
  ['`this.check.fields({ pasword: 1 }, { password: like.absent })`', /^DOUBT/],
  [
    '`this.check.equal({ token: "s3" + "cr3t" }, { token: like.oneOf("hu" + "nter2") })`',
    /^(?![^]*(s3cr3t|hunter2))FAILURE/,
  ],
])
