import assert from 'node:assert/strict'
import { test } from 'node:test'
import { node, ROOT, scenario } from '../support/project.mjs'
import { conformance } from './conformance.mjs'
import { HOSTS } from './hosts.mjs'

conformance('webdriverio')

const [FAILING, PASSING] = [scenario('check.fail()'), scenario('check.isTrue(true)')]

test('without the service, all specs are still one run', async () => {
  const { code, report, output } = await HOSTS.webdriverio({
    hasService: false,
    features: [FAILING, PASSING],
  })
  assert.deepEqual([code, report.status, report.totals.scenarios], [1, 'failed', 2], output)
})

test('the service alone sets the checks up, a filtered spec is no gap, and the text log ends with a summary', async () => {
  const run = await HOSTS.webdriverio({
    options: { soft: true },
    features: [
      scenario("await globalThis.expect(browser).toHaveTitle('none', { wait: 1 })", "ran('next')"),
      `@off\n${PASSING}`,
    ],
    cucumberOpts: { requireModule: [], tags: 'not @off' },
  })
  assert.deepEqual(
    [run.report.status, run.report.totals.failures, run.ran],
    ['failed', 1, ['next']],
    run.output,
  )
  assert.match(run.read('log.txt'), /Finished test run: 1 scenario \(1 failed\)/)
})

test('a spec that fails outside its scenarios makes the run unfinished', async () => {
  for (const [hasService, support] of [
    [true, "if (isFirst()) throw new Error('no steps')"],
    [false, 'BeforeAll(() => { if (isFirst()) process.exit(1) })'],
  ]) {
    const { code, report, output } = await HOSTS.webdriverio({
      hasService,
      support,
      features: [PASSING, PASSING],
    })
    assert.deepEqual([code, report.status], [1, 'unfinished'], output)
  }
})

test('a failed check fails the run where WebdriverIO would not count it', async () => {
  const run = await HOSTS.webdriverio({
    features: ['Scenario: S\n  Then nothing\n'],
    support: 'After(() => check.fail())',
    cucumberOpts: { ignoreUndefinedDefinitions: true, scenarioLevelReporter: true },
  })
  assert.deepEqual([run.code, run.report.totals.failures], [1, 1], run.output)
})

test("Cucumber's own retry counts the last attempt alone", async () => {
  const { code, report } = await HOSTS.webdriverio({
    features: [scenario('isFirst() && check.fail()')],
    cucumberOpts: { retry: 1 },
  })
  assert.deepEqual([code, report.status, report.totals.passedOnRetry], [0, 'passed', 1])
})

test('wrapperOptions.retry does not retry a failed check, and does not lose it', async () => {
  const run = await HOSTS.webdriverio({
    features: ['Scenario: S\n  Then it is tried\n'],
    support:
      "Given('it is tried', { wrapperOptions: { retry: 2 } }, () => { ran('try'); if (isFirst()) check.fail() })",
  })
  assert.deepEqual([run.code, run.report.totals.failures, run.ran], [1, 1, ['try']], run.output)
})

test('the example finds its three bugs', async () => {
  const { code, output } = await node(['examples/run.mjs', 'webdriverio'], { cwd: ROOT })
  assert.equal(code, 0, output)
})
