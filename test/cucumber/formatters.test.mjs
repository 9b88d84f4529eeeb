import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import fc from 'fast-check'
import { SEEDED } from '../support/outcome.mjs'
import { runCucumber, scenario } from '../support/project.mjs'
import { failuresInJUnit } from '../support/xml.mjs'

const FORMATS = ['json:r.json', 'junit:r.xml', 'html:r.html', 'rerun:@rerun.txt']
const feature =
  scenario(
    "this.check.equal(1, 2, '<b> & ]]>')",
    'this.check.isTrue(1)',
    "this.check.isIn('x', 'abc')",
  ) + scenario('this.check.isTrue(1)')
const [FIRST, SECOND] = ['check 1 == 2: <b> & ]] >', "check 'x' in 'abc'"]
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
  const [{ body }] = failuresInJUnit(xml)
  for (const part of [FIRST, SECOND, 'Failed Checks: 2']) assert.ok(body.includes(part), xml)
})

test('the HTML report holds the failed steps', async () => {
  const html = (await running).read('r.html')
  const messages = JSON.parse(/CUCUMBER_MESSAGES = (.*);/.exec(html)[1].replaceAll('\\x3C', '<'))
  const results = messages.flatMap(({ testStepFinished }) => testStepFinished?.testStepResult ?? [])
  const failed = results.filter(({ status }) => status === 'FAILED')
  assert.deepEqual(
    failed.map(({ exception }) => exception.message.split('\n')[0]),
    [`${FIRST} (steps.js:4)`, `${SECOND} (steps.js:10)`, FIRST].map((text) => `FAILURE: ${text}`),
  )
  assert.match(failed[0].exception.stackTrace, /^steps.js:4 in <step> -> this.check.equal/m)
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

test('whatever text a value, a note or a label holds, JUnit, JSON and HTML stay well-formed', async () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ']]>',
      ']]',
      '>',
      '</script>',
      '<!--',
      '&',
      '\0',
      '\x1b[',
      '\ud800',
      '\uffff',
      '\n',
      '"',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  )
  const texts = fc.sample(
    fc.array(piece, { minLength: 1, maxLength: 6 }).map((all) => all.join('')),
    { ...SEEDED, numRuns: 100 },
  )
  const run = await runCucumber({
    config: { format: FORMATS },
    support: `const texts = ${JSON.stringify(texts)}
      Then('a text', () => {
        const t = texts.pop()
        check(t, { [t]: t }, () => check.equal({ [t]: t }, [t], { msg: t, category: t, field: t }))
        check(() => assert.fail(t))
        check.assertAll(t)
      })`,
    feature: 'Scenario: One\nThen a text\n'.repeat(texts.length),
  })
  assert.equal(
    failuresInJUnit(run.read('r.xml')).filter(({ body }) => /Failed Checks: 2/.test(body)).length,
    texts.length,
  )
  assert.equal(JSON.parse(run.read('r.json'))[0].elements.length, texts.length)
  const [data] = /(?<=CUCUMBER_MESSAGES = ).*(?=;)/.exec(
    run.read('r.html').replace(/[\u2028\u2029]/g, ''),
  )
  assert.ok(
    !/<\/script/i.test(data) && JSON.parse(data.replaceAll('\\x3C', '<')).length > texts.length,
  )
})

test('the terminal has one line for each failure on its step, and the full text once', async () => {
  const steps = Array.from({ length: 10 }, (_, n) => `check.equal({ a: ${n} }, { a: -1 })`)
  const { stdout } = await runCucumber({ feature: scenario(...steps) })
  assert.deepEqual(
    [/^ +FAILURE.*\(steps.js:\d+\)$/gm, /diff \(/g, / -> /g].map(
      (part) => stdout.match(part).length,
    ),
    [10, 10, 10],
  )
})
