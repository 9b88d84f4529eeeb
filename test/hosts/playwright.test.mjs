import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { launchBrowser } from '../../examples/registration/launch-browser.mjs'
import { node, ROOT, scenario } from '../support/project.mjs'
import { reportOn } from '../support/report.mjs'
import { conformance } from './conformance.mjs'
import { HOSTS, projectOf } from './hosts.mjs'

conformance('playwright-bdd')

const redSteps = (results) =>
  [
    ...JSON.stringify(JSON.parse(results)).matchAll(
      /\{"title":"([^"]*)","duration":\d+(,"error")?/g,
    ),
  ].map(([, title, error]) => `${error ? 'red' : 'green'} ${title}`)

test('the guilty step alone is red, expect.soft fails its block, and each project has its own scenarios', async () => {
  const run = await HOSTS['playwright-bdd']({
    features: [
      scenario('check.fail()', 'ran(check(() => expect.soft(1).toBe(2)))', 'check.isTrue(true)'),
    ],
    config: { projects: [{ name: 'wide' }, { name: 'narrow' }] },
  })
  assert.deepEqual(
    redSteps(run.read('results.json'))
      .slice(0, 3)
      .map((step) => step.split(' ')[0]),
    ['red', 'red', 'green'],
  )
  assert.deepEqual(
    [run.ran, run.report.totals.scenarios, run.report.totals.failures],
    [['false', 'false'], 2, 2],
  )
  assert.ok(!fs.existsSync(`${run.folder}/../node_modules/@cucumber/cucumber`))
})

test('plain Playwright Test has the fixture, the imported check, red steps, the tags and its types', async () => {
  const { folder, bin } = await projectOf('playwright', {
    'playwright.config.js':
      "module.exports = { workers: 1, reporter: [['json', { outputFile: 'results.json' }]] }",
    'a.spec.ts': `import { test as base } from '@playwright/test'
      import { check as imported } from 'cucumber-check'
      import { withCheck } from 'cucumber-check/playwright'
      const test = withCheck(base, { logFile: 'log.jsonl' }).extend<{ n: number }>({ n: 1 })
      test('soft', async ({ check, n }) => {
        await test.step('one', () => void check.equal(n, 2))
        await test.step('two', () => void imported.equal(n, 3))
        await test.step('three', () => void check.equal(n, 1))
      })
      for (const n of [1, 2]) test('loop ' + n, () => void imported.equal(n, 2))
      test('known', { tag: '@check-xfail=SHOP-1' }, ({ check }) => void check.fail())
      // @ts-expect-error there is no such option
      void (() => withCheck(base, { maxfail: 1 }))`,
  })
  const { code, output } = await bin('playwright', 'test')
  const { status, totals } = await reportOn(folder, 'log.jsonl')
  assert.deepEqual(
    [code, status, totals.scenarios, totals.failures, totals.knownBugs, totals.errors],
    [1, 'failed', 4, 3, 1, 0],
    output,
  )
  assert.deepEqual(redSteps(fs.readFileSync(`${folder}/results.json`)), [
    'red one',
    'red two',
    'green three',
  ])
  const flags = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'node16',
    '--target',
    'es2022',
    '--typeRoots',
    `${ROOT}/node_modules/@types`,
    '--types',
    'node',
  ]
  assert.equal(
    (
      await node([`${ROOT}/node_modules/typescript/bin/tsc`, ...flags, 'a.spec.ts'], {
        cwd: folder,
      })
    ).output,
    '',
  )
})

test("the example finds its three bugs, and Playwright's own report shows each on its step", async (t) => {
  const { code, output } = await node(['examples/run.mjs', 'playwright'], { cwd: ROOT })
  assert.equal(code, 0, output)
  const browser = await launchBrowser()
  t.after(() => browser.close())
  const page = await browser.newPage()
  await page.goto(pathToFileURL(`${ROOT}/examples/playwright/out/playwright/index.html`).href)
  await page.getByText('A full basket').click()
  const isRed = async (text) => {
    const step = page.locator('.tree-item-title', { hasText: text }).first()
    await step.waitFor()
    return (await step.locator('.color-text-danger').count()) > 0
  }
  assert.deepEqual(
    await Promise.all(
      ['I open my basket', 'the title is', 'the total is', 'should be one of'].map(isRed),
    ),
    [false, true, true, true],
  )
  assert.equal(
    fs.readFileSync(`${ROOT}/examples/playwright/out/report.html`, 'utf8').match(/<img /g).length,
    3,
  )
})
