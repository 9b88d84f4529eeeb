import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runCucumber, scenario } from '../support/project.mjs'

test('past maxReport a late failure still fails the run', async () => {
  const feature = scenario("setTimeout(() => check.fail('late'), 300)")
  const { code, stderr } = await runCucumber({ feature, options: { maxReport: 0 } })
  assert.equal(code, 1)
  assert.match(stderr, /FAILURE: late/)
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
