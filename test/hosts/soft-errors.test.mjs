// Each host has its own time-outs and signals, which the option softErrors must leave hard.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { scenario } from '../support/project.mjs'
import { HOSTS } from './hosts.mjs'

const SOFT = ["throw new Error('not paid')", "throw 'not sent'"]
const HARD = ['null.total', 'await sleep(5000)', 'return skip()']
const HARD_ON_HOST = {
  webdriverio: [
    'await browser.waitUntil(() => false, { timeout: 50 })',
    "await $('#nope').waitForExist({ timeout: 50 })",
  ],
  'playwright-bdd': [
    "await test.step('slow', () => sleep(500), { timeout: 50 })",
    // After the test has timed out, Playwright closes the page, and the step gets a plain error.
    "await new Promise((_, reject) => setInterval(reject, 3300, new Error('closed')).unref())",
  ],
}

for (const [host, ownCases] of Object.entries(HARD_ON_HOST)) {
  test(`${host}: softErrors makes an error soft, but not a time-out or a skip`, async () => {
    const feature = [...SOFT, ...HARD, ...ownCases]
      .map((code, at) => scenario(code, `ran('${at}')`).replace('The scenario', `Case ${at}`))
      .join('')
    const run = await HOSTS[host]({
      features: [feature],
      support: host === 'playwright-bdd' ? 'After(() => sleep(600))' : '',
      options: { soft: true, softErrors: true },
      timeout: 3000,
    })
    assert.deepEqual(
      [run.code, run.ran, run.report?.totals.failures],
      [1, ['0', '1'], 2],
      run.output,
    )
    assert.match(run.output, /FAILURE: Error: not paid[^]*FAILURE: threw 'not sent'/)
  })
}
