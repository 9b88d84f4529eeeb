import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { hard, like, soft } from 'cucumber-check'
import { expect } from 'expect'
import { findings } from '../support/code-cases.mjs'
import { runCucumber, scenario } from '../support/project.mjs'

const support = `
  const { soft } = require('cucumber-check')
  const four = soft(require('chai4').expect), six = soft(require('chai').expect), node = soft(assert)
  const jest = soft(require('expect').expect), pw = soft(require('@playwright/test').expect)`

describe('soft(library)', () => {
  findings({ support }, [
    ...['four', 'six'].flatMap((chai) => [
      [
        `\`${chai}([1]).to.have.length(2); ${chai}(0).to.be.true; ${chai}(1).to.equal(1).and.be.ok\``,
        /length of 2/,
        /to be true/,
      ],
      [`\`${chai}({}).to.have.property('a').that.equals(1).and.is.ok\``, /property 'a'/],
      [`\`${chai}(1).to.be.ture\``, /^ERROR.*Invalid Chai property/],
    ]),
    [
      "`node.equal(1, 2, 'one'); node(false); node.strict.deepEqual([], []); await node.rejects(async () => {})`",
      /one/,
      /falsy value$/,
      /Missing expected rejection/,
    ],
    [
      '`jest(1).not.toBe(1); jest({ a: 1 }).toEqual({ a: jest.any(Number) }); jest(1).toEqual(jest.any(String))`',
      /not.toBe/,
      /Any<String>/,
    ],
    [
      '`await jest(sleep(1, 1)).resolves.toBe(2); jest(sleep(20, 1)).resolves.not.toBe(1)`',
      /resolves.toBe/,
      /resolves.not/,
    ],
    [
      '`await pw.poll(() => 1, { timeout: 50 }).toBe(2); pw.configure({ timeout: 1 })(1).toBe(3)`',
      /Expected: 2/,
      /Expected: 3/,
    ],
    ['`let n = 0; await pw(async () => pw(++n).toBe(2)).toPass({ intervals: [1] })`'],
    ['`node.doesNotReject(1)`', /^FAILURE: TypeError/],
    ['`assert.equal(check(() => six(1).to.equal(2)), false)`', /to equal 2/],
    ['`assert.ok(node.AssertionError === assert.AssertionError && "any" in jest); node.mine = 1`'],
  ])

  test('a failure is located at its line', async () => {
    const { verdict } = await runCucumber({
      support,
      feature: scenario('six(0).to.be.true', 'jest(sleep(1, 1)).resolves.toBe(2)'),
    })
    assert.match(verdict, /-> six\(0\).to.be.true$[^]*-> jest\(sleep/m)
  })

  test('outside a scenario it throws as the library would', () => {
    assert.throws(() => soft(assert).equal(1, 2), assert.AssertionError)
    assert.throws(() => soft(), /needs an expect or an assert/)
  })
})

const withPlugins = `${support}
  const { hard, like } = require('cucumber-check')
  const waitFor = require('wait-for-expect'), retry = require('async-retry')
  for (const chai of ['chai4', 'chai']) require(chai).use(require('chai-as-promised').default)
  const chaiAssert = soft(require('chai').assert)
  const notified = (start) => new Promise((resolve, reject) => start((error) => error ? reject(error) : resolve()))`

describe('soft(library) with promises and callbacks', () => {
  findings({ support: withPlugins }, [
    ...['four', 'six'].flatMap((chai) => [
      [
        `\`await ${chai}(sleep(1, { paid: false })).to.eventually.have.property('paid').true\``,
        /^FAILURE: expected false to be true/,
      ],
      [`\`await ${chai}(sleep(1, { n: 1 })).to.eventually.have.property('n').that.equals(1)\``],
      [
        `\`await ${chai}(sleep(1, 1)).to.be.rejected; ${chai}(1).to.equal(2)\``,
        /^FAILURE: expected promise to be rejected/,
        /to equal 2/,
      ],
      [
        `\`await notified((done) => ${chai}(sleep(1, 1)).to.eventually.equal(2).notify(done))\``,
        /^FAILURE: expected 1 to equal 2/,
      ],
    ]),
    [
      '`await notified((done) => six(sleep(1)).to.be.null.and.notify(done))`',
      /^FAILURE.*to be null/,
    ],
    [
      '`await six(sleep(1, [])).to.eventually.have.lengthOf(1).and.include.members([1])`',
      /^FAILURE.*length of 1|^FAILURE.*superset/,
    ],
    [
      '`six(sleep(1, [1])).to.eventually.have.lengthOf(2).and.include.members([1])`',
      /^FAILURE.*length of 2/,
    ],
    ["`assert.equal((await six(Promise.reject(new Error('no'))).to.be.rejected).message, 'no')`"],
    [
      "`const error = await six(sleep(1)).to.be.rejected; six(error.cause.code).to.equal(7); six(1).to.equal(error.code); node.fail('next ' + error)`",
      /to be rejected/,
      /next \[the value of a failed assertion]/,
    ],
    ['`globalThis.left = chaiAssert.throws(() => {})`', /to throw an error/],
    [
      '`six(globalThis.left).to.be.ok`',
      /^FAILURE: the value cannot be checked, because it comes from a failed/,
    ],
    ['`const one = six(1); one.to.equal(2); one.to.equal(3)`', /to equal 2/, /to equal 3/],
    [
      '`const one = jest(sleep(1, 1)).resolves; one.toBe(2); one.toBe(3)`',
      /Expected: 2/,
      /Expected: 3/,
    ],
    [
      '`node.throws(() => node.equal(1, 2)); six(() => jest(1).toBe(2)).to.throw(); jest(() => node(0)).toThrow(/falsy value$/)`',
    ],
    [
      '`await node.rejects(async () => { await sleep(1); six(0).to.be.true }); six(1).to.be.true`',
      /^FAILURE: expected 1 to be true/,
    ],
    [
      '`await new Promise((done) => node.doesNotThrow(() => setTimeout(() => done(six(0).to.be.true))))`',
      /^FAILURE: expected \+0/,
    ],
    [
      "`const { equal } = { ...node }; equal(1, 2, 'copied'); const one = six(1); one.mine = 2; assert.ok('mine' in one && one._obj === 1); one.to.be.ok`",
      /^FAILURE: copied/,
    ],
  ])
})

describe('hard(fn)', () => {
  findings({ support: withPlugins }, [
    [
      '`let n = 0; await hard(() => waitFor(() => six(++n).to.equal(3), 4000, 1)); assert.equal(n, 3)`',
    ],
    [
      '`let n = 0; await hard(() => retry(async () => { await sleep(1); await jest(sleep(1, ++n)).resolves.toBe(3) }, { minTimeout: 1 })); six(n).to.equal(4)`',
      /^FAILURE: expected 3 to equal 4/,
    ],
    [
      '`await hard(() => waitFor(() => six(1).to.equal(2), 5, 1))`',
      /^ERROR: AssertionError[^]*-1\s+\+2/,
    ],
    [
      '`await check(() => hard(() => waitFor(() => six(1).to.equal(2), 5, 1)))`',
      /^FAILURE: expected 1 to equal 2/,
    ],
    [
      "`try { hard(() => node.fail('caught')) } catch {} node.fail('soft ' + hard(() => 7))`",
      /^FAILURE: soft 7/,
    ],
    ['`const held = hard(() => sleep(5)); six(1).to.equal(2); await held`', /^FAILURE/],
    ['`await node.rejects(hard(async () => { await hard(() => sleep(1)); six(1).to.equal(2) }))`'],
    [
      '`await new Promise((done) => hard(() => { setTimeout(() => done(six(1).to.equal(2))) }))`',
      /^FAILURE/,
    ],
    ['`hard(() => sleep(5).then(() => six(1).to.equal(2)))`', /^FAILURE: expected 1 to equal 2/],
    [
      '`const one = six(0); assert.throws(() => hard(() => one.to.be.true)); assert.throws(() => hard(() => one.to.equal(1)))`',
    ],
    [
      '`const one = six(sleep(1, 0)).to.eventually.be.ok; await assert.rejects(hard(() => one.and.equal(1)))`',
    ],
  ])

  test('it works outside a scenario, and needs a function', async () => {
    assert.equal(await hard(async () => 7), 7)
    assert.throws(() => hard(Promise.resolve()), /hard\(\) needs a function.*not a Promise/)
  })
})

describe('an assertion that checks nothing is a doubt', () => {
  const NO_MATCHER = /^DOUBT: expect\(.+\) checks nothing \(it has no matcher\)/
  findings({ support: withPlugins }, [
    ['`six(1 === 2); jest(1); pw(1).not; four(1).to.be`', ...Array(4).fill(NO_MATCHER)],
    ['`jest(sleep(1)).resolves; jest(1).toBeTrue`', NO_MATCHER, NO_MATCHER],
    [
      "`six(1).to.equal; jest(1).toBeNull; four([]).to.be.an('array').and.have.length`",
      /equal was never called/,
      /toBeNull was never called/,
      /length was never called/,
    ],
    [
      '`const one = six([1]); await sleep(1); one.to.have.length.above(0); six(1).to.be.ok; jest.any(Number)`',
    ],
    ['`six(1).to.equal(missing)`', /^ERROR.*missing is not defined/],
    [
      "`let n = 0; await check.eventually(() => six(1).to.equal(n++ ? 1 : JSON.parse('')), { interval: 1 })`",
    ],
    [
      '`six({ id: 1 }).to.not.deep.equal({ id: like.number })`',
      /^DOUBT: equal cannot read a like pattern/,
    ],
    [
      '`four([like.number]).to.not.eql([1]); jest([1]).not.toContain(like.number)`',
      /^DOUBT: eql cannot/,
      /^DOUBT: toContain cannot/,
    ],
    [
      '`node.notDeepEqual([1], [like.number]); node.equal(1, like.number)`',
      /^DOUBT: notDeepEqual cannot/,
      /^DOUBT: equal cannot/,
      /^FAILURE/,
    ],
    [
      '`jest({ id: 1 }).toEqual({ id: like.number }); pw([1]).toEqual(pw.not.arrayContaining([like.string]))`',
    ],
    ["`pw({ id: 'a' }).toEqual(pw.objectContaining({ id: like.number }))`", /^FAILURE[^]*a number/],
    [
      '`check.equal({ id: 1 }, jest.objectContaining({ id: like.number })); check.equal([1], jest.not.arrayContaining([like.number]))`',
      /^FAILURE: check \[ ?1 ?]/,
    ],
  ])

  test('it points to its line, and can fail its step', async () => {
    const run = await runCucumber({
      support,
      options: { doubts: 'fail', maxFail: 1 },
      feature: scenario('six(1 === 2)', '1'),
    })
    assert.match(run.verdict, /expect\(false\) checks nothing[^]*-> six\(1 === 2\)$/m)
    assert.deepEqual(
      run.steps.map(({ status }) => status),
      ['failed', 'skipped'],
    )
  })

  test('a pattern that cannot tell does not let a negated matcher pass', () => {
    const broken = like.that(() => 'yes')
    assert.throws(() => expect(1).not.toEqual(broken), /cannot be tested: .*true or false/)
  })
})

test('the option soft makes every scenario soft, but those tagged @hard', async () => {
  const steps = scenario('assert.fail()', 'assert.ok(1)')
  const feature = `${steps}@hard\n${steps}@soft @hard\n${steps}`
  const runs = await Promise.all(
    [{ CHECK_SOFT: '1' }, {}].map((env) => runCucumber({ feature, env })),
  )
  assert.deepEqual(
    runs.map((run) => run.scenarios.map(({ total }) => total).join()),
    ['1,0,0', '0,0,1'],
  )
})

test('@soft knows the errors of sinon, should.js and supertest', async () => {
  const asks = [
    '404',
    '[201, 202]',
    "'etag', 'a'",
    "'x-a', 'b'",
    "'x-a', /b/",
    "'bye'",
    '{ a: 1 }',
    '/bye/',
  ]
  const run = await runCucumber({
    options: { soft: true },
    support: `const sinon = require('sinon'), should = require('should/as-function')
      const get = () => require('supertest')((_, response) => response.setHeader('x-a', 'a').end('hi')).get('/')`,
    feature: scenario(
      'sinon.assert.called(sinon.spy())',
      'should(1).be.eql(2)',
      ...asks.map((ask) => `await get().expect(${ask})`),
      "throw new Error('expected a token')",
      '1',
    ),
  })
  assert.deepEqual([run.total, run.steps.at(-1).status], [10, 'skipped'], run.output)
})
