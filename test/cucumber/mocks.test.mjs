// The session log survives a suite that mocks the file system, the clock or the working directory.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { describe, test } from 'node:test'
import { makeFolder, node, ROOT, runCucumber, scenario } from '../support/project.mjs'
import { reportOn } from '../support/report.mjs'
import { WITH_STEPS } from '../support/step-cases.mjs'

const MOCKS = `const mocks = require(${JSON.stringify(`${ROOT}/test/support/mocks.cjs`)})`
const NAMES = [
  'mock-fs',
  'memfs',
  'sinon stubs of fs',
  'node:test mocks of fs that throw',
  'sinon fake timers',
  'a stub of Date.now',
  'node:test mock timers',
  'process.chdir',
  'a stub of process.cwd',
]
const KNOWN = { file: 'features/a.feature', scenario: 'The scenario', check: 'fail', count: 1 }

/** Each step is the first to need some module or file, and needs it under the mock. */
const FEATURE = scenario(
  "sessionLog().info('my line'); sessionLog().info('my next line')",
  "check.equal([1, 2, 3], [1, 3]); this.attach('my attachment')",
  'check.rows([{ id: 1 }], [{ id: 2 }])',
  "check.notEqual('1', 1)",
  "check.fail('known')",
  'let n = 0; await check.eventually(() => check.equal(++n, 2), { interval: 1 })',
  "throw new TypeError('hard')",
)

async function assertWholeLog(name, config) {
  const startedAt = new Date().toISOString()
  const run = await runCucumber({
    feature: FEATURE,
    config,
    // The mock is there before the first scenario reads the options again, and until the run ends.
    support: `${MOCKS}; let restore
      BeforeAll(() => { restore = mocks['${name}']() }); AfterAll(() => restore())`,
    options: { logFile: ['logs/s.jsonl', 'logs/s.txt'], baseline: 'known.json' },
    files: {
      'known.json': JSON.stringify({
        v: 1,
        failures: [{ ...KNOWN, step: "`check.fail('known')`" }],
      }),
    },
  })
  assert.doesNotMatch(run.output, /cannot write|an internal error happened/)
  const { status, totals, groups } = await reportOn(run.folder, 'logs/s.jsonl')
  assert.deepEqual(
    [run.code, status, totals.failures, totals.errors, totals.knownBugs, totals.doubts],
    [1, 'failed', 2, 1, 1, 1],
    run.output,
  )
  assert.equal(groups[0].samples[0].scenario.file, 'features/a.feature')
  const records = run.readLines('logs/s.jsonl')
  assert.deepEqual(
    records.filter(({ time }) => time < startedAt),
    [],
  )
  assert.equal(
    run.read(`logs/${records.find(({ type }) => type === 'attachment').file}`),
    'my attachment',
  )
  const text = run.read('logs/s.txt')
  assert.match(
    text,
    /my line\n[^]*my next line\n[^]*^steps.js:\d+ in <step> -> check.equal\(\[1, 2, 3\]/m,
  )
  assert.match(text, /Finished test run: 1 scenario \(1 failed\), 2 failed checks, 1 error/)
}

describe('the log is whole', { concurrency: 2 }, () => {
  for (const name of NAMES) test(`under ${name}`, () => assertWholeLog(name))
  test('under mock-fs in parallel workers', () => assertWholeLog('mock-fs', { parallel: 2 }))
})

test('a mock is still in place after we have written, and data files come from it', async () => {
  const steps = `  Then \`check.fail('logged')\`
    And the data in "mocked.csv" is loaded as "rows"
    And "rows[0].id" should equal 7\n`
  const run = await runCucumber({
    config: WITH_STEPS,
    options: { logFile: 's.jsonl' },
    support: `${MOCKS}; Before(function ({ pickle }) { this.restore = mocks[pickle.name]() })
      After(function () { this.restore() })`,
    files: { 'data/mocked.csv': 'id\n7\n' },
    feature: `Scenario: mock-fs\n${steps}Scenario: memfs\n${steps}Scenario: process.chdir
      Given \`process.chdir(__dirname + '/data')\`\n${steps}`,
  })
  const { totals } = await reportOn(run.folder, 's.jsonl')
  assert.deepEqual([totals.failures, totals.errors, totals.passedChecks], [3, 0, 3], run.output)
})

test('mocks that were installed before we were loaded do not reach the log', async () => {
  const cwd = makeFolder()
  const startedAt = new Date().toISOString()
  const script = `${MOCKS}; mocks['sinon fake timers']()
    require('sinon').stub(require('node:fs'), 'writeSync')
    const check = require('cucumber-check').createChecker({ logFile: 's.jsonl' })
    check.eventually(() => check.fail('logged'), { timeout: 20, interval: 5 })`
  const { output } = await node(['-e', script], { cwd })
  const { time, message } = JSON.parse(fs.readFileSync(`${cwd}/s.jsonl`))
  assert.match(message, /logged/, output)
  assert.ok(time >= startedAt, time)
})

test('a write that does nothing gives a warning', async () => {
  const script = `const fs = require('node:fs'), { writeSync } = fs
    fs.writeSync = (fd, ...rest) => (fd === 2 ? writeSync(fd, ...rest) : undefined)
    require('cucumber-check').createChecker({ logFile: 's.jsonl' }).fail('logged')`
  const { stderr } = await node(['-e', script], { cwd: makeFolder() })
  assert.match(stderr, /cannot write the session log .*s.jsonl \(fs.writeSync is mocked\)/)
})

test('a log that cannot be written, or is deleted, gives a warning under a mock too', async () => {
  const { stderr, code } = await runCucumber({
    options: { logFile: ['steps.js/s.jsonl', 'reports/s.jsonl'] },
    support: `${MOCKS}; BeforeAll(() => require('node:fs').rmSync('reports', { recursive: true }))
      Before(() => void mocks['sinon stubs of fs']())`,
    feature: scenario('check.equal(1, 1)'),
  })
  assert.equal(code, 0, stderr)
  assert.match(stderr, /cannot write the session log .*steps.js.s.jsonl \(E/)
  assert.match(stderr, /cannot write the session log .*s.jsonl \(it was deleted during the run\)/)
})
