import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { soft } from 'cucumber-check'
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
