import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect as chai } from 'chai'
import { createChecker } from 'cucumber-check'
import { expect as jest } from 'expect'
import { fails, isMisuse, outcomeOf, passes, verdictOf } from '../support/outcome.mjs'

const thrower = (value) => () => {
  throw value
}
const revoked = Proxy.revocable({}, {})
revoked.revoke()

describe('a block', () => {
  const named = (name) => Object.assign(new Error('no'), { name })
  fails((c) => c(thrower(named('AssertionError'))), 'no')
  fails((c) => c(thrower(Object.assign(new Error('no'), { constructor: null }))), 'Error: no')
  fails((c) => c(thrower(Object.assign(new Error('no'), { matcherResult: {} }))), 'no')
  fails((c) => c(thrower(new (class JestAssertionError extends Error {})('no'))), 'no')
  fails((c) => c(thrower(new (class ExpectError extends Error {})('no'))), 'no')
  fails(
    (c) => c(thrower(new Error('title\n\nexpect(page).not.toBe(x)'))),
    'title\nexpect(page).not.toBe(x)',
  )
  fails((c) => c(thrower(new Error('expect(page).toBe(x)'))), 'expect(page).toBe(x)')
  fails(
    (c) => c(thrower(new Error('cannot run expect(page).toBe(x)'))),
    'Error: cannot run expect(page).toBe(x)',
  )
  passes((c) => c(() => assert.ok(1)))
  passes((c) => c('label', { id: 1 }, async () => c.equal(1, 1)))
  passes((c) => c(() => 0))
  fails((c) => c(() => void c.equal(1, 2)), 'check 1 == 2')
  fails((c) => c(() => c(() => c.equal(1, 2), 'not repeated')), 'check 1 == 2')
  fails((c) => c(() => 1 > 2), 'check the function does not return false')
  fails((c) => c(thrower(new TypeError('no')), 'the page'), 'the page: TypeError: no')
  fails((c) => c('label', thrower(new TypeError('no')), 'the page'), 'the page: TypeError: no')
  fails((c) => c(thrower(new Error('outer', { cause: 7 }))), 'Error: outer\ncaused by 7')
  fails((c) => c(async () => thrower('text')()), "threw 'text'")
  fails((c) => c(thrower(undefined)), 'threw undefined')
  fails((c) => c(thrower(revoked.proxy)), 'threw <unreadable>')
  fails((c) => c(thrower(new Error('\x1b[31mred\x1b[0m\n\nat noon'))), 'Error: red\nat noon')
  isMisuse(
    (c) => c(Promise.reject(new Error('unhandled'))),
    'check block() (needs a function, as in () => …, not a promise)',
  )
  isMisuse(
    (c) => c(function* () {}),
    'check block() (needs a function, as in () => …, not a generator)',
  )
  isMisuse(
    (c) => c('label', false),
    'check block() (needs a function, as in () => …, not a boolean)',
  )
  isMisuse((c) => c({}, () => {}), 'check block() (needs a function, as in () => …, not an object)')

  test("keeps the values of other libraries' errors, and adds a diff where theirs has none", async () => {
    const { seen } = await outcomeOf((c) => {
      c(() => assert.equal(1, 2, 'sums'))
      c(() => chai({ a: 1 }).to.eql({ a: 2 }))
      c(() => jest(3).toBe(4))
      c(thrower(new Error('plain')))
    })
    assert.deepEqual(
      seen.map(({ actual, expected, diff }) => [actual, expected, diff]),
      [
        ['1', '2', '- 2\n+ 1'],
        ['{ a: 1 }', '{ a: 2 }', '- a: 2\n+ a: 1'],
        ['3', '4', undefined],
        [undefined, undefined, undefined],
      ],
    )
  })

  test('a checkpoint does not pass a block that is still running', () => {
    const check = createChecker()
    check(() => sleep(1))
    assert.match(
      verdictOf(check),
      /assertAll\(\) came before the end of 1 async block: add the missing await$/,
    )
  })
})

describe('raises', () => {
  const error = new RangeError('too far')
  const raised = (c, ...args) => c.raises(...args) !== undefined
  passes((c) => c.raises(RangeError, thrower(error)) === error)
  passes((c) => c.raises([TypeError, Error], thrower(error)) === error)
  passes((c) => c.raises(/^too/, thrower(error)) === error)
  passes((c) => c.raises(/^RangeError: /, thrower(error)) === error)
  passes((c) => c.raises(/far/, thrower('far')) === 'far')
  passes(async (c) => (await c.raises(RangeError, () => Promise.reject(error))) === error)
  fails(
    (c) => raised(c, TypeError, thrower(error)),
    'check raises TypeError, but [RangeError: too far] was thrown',
  )
  fails(
    (c) => raised(c, /near/, thrower(error), 'distance'),
    'check raises /near/, but [RangeError: too far] was thrown: distance',
  )
  fails((c) => raised(c, /object/, thrower({})), 'check raises /object/, but {} was thrown')
  fails(
    (c) => raised(c, Error, thrower(revoked.proxy)),
    'check raises Error, but <unreadable> was thrown',
  )
  fails((c) => raised(c, Error, () => error), 'check raises Error, but nothing was thrown')
  isMisuse(
    (c) => c.raises('far', thrower(error)),
    "check raises 'far' (needs a class, not a string)",
  )
  isMisuse(
    (c) => c.raises(Error),
    'check raises() (needs a function, as in () => …, not undefined)',
  )
})

describe('scopes', () => {
  const scopesOf = async (use) => (await outcomeOf(use)).seen.map(({ scope }) => scope)

  test('nest, and their parameters add up', async () => {
    const { first } = await outcomeOf((c) =>
      c('customer', { id: 7 }, () =>
        c('address', () => c('line', { n: 'a', m: 1 }, () => c.fail())),
      ),
    )
    assert.equal(first.scope, "customer (id=7) > address > line (n='a', m=1)")
    assert.deepEqual(first.params, { id: '7', n: "'a'", m: '1' })
  })

  test('that run at the same time do not mix', async () => {
    const { seen, result } = await outcomeOf((c) =>
      Promise.all([
        c('slow', () => sleep(10).then(() => c.fail('slow'))),
        c('fine', () => sleep(5)),
        c('quick', () => sleep(1).then(() => c.fail('quick'))),
        c.fail('outside'),
      ]),
    )
    assert.deepEqual(result, [false, true, false, false])
    assert.deepEqual(seen.map(({ scope, message }) => `${scope} ${message}`).sort(), [
      'quick quick',
      'slow slow',
      'undefined outside',
    ])
  })

  test('of two checkers do not mix', async () => {
    const other = createChecker()
    assert.deepEqual(await scopesOf((c) => c('mine', () => other('theirs', () => void c.fail()))), [
      'mine',
    ])
    assert.equal(other.anyFailures(), false)
  })

  test('a label lasts to the next one, or to the end of its scope', async () => {
    const scopes = await scopesOf((c) => {
      c.label('dates', { year: 1 })
      c(() => {
        c.label('inner')
        c.fail()
      })
      c.fail()
      c.label('')
      c('last', () => c.fail())
    })
    assert.deepEqual(scopes, ['dates (year=1) > inner', 'dates (year=1)', 'last'])
    assert.throws(() => createChecker().label(1), /label\(\) needs a string, not a number/)
  })

  test('a timer that outlives a known bug is not excused by it', async () => {
    const { seen } = await outcomeOf(async (c) => {
      c(() => void setTimeout(() => c.fail('later')), { xfail: 'known' })
      await sleep(10)
    })
    assert.deepEqual(
      seen.map(({ kind }) => kind),
      ['failure'],
    )
  })

  test('parameters that cannot be read cost no failure', async () => {
    assert.deepEqual(await scopesOf((c) => c('a', revoked.proxy, () => c.fail())), [
      'a (parameters=<unreadable>)',
    ])
  })

  test('each gives every item a scope, and async items their turn', async () => {
    const visit = (c) => (wait, index) => sleep(wait).then(() => c.equal(index, 2))
    assert.deepEqual(await scopesOf((c) => c.each([9, 1, 1], visit(c))), [
      'item (index=0)',
      'item (index=1)',
    ])
  })
})

describe('each', () => {
  passes((c) => c.each(new Set([1, 2]), (n) => c.greater(n, 0)))
  passes((c) => c.each([1, 2], async (n) => c.greater(n, 0)))
  passes((c) => c.each([], () => c.fail(), { allowEmpty: true }))
  fails((c) => c.each([0, -1, 1], (n) => c.greater(n, 0)), 'check 0 > 0', 'check -1 > 0')
  fails((c) => c.each([0, 1], async (n) => c.greater(n, 0)), 'check 0 > 0')
  fails((c) => c.each([1, 0, 1], async (n) => c.greater(n, 0)), 'check 0 > 0')
  fails((c) => c.each([0, 1], (n) => (n ? sleep(1) : c.fail('first'))), 'first')
  fails(
    (c) => c.each([], () => {}),
    'check each of [] (it is empty, so nothing was checked; pass { allowEmpty: true } if it may be)',
  )
  fails((c) => c.each(undefined, () => {}), 'check each of undefined (needs a list, not undefined)')
  fails((c) => c.each({ [Symbol.iterator]: thrower(new Error('no')) }, () => {}), 'Error: no')
  isMisuse(
    (c) => c.each(Promise.resolve([]), () => {}),
    'check each() (a promise is not a value: add the missing await)',
  )
  isMisuse((c) => c.each([1]), 'check each() (needs a function, as in () => …, not undefined)')
})

describe('level', () => {
  passes((c) => c.level('detailed', () => c.fail()))
  passes((c) => c.level('detailed', async () => c.fail()).then((result) => result))
  fails((c) => c.level('basic', () => c.fail()), 'check failed')
  isMisuse(
    (c) => c.level('full', () => {}),
    "check level() (the level must be basic or detailed, not 'full')",
  )
  isMisuse(
    (c) => c.level('basic'),
    'check level() (needs a function, as in () => …, not undefined)',
  )

  test('a detailed run runs both kinds of block', async () => {
    const both = (c) => ['basic', 'detailed'].map((level) => c.level(level, () => c.fail(level)))
    assert.deepEqual((await outcomeOf(both, { level: 'detailed' })).messages, ['basic', 'detailed'])
  })

  test('a skipped block answers at once', () => {
    assert.equal(
      createChecker().level('detailed', () => {}),
      true,
    )
  })
})
