import assert from 'node:assert/strict'
import { test as base, expect } from '@playwright/test'
import { check, soft } from 'cucumber-check'
import { withCheck } from 'cucumber-check/playwright'

const test = withCheck(base)

test('two', () => {
  expect.soft(1, 'first').toBe(2)
  expect.soft(1, 'second').toBe(process.env.SECOND_PASSES ? 1 : 3)
})

test('configured and async', async () => {
  const softly = expect.configure({ soft: true, timeout: 50 })
  softly(1, 'configured').toBe(2)
  await softly(Promise.resolve(1), 'resolved').resolves.toBe(2)
  await softly.poll(() => 1, 'polled').toBe(2)
})

test('blocks', async () => {
  const results = await Promise.all([
    check(() => Promise.resolve()),
    check(() => expect.soft(1, 'inside').toBe(2)),
  ])
  assert.deepEqual(results, [true, false])
})

test('excuses', { tag: '@check-xfail=SHOP-1' }, () => {
  check(() => expect.soft(1, 'xfail').toBe(2), { xfail: 'SHOP-2' })
  check(() => expect.soft(1, 'low').toBe(2), { severity: 'low' })
  expect.soft(1, 'tagged').toBe(2)
})

test('through soft()', () => {
  soft(expect).soft(1, 'wrapped').toBe(2)
})

test('eventually passes', async () => {
  let n = 0
  assert.equal(await check.eventually(async () => expect.soft(++n).toBe(3)), true)
})

test('eventually fails', async () => {
  await check.eventually(() => expect.soft(1, 'never').toBe(3), { timeout: 100, interval: 5 })
})

test('maxFail', { tag: '@check-max-fail=1' }, () => {
  expect.soft(1, 'limit').toBe(2)
  assert.fail('the test went on')
})

test('maxFail, async', { tag: '@check-max-fail=1' }, async () => {
  await expect.soft(Promise.resolve(1), 'limit').resolves.toBe(2)
  assert.fail('the test went on')
})
