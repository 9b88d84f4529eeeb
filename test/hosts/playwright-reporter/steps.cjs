/* eslint-disable no-empty-pattern -- Playwright reads fixture names from the pattern */
const fs = require('node:fs')
const { withCheck } = require('cucumber-check/playwright')
const { test: base, createBdd } = require('playwright-bdd')

const isBroken = (tag) =>
  fs.existsSync('broken.txt') && fs.readFileSync('broken.txt', 'utf8') === tag

const shop = async ({}, use) => {
  await use({ total: 42 })
  if (isBroken('@teardown')) throw new Error('no teardown')
}
exports.test = withCheck(base.extend({ shop }), { logFile: 'log.jsonl' })
const { Then, BeforeAll, AfterAll } = createBdd(exports.test)

BeforeAll(() => {
  if (isBroken('@beforeAll')) throw new Error('no BeforeAll')
})
AfterAll(() => {
  if (isBroken('@afterAll')) throw new Error('no AfterAll')
})
Then('the total is {int}', ({ check, shop }, total) => void check.equal(shop.total, total))
