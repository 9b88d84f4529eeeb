import assert from 'node:assert/strict'
import { test } from 'node:test'
import { exec, makeFolder, runCucumber, scenario } from '../support/project.mjs'

test('past maxReport a late failure still fails the run', async () => {
  const feature = scenario("setTimeout(() => check.fail('late'), 300)")
  const { code, stderr } = await runCucumber({ feature, options: { maxReport: 0 } })
  assert.equal(code, 1)
  assert.match(stderr, /FAILURE: late\n {2}scenario: The scenario .*\nsteps.js:4 /)
})

test('past maxReport each failure is still echoed', async () => {
  const feature = scenario("check.fail('one'); check.fail('two')")
  const { stderr } = await runCucumber({ feature, options: { maxReport: 1, echo: true } })
  assert.match(stderr, /FAILURE: two\n {2}scenario: The scenario/)
})

test('after maxFail has stopped the steps, an After hook runs to its end', async () => {
  const support = "After(() => { check.fail('two'); check.fail('three') })"
  const run = await runCucumber({
    support,
    feature: scenario("check.fail('one')"),
    options: { maxFail: 1 },
  })
  assert.deepEqual(run.failures, ['one', 'two', 'three'])
})

test('redact also masks the names of the scenario and the step, in each record', async () => {
  const { read } = await runCucumber({
    options: { redact: 'token', logFile: 'log.jsonl' },
    support:
      "Then(/^I use/, () => { check.fail(); sessionLog().info('in', { token: process.env.T }); throw new Error('hard') })",
    feature: 'Scenario: With token=s3cret\nThen I use token=s3cret',
    env: { T: 's3cret' },
  })
  assert.doesNotMatch(read('log.jsonl'), /s3cret/)
  assert.equal(read('log.jsonl').match(/(With|I use) token=\[redacted\]/g).length, 4)
})

test('a misspelt limit tag fails its scenario', async () => {
  const { code, output } = await runCucumber({ feature: `@check-maxfail=1\n${scenario('1')}` })
  assert.equal(code, 1)
  assert.match(output, /unknown tag @check-maxfail=1. The tags are @check-max-fail=N/)
})

test(
  'echo loses nothing to a reader that is slow',
  { skip: process.platform !== 'linux' },
  async () => {
    const script = `
    process.stderr.write('')
    const check = require('cucumber-check').createChecker({ echo: true })
    for (let n = 0; n < 5000; n++) check.fail('echoed')`
    const command = `'${process.execPath}' flood.js 2>&1 | (read; sleep 1; grep -c 'FAILURE: echoed')`
    const { output } = await exec('bash', ['-c', command], {
      cwd: makeFolder({ 'flood.js': script }),
    })
    assert.equal(output, '5000\n')
  },
)

test('by default 1,000 failures are shown, 10 in full, and eventually waits 3 seconds', async () => {
  const { verdict, failures, total } = await runCucumber({
    support: 'function helper() { check.fail() }',
    feature: scenario(
      'await check.eventually(() => new Promise(() => {}))',
      'for (let n = 0; n < 1000; n++) helper()',
    ),
  })
  assert.deepEqual(
    [failures[0], failures.length, total],
    ['check the function ends within 3000 ms', 1000, 1001],
  )
  assert.equal(verdict.match(/in <step> -> for /g).length, 9)
})
