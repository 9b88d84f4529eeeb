// The rules of the option screenshot, without a browser. test/hosts tries the real libraries.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runCucumber, scenario } from '../support/project.mjs'
import { reportOn } from '../support/report.mjs'

/** Each picture is the signature of a PNG and then a label, so that a test can tell them apart. */
const support = String.raw`
const png = (label) => Buffer.from('\x89PNG' + label, 'latin1')
const pageOf = (screenshot, isClosed = false) => ({ screenshot, isClosed: () => isClosed })
const page = (label, isClosed) => pageOf(async () => new Uint8Array(png(label)), isClosed)
const driver = (label) => ({ takeScreenshot: async () => png(label).toString('base64') })
AfterStep(() => {})`

const picturesOf = ({ attachments }) =>
  attachments
    .map((body) => Buffer.from(body, 'base64').toString('latin1'))
    .filter((text) => text.startsWith('\x89PNG'))
    .map((text) => text.slice(4))
    .join()

for (const env of [{}, { CHECK_HOOKS_ONLY: '1' }]) {
  test(`each step with a failure gets one screenshot: ${JSON.stringify(env)}`, async () => {
    const run = await runCucumber({
      support,
      env: { CHECK_SCREENSHOT: '1', ...env },
      options: { logFile: 's.jsonl', failOn: 'medium' },
      feature: scenario(
        "this.page = page('passed'); check.notEqual('500', 500)",
        "this.page = page('two'); check.fail('a'); check.fail('b')",
        "this.page = page('tries'); let n = 0; await check.eventually(() => check.equal(++n, 3))",
        "this.page = page('never'); await check.eventually(() => check.fail('c'), { timeout: 99 })",
        "this.page = page('known'); check.fail({ xfail: 'SHOP-1' })",
        "this.page = page('warning'); check.fail({ severity: 'low' })",
        "this.page = page('error'); throw new Error('hard')",
        "check.fail('skipped')",
      ),
    })
    assert.deepEqual(run.steps.map(picturesOf), [
      '',
      'two',
      '',
      'never',
      'known',
      'warning',
      'error',
      '',
    ])
    assert.deepEqual([run.code, run.total], [1, 3])
    const { groups } = await reportOn(run.folder, 's.jsonl')
    const [{ attachments }] = groups[0].samples
    assert.equal(attachments.filter(({ file }) => file.endsWith('.png')).length, 1)
  })
}

test('a doubt that fails at the end of its step gets a screenshot', async () => {
  const run = await runCucumber({
    support: `${support}; const expect = require('cucumber-check').soft(require('chai').expect)`,
    options: { screenshot: true, doubts: 'fail' },
    feature: scenario("this.page = page('no matcher'); expect(1)"),
  })
  assert.deepEqual([run.total, run.steps.map(picturesOf)], [1, ['no matcher']])
})

test('without the option, no screenshot is taken', async () => {
  const run = await runCucumber({
    support,
    feature: scenario("this.page = page('a'); check.fail()"),
  })
  assert.deepEqual([run.total, run.steps[0].attachments], [1, []])
})

test('the screenshot is of the first open page, browser or driver', async () => {
  const cases = {
    first: "this.page = page('first'); this.browser = driver('second')",
    open: "this.page = page('closed', true); this.browser = driver('open')",
    driver: "this.page = 2; this.browser = { newPage() {} }; this.driver = driver('driver')",
    getter:
      "Object.defineProperty(this, 'page', { get: assert.fail }); this.driver = driver('getter')",
    many: "this.browser = { takeScreenshot: async () => [png('many').toString('base64'), ''] }",
    chromium: "this.browser = { ...driver('chromium'), isAlertOpen: async () => false }",
    calm: "this.driver = { ...driver('calm'), switchTo: () => ({ alert: assert.fail }) }",
  }
  const run = await runCucumber({
    support,
    options: { screenshot: true },
    feature: Object.values(cases)
      .map((code) => scenario(`${code}; check.fail()`))
      .join(''),
  })
  assert.deepEqual(
    run.scenarios.map(({ steps }) => picturesOf(steps[0])),
    Object.keys(cases),
  )
})

test('a screenshot that cannot be taken costs one warning, and changes no result', async () => {
  const cases = {
    'the World has no open page, browser or driver': 'this.page = null',
    'gone: token=[redacted]': "this.page = pageOf(() => { throw new Error('gone: token=abcdef') })",
    undefined: 'this.page = pageOf(() => Promise.reject())',
    'the image from the browser is not a PNG': "this.driver = { takeScreenshot: () => 'saved' }",
    'a dialog is open': "this.browser = { ...driver('a'), getAlertText: async () => '' }",
    'the browser did not send one within 500 ms':
      "this.page = pageOf(() => { console.log('asked'); return new Promise(() => {}) })",
  }
  const run = await runCucumber({
    support: `${support}; setDefaultTimeout(500)`,
    options: { screenshot: true, redact: 'token' },
    feature: Object.values(cases)
      .map((code) => scenario(code, "check.fail({ xfail: 'known' })", "check.fail('a')", '1'))
      .join(''),
  })
  assert.deepEqual(
    run.scenarios.map(({ statuses, total, steps }) => [
      statuses,
      total,
      steps.map(picturesOf).join(''),
    ]),
    Object.keys(cases).map(() => ['passed, passed, failed, passed', 1, '']),
  )
  assert.deepEqual(run.stderr.match(/(?<=has no screenshot: ).*/g), Object.keys(cases))
  assert.equal(run.stdout.match(/asked$/gm).length, 1)
})

test('a screenshot that comes too late is not attached to a later step', async () => {
  const run = await runCucumber({
    support: `${support}; setDefaultTimeout(500)`,
    options: { screenshot: true },
    feature: scenario(
      'this.page = pageOf(() => new Promise((resolve) => (this.answer = resolve))); check.fail()',
      "this.answer(png('late')); await sleep(10); check.fail()",
    ),
  })
  assert.deepEqual([run.total, run.steps.map(picturesOf)], [2, ['', '']])
})
