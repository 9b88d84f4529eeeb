import assert from 'node:assert/strict'
import { test } from 'node:test'
import { node, ROOT, scenario } from '../support/project.mjs'
import { conformance } from './conformance.mjs'
import { HOSTS } from './hosts.mjs'
import { screenshotsOnWebdriverio } from './screenshots.mjs'

conformance('webdriverio')
screenshotsOnWebdriverio()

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

const PENDING = scenario("return 'pending'")
const UNDEFINED = 'Scenario: Undefined\n  Then nothing\n'
const AMBIGUOUS = 'Scenario: Ambiguous\n  Then twice\n'
const IGNORE = { ignoreUndefinedDefinitions: true }

/** Each row has a name, the scenarios, the `cucumberOpts`, and the number of errors to report. */
for (const [name, scenarios, cucumberOpts, errors, hasService] of [
  ['a pending step passes', [PENDING], {}, 0],
  ['a pending step passes without the service', [PENDING], {}, 0, false],
  ['undefined and ambiguous steps fail', [PENDING, UNDEFINED, AMBIGUOUS], {}, 2],
  ['a pending step fails under strict', [PENDING], { strict: true }, 1],
  [
    'ignoreUndefinedDefinitions lets all three pass, even under strict',
    [PENDING, UNDEFINED, AMBIGUOUS],
    { ...IGNORE, strict: true },
    0,
    false,
  ],
  [
    'failAmbiguousDefinitions still fails an ambiguous step',
    [PENDING, UNDEFINED, AMBIGUOUS],
    { ...IGNORE, failAmbiguousDefinitions: true },
    1,
  ],
  [
    'an error after an ignored step fails',
    [`@broken\n${UNDEFINED}`],
    { ...IGNORE, scenarioLevelReporter: true },
    1,
  ],
]) {
  test(`the report follows the runner: ${name}`, async () => {
    const run = await HOSTS.webdriverio({
      hasService,
      cucumberOpts,
      features: [PASSING + scenarios.join('')],
      support: `Given('twice', () => {}); Given(/^twice$/, () => {})
        After('@broken', () => { throw new Error('broken') })`,
    })
    assert.deepEqual(
      [run.code, run.report.status, run.report.totals.errors],
      errors > 0 ? [1, 'failed', errors] : [0, 'passed', 0],
      run.output,
    )
    if (hasService !== false) assert.match(run.read('log.txt'), RegExp(`\\(${errors} failed\\)`))
  })
}

const THROW = "() => { throw new Error('broken') }"
const IGNORED_HOOKS = `onPrepare onWorkerStart beforeSession before beforeFeature beforeScenario
  beforeStep afterStep afterScenario afterFeature after afterSession onWorkerEnd`.split(/\s+/)
const FLAKY = scenario('isFirst() && check.fail()')

/** A case with a `gap` must exit with 1 and give that reason. Any other case must pass. */
for (const [name, { gap, ...project }] of Object.entries({
  'WebdriverIO ignores the errors of most hooks in its configuration': {
    configCode: IGNORED_HOOKS.map((hook) => `${hook}: ${THROW}`).join(),
    // An `expect.soft` that passes outside a scenario fails nothing.
    support: 'AfterAll(() => expect.soft(1).toBe(1))',
  },
  'a check is made in a hook whose errors WebdriverIO ignores': {
    configCode: "after: async () => (await import('cucumber-check')).check.equal(1, 2)",
    gap: /a check was made outside any scenario/,
  },
  'onComplete throws': { configCode: `onComplete: ${THROW}`, gap: /onComplete/ },
  'BeforeAll throws': { support: `BeforeAll(${THROW})`, gap: /0.feature failed outside/ },
  'expect.soft fails in BeforeAll': {
    support: 'BeforeAll(() => { expect.soft(1).toBe(2) })',
    gap: /a check was made outside any scenario/,
  },
  'expect.soft fails in a hook whose errors WebdriverIO ignores': {
    configCode: 'afterFeature: () => expect.soft(1).toBe(2)',
    gap: /a check was made outside any scenario/,
  },
  'AfterAll throws, without the service': {
    hasService: false,
    support: `AfterAll(${THROW})`,
    gap: /./,
  },
  'BeforeAll throws, and the retry of the spec passes': {
    support: "BeforeAll(() => { if (isFirst()) throw new Error('broken') })",
    retries: 1,
  },
  'a scenario fails, and the retry of the spec fails in its last hook': {
    features: [FLAKY],
    retries: 1,
    configCode: 'after: (result) => { if (result === 0) process.exit(1) }',
    gap: /0.feature failed outside/,
  },
})) {
  test(`the report agrees with the exit code: ${name}`, async () => {
    const { code, report, output } = await HOSTS.webdriverio({ features: [PASSING], ...project })
    assert.deepEqual([code, report.status === 'passed'], gap ? [1, false] : [0, true], output)
    if (gap) assert.match(report.gaps.join(), gap)
  })
}

test('the example finds its three bugs', async () => {
  const { code, output } = await node(['examples/run.mjs', 'webdriverio'], { cwd: ROOT })
  assert.equal(code, 0, output)
})
