import assert from 'node:assert/strict'
import { test } from 'node:test'
import { chromium } from 'playwright-core'
import { findChrome } from '../../examples/find-program.mjs'
import { followGuide } from '../support/guides.mjs'

test('the page guide finds its bugs, each with a screenshot, and passes after the fixes', async () => {
  const CHROME_PATH = findChrome(chromium.executablePath())
  const report = await followGuide('docs/guide-page.md', { CHROME_PATH })
  assert.equal(report.match(/<img /g).length, 3)
})
