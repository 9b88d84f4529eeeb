/* eslint-disable no-empty-pattern -- Playwright reads fixture names from the pattern */
const { check, soft } = require('cucumber-check')
const { withCheck } = require('cucumber-check/playwright')
const { createBdd, test: base } = require('playwright-bdd')

async function guard({}, use) {
  await use()
  soft(base.expect)(1).toBe(2)
  base.expect.soft(1).toBe(3)
}

exports.test = withCheck(base.extend({ guard: [guard, { auto: true }] }), { logFile: 'log.jsonl' })

const { AfterAll, Then } = createBdd(exports.test)
Then('it passes', () => void check.equal(1, 1))
AfterAll(() => void check.fail('lost'))
