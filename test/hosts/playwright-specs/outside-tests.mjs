/* eslint-disable no-empty-pattern -- Playwright reads fixture names from the pattern */
import { existsSync, writeFileSync } from 'node:fs'
import { test as base, mergeTests } from '@playwright/test'
import { check, soft } from 'cucumber-check'
import { withCheck } from 'cucumber-check/playwright'

const { PLACE, HOW, NEIGHBOUR } = process.env

const FAILURES = {
  check: () => check.fail('lost'),
  expect: () => soft(base.expect)(1, 'lost').toBe(2),
  'expect.soft': () => base.expect.soft(1, 'lost').toBe(2),
}

/** Fails only once in the run, so that a later worker cannot make up for a lost failure. */
function failIn(place) {
  if (place !== PLACE || existsSync('failed')) return
  writeFileSync('failed', '')
  FAILURES[HOW]()
}

function fixture(name, scope) {
  async function run({}, use) {
    failIn(`${name} set-up`)
    await use()
    failIn(`${name} teardown`)
  }
  return [run, { auto: true, scope }]
}

const test = mergeTests(
  base.extend({ a: fixture('merged worker', 'worker'), b: fixture('merged test', 'test') }),
  withCheck(base.extend({ c: fixture('worker', 'worker') })),
)

test.describe.configure({ retries: NEIGHBOUR === 'is flaky' ? 1 : 0 })
test.fail(NEIGHBOUR === 'is expected to fail')
test.beforeAll(() => failIn('beforeAll'))
test.afterAll(() => failIn('afterAll'))

test('the test', () => {
  if (NEIGHBOUR !== 'passes' && test.info().retry === 0) throw new Error('its own error')
})
