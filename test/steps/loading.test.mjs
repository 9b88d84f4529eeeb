import assert from 'node:assert/strict'
import { test } from 'node:test'
import iconv from 'iconv-lite'
import { makeFolder, node, runCucumber } from '../support/project.mjs'
import { WITH_STEPS } from '../support/step-cases.mjs'

test('each reader is loaded only when it is needed', async () => {
  const { stdout } = await runCucumber({
    config: WITH_STEPS,
    files: {
      'a.csv': iconv.encode('id,name\n1,Zoë', 'windows-1252'),
      'a.json': '{ "type": "array" }',
      'a.yaml': 'type: array',
    },
    support: `const before = new Set(Object.keys(require.cache))
    Given('we look', () => {
      const paths = Object.keys(require.cache).filter((one) => !before.has(one)).join()
      console.log('loaded:', ['iconv-lite', 'ajv', 'ajv-formats', 'saxes'].filter((name) => paths.includes('node_modules/' + name + '/')).join())
    })`,
    feature: `Scenario: One
      Given we look
      And the data in "a.csv" is loaded as "a"
      And we look
      And "a" should conform to the schema in "a.json"
      And "a" should conform to the schema in "a.yaml"
      And we look`,
  })
  assert.deepEqual(stdout.match(/loaded: .*/g), [
    'loaded: ',
    'loaded: iconv-lite',
    'loaded: iconv-lite,ajv-formats',
  ])
})

test('the steps themselves load none of the readers', async () => {
  const script = `require('@cucumber/cucumber').supportCodeLibraryBuilder.reset('.', String)
    const before = new Set(Object.keys(require.cache))
    require('cucumber-check/steps')
    console.log(Object.keys(require.cache).filter((one) => !before.has(one)).join('\\n'))`
  const { stdout } = await node(['-e', script], { cwd: makeFolder() })
  assert.match(stdout, /step_definitions/)
  assert.doesNotMatch(
    stdout,
    /node_modules\/(ajv-formats|yaml|iconv-lite|csv-parse|saxes|winston)\//,
  )
})

test('setting up loads none of the code that runs a step', async () => {
  const script = `require('@cucumber/cucumber').supportCodeLibraryBuilder.reset('.', String)
    require('cucumber-check/steps')
    console.log(Object.keys(require.cache).join('\\n'))`
  const { stdout } = await node(['-e', script], { cwd: makeFolder() })
  assert.match(stdout, /install\.js/)
  assert.doesNotMatch(stdout, /\b(catalogue|collector|follow-path|identify|render)\.js/)
})

test('what is loaded late works in a suite that empties the module cache', async () => {
  const { stdout, code } = await runCucumber({
    config: WITH_STEPS,
    support: `const empty = () => Object.keys(require.cache).forEach((file) => delete require.cache[file])
    BeforeAll(empty)
    Before(function () { this.total = 41; this.rows = [{ id: 1 }] })
    require('@cucumber/cucumber').BeforeStep(empty)`,
    feature: `Scenario: One
      Then "total" should equal 42
      And "rows" should have these rows by "id":
        | id |
        | 1  |
      And "total" should be at least 50`,
  })
  assert.equal(code, 1)
  assert.match(stdout, /total should equal 42, but is 41/)
  assert.match(stdout, /total should be at least 50, but is 41/)
  assert.match(stdout, /Failed Checks: 2/)
})

test('files are read correctly in a suite that empties the module cache', async () => {
  const { stdout } = await runCucumber({
    config: WITH_STEPS,
    files: { 'order.json': '{ "total": (is at least 40) }', 'items.csv': 'id,price\n1,3\n' },
    support: `const empty = () => Object.keys(require.cache).forEach((file) => delete require.cache[file])
    require('@cucumber/cucumber').BeforeStep(empty)
    Before(function () { this.order = { total: 41 }; this.cheap = { total: 39 } })
    Given('the order is checked in code', function () { return this.check.equalFile(this.order, 'order.json') })`,
    feature: `Scenario: One
      Then "order.total" should equal 41
      And the order is checked in code
      And "order" should equal the file "order.json"
      And "cheap" should equal the file "order.json"
      And the data in "items.csv" should have these rows by "id":
        | id | price |
        | 1  | 3     |`,
  })
  assert.match(stdout, /cheap\.total should be at least 40, but is 39/)
  assert.match(stdout, /Failed Checks: 1\b/)
})
