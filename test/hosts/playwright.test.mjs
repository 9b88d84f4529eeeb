import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { launchBrowser } from '../../examples/registration/launch-browser.mjs'
import { node, ROOT, scenario } from '../support/project.mjs'
import { CLI, reportOn } from '../support/report.mjs'
import { conformance } from './conformance.mjs'
import { HOSTS, projectOf } from './hosts.mjs'
import { screenshotsOnPlaywright } from './screenshots.mjs'

conformance('playwright-bdd')
screenshotsOnPlaywright()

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
    [['false', 'false'], 2, 4],
  )
  assert.doesNotMatch(run.read('log.jsonl'), /features-gen/)
  assert.ok(!fs.existsSync(`${run.folder}/../node_modules/@cucumber/cucumber`))
})

test('Playwright 1.45 has the fixtures too, and a traceback names the test', async () => {
  const { folder, bin } = await projectOf('old-playwright', {
    'a.spec.js': `const { withCheck } = require('cucumber-check/playwright')
      const test = withCheck(require('@playwright/test').test, { logFile: 'log.jsonl' })
      test('soft', ({ check, world }) => {
        check.equal(world, {})
        check.equal(1, 2)
      })`,
  })
  const { code, output } = await bin('playwright', 'test')
  const { totals } = await reportOn(folder, 'log.jsonl')
  assert.deepEqual([code, totals.failures, totals.errors], [1, 1, 0], output)
  assert.match(output, /a\.spec\.js:5 in <test>/)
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

const SPECS = `${ROOT}/test/hosts/playwright-specs`

/** Returns the last result of each test in Playwright's JSON report, by title. */
function resultsOf(json) {
  const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)]
  const specs = specsOf(JSON.parse(json))
  return Object.fromEntries(specs.map(({ title, tests }) => [title, tests[0].results.at(-1)]))
}

const firstLinesOf = ({ errors }) =>
  errors.map(
    ({ message }) => stripVTControlCharacters(message).replace(/:\s+/, ': ').split('\n')[0],
  )

const failuresOf = (log) =>
  log
    .split('\n')
    .filter((line) => line.includes('"type":"failure"'))
    .map((line) => JSON.parse(line))

/** Runs a file of playwright-specs under plain Playwright Test, with one worker. */
async function runSpec(name, { args = [], env = {}, files } = {}) {
  const { folder, bin } = await projectOf('playwright', {
    'playwright.config.js':
      "module.exports = { workers: 1, reporter: [['list'], ['json', { outputFile: 'results.json' }]] }",
    'a.spec.mjs': fs.readFileSync(`${SPECS}/${name}.mjs`, 'utf8'),
    'env.json': JSON.stringify({ CHECK_LOG_FILE: 'log.jsonl', ...env }),
    ...files,
  })
  const run = await bin('playwright', 'test', ...args)
  const read = (file) => fs.readFileSync(`${folder}/${file}`, 'utf8')
  const results = resultsOf(read('results.json'))
  return {
    ...run,
    folder,
    read,
    results,
    failed: Object.keys(results).filter((title) => results[title].status === 'failed'),
    failures: failuresOf(read('log.jsonl')),
    report: await reportOn(folder, 'log.jsonl'),
  }
}

test('a check in a test fixture that was declared before ours fails its own test', async () => {
  const run = await runSpec('test-fixtures')
  const guilty = ['set-up', 'teardown', 'teardown of a dependency']
  assert.deepEqual(run.failed, guilty, run.output)
  assert.deepEqual(
    run.failures.map(({ scenario, late }) => [scenario.name, late]),
    guilty.flatMap((name) => [0, 1].map(() => [name, undefined])),
  )
})

// Each case names where the check fails, and what the test beside it does.
const OUTSIDE_TESTS = [
  ['worker set-up', 'check', 'passes', 'a beforeAll hook or its fixture'],
  ['worker teardown', 'expect', 'passes', 'the end of a worker'],
  ['worker teardown', 'expect', 'is flaky', 'the end of a worker'],
  ['worker teardown', 'expect.soft', 'is flaky', 'the end of a worker'],
  ['merged worker teardown', 'check', 'passes', 'the end of a worker'],
  ['merged test teardown', 'expect', 'is flaky', undefined],
  ['beforeAll', 'check', 'passes', 'a beforeAll hook or its fixture'],
  ['beforeAll', 'expect', 'is expected to fail', 'a beforeAll hook or its fixture'],
  ['afterAll', 'expect', 'is expected to fail', 'an afterAll hook or its fixture'],
]

for (const [PLACE, HOW, NEIGHBOUR, step] of OUTSIDE_TESTS) {
  test(`${HOW} fails the run in the ${PLACE}, beside a test that ${NEIGHBOUR}`, async () => {
    const env = { PLACE, HOW, NEIGHBOUR }
    const run = await runSpec('outside-tests', { env })
    assert.deepEqual([run.code, run.report.status], [1, 'failed'], run.output)
    assert.deepEqual(
      run.failures.map((failure) => [failure.step?.text, failure.scenario?.name]),
      [[step, step ? undefined : 'the test']],
    )
    assert.match(run.output, /FAILURE: .*lost/)
    assert.doesNotMatch(JSON.stringify(run.results['the test'].errors), /lost|check failed/)
  })
}

test('a soft expect throws as usual in beforeAll, so a retry can pass', async () => {
  const env = { PLACE: 'beforeAll', HOW: 'expect', NEIGHBOUR: 'is flaky' }
  const run = await runSpec('outside-tests', { env })
  assert.deepEqual([run.code, run.failures], [0, []], run.output)
  assert.match(run.output, /Error: lost[^]*1 flaky/)
})

for (const ENDING of ['throws', 'exits', 'is killed']) {
  test(`a late failure fails the run, although the next test ${ENDING} and passes on its retry`, async () => {
    const args = ENDING === 'is killed' ? ['--retries=1'] : []
    const run = await runSpec('late', { env: { ENDING }, args })
    assert.deepEqual([run.code, run.failed], [1, []], run.output)
    assert.deepEqual(
      run.failures.map(({ check, scenario, late }) => [check, scenario.name, late]),
      ['fail', 'expect.soft'].map((check) => [check, 'early', true]),
    )
    assert.match(run.output, /checks? failed after the end of a test/)
  })
}

test("each failure of Playwright's expect.soft is one failure of ours, and is shown once", async () => {
  const run = await runSpec('expect-soft')
  const recorded = (title) =>
    run.failures
      .filter(({ scenario }) => scenario.name === title)
      .map(({ kind, message }) => `${kind} ${message.split('\n')[0]}`)
  const EXPECTED = {
    two: ['first', 'second'],
    'configured and async': ['configured', 'resolved', 'polled'],
    blocks: ['inside'],
    excuses: ['xfail', 'low', 'tagged'],
    'through soft()': ['wrapped'],
    'eventually passes': [],
  }
  for (const [title, messages] of Object.entries(EXPECTED)) {
    assert.deepEqual(
      [recorded(title), firstLinesOf(run.results[title])],
      ['failure', 'Error:'].map((start) => messages.map((message) => `${start} ${message}`)),
      run.output,
    )
  }
  assert.equal(run.results['eventually passes'].status, 'passed')
  assert.deepEqual(recorded('eventually fails'), ['failure never'])
  assert.match(firstLinesOf(run.results['eventually fails'])[0], /FAILURE: never/)
  for (const title of ['maxFail', 'maxFail, async']) {
    assert.deepEqual(firstLinesOf(run.results[title]), [
      'Error: limit',
      'CheckAssertionError: max fail of 1 reached',
    ])
  }
  assert.equal(run.report.totals.errors, 0)
  for (const { frames, message } of run.failures) {
    assert.ok(frames.at(-1).source.includes(`'${message.split('\n')[0]}'`), message)
  }
  assert.doesNotMatch(run.output, /at .*cucumber-check[\\/](dist|src)/)
})

test('--fail-on-new sees a second expect.soft, and a baseline excuses neither', async () => {
  const args = ['--grep', 'two$']
  const before = await runSpec('expect-soft', { args, env: { SECOND_PASSES: '1' } })
  const after = await runSpec('expect-soft', { args })
  const against = async ({ folder }) =>
    (await reportOn(after.folder, 'log.jsonl', '--against', `${folder}/log.jsonl`, '--fail-on-new'))
      .code
  assert.deepEqual([await against(before), await against(after)], [1, 0])
  await node([CLI, 'baseline', 'log.jsonl', '--out', 'known.json'], { cwd: after.folder })
  assert.doesNotMatch(after.read('known.json'), /expect\.soft/)
})

test("playwright-bdd: expect.soft is on its step, and a red step shows the user's frame", async () => {
  const run = await HOSTS['playwright-bdd']({
    features: [
      `${scenario(
        "expect.soft(1, 'a').toBe(2); expect.soft(1, 'b').toBe(2)",
        "expect.soft(1, 'c').toBe(2); check.fail('d')",
        'let n = 0; await check.eventually(async () => expect.soft(++n).toBe(3)); this.n = n',
      )}  And "n" should equal 4\n`,
    ],
  })
  assert.deepEqual(
    failuresOf(run.read('log.jsonl')).map(({ check, step }) => `${step.line} ${check}`),
    ['3 expect.soft', '3 expect.soft', '4 expect.soft', '4 fail', '6 equal'],
    run.output,
  )
  const { steps, errors } = resultsOf(run.read('results.json'))['The scenario']
  const filesOf = ({ error }) =>
    error && [...error.stack.matchAll(/^ +at .*?([\w.]+):\d+:\d+/gm)].map(([, file]) => file)
  assert.deepEqual(steps.slice(2).map(filesOf), [undefined, ['0.feature']])
  assert.match(errors[3].message, /^Error: FAILURE: d[^]*> \d+ \|.*check\.fail\('d'\)/)
  assert.doesNotMatch(errors[3].message, /FAILURE: c|left out|\.features-gen|cucumber-check\//)
  assert.equal(errors.length, 6)
})

test('playwright-bdd: a teardown is not blamed on the last step, nor AfterAll on a scenario', async () => {
  const run = await HOSTS['playwright-bdd']({
    features: ['Scenario: The scenario\n  Then it passes\n'],
    files: { 'steps.js': fs.readFileSync(`${SPECS}/bdd-steps.cjs`, 'utf8') },
  })
  assert.deepEqual(
    [run.code, failuresOf(run.read('log.jsonl')).map((f) => [f.step.text, f.scenario?.name])],
    [
      1,
      [
        ['a fixture', 'The scenario'],
        ['a fixture', 'The scenario'],
        ['the end of a worker', undefined],
      ],
    ],
    run.output,
  )
})

test('playwright-bdd: steps and subjects work in a suite that empties the module cache', async () => {
  const run = await HOSTS['playwright-bdd']({
    features: [
      `Scenario: The scenario
        Given an order
        Then "total" should equal 42
        And the price should be 7`,
    ],
    files: {
      'steps.js': `const bdd = require('playwright-bdd')
        const { withCheck, defineSteps } = require('cucumber-check/playwright')
        const test = (exports.test = withCheck(bdd.test, { logFile: 'log.jsonl' }))
        const empty = () => Object.keys(require.cache)
          .filter((file) => file.includes('/cucumber-check/'))
          .forEach((file) => delete require.cache[file])
        empty()
        const { softThen } = defineSteps(test)
        empty()
        softThen('the price {expectation}', () => 6)
        bdd.createBdd(test, { worldFixture: 'world' }).Given('an order', function () { this.total = 41 })`,
    },
  })
  assert.deepEqual(
    [run.code, failuresOf(run.read('log.jsonl')).map(({ message }) => message)],
    [1, ['total should equal 42, but is 41', 'the price should be 7, but is 6']],
    run.output,
  )
})
