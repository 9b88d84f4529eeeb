import assert from 'node:assert/strict'
import { test } from 'node:test'
import { CUCUMBER_MAJOR, runCucumber } from '../support/project.mjs'
import { WITH_STEPS } from '../support/step-cases.mjs'

const SLIPS = {
  '"total" should be grater than 5': '"total" should be greater than 5',
  '"total" must be bigger than 5': '"total" must be greater than 5',
  '"total" should is 5': '"total" should equal 5',
  '"total" should be equal to the value of "sum"': '"total" should equal the value of "sum"',
  '"total" should not equals 5': '"total" should not equal 5',
  '"total" shouldn\'t be null': '"total" should not be null',
  '"total" should never be null': '"total" should not be null',
  'total should be at least 5': '"total" should be at least 5',
  '"name" should equal Ann': '"name" should equal "Ann"',
  "'name' should begin with 'A'": "'name' should start with 'A'",
  '"id" should be an uuid': '"id" should be a uuid',
  '"tags" should includes "new"': '"tags" should contain "new"',
  '"body" should match this json:': '"body" should match this JSON:',
  '"body" should have': '"body" should have:',
  '"n" should eventualy be true': '"n" should eventually be true',
  '"n" should eventually be ture within 5 seconds':
    '"n" should eventually be true within 5 seconds',
  'none of "items" should be emtpy': 'none of "items" should be empty',
  '"zip" should be a postcdoe': '"zip" should be a postcode',
  'all check so far must have passed': 'all checks so far must have passed',
}
const OTHERS = [
  'I open the shop',
  '"Save" should be clickable',
  'the page should be fast',
  'I click "Buy"',
  'I should see "Hello"',
]
const featureOf = (steps) => steps.map((step) => `Scenario: One\nThen ${step}\n`).join('')
const suggestions = ({ stderr }) =>
  [...stderr.matchAll(/undefined: (.*)\n {2}Did you mean: (.*)/g)].map((match) => match.slice(1))

for (const args of [[], ['--parallel', '2'], ['--dry-run']]) {
  test(`each slip gets one suggestion, and other steps none: ${args.join(' ') || 'serial'}`, async () => {
    const steps = [...Object.keys(SLIPS), ...OTHERS]
    const run = await runCucumber({
      config: WITH_STEPS,
      support: "defineComparison('be a postcode', () => true)",
      feature: featureOf([...steps, ...steps]),
      args,
    })
    assert.deepEqual(suggestions(run), Object.entries(SLIPS))
    assert.equal(run.stderr.match(/cucumber-check:/g).length, Object.keys(SLIPS).length)
    assert.deepEqual([...new Set(run.scenarios.map(({ status }) => status))], ['undefined'])
  })
}

test('a right sentence without the steps says what to load, and shows no secret', async () => {
  const { stderr } = await runCucumber({
    options: { redact: 'password' },
    feature: featureOf(['"password" should equal "hunter2"', ...OTHERS]),
  })
  assert.match(
    stderr.replace(/^This Node.js version .*\n/, ''), // Cucumber says so of Bun.
    /^cucumber-check: .*"password" should equal \[redacted\]\n.*not loaded: use 'cucumber-check\/steps'.*\n$/,
  )
})

test('a sentence is located in its own file, once, and the usage report is short', async () => {
  const run = await runCucumber({
    config: WITH_STEPS,
    feature: featureOf(['"parameters" should be null', 'all checks so far must have passed']),
    args: ['--format', 'usage:usage.txt'],
  })
  const places = run
    .readLines('messages.ndjson')
    .flatMap(({ stepDefinition }) => stepDefinition?.sourceReference.uri ?? [])
  assert.deepEqual([...new Set(places.map((uri) => uri.split('step_definitions/')[1]))].sort(), [
    'comparisons.js',
    'files.js',
    'json.js',
    'operations.js',
    'rows.js',
    'tables.js',
    'text.js',
    'world.js',
  ])
  assert.equal(run.verdict.match(/"parameters" should be null/g).length, 1, run.verdict)
  assert.ok(Buffer.byteLength(run.read('usage.txt')) < 40_000, `Cucumber ${CUCUMBER_MAJOR}`)
})
