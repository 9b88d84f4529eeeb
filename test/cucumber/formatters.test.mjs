import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { runCucumber, scenario } from '../support/project.mjs'

const FORMATS = ['json:r.json', 'junit:r.xml', 'html:r.html', 'rerun:@rerun.txt']
const feature =
  scenario(
    "this.check.equal(1, 2, '<b> & ]]>')",
    'this.check.isTrue(1)',
    "this.check.isIn('x', 'abc')",
  ) + scenario('this.check.isTrue(1)')
const [FIRST, SECOND] = ['check 1 == 2: <b> & ]]>', "check 'x' in 'abc'"]
const running = runCucumber({ feature, config: { format: FORMATS }, env: { FORCE_COLOR: '1' } })

test('JSON and the messages show the guilty steps, and the verdict', async () => {
  const run = await running
  const steps = JSON.parse(run.read('r.json'))[0].elements[0].steps.map(({ result }) => result)
  assert.deepEqual(
    steps.map(({ status }) => status),
    ['failed', 'passed', 'failed', 'failed'],
  )
  assert.ok(steps[0].error_message.includes(FIRST) && steps[2].error_message.includes(SECOND))
  assert.match(steps[3].error_message, /Failed Checks: 2$/)
  assert.deepEqual([run.statuses, run.failures], ['failed, passed, failed', [FIRST, SECOND]])
})

test('JUnit shows every failure', async () => {
  const xml = (await running).read('r.xml')
  assert.match(xml, /tests="2" skipped="0" failures="1"/)
  const failure = /<failure[^]*<\/failure>/.exec(xml)[0]
  assert.match(failure, /type="CheckAssertionError"/)
  const body = /<!\[CDATA\[[^]*/.exec(failure)[0]
  for (const part of ['check 1 == 2', SECOND, 'Failed Checks: 2'])
    assert.ok(body.includes(part), xml)
})

test('the HTML report holds the failed steps', async () => {
  const html = (await running).read('r.html')
  const messages = JSON.parse(/CUCUMBER_MESSAGES = (.*);/.exec(html)[1].replaceAll('\\x3C', '<'))
  const results = messages.flatMap(({ testStepFinished }) => testStepFinished?.testStepResult ?? [])
  const failed = results.filter(({ status }) => status === 'FAILED')
  assert.deepEqual(
    failed.map(({ exception }) => exception.message.split('\n')[0]),
    [FIRST, SECOND, FIRST].map((text) => `FAILURE: ${text}`),
  )
})

test('the rerun file names the failed scenario alone', async () => {
  assert.equal((await running).read('@rerun.txt').trim(), 'features/a.feature:2')
})

test('Allure, which sets a World of its own, calls the steps failed and not broken', async () => {
  const run = await runCucumber({
    feature,
    config: {
      format: [['allure-cucumberjs/reporter', 'allure.txt']],
      require: ['allure.js', 'steps.js'],
    },
    files: { 'allure.js': "require('allure-cucumberjs')" },
  })
  const results = fs
    .readdirSync(`${run.folder}/allure-results`)
    .filter((name) => name.endsWith('-result.json'))
    .map((name) => JSON.parse(run.read(`allure-results/${name}`)))
  assert.deepEqual(results.map(({ status }) => status).sort(), ['failed', 'passed'])
  const { steps } = results.find(({ status }) => status === 'failed')
  assert.deepEqual(
    steps.map(({ status }) => status),
    ['failed', 'passed', 'failed'],
  )
  assert.ok(
    steps[0].statusDetails.message.includes(FIRST) &&
      steps[2].statusDetails.message.includes(SECOND),
  )
})
