const { test: base } = require('@playwright/test')
const { withCheck } = require('cucumber-check/playwright')

const test = withCheck(base, { logFile: 'log.jsonl' })

test('a page', async ({ page, check }) => {
  await page.setContent('<title>Shop</title><h1>Shop</h1>')
  check.equal(await page.title(), 'Basket')
})
