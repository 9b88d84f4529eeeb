/* eslint-disable no-empty-pattern -- Playwright reads fixture names from the pattern */
const { setTimeout: sleep } = require('node:timers/promises')
const { test: base } = require('@playwright/test')
const { withCheck } = require('cucumber-check/playwright')

const fail = (message) => {
  throw new Error(message)
}
const failsInTeardown =
  (message) =>
  async ({}, use) => {
    await use()
    fail(message)
  }
const test = withCheck(
  base.extend({
    broken: failsInTeardown('no teardown'),
    brokenWorker: [failsInTeardown('no worker teardown'), { scope: 'worker' }],
  }),
  { logFile: ['log.jsonl', 'log.txt'], redact: ['password'] },
)
const red = { tag: '@red' }
const green = { tag: '@green' }

test('a check and a teardown', red, ({ check, broken }) => {
  check.equal(broken ?? 1, 2)
})
test('a check and a crash', red, ({ check }) => {
  check.equal(3, 4)
  process.kill(process.pid, 'SIGKILL')
})
test.fail('expected to fail, but passes', red, () => {})
test.fail('expected to fail, but times out', red, async () => {
  test.setTimeout(200)
  await sleep(60_000)
})
test.describe('beforeAll', red, () => {
  test.beforeAll(() => fail('no beforeAll'))
  test('first', () => {})
  test('second', () => {})
})
test.describe('afterAll', red, () => {
  test.afterAll(() => fail('no afterAll'))
  test('last', () => {})
})
base('not ours', red, () => {
  fail('no login with password=hunter2')
})
base.fail('not ours and expected to fail', red, () => {})

test('simply passes', green, ({ check }) => void check.equal(1, 1))
base('passes, and not ours', green, () => {})
test.skip('skipped', green, () => {})
test('skips itself', green, () => test.skip())
test('known', green, ({ check }) => {
  test.fail(true, 'SHOP-1')
  check.equal(5, 6)
})
test('known only afterwards', green, ({ check }) => {
  check.equal(7, 8)
  test.fail()
})
test.fail('known error', green, () => {
  throw new Error('no stock')
})
test.fail('known in the teardown', green, ({ broken }) => broken)
base.fail('known, and not ours', green, () => {
  throw new Error('no price')
})
test('flaky check', green, ({ check }, { retry }) => void check.equal(retry, 1))
base('flaky, and not ours', green, ({}, { retry }) => void (retry > 0 || fail('not yet')))

test('a worker fixture', { tag: '@worker' }, ({ brokenWorker }) => brokenWorker)
test('hangs', { tag: '@hang' }, () => sleep(60_000))
test('presses Ctrl-C', { tag: '@interrupt' }, async () => {
  process.kill(process.ppid, 'SIGINT')
  await sleep(60_000)
})
