// The option screenshot, with each real browser library in Chromium. The test file of each
// host calls its function here, so that the host is installed only once.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { findChrome, findDriver } from '../../examples/find-program.mjs'
import { scenario } from '../support/project.mjs'
import { report, reportOn } from '../support/report.mjs'
import { HOSTS, projectOf } from './hosts.mjs'

const options = { screenshot: true }
const use = { launchOptions: { executablePath: findChrome() } }
const CHROME = JSON.stringify(findChrome())

/** `show` is the code that opens `url`. The second and the last step must get a screenshot. */
const featureOf = (show, ...more) =>
  scenario(
    `const url = 'data:text/html,<h1>Basket'; await ${show}`,
    "check.fail('one'); check.fail('one')",
    'let tries = 0; await check.eventually(() => check.equal(++tries, 2))',
    ...more,
    `const url = 'data:text/html,<h1>Till'; await ${show}; check.fail('two')`,
  )

/** Checks that the failures `one` and `two` have one picture each, and not the same one. */
async function assertScreenshots({ code, output, folder, read, report: { groups, errors } }) {
  assert.deepEqual([code, errors], [1, []], output)
  const files = groups.map(({ samples }) => (samples[0].attachments ?? []).map(({ file }) => file))
  assert.match(files.join(' '), /^[^, ]+\.png [^, ]+\.png$/, output)
  assert.notEqual(files[0][0], files[1][0])
  assert.equal(read('log.jsonl').match(/"mediaType":"image\/png"/g).length, 2)
  const { stdout } = await report(folder, 'log.jsonl', '--format', 'html')
  assert.equal(new Set(stdout.match(/src="data:image\/png[^"]+/g)).size, 2)
}

const KNOWN_BUG = "check.fail({ xfail: 'known' })"

export function screenshotsOnCucumber() {
  test("a screenshot shows the World's Playwright page", async () => {
    const run = await HOSTS['cucumber-js']({
      options,
      features: [featureOf('this.page.goto(url)')],
      support: `Before(async function () {
        this.browser = await require('playwright-core').chromium.launch({ executablePath: ${CHROME} })
        this.page = await this.browser.newPage()
      })
      After(function () { return this.browser.close() })`,
    })
    await assertScreenshots(run)
  })

  test("a screenshot shows the World's Selenium driver, whose dialog stays open", async () => {
    const { folder } = await projectOf('selenium', {})
    const run = await HOSTS['cucumber-js']({
      options,
      features: [
        featureOf(
          'this.driver.get(url)',
          `await this.driver.executeScript('alert(1)'); ${KNOWN_BUG}`,
          'await this.driver.switchTo().alert().accept()',
        ),
      ],
      support: `const chrome = require(require.resolve('selenium-webdriver/chrome', { paths: [${JSON.stringify(folder)}] }))
      Before(async function () {
        const options = new chrome.Options().setChromeBinaryPath(${CHROME}).addArguments('--headless', '--no-sandbox')
        this.driver = chrome.Driver.createSession(options, new chrome.ServiceBuilder(${JSON.stringify(findDriver())}).build())
        await this.driver.getSession()
      })
      After(function () { return this.driver.quit() })`,
    })
    await assertScreenshots(run)
    assert.match(run.output, /has no screenshot: a dialog is open/)
  })
}

export function screenshotsOnWebdriverio() {
  test('a screenshot shows the browser of WebdriverIO, whose dialog stays open', async () => {
    const run = await HOSTS.webdriverio({
      options,
      // With WebDriver BiDi, WebdriverIO itself dismisses every dialog.
      configCode:
        "beforeSession(_, capabilities) { capabilities['wdio:enforceWebDriverClassic'] = true }",
      features: [
        featureOf(
          'browser.url(url)',
          `await browser.execute('alert(1)'); ${KNOWN_BUG}`,
          'await browser.acceptAlert()',
        ),
      ],
    })
    await assertScreenshots(run)
    assert.match(run.output, /has no screenshot: a dialog is open/)
    assert.doesNotMatch(run.output, /no such alert/)
  })
}

export function screenshotsOnPlaywright() {
  test('a screenshot shows the page fixture', async () => {
    const run = await HOSTS['playwright-bdd']({
      options,
      config: { use },
      features: [featureOf('this.tab.goto(url)')],
      support: 'Before(function ({ page }) { this.tab = page })',
    })
    await assertScreenshots(run)
  })

  test('a screenshot that hangs does not use up the time of the test', async () => {
    const run = await HOSTS['playwright-bdd']({
      options,
      timeout: 3000,
      features: [
        scenario(
          `this.page = { isClosed: () => false, screenshot: () => new Promise(() => {}) }; ${KNOWN_BUG}`,
          'await sleep(100)',
        ),
      ],
    })
    assert.equal(run.code, 0, run.output)
    assert.match(run.output, /has no screenshot: the browser did not send one within 5000 ms/)
  })

  test('a plain test has one screenshot for each test.step, and one for the rest', async () => {
    const { folder, bin } = await projectOf('playwright', {
      'env.json': '{ "CHECK_SCREENSHOT": "1", "CHECK_LOG_FILE": "log.jsonl" }',
      'playwright.config.js': `module.exports = ${JSON.stringify({ use })}`,
      'a.spec.mjs': fs.readFileSync(new URL('playwright-specs/screenshot.mjs', import.meta.url)),
    })
    const { code, output } = await bin('playwright', 'test')
    const { groups, errors, totals } = await reportOn(folder, 'log.jsonl')
    assert.deepEqual([code, errors, totals.failures], [1, [], 5], output)
    const { attachments } = groups
      .flatMap(({ samples }) => samples)
      .find(({ message }) => /one/.test(message))
    assert.deepEqual(
      attachments.map(({ name }) => name),
      ['screenshot: basket', 'screenshot: till', 'screenshot'],
    )
    assert.match(output, /has no screenshot: the World has no open page/)
  })
}
