// A failed check is never lost: the same cases, on every host.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { node, scenario, writeFiles } from '../support/project.mjs'
import { CLI } from '../support/report.mjs'
import { HOSTS } from './hosts.mjs'

const named = (name, ...lines) => scenario(...lines).replace('The scenario', name)
const PASSING = named('Passing', 'check.equal(1, 1)')
const FAIL = "this.check.fail('lost')"

/** `failures` is how often the failure stands in the report. Each run must exit with 1, unless it has a `code`. */
const CASES = {
  'no check fails': { features: [PASSING], failures: 0, code: 0 },
  'the next step runs, and a passing feature follows': {
    features: [scenario(FAIL, "ran('next')"), PASSING],
    ran: ['next'],
    scenarios: 2,
  },
  'in a Before hook': {
    features: [`Background:\n  Given \`ran('background')\`\n${scenario("ran('step')")}`],
    support: `Before(function () { ${FAIL} })`,
    ran: ['background', 'step'],
  },
  'in an After hook': { features: [PASSING], support: `After(function () { ${FAIL} })` },
  'in a block that nobody awaited': {
    features: [scenario(`void check(() => sleep(200).then(() => ${FAIL}))`)],
  },
  'after its scenario has ended': {
    features: [
      named('Early', "void setTimeout(() => check.fail('lost'), 400)") +
        named('Innocent', 'await sleep(1200)'),
    ],
    blamed: 'Early',
  },
  'after its scenario has ended, beside a scenario that passes on its retry': {
    features: [
      named('Early', "void setTimeout(() => check.fail('lost'), 400)") +
        named('Flaky', "if (isFirst()) { await sleep(1200); throw new Error('flaky') }"),
    ],
    retries: 1,
    blamed: 'Early',
  },
  'on every try': { features: [scenario(FAIL)], retries: 1, scenarios: 1 },
  'on the first try alone': {
    features: [PASSING + scenario(`isFirst() && ${FAIL}`)],
    retries: 1,
    failures: 0,
    code: 0,
    scenarios: 2,
    retried: 1,
  },
  'in parallel workers': {
    features: [scenario(FAIL), PASSING, scenario(FAIL)],
    workers: 2,
    failures: 2,
    scenarios: 3,
  },
  'before a skip': { features: [scenario(FAIL, 'return skip()', "ran('next')")], ran: [] },
  'before a time-out': {
    features: [scenario(`${FAIL}; await sleep(4000)`)],
    timeout: 2000,
    errors: 1,
  },
  'before a hard error': {
    features: [scenario(FAIL, "throw new TypeError('hard')", "ran('next')")],
    ran: [],
    errors: 1,
  },
  'at a stop that the step has caught': {
    features: [scenario(`try { ${FAIL} } catch {}`, "ran('next')")],
    options: { maxFail: 1 },
    ran: [],
  },
  'as an assertion under @soft': {
    features: [`@soft\n${scenario("assert.fail('lost')", "ran('next')")}`],
    ran: ['next'],
  },
  'in a ready-made step': {
    features: [`${scenario('this.lost = 1')}  And "lost" should equal 2\n`],
  },
}

const throwsIn = (hook) => ({
  features: [PASSING],
  support: `${hook}(function () { throw new Error('broken hook') })`,
})

/**
 * No check fails in these runs. Each must exit with 1, except on the hosts in `passesOn`. A runner
 * may stop at once after a case with `mayStop`, and the report then says "Unfinished".
 */
const OUTSIDE_A_STEP = {
  'a BeforeAll hook throws': { ...throwsIn('BeforeAll'), mayStop: true },
  'an AfterAll hook throws': { ...throwsIn('AfterAll'), mayStop: true },
  'a Before hook throws': { ...throwsIn('Before'), error: /broken hook/ },
  'an After hook throws': { ...throwsIn('After'), error: /broken hook/ },
  'a step is undefined': {
    features: [`${PASSING}  And nobody wrote this\n`],
    missingSteps: 'fail-on-run',
    error: /undefined|Missing step/,
  },
  // WebdriverIO is not strict by default, and playwright-bdd has no pending steps.
  'a step is pending': {
    features: [scenario("return 'pending'")],
    passesOn: ['webdriverio', 'playwright-bdd'],
    error: /a step is pending/,
  },
}

/** Under Playwright, only our reporter learns of what fails outside a test. */
const HOST_CONFIG = {
  'playwright-bdd': { reporter: [['list'], ['cucumber-check/playwright-reporter']] },
}

export function conformance(host) {
  for (const [name, { passesOn = [], mayStop, error, ...project }] of Object.entries(
    OUTSIDE_A_STEP,
  )) {
    test(`${host}: outside a step: ${name}`, async () => {
      const run = await HOSTS[host]({ ...project, config: HOST_CONFIG[host] })
      const { status, errors } = run.report ?? assert.fail(run.output)
      const expected = passesOn.includes(host) ? [0, 'passed'] : [1, 'failed']
      const hasStopped = mayStop && status === 'unfinished'
      assert.deepEqual([run.code, hasStopped ? 'failed' : status], expected, run.output)
      if (error && run.code !== 0) assert.match(errors[0].title, error)
    })
  }

  for (const [
    name,
    { failures = 1, errors = 0, code = 1, ran, scenarios, retried, blamed, ...project },
  ] of Object.entries(CASES)) {
    test(`${host}: ${name}`, async () => {
      const run = await HOSTS[host](project)
      const { status, totals, groups, logs } = run.report ?? assert.fail(run.output)
      assert.deepEqual(
        [run.code, status, totals.failures, totals.errors, logs.length],
        [code, code ? 'failed' : 'passed', failures, errors, 1],
        run.output,
      )
      if (failures > 0) assert.match(run.output, /FAILURE: .*lost/)
      if (ran) assert.deepEqual(run.ran, ran)
      if (scenarios) assert.equal(totals.scenarios, scenarios)
      if (retried) assert.equal(totals.passedOnRetry, retried)
      if (blamed) assert.equal(groups[0].scenarios[0].name, blamed)
    })
  }

  test(`${host}: before a step that exits with 0`, async () => {
    const run = await HOSTS[host]({ features: [scenario(FAIL, 'process.exit(0)')] })
    assert.deepEqual([run.code, run.report.status], [1, 'unfinished'], run.output)
    assert.match(run.output, /FAILURE: .*lost/)
  })

  test(`${host}: a baseline holds for one example, and not for the other`, async () => {
    const outline =
      'Scenario Outline: O\n  Given `this.n = 1`\n  And the user <user>\n  Then `check.equal(this.user, good(this.user))`\n  Examples:\n    | user |\n    | ann |\n    | bob |\n'
    const project = (bad, more) => ({
      features: [outline],
      support: `const good = (user) => (user === '${bad}' ? 'x' : user); Given('the user {word}', function (user) { this.user = user })`,
      ...more,
    })
    const first = await HOSTS[host](project('ann'))
    await node([CLI, 'baseline', 'log.jsonl', '--out', 'known.json'], { cwd: first.folder })
    const known = {
      options: { baseline: 'known.json' },
      files: { 'known.json': first.read('known.json') },
    }
    assert.match(known.files['known.json'], /"scenario":"O","example":"user=ann"/)
    assert.equal((await HOSTS[host](project('ann', known))).code, 0)
    const other = await HOSTS[host](project('bob', known))
    assert.deepEqual([other.code, other.report.totals.unexpectedPasses], [1, 1])
  })

  test(`${host}: the baseline drops only the entries of scenarios that are gone`, async () => {
    const fails = '  Then `check.equal(1, 2)`\n'
    const run = await HOSTS[host]({
      features: [
        `Scenario: Pay by card\n${fails}Rule: Refunds\nScenario: Cash\n${fails}` +
          `Scenario Outline: To <user>\n${fails}Examples: Some\n| user | a |\n| x\\|y | 1 |\n`,
      ],
    })
    const write = () => node([CLI, 'baseline', 'log.jsonl', '--out', 'k.json'], { cwd: run.folder })
    await write()
    // No scenario ran in this lane, so only the feature file can tell which of them exist.
    const live = JSON.parse(run.read('k.json')).failures.map((entry) => ({ ...entry, lane: 'z' }))
    const dead = live.map((entry) => ({ ...entry, scenario: entry.scenario.slice(0, -1) }))
    writeFiles(run.folder, { 'k.json': JSON.stringify({ v: 2, failures: [...live, ...dead] }) })
    const { output } = await write()
    assert.equal(output.trim(), 'k.json lists 6 failures: 3 added, 3 dropped.')
    const kept = JSON.parse(run.read('k.json')).failures.filter(({ lane }) => lane === 'z')
    assert.deepEqual(kept, live)
  })

  test(`${host}: a subject takes every kind of expectation, and a step of one's own wins`, async () => {
    const isBdd = host === 'playwright-bdd'
    const run = await HOSTS[host]({
      support: `const { softThen } = ${isBdd ? 'defineSteps(test)' : "require('cucumber-check')"}
        softThen('the price of {string} {expectation}', function (${isBdd ? '{ browserName }, ' : ''}name) {
          ${isBdd ? "assert.equal(browserName, 'chromium')" : ''}
          return this.prices[name]
        })
        softThen('the prices {expectation}', async function () { return this.prices })
        softThen('the tries {expectation}', function () { return ++this.tries })
        defineComparison('be odd', (n) => n % 2 === 1)
        Given('the tries should be null', () => ran('own'))`,
      features: [
        `${scenario('this.prices = { Teapot: 19 }; this.tries = 0')}  Then the price of "Teapot" should be at least 20
          And the price of "Teapot" should be odd
          And the tries should eventually equal 3
          And the tries should be null
          And the prices should have:
            | field  | expected |
            | Teapot | 19       |
          And the prices should match this JSON:
            """
            { "Teapot": 21 }
            """\n`,
      ],
    })
    const { totals, groups } = run.report ?? assert.fail(run.output)
    assert.deepEqual(
      [run.code, run.ran, totals.failures, totals.errors],
      [1, ['own'], 2, 0],
      run.output,
    )
    assert.match(run.output, /FAILURE: the price of "Teapot" should be at least 20, but is 19/)
    assert.ok(groups.some(({ location }) => location === 'features/0.feature:4'))
  })

  test(`${host}: check.table locates each wrong cell at its row in the feature`, async () => {
    const run = await HOSTS[host]({
      support: `Given('the stock is:', function (table) {
        this.check.table([{ item: 'Cup', units: 1 }, { item: 'Pot', units: 2 }], table)
      })`,
      features: [
        `Scenario Outline: Stock
          Then the stock is:
            | Item | Units   |
            | Cup  | 7       |
            # A comment is not a row.
            | Pot  | <units> |
          Examples:
            | units |
            | 8     |\n`,
      ],
    })
    const { groups } = run.report ?? assert.fail(run.output)
    assert.deepEqual(
      groups.map(({ location }) => location).sort(),
      ['features/0.feature:5', 'features/0.feature:7'],
      run.output,
    )
  })

  test(`${host}: golden files are updated in parallel and on a retry, unless two steps disagree`, async () => {
    const equalsFile = (code, file) =>
      `${scenario(code)}  And "v" should equal the file "${file}"\n`
    const run = await HOSTS[host]({
      options: { updateFiles: 'force' },
      workers: 2,
      retries: 1,
      features: [
        equalsFile("this.v = isFirst() ? 'flaky' : 'right'", 'a.txt') +
          '  And "v" should be "right"\n',
        equalsFile('this.v = 1', 'shared.json'),
        equalsFile('this.v = 2', 'shared.json'),
      ],
    })
    const { totals } = run.report ?? assert.fail(run.output)
    assert.deepEqual([run.code, totals.failures, totals.errors], [1, 0, 1], run.output)
    assert.equal(run.read('a.txt'), 'right\n')
    assert.match(run.read('shared.json'), /^[12]\n$/)
    assert.match(run.output, /two checks want different content/)
    assert.match(run.output, /created a\.txt/)
  })

  test(`${host}: options are checked, doubts are told, secrets are masked, and a step of one's own wins`, async () => {
    const run = await HOSTS[host]({
      options: { redact: 'token' },
      support: `Given('"own" should be null', () => ran('own')); defineComparison('be a url', () => (ran('comparison'), true))`,
      features: [
        `${scenario("check.notEqual('1', 1); this.user = { token: 'abcdef' }")}  And "own" should be null\n  And "user" should be a url\n  And "user" should have:\n    | field | expected |\n    | token | ghijkl |\n`,
      ],
    })
    assert.deepEqual([run.ran, run.report.totals.doubts], [['own', 'comparison'], 1], run.output)
    assert.equal(run.report.groups[0].location, 'features/0.feature:8')
    assert.doesNotMatch(run.read('log.jsonl'), /abcdef|ghijkl/)
    const bad = await HOSTS[host]({ features: [PASSING], options: { maxfail: 1 } })
    assert.equal(bad.code, 1)
    assert.match(bad.output, /unknown option 'maxfail'/)
  })
}
