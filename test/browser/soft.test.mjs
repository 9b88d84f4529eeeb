import assert from 'node:assert/strict'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { ROOT, runCucumber, scenario } from '../support/project.mjs'

test('soft(expect) of Playwright reports each assertion on a real page', async () => {
  const run = await runCucumber({
    support: `const expect = require('cucumber-check').soft(require('@playwright/test').expect).configure({ timeout: 300 })
      let browser, page
      setDefaultTimeout(60000)
      BeforeAll(async () => {
        browser = await (await import('${pathToFileURL(`${ROOT}/examples/registration/launch-browser.mjs`)}')).launchBrowser()
        await (page = await browser.newPage()).setContent('<title>Shop</title><h1>Tea</h1>')
      })
      AfterAll(() => browser.close())`,
    feature: scenario(
      "await expect(page).toHaveTitle('Till'); await expect(page.locator('h1')).toHaveText('Tea'); expect(page.locator('h1')).not.toBeVisible()",
    ),
  })
  assert.equal(run.total, 2, run.output)
  assert.match(run.verdict, /toHaveTitle[^]*not.toBeVisible/)
})
