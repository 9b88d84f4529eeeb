import assert from 'node:assert/strict'
import { test } from 'node:test'
import { softThen } from '../../dist/src/index.js'
import { SENTENCES } from '../../dist/step_definitions/index.js'
import { findings } from '../support/code-cases.mjs'
import { node, ROOT, runCucumber } from '../support/project.mjs'
import { docString, stepCases, table } from '../support/step-cases.mjs'

const IMPORT = "const { softThen } = require('cucumber-check')\n"
const statusesOf = ({ scenarios }) =>
  scenarios.map(({ steps }) => steps.map(({ status }) => status).join())
const featureOf = (...steps) => steps.map((step) => `Scenario: One\nThen ${step}\n`).join('')

stepCases(
  {
    options: { redact: 'password' },
    world:
      "{ total: 41, limit: 50, calls: 0, order: { id: 7, items: [{ sku: 'A1', price: 30 }] } }",
    support: `${IMPORT}setDefaultTimeout(1000)
      softThen('the total {expectation}', function () { return this.total })
      softThen('the order {expectation}', async function () { return this.order })
      softThen('the item(s)/lines {expectation}', function () { return this.order.items })
      softThen('{int} times {string} {expectation}', (times, text, ...rest) => text.repeat(times) + rest.join())
      softThen('the echo of {} {expectation}', (text) => text)
      softThen('the forgotten line {expectation}', function () { this.order.items.find((item) => item.sku) })
      softThen('the gift {expectation}', () => [].find((item) => { item.isGift }))
      softThen('the coupon {expectation}', function () { return this.coupon })
      softThen('the forgotten total {expectation}', function () { this.total })
      softThen('the password {expectation}', () => 'hunter2')
      softThen('the job {expectation}', function () { if (++this.calls < 3) throw new Error('not yet'); return this.calls })
      softThen('the slow job {expectation}', { timeout: 20 }, () => sleep(100, []))
      softThen('the stuck job {expectation}', () => new Promise(() => {}))
      defineComparison('be odd', (n) => n % 2 === 1)`,
  },
  [
    ['the total should equal 41'],
    ['the total should equal 42', 'the total should equal 42, but is 41'],
    ['the total should not be odd', 'the total should not be odd, but is 41'],
    ['the total should be less than the value of "limit"'],
    ['2 times "a should exist" should equal "a should exista should exist"'],
    ['the echo of a should not equal "a should exist"'],
    [
      `the order should have:${table('field | expected', 'id | 8')}`,
      'id of the order should equal 8, but is 7',
    ],
    [`the order should match this JSON:${docString('{ "id": (is odd) }')}`],
    [`the lines should have these rows by "sku":${table('sku | price', 'A1 | 30.00')}`],
    ['the order should have:', /this step needs one table or doc string/],
    [`the total should equal 41${table('a')}`, /this step takes no table or doc string/],
    ['the coupon should not exist'],
    ['the gift should not exist'],
    [
      'the forgotten line should not exist',
      'the forgotten line cannot be read: its function has no return statement',
    ],
    ['the coupon should not equal 1', 'the coupon does not exist: its function returned undefined'],
    [
      'the forgotten total should not exist',
      'the forgotten total cannot be read: its function has no return statement',
    ],
    [
      'the password should equal "hunter3"',
      'the password should equal [redacted], but is [redacted]',
    ],
    ['the job should equal 3', /failed: Error: not yet/],
    ['the job should eventually equal 4'],
    ['the slow job should eventually be empty'],
    ['the slow job should be empty', /timed out/],
    [`the slow job should have these rows in any order:${table('sku')}`, /timed out/],
    [
      'the stuck job should eventually exist within 0.05 seconds',
      'the stuck job cannot be read: it gave no value within 50 ms',
    ],
    ['the total', /undefined/],
    ['the total should look right', /undefined/],
  ],
)

findings(
  {
    support: `${IMPORT}const page = { $: async () => null, findElements: async () => [], all: async () => [] }
      const basket = { handle: () => page.$('p'), lines: () => page.all() }
      softThen('the handle {expectation}', () => page.$('p'))
      softThen('the found lines {expectation}', () => page.findElements({ css: 'p' }))
      softThen('all lines {expectation}', () => page.all())
      softThen('the basket handle {expectation}', () => basket.handle())
      softThen('the basket lines {expectation}', () => Promise.all([]).then(basket.lines))`,
  },
  [
    ...['the handle', 'the found lines', 'all lines'].flatMap((subject) => [
      [`${subject} should not exist`],
      [`${subject} should not be visible`],
      ...[
        'exist',
        'eventually exist within 0.05 seconds',
        'not contain "a"',
        'not equal "a"',
        `not contain an item with:${table('field | expected', 'a | 1')}`,
      ].map((words) => [`${subject} should ${words}`, /^FAILURE.*no element on the page matches/]),
    ]),
    ['the found lines should be empty'],
    ['the handle should be null'],
    ['the basket handle should exist', /^DOUBT.*returned null.*write "should be null"/],
    ['the basket handle should not equal "a"', /^DOUBT.*returned null/],
    ['the basket handle should not be null', /^FAILURE/],
    ['the basket lines should exist', /^DOUBT.*returned an empty list.*write "should be empty"/],
    ['the basket lines should eventually not contain "a"', /^DOUBT.*returned an empty list/],
    ['the basket lines should not be visible'],
    ['the basket lines should be empty'],
  ],
)

test('every form that may follow a path may follow a subject', async () => {
  const examples = SENTENCES.flatMap(({ phrasings }) => phrasings)
    .map(({ example }) => /^"[\w.]+" ((?:should|must) .*)/.exec(example)?.[1])
    .filter(Boolean)
  const run = await runCucumber({
    args: ['--dry-run'],
    support: `${IMPORT}softThen('it {expectation}', () => 1)`,
    feature: featureOf(...examples.map((example) => `it ${example}`)),
  })
  assert.ok(examples.length > 30)
  assert.deepEqual(
    statusesOf(run),
    examples.map(() => 'skipped'),
  )
})

for (const args of [[], ['--parallel', '2']]) {
  test(`with register alone, the user's own step and parameter type win ${args}`, async () => {
    const run = await runCucumber({
      args,
      support: `${IMPORT}defineComparison('be null', (n) => n === 1)
        softThen('the total {expectation}', () => 1)
        require('@cucumber/cucumber').defineParameterType({ name: 'expectation', regexp: /high|low/ })
        Then('hopes are {expectation}', (word) => assert.equal(word, 'high'))
        Then('the total should equal {int}', (n) => {})
        setDefinitionFunctionWrapper((code) => async function (...args) { console.log('arguments: ' + args); return code.apply(this, args) })`,
      feature: `Scenario: One
        Then the total should equal 2
        And hopes are high
        And the total should be null
        And the total should be at least 2
        And the total must be at least 3
        And hopes are high`,
    })
    assert.deepEqual(statusesOf(run), ['passed,passed,passed,failed,failed,skipped'], run.output)
    assert.match(run.output, /arguments: should be at least 2/)
  })
}

test("a subject is one definition at the user's line, and wins over a ready-made step", async () => {
  const run = await runCucumber({
    config: { requireModule: ['cucumber-check/steps'], import: ['own.mjs'] },
    args: ['--format', 'usage-json:usage.json'],
    files: {
      'own.mjs':
        "import { softThen } from 'cucumber-check'\n\nsoftThen('{string} {expectation}', (text) => text)",
    },
    feature: featureOf('"a" should equal "a"'),
  })
  const own = JSON.parse(run.read('usage.json')).filter(({ uri }) => uri === 'own.mjs')
  assert.equal(run.code, 0, run.output)
  assert.deepEqual(
    own.map(({ pattern, line, matches }) => [pattern, line, matches.length]),
    [['{string} {expectation}', 3, 1]],
  )
})

test('softThen says what is wrong with its arguments', () => {
  for (const expression of ['the total', '{expectation}', 'it {expectation} now', /a/]) {
    assert.throws(() => softThen(expression, () => 1), /needs a text that ends with {expectation}/)
  }
  assert.throws(() => softThen('it should {expectation}', () => 1), /leave that word out/)
  assert.throws(() => softThen('it {expectation}', 1), /needs a function for 'it {expectation}'/)
})

test('a step that is nearly a subject gets a suggestion, with register alone', async () => {
  const suggestions = {
    'the total should be grater than 5': 'the total should be greater than 5',
    'the total shuld eventually exist': 'the total should eventually exist',
    'the totl should not equal 5': 'the total should not equal 5',
    'the total price must be od': 'the total price must be odd',
    'the prise of "a b" should equal Teapot': 'the price of "a b" should equal "Teapot"',
    'the total is shown to the customer': undefined,
    'the big red button should exist': undefined,
  }
  const { output } = await runCucumber({
    args: ['--dry-run'],
    support: `${IMPORT}defineComparison('be odd', (n) => n % 2 === 1)
      for (const words of ['the total', 'the total price', 'the price of {string}']) softThen(words + ' {expectation}', () => 1)`,
    feature: featureOf(...Object.keys(suggestions)),
  })
  assert.deepEqual(
    [...output.matchAll(/is undefined: (.*)\n {2}Did you mean: (.*)/g)].map((match) =>
      match.slice(1),
    ),
    Object.entries(suggestions).filter(([, suggestion]) => suggestion),
  )
  assert.doesNotMatch(output, /not loaded/)
})

test('under playwright-bdd, the wrong softThen points to the right one', async () => {
  const args = ['-e', `${IMPORT}softThen('it {expectation}', () => 1)`]
  const { output } = await node(args, { cwd: ROOT, env: { PLAYWRIGHT_BDD_CONFIGS: '{}' } })
  assert.match(
    output,
    /^[Ee]rror: cucumber-check: under playwright-bdd, use the softThen that defineSteps/m,
  )
})
