import assert from 'node:assert/strict'
import { After, Before, Given, setDefaultTimeout, Then, When } from '@cucumber/cucumber'
import { CUCUMBER_MAJOR, runCucumber } from '../../test/support/project.mjs'

setDefaultTimeout(120_000)

// The matrix runs the same scenarios in parallel, and on public hooks alone.
const { SPEC_PARALLEL, SPEC_HOOKS_ONLY } = process.env

Before(function () {
  this.project = { files: {}, env: SPEC_HOOKS_ONLY ? { CHECK_HOOKS_ONLY: '1' } : {} }
})

After(function ({ result }) {
  if (result.status === 'FAILED' && this.run) this.attach(this.run.output)
})

Given('the feature:', function (text) {
  this.project.feature = text
})

Given('the support code:', function (text) {
  this.project.support = text
})

Given('the file {string}:', function (name, text) {
  this.project.files[name] = `${text}\n`
})

Given(/^the (options|config) (\{.*\})$/, function (name, json) {
  this.project[name] = { ...this.project[name], ...JSON.parse(json) }
})

Given(/^the environment variable (\w+)=(.*)$/, function (name, value) {
  this.project.env[name] = value
})

Given(/^the set-up is loaded (before|after) the support code$/, function (order) {
  const files = order === 'before' ? ['set-up.js', 'steps.js'] : ['steps.js', 'set-up.js']
  this.project.files['set-up.js'] = "require('cucumber-check/register')"
  this.project.config = { requireModule: [], require: files }
})

When(/^I run Cucumber(?: with (.*))?$/, async function (flags) {
  const args = flags?.split(' ') ?? []
  if (SPEC_PARALLEL && !args.includes('--parallel')) args.push('--parallel', '2')
  this.run = await runCucumber({ ...this.project, args })
})

Then(/^the run (passes|fails)$/, function (outcome) {
  assert.equal(this.run.code, outcome === 'passes' ? 0 : 1)
})

/** "red" is a step with a failed check: failed, or without the seam passed with an attachment. */
function statusOf({ status, message, attachments }) {
  const isRed = SPEC_HOOKS_ONLY
    ? status === 'passed' && attachments.some((text) => text.includes('FAILURE:'))
    : status === 'failed' && /^FAILURE:/.test(message) && !/\n\n/.test(message)
  return isRed ? 'red' : status
}

Then(/^the (steps|hooks) end as: (.*)$/, function (what, statuses) {
  assert.equal(this.run[what].map(statusOf).join(', '), statuses)
})

Then(/^the scenarios end as: (.*)$/, function (statuses) {
  assert.equal(this.run.scenarios.map(({ status }) => status).join(', '), statuses)
})

Then('the verdict lists:', function (table) {
  assert.deepEqual(this.run.failures, table.raw().flat())
  assert.equal(this.run.total, table.raw().length)
})

Then('the verdicts list:', function (table) {
  const verdicts = this.run.scenarios.map(({ failures }) => failures.join('; '))
  assert.deepEqual(verdicts, table.raw().flat())
})

Then('the verdict shows {int} of {int} failures', function (shown, total) {
  assert.deepEqual([this.run.failures.length, this.run.total], [shown, total])
})

Then('the verdict is:', function (text) {
  assert.equal(this.run.verdict.replace(/^CheckAssertionError: ?\n/, ''), text)
})

function textOf(run, place) {
  if (place === 'the verdict') return run.verdict
  if (place === 'the output') return run.output
  const step = run.steps[/^step (\d+)$/.exec(place)?.[1] - 1]
  return step ? [step.message, ...step.attachments].join('\n') : run.read(place.slice(1, -1))
}

const PLACE = String.raw`(the verdict|the output|step \d+|"[^"]+")`

Then(RegExp(`^${PLACE} shows "(.*)"(?: (\\d+) times?)?$`), function (place, part, times) {
  const text = textOf(this.run, place)
  if (times === null) assert.ok(text.includes(part), text)
  else assert.equal(text.split(part).length - 1, times, text.slice(0, 2000))
})

Then(RegExp(`^${PLACE} does not show "(.*)"$`), function (place, part) {
  const text = textOf(this.run, place)
  assert.ok(text !== '' && !text.includes(part), text)
})

Then(RegExp(`^${PLACE} shows:$`), function (place, part) {
  const text = textOf(this.run, place).replace(
    /^--- \d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3} ---$/gm,
    '--- time ---',
  )
  assert.ok(text.replace(/, worker \d|\n {2}worker: \d/g, '').includes(part), text)
})

Then('{string} has {int} whole, distinct failure records', function (file, amount) {
  const failures = this.run.readLines(file).filter(({ type }) => type === 'failure')
  assert.equal(failures.length, amount)
  assert.equal(new Set(failures.map(({ message }) => message)).size, amount)
})

Then(
  'unless Cucumber {int} runs in parallel, {string} shows {string}',
  function (major, file, part) {
    assert.equal(this.run.read(file).includes(part), CUCUMBER_MAJOR !== major || !SPEC_PARALLEL)
  },
)
