import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runCucumber, scenario } from '../support/project.mjs'

const support = `const waitFor = require('wait-for-expect'); const retry = require('async-retry')
  const vm = require('node:vm')
  class Custom extends RangeError { name = 'Custom' }
  Then('the callback gets an error', (done) => void setTimeout(done, 1, new Error('not paid')))
  Then('the callback gets false', (done) => done(false))
  Then('the callback gets a TypeError', (done) => done(new TypeError('a bug')))
  Then('it has a callback and a promise', (done) => { const p = Promise.reject(new Error('x')); p.catch(() => {}); return p })
  Then('it takes too long', { timeout: 20 }, () => sleep(200))
  Then('a timer throws', (done) => void setTimeout(() => { throw new Error('from a timer') }))`

/** Each step, and its one failure. */
const SOFT = {
  "`throw new Error('not paid')`": /^Error: not paid/,
  "`await Promise.reject(new URIError('bad link'))`": /^URIError: bad link/,
  "`throw 'not paid'`": /^threw 'not paid'/,
  '`throw { status: 500 }`': /^threw { status: 500 }/,
  '`throw Object.create(null)`': /^threw /,
  '`throw undefined`': /^threw undefined/,
  '`return Promise.reject()`': /^threw undefined/,
  "`assert.fail('not paid')`": /^not paid/,
  'the callback gets an error': /^Error: not paid/,
  '`await sleep(5000, 0, { signal: AbortSignal.abort() })`': /^AbortError/,
  'the callback gets false': /^threw false/,
  "`await waitFor(() => { throw new Error('still busy') }, 30, 5)`": /^Error: still busy/,
  "`await retry(() => { throw new Error('down') }, { retries: 2, minTimeout: 1 })`": /^Error: down/,
  "`await retry((bail) => bail(new Error('gone')))`": /^Error: gone/,
}

/** Each step, and the error that Cucumber shows for it. */
const HARD = {
  '`null.total`': /TypeError/,
  '`missing()`': /ReferenceError/,
  "`JSON.parse('<')`": /SyntaxError/,
  '`new Array(-1)`': /RangeError/,
  "`throw new Custom('a subclass')`": /a subclass/,
  "`vm.runInNewContext('null.total')`": /TypeError/,
  '`await waitFor(() => null.total, 30, 5)`': /TypeError/,
  'the callback gets a TypeError': /a bug/,
  'it takes too long': /timed out/,
  '`const signal = AbortSignal.timeout(1); await sleep(30); signal.throwIfAborted()`': /timeout/,
  '`await sleep(5000, 0, { signal: AbortSignal.timeout(1) })`': /AbortError/,
  'it has a callback and a promise': /multiple asynchronous interfaces/,
  'a timer throws': /from a timer/,
  '`createChecker({ maxfail: 1 })`': /unknown option/,
  '`throw { get name() { throw 1 } }`': /Getter/,
  'the data in "missing.csv" is loaded as "rows"': /missing\.csv/,
}

const featureOf = (steps) =>
  steps.map((step) => `Scenario: S\n  Then ${step}\n  And \`this.ran = true\`\n`).join('')

test('softErrors makes an error soft, unless it is a time-out, a bug in the step or ours', async () => {
  const cases = Object.entries({ ...SOFT, ...HARD })
  const run = await runCucumber({
    feature: featureOf(cases.map(([step]) => step)),
    support,
    options: { soft: true, softErrors: true },
    config: { requireModule: ['cucumber-check/steps'] },
  })
  assert.equal(run.code, 1)
  assert.equal(run.scenarios.length, cases.length, run.output)
  for (const [index, [step, message]] of cases.entries()) {
    const { statuses, total, failures, steps } = run.scenarios[index]
    const wanted = step in SOFT ? ['failed, passed', 1] : ['failed, skipped', 0]
    assert.deepEqual([step, statuses, total], [step, ...wanted])
    assert.match(step in SOFT ? failures[0] : steps[0].message, message)
  }
})

test('CHECK_SOFT_ERRORS applies only to Then steps of soft scenarios, and softens no stop', async () => {
  const [THROW, NEXT] = ["throw new Error('not paid')", 'this.ran = true']
  const cases = [
    [`@soft\n${scenario(THROW, NEXT)}`, 'failed, passed', 1],
    [scenario(THROW, NEXT), 'failed, skipped', 0],
    [`@soft\n${scenario(THROW, NEXT).replace('Then', 'When')}`, 'failed, skipped', 0],
    [`@soft\n${scenario("return 'pending'", NEXT)}`, 'pending, skipped', 0],
    [`@soft\n${scenario("return 'skipped'", NEXT)}`, 'skipped, skipped', 0],
    [`@soft\n${scenario("check.fail('a'); check.assertAll()", NEXT)}`, 'failed, skipped', 1],
    [`@soft @check-max-fail=1\n${scenario(THROW, NEXT)}`, 'failed, skipped', 1],
    [
      `@soft @check-max-fail=1\n${scenario(`try { check.fail('a') } catch { ${THROW} }`, NEXT)}`,
      'failed, skipped',
      1,
    ],
  ]
  const run = await runCucumber({
    feature: cases.map(([text]) => text).join(''),
    env: { CHECK_SOFT_ERRORS: '1' },
  })
  assert.deepEqual(
    run.scenarios.map(({ statuses, total }) => [statuses, total]),
    cases.map(([, ...wanted]) => wanted),
  )
})

test('without softErrors, only an assertion error is soft', async () => {
  const run = await runCucumber({
    feature: featureOf([
      'the callback gets an error',
      '`await waitFor(() => assert.ok(0), 30, 5)`',
    ]),
    support,
    options: { soft: true },
  })
  assert.deepEqual(
    run.scenarios.map(({ statuses }) => statuses),
    ['failed, skipped', 'failed, passed'],
  )
})
