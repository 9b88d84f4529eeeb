// The law of the report under Playwright: it says "Passed" only if the runner exits with 0, and
// "Failed" only if it does not. Playwright's own JSON report is the reference for each test.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { findChrome } from '../../examples/find-program.mjs'
import { ROOT } from '../support/project.mjs'
import { report, reportOn } from '../support/report.mjs'
import { projectOf } from './hosts.mjs'

const REPORTER = 'cucumber-check/playwright-reporter'
const JSON_REPORTER = ['json', { outputFile: 'results.json' }]

const fixture = (name) => fs.readFileSync(`${ROOT}/test/hosts/playwright-reporter/${name}`, 'utf8')
const messagesOf = (groups) =>
  groups.flatMap(({ samples }) => samples.map(({ message }) => message))
/** A group keeps one sample of each message, so a scenario without one has the group's title. */
function entriesOf(groups) {
  const entries = groups.flatMap(({ scenarios: [first, ...others], samples, title }) =>
    [first, ...others].map((scenario) => {
      const sample = samples.find((one) => one.scenario?.name === scenario?.name)
      return `${scenario?.name ?? 'no test'}: ${sample?.message.split('\n')[0] ?? title}`
    }),
  )
  return entries.sort()
}

async function project({ files = {}, config, bdd = false } = {}) {
  const settings = { workers: 1, reporter: [JSON_REPORTER, [REPORTER]], ...config }
  const testDir = bdd
    ? "require('playwright-bdd').defineBddConfig({ features: '*.feature', steps: 'steps.cjs' })"
    : "'.'"
  const { folder, bin } = await projectOf('playwright', {
    'playwright.config.js': `module.exports = { testDir: ${testDir}, ...${JSON.stringify(settings)} }`,
    ...(bdd
      ? { 'steps.cjs': fixture('steps.cjs'), 'a.feature': fixture('shop.feature') }
      : { 'a.spec.cjs': fixture('plain.cjs') }),
    ...files,
  })
  if (bdd) assert.equal((await bin('bddgen')).code, 0)
  const read = (name) => fs.readFileSync(`${folder}/${name}`, 'utf8')

  /** Runs Playwright, and compares our report with its exit code and its totals. */
  async function run(status, ...args) {
    const { code, output } = await bin('playwright', 'test', ...args)
    const ours = await reportOn(folder, 'log.jsonl')
    assert.deepEqual([ours.status, code === 0], [status, status === 'passed'], output + ours.stdout)
    assert.doesNotMatch(output, /an internal error happened/)
    if (status !== 'unfinished' && !args.includes('--fail-on-flaky-tests')) {
      const { expected, unexpected, skipped, flaky } = JSON.parse(read('results.json')).stats
      const { scenarios, failedScenarios, skippedScenarios, passedOnRetry } = ours.totals
      const isComplete = settings.reporter.length > 1
      assert.deepEqual(
        [failedScenarios, ...(isComplete ? [scenarios, skippedScenarios, passedOnRetry] : [])],
        [
          unexpected,
          ...(isComplete ? [expected + unexpected + skipped + flaky, skipped, flaky] : []),
        ],
        ours.stdout,
      )
    }
    return ours
  }
  return { folder, bin, read, run }
}

test('each way in which a test fails is in the report, once and with its own message', async () => {
  const { run, read } = await project()
  const { errors, groups, notes } = await run('failed', '--grep', '@red')
  assert.deepEqual(entriesOf(groups), [
    'a check and a crash: check 3 == 4',
    'a check and a teardown: check 1 == 2',
  ])
  assert.deepEqual(
    entriesOf(errors).map((entry) => entry.replace(/ \(code=.*/, '')),
    [
      'a check and a crash: Error: worker process exited unexpectedly',
      'a check and a teardown: Error: no teardown',
      'afterAll › last: Error: no afterAll',
      'beforeAll › first: Error: no beforeAll',
      'expected to fail, but passes: the test passed, but it is marked as expected to fail',
      'expected to fail, but times out: Test timeout of 200ms exceeded.',
      'not ours and expected to fail: the test passed, but it is marked as expected to fail',
      'not ours: Error: no login with password=[redacted]',
    ],
  )
  assert.deepEqual(notes, [])
  assert.match(read('log.txt'), /ERROR: Error: no beforeAll\n {2}scenario: beforeAll › first/)
  assert.doesNotMatch(read('log.jsonl') + read('log.txt'), /hunter2/)
})

test('expected failures, retries and skipped tests pass, unless flaky tests are to fail', async () => {
  const { run, read } = await project({ config: { retries: 1 } })
  const { knownBugs, passedOnRetry } = await run('passed', '--grep', '@green')
  assert.deepEqual(entriesOf(knownBugs), [
    'known error: Error: no stock',
    'known in the teardown: Error: no teardown',
    'known only afterwards: check 7 == 8',
    'known, and not ours: Error: no price',
    'known: check 5 == 6',
  ])
  assert.match(read('log.txt'), /XFAIL: check 5 == 6\n(.*\n)* {2}known bug: SHOP-1/)
  assert.deepEqual(passedOnRetry.map(({ cause }) => cause).sort(), [
    'Error: not yet',
    'check 0 == 1',
  ])
  const { errors } = await run('failed', '--grep', 'flaky check', '--fail-on-flaky-tests')
  assert.match(messagesOf(errors).join(), /passed only on a retry, and flaky tests fail this run/)
})

test('what fails outside all tests fails the report, even before any test file is loaded', async () => {
  const { folder, bin, read, run } = await project({
    config: { globalSetup: './setup.cjs', globalTeardown: './teardown.cjs' },
    files: {
      'setup.cjs': 'module.exports = () => {}',
      'teardown.cjs': 'module.exports = () => {}',
    },
  })
  const failsWith = async (pattern, ...args) =>
    assert.match(messagesOf((await run('failed', ...args)).errors).join(), pattern)
  await run('passed', '--grep', 'simply')
  const log = read('log.jsonl')
  const listed = await bin('playwright', 'test', '--list')
  assert.equal(listed.code, 0, listed.output)
  assert.equal(read('log.jsonl'), log)

  await failsWith(/No tests found/, '--grep', 'no such test')
  await failsWith(/no worker teardown/, '--grep', '@worker')
  fs.writeFileSync(`${folder}/teardown.cjs`, "module.exports = () => { throw Error('no way out') }")
  await failsWith(/no way out/, '--grep', 'simply')
  fs.writeFileSync(`${folder}/setup.cjs`, "module.exports = () => { throw Error('no way in') }")
  await failsWith(/no way in/)
})

test('a run that stops early is never called passed', async () => {
  const { run } = await project()
  const stopped = await run('failed', '--grep', '@red', '--max-failures', '1')
  assert.equal(stopped.totals.failedScenarios, 1)
  const interrupted = await run('unfinished', '--grep', '@interrupt')
  assert.deepEqual(interrupted.gaps, ['log.jsonl: the run was interrupted'])
  const late = await run('unfinished', '--grep', '@hang', '--global-timeout', '4000')
  assert.deepEqual(late.gaps, ['log.jsonl: the run reached its global time limit'])
})

for (const hook of ["onEnd() { return { status: 'failed' } }", "onExit() { throw Error('no') }"]) {
  test(`a later reporter fails the run with ${hook}`, async () => {
    const { run } = await project({
      config: { reporter: [JSON_REPORTER, [REPORTER], ['./other.cjs']] },
      files: { 'other.cjs': `module.exports = class { ${hook} }` },
    })
    assert.equal((await run('failed', '--grep', 'simply')).totals.errors, 1)
  })
}

test('a suite without withCheck gives the reporter its log, and a wrong option is refused', async () => {
  const files = {
    'a.spec.cjs': "require('@playwright/test').test('plain', () => { throw Error('no luck') })",
  }
  const withOptions = (options) =>
    project({ files, config: { reporter: [JSON_REPORTER, [REPORTER, options]] } })
  const { errors } = await (await withOptions({ logFile: 'log.jsonl' })).run('failed')
  assert.deepEqual(entriesOf(errors), ['plain: Error: no luck'])
  const { output } = await (await withOptions({ maxFail: 1 })).bin('playwright', 'test')
  assert.match(output, /takes only logFile and redact, not maxFail/)
})

test('playwright-bdd: hooks and @fail are reported at the lines of the feature, for each project', async () => {
  const { folder, run } = await project({
    bdd: true,
    config: { projects: [{ name: 'wide' }, { name: 'narrow' }] },
  })
  const { knownBugs } = await run('passed', '--grep', '@known')
  assert.deepEqual(knownBugs[0].scenarios.map(({ lane }) => lane).sort(), ['narrow', 'wide'])
  const html = (await report(folder, 'log.jsonl', '--format', 'html')).stdout
  assert.match(html, /A known bug \[wide\].*A known bug \[narrow\]/s)

  for (const [tag, message, line] of [
    ['@fixed', 'A fixed bug: the test passed, but it is marked as expected to fail', 8],
    ['@teardown', 'A teardown: Error: no teardown', 12],
    ['@beforeAll', 'A BeforeAll hook: Error: no BeforeAll', 21],
    ['@afterAll', 'no test: Error: no AfterAll', undefined],
  ]) {
    fs.writeFileSync(`${folder}/broken.txt`, tag)
    const { errors } = await run('failed', '--grep', tag, '--project', 'wide')
    assert.deepEqual(entriesOf(errors), [message])
    assert.equal(errors[0].scenarios[0]?.location, line && `a.feature:${line}`)
  }
})

test('without the reporter, @fail is still right, and every format says what the log cannot know', async () => {
  const { folder, run } = await project({ bdd: true, config: { reporter: [JSON_REPORTER] } })
  assert.match(messagesOf((await run('failed', '--grep', '@fixed')).errors)[0], /expected to fail/)
  assert.equal((await run('passed', '--grep', '@known')).totals.knownBugs, 1)
  for (const format of ['text', 'markdown', 'html', 'json', 'github']) {
    const { stdout } = await report(folder, 'log.jsonl', '--format', format)
    assert.match(stdout, /does not show failures outside the workers.*playwright-reporter/, format)
  }
})

test('the screenshot and the trace from the end of a test are in the HTML report', async () => {
  const use = { screenshot: 'on', trace: 'on', launchOptions: { executablePath: findChrome() } }
  const { folder, run } = await project({
    config: { use },
    files: { 'a.spec.cjs': fixture('page.cjs') },
  })
  const { groups } = await run('failed')
  const attached = Object.fromEntries(
    groups.map(({ samples: [{ scenario, attachments }] }) => [
      scenario.name,
      attachments
        .map(({ name, file }) => `${name.split(' ')[0]} ${file?.split('.').at(-1)}`)
        .sort(),
    ]),
  )
  assert.deepEqual(attached, { 'a page': ['screenshot png', 'trace zip'] })
  const { stdout } = await report(folder, 'log.jsonl', '--format', 'html')
  assert.match(stdout, /<img alt="screenshot/)
  assert.match(stdout, /trace, \d+ KB: see log\.attachments.\w+\.zip/)
})
