import assert from 'node:assert/strict'
import { test } from 'node:test'
import { node, runCucumber, scenario } from '../support/project.mjs'

const feature = scenario("check.fail('one')", "check.fail('two')")

test('runCucumber can be called twice in one process, each run with its own options and log', async () => {
  const script = `
    const { loadConfiguration, loadSupport, runCucumber } = require('@cucumber/cucumber/api')
    ;(async () => {
      const { runConfiguration: base } = await loadConfiguration()
      const support = await loadSupport(base)
      for (const maxFail of [1, 5]) {
        const runtime = { ...base.runtime, worldParameters: { check: { maxFail, logFile: 'log.jsonl' } } }
        const { success } = await runCucumber({ ...base, runtime, support })
        console.log('success:', success)
      }
    })()`
  const { folder, readLines } = await runCucumber({ feature, files: { 'twice.js': script } })
  const { output } = await node(['twice.js'], { cwd: folder })
  assert.deepEqual(output.match(/Failed Checks: \d|success: \w+/g), [
    'Failed Checks: 1',
    'success: false',
    'Failed Checks: 2',
    'success: false',
  ])
  const records = readLines('log.jsonl')
  assert.deepEqual(
    records.map(({ event, message, attempt }) => event ?? message ?? attempt),
    ['start', 'one', 1, 'end', 'start', 'one', 'two', 1, 'end'],
  )
  assert.equal(new Set(records.map(({ run }) => run)).size, 2)
})

const RUNNER = "require.cache[require.resolve('@cucumber/cucumber/lib/runtime/test_case_runner')]"
const OTHER_SHAPES = {
  'is gone': `${RUNNER}.exports = {}`,
  'has other methods': `${RUNNER}.exports = { default: class {} }`,
  'has other fields': `${RUNNER}.exports = { default: class {
    getWorstStepResult() { this.invokeStep() }
    invokeStep() { this.isSkippingSteps() }
    isSkippingSteps() { this.getWorstStepResult() }
  } }`,
}
const afterChanging = (code) => ({
  feature,
  config: { requireModule: [], require: ['change.js', 'steps.js'] },
  files: { 'change.js': `${code}\nrequire('cucumber-check/register')` },
})

for (const [name, change] of Object.entries(OTHER_SHAPES)) {
  test(`when the runner ${name}, we warn once and the verdict still fails`, async () => {
    const run = await runCucumber(afterChanging(change))
    assert.deepEqual([run.code, run.statuses, run.failures], [1, 'passed, passed', ['one', 'two']])
    assert.equal(run.stderr.split('is not one that we know').length, 2)
  })
}

test('a runner without maxAttempts still has red steps, and retries', async () => {
  const run = await runCucumber({
    feature,
    args: ['--retry', '1'],
    nodeArgs: ['--require', './rename.js'],
    support: 'After(({ willBeRetried }) => console.error(`again: ${willBeRetried}`))',
    files: {
      'rename.js': `const { prototype } = require('node:module')
        const compile = prototype._compile
        prototype._compile = function (text, file, ...rest) {
          const isRunner = file.endsWith('test_case_runner.js') && text.includes('maxAttempts')
          if (isRunner) console.error('renamed')
          return compile.call(this, isRunner ? text.replaceAll('maxAttempts', 'tries') : text, file, ...rest)
        }`,
    },
  })
  assert.deepEqual(
    [run.code, ...run.scenarios.map(({ statuses }) => statuses)],
    [1, 'failed, failed', 'failed, failed'],
  )
  assert.equal(run.stderr, 'renamed\nagain: true\nagain: false\n')
})

test('with a builder of another shape, the hooks are defined where they fall', async () => {
  const change = "require('@cucumber/cucumber').supportCodeLibraryBuilder.constructor = Object"
  const run = await runCucumber(afterChanging(change))
  assert.deepEqual([run.code, run.statuses, run.failures], [1, 'failed, failed', ['one', 'two']])
})

test('on public hooks alone, @soft says that it has no effect', async () => {
  const run = await runCucumber({
    feature: `@soft\n${scenario('assert.fail()', 'check.fail()')}`,
    env: { CHECK_HOOKS_ONLY: 'yes' },
  })
  assert.equal(run.statuses, 'failed, skipped')
  assert.match(run.stderr, /@soft has no effect/)
})

const REFUSED = {
  CHECK_HOOKS_ONLY: "CHECK_HOOKS_ONLY must be 1 or 0, not 'maybe'",
  CHECK_ECHO: "echo must be true or false, but CHECK_ECHO gives 'maybe'",
  CHECK_MAXFAIL: 'unknown option CHECK_MAXFAIL. Did you mean CHECK_MAX_FAIL?',
}
for (const [variable, message] of Object.entries(REFUSED)) {
  test(`a bad ${variable} fails the run`, async () => {
    const run = await runCucumber({
      feature: scenario('check.isTrue(1)'),
      env: { [variable]: 'maybe' },
    })
    assert.equal(run.code, 1)
    assert.ok(run.output.includes(message), run.output)
  })
}

test("the environment gives lists and flags, and another tool's CHECK_ is left alone", async () => {
  const env = {
    CHECK_LOG_FILE: 'a.log, b.jsonl',
    CHECK_ECHO: 'on',
    CHECK_MAX_FAIL: 'none',
    CHECK_UPDATES: '1',
  }
  const [coloured, plain] = await Promise.all(
    [{ FORCE_COLOR: '1' }, { NO_COLOR: '1' }].map((colour) =>
      runCucumber({ feature, options: { maxFail: 1 }, env: { ...env, ...colour } }),
    ),
  )
  for (const text of [plain.stderr, coloured.read('a.log')]) assert.match(text, /^FAILURE: two$/m)
  assert.equal(plain.readLines('b.jsonl').length, 5)
  assert.ok(coloured.stderr.includes('\x1b[31m\x1b[1mFAILURE:'))
})

test('the log counts passed checks once: in blocks, and in the last try alone', async () => {
  const run = await runCucumber({
    options: { logFile: 'log.jsonl' },
    feature:
      scenario(
        'check(() => {}); check(() => [check.isTrue(1), check.isTrue(1)]); check.fields([1], [1])',
      ) +
      scenario('let n = 0; await check.eventually(() => [check.isTrue(1), check.equal(++n, 3)])'),
  })
  const ends = run.readLines('log.jsonl').filter(({ type }) => type === 'scenario')
  assert.deepEqual(
    ends.map(({ passed, failed }) => [passed, failed]),
    [
      [4, 0],
      [2, 0],
    ],
  )
})

test('a Cucumber that calls itself 13 is told of a late failure in AfterAll', async () => {
  const { code, output } = await runCucumber({
    support: "require('@cucumber/cucumber').version = '13.0.0'",
    feature: scenario('setTimeout(() => check.fail(), 50)') + scenario('await sleep(200)'),
  })
  assert.equal(code, 1)
  assert.match(output, /CheckAssertionError: 1 check failed after the end of a scenario/)
})

test('frames are mapped even when a library has taken the stack formatter away', async () => {
  const steps = `import { Then } from '@cucumber/cucumber'
    Error.prepareStackTrace = undefined
    Then('it fails', function () {
      this.check.fail()
    })`
  const { verdict } = await runCucumber({
    feature: 'Scenario: One\nThen it fails\nAnd `check.isTrue(0)`',
    config: {
      requireModule: ['tsx/cjs', 'cucumber-check/register'],
      require: ['steps.js', 'a.ts'],
    },
    files: { 'a.ts': steps },
  })
  assert.match(
    verdict,
    /^a.ts:4 in <step> -> this.check.fail\(\)$[^]*^steps.js:\d+ in <step> -> check.isTrue\(0\)$/m,
  )
})

test('frames are right in plain JavaScript without a stack formatter', async () => {
  const support = 'Error.prepareStackTrace = undefined'
  const { verdict } = await runCucumber({ support, feature: scenario('check.isTrue(0)') })
  assert.match(verdict, /^steps.js:4 in <step> -> check.isTrue\(0\)$/m)
})
