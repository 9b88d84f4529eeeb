// WebdriverIO's own `expect` on a real page. A run starts a browser, so each one has many cases.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { stripVTControlCharacters } from 'node:util'
import { scenario } from '../support/project.mjs'
import { HOSTS } from './hosts.mjs'

const ON_A_PAGE = {
  files: { 'chains.cjs': fs.readFileSync(new URL('fixtures/wdio-chains.cjs', import.meta.url)) },
  support: "const { openPage, runChains } = require('./chains.cjs'); BeforeAll(openPage)",
  config: { waitforTimeout: 50, waitforInterval: 10 },
}

const recordsOf = (run) => run.read('log.jsonl').trim().split('\n').map(JSON.parse)

/** `found` has a pattern for each failure and error, in which `2:` means the second step. */
const CASES = {
  'each failure of expect.soft is one of ours': {
    steps: [
      "expect.soft(1).toBe(2); await expect.soft($('h1')).not.toHaveText('Cart')",
      "await expect.soft($('#nope')).toHaveText('x')",
      'await expect.soft(Promise.resolve(3)).resolves.toBe(4)',
    ],
    found: [/^1: .*toBe.*Expected: 2/s, /^1: .*not to have text/, /^2: .*#nope/, /^3: .*: 4/s],
  },
  'a passing expect.soft is counted': {
    steps: ["expect.soft(1).toBe(1); await expect.soft($('h1')).toHaveText('Cart')"],
    passed: 2,
  },
  'an expect.soft that nobody awaited stays on its step': {
    steps: ["void expect.soft($('h1')).toHaveText('x', { wait: 300 })", 'this.next = 1'],
    found: [/^1: .*to have text/],
  },
  'expect.soft fails in a hook': { tag: '@hook', steps: ['this.a = 1'], found: [/^hook: .*: 8/s] },
  'expect.soft makes its block false': {
    steps: ['assert.equal(check(() => { expect.soft(1).toBe(2) }), false)'],
    found: [/^1: .*toBe/],
  },
  'eventually forgets the earlier tries': {
    steps: [
      'let n = 0; await check.eventually(() => { expect.soft(++n).toBe(3) }); expect.assertSoftFailures()',
      "let n = 0; await check.eventually(() => expect.soft($('h1')).toHaveText(++n < 2 ? 'x' : 'Cart'), { timeout: 20000 })",
    ],
    passed: 2,
  },
  'eventually reports the last try': {
    steps: ['await check.eventually(() => { expect.soft(1).toBe(2) }, { timeout: 200 })'],
    found: [/^1: .*toBe/],
  },
  'expect.soft inside soft() counts once': {
    steps: [
      "soft(expect).soft(1).toBe(2); await soft(expect).soft($('h1')).toHaveText('x')",
      'soft(expect).soft(1).toBe(1)',
    ],
    found: [/^1: .*toBe/, /^1: .*to have text/],
  },
  'assertSoftFailures still stops the scenario': {
    steps: ['expect.soft(1).toBe(2); expect.assertSoftFailures()', 'check.fail()'],
    found: [/^1: .*toBe/, /^error: .*1 soft assertion failure/],
  },
  'expect.soft obeys maxFail': {
    tag: '@check-max-fail=1',
    steps: ["await expect.soft($('h1')).toHaveText('x'); check.fail()", 'check.fail()'],
    found: [/^1: .*to have text/],
  },
  'under @soft, every failed matcher is soft': {
    tag: '@soft',
    steps: [
      "await expect($('#nope')).toHaveText('x')",
      "await expect($('#nope').$('b')).not.toHaveValue('x')",
      "await expect($$('li')[7]).toHaveAttribute('id')",
      "await expect($('h1')).toHaveText('x')",
      "await expect($('#nope')).toShout()",
      "await expect($('#nope')).toMatchInlineSnapshot('\"x\"')",
    ],
    found: [/^1: .*#nope/, /^2: .*#nope/, /^3: .*li/, /^4: .*Cart/s, /^5: .*#nope/, /^6: .*#nope/],
  },
  'under @soft, a failed command is hard': {
    tag: '@soft',
    steps: ["await $('#nope').getText()", 'check.fail()'],
    found: [/^error: .*#nope/],
  },
  'under @soft, a mistake in the test is hard': {
    tag: '@soft',
    steps: ["await expect(undefined).toHaveTitle('x')", 'check.fail()'],
    found: [/^error: TypeError/],
  },
  'without @soft, a failed matcher is hard': {
    steps: ["await expect($('#nope')).toHaveText('x')", 'check.fail()'],
    found: [/^error: .*#nope/],
  },
  'an inline snapshot is written at its own place': {
    steps: ["await expect($('h1').getText()).toMatchInlineSnapshot()"],
  },
}

const SUPPORT = `${ON_A_PAGE.support}
  After('@hook', () => { expect.soft(7).toBe(8) })
  expect.extend({ toShout: async (element) => ({ pass: /!/.test(await element.getText()), message: () => 'quiet' }) })`

function describeFindings(records, name) {
  const end = records.find((record) => record.type === 'scenario' && record.name === name)
  const failures = records
    .filter((record) => record.type === 'failure' && record.scenario.name === name)
    .map(({ step, message, frames }) => {
      assert.match(frames.at(-1).file, /steps\.js$/, `the place of: ${message}`)
      return `${/hook/.test(step.text) ? 'hook' : step.line - end.line}: ${message}`
    })
  return { end, findings: end.error ? [...failures, `error: ${end.error}`] : failures }
}

test("WebdriverIO's expect", async (t) => {
  const feature = Object.entries(CASES).map(
    ([name, { tag = '', steps }]) => `${tag}\n${scenario(...steps).replace('The scenario', name)}`,
  )
  const run = await HOSTS.webdriverio({
    ...ON_A_PAGE,
    support: SUPPORT,
    features: [feature.join('')],
  })
  assert.deepEqual([run.code, run.report?.status], [1, 'failed'], run.output)
  for (const [name, { found = [], passed }] of Object.entries(CASES)) {
    await t.test(name, () => {
      const { end, findings } = describeFindings(recordsOf(run), name)
      assert.equal(findings.length, found.length, findings.join('\n'))
      found.forEach((pattern, index) => assert.match(findings[index], pattern))
      if (passed) assert.equal(end.passed, passed)
    })
  }
  assert.match(run.read('steps.js'), /^ +await expect.*toMatchInlineSnapshot\(`"Cart"`\)/m)
})

const OURS = "[CheckService, { logFile: 'log.jsonl' }]"
const THEIRS = "[(await import('expect-webdriverio')).SoftAssertionService, {}]"

for (const [name, services] of Object.entries({
  'before ours': [THEIRS, OURS],
  'after ours': [OURS, THEIRS],
  alone: [THEIRS],
  'not listed, and neither is ours': [],
})) {
  test(`a failed expect.soft fails the run once, with SoftAssertionService ${name}`, async () => {
    const run = await HOSTS.webdriverio({
      hasService: services.includes(OURS),
      configCode: `services: [${services}]`,
      features: [scenario('expect.soft(1).toBe(2)', "ran('next')")],
    })
    const { status, totals } = run.report ?? assert.fail(run.output)
    assert.deepEqual(
      [run.code, status, totals.failures, totals.errors, run.ran],
      [1, 'failed', 1, 0, ['next']],
      run.output,
    )
    assert.match(run.output, /✖ Then `expect\.soft/)
  })
}

test('a retry forgets the expect.soft of the attempt before it', async () => {
  const run = await HOSTS.webdriverio({
    features: [scenario('isFirst() ? expect.soft(1).toBe(2) : expect.assertSoftFailures()')],
    cucumberOpts: { retry: 1 },
  })
  assert.deepEqual([run.code, run.report.totals.passedOnRetry], [0, 1], run.output)
})

test('soft(expect) and expect.soft agree with the plain expect', async () => {
  const run = await HOSTS.webdriverio({
    ...ON_A_PAGE,
    timeout: 300_000,
    features: [scenario('ran(JSON.stringify(await runChains(19, 60)))')],
  })
  const results = JSON.parse(run.ran[0] ?? assert.fail(run.output))
  const firstLine = (text) => stripVTControlCharacters(text).split('\n')[0]
  const recordsOnly = ({ failures, thrown }, expected) =>
    !thrown && failures.length === 1 && failures[0].includes(firstLine(expected.message))
  const disagreements = results.filter(({ plain, wrapped, own }) => {
    if (!plain.thrown) return [wrapped, own].some((one) => one.thrown || one.failures.length > 0)
    if (plain.thrown.name !== 'TypeError') {
      return !recordsOnly(wrapped, plain.thrown) || !recordsOnly(own, plain.thrown)
    }
    // A mistake in the test stays an error under soft(). `expect.soft` itself catches any error.
    return wrapped.thrown?.name !== 'TypeError' || own.failures.length !== 1
  })
  assert.deepEqual(disagreements, [])
  const failedCount = results.filter(({ plain }) => plain.thrown).length
  assert.ok(failedCount > 15 && results.length - failedCount > 15, `${failedCount} chains failed`)
})
