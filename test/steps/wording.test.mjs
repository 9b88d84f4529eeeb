import assert from 'node:assert/strict'
import { before, describe, test } from 'node:test'
import { findings } from '../support/code-cases.mjs'
import { CASES, FILES, SUPPORT, WORLD } from '../support/failing-sentences.mjs'
import { runCucumber, writeFiles } from '../support/project.mjs'
import { logOf } from '../support/records.mjs'
import { report, reportOn } from '../support/report.mjs'
import { docString, table, WITH_STEPS } from '../support/step-cases.mjs'

const runSteps = (steps) =>
  runCucumber({
    config: WITH_STEPS,
    files: FILES,
    options: { logFile: 'log.jsonl', doubts: 'fail' },
    feature: steps.map((step, at) => `Scenario: ${at}\n  Then ${step}\n`).join(''),
    support: `Before(function () { Object.assign(this, ${WORLD}) })\n${SUPPORT}`,
  })

describe('a failed sentence reads as a sentence, and keeps its check and its field', () => {
  let run, failures
  before(async () => {
    run = await runSteps(CASES.map(([step]) => step))
    failures = run.readLines('log.jsonl').filter(({ type }) => type === 'failure')
  })

  CASES.forEach(([step, ...expected], at) => {
    test(step.replace(/\s+/g, ' '), () => {
      const own = failures.filter(({ scenario }) => scenario.name === String(at))
      const found = own.map(({ check, field, message }) => `${check} | ${field} | ${message}`)
      assert.deepEqual(found, expected)
    })
  })

  test('the HTML report labels what was expected and what was found', async () => {
    const { stdout } = await report(run.folder, 'log.jsonl', '--format', 'html')
    const text = stdout.replace(/<[^>]+>/g, ' ').replace(/&#39;|&#x27;|&quot;/g, "'")
    for (const pattern of [
      /Expected\s+'bye'\s+Actual\s+'hello'/,
      /Expected\s+not 5\s+Actual\s+5/,
      /Expected\s+at least 20\s+Actual\s+12/,
      /Expected\s+to contain 'c'\s+Actual\s+\[ 'a', 'b' \]/,
    ]) {
      assert.match(text, pattern)
    }
  })
})

test('--against finds a failure in a log that has the old wording and no field', async () => {
  const steps = [
    ['"n" should be at least 6', 'check 5 >= 6 at n'],
    ['"no" should be true', 'check false at no: should be true'],
    ['"order.coupon" should exist', 'order.coupon does not exist: order has the keys id'],
    ['"n" should equal 6', 'check 5 == 6 at another'],
  ]
  const run = await runSteps(steps.map(([step]) => step))
  const old = run.readLines('log.jsonl').map((record) => ({
    ...record,
    identity: undefined,
    field: undefined,
    message: record.message && steps[record.scenario.name][1],
  }))
  writeFiles(run.folder, { 'old.jsonl': logOf(...old) })
  const { changes } = await reportOn(run.folder, 'log.jsonl', '--against', 'old.jsonl')
  assert.deepEqual([changes.persisting, changes.new], [3, 1])
})

describe('checks in code', () => {
  findings({ world: WORLD }, [
    ['`check.equal(41.5, 42)`', /^FAILURE: check 41\.5 == 42$/],
    ['`check.equal(this.wide, this.other)`', /^FAILURE: .* \(they differ at a, b, c and more\)\n/],
  ])
})

describe('masking', () => {
  const hidden = (words) => new RegExp(`^FAILURE: ${words}, but is \\[redacted\\]$`)
  findings({ world: WORLD, options: { redact: ['password', 'token'] } }, [
    ['"user.password" should equal "cd"', hidden('user.password should equal \\[redacted\\]')],
    ['"text" should equal the value of "token"', hidden('text should equal the value of "token"')],
    [
      `"user" should have:${table('field | check | expected', 'password | is one of | cd, ef')}`,
      hidden('user.password should be one of \\[redacted\\]'),
    ],
    [
      `"order" should match this JSON:${docString('{ "state": (equals the value of "token") }')}`,
      hidden('order.state should equal the value of "token"'),
    ],
    ['"user" should equal {"password": "cd"}', /^FAILURE(?!.*\b(ab|cd)\b).*\[redacted\]/s],
    ['none of "tags" should not equal the value of "token"', /^FAILURE(?!.*abcdef)/s],
  ])
})
