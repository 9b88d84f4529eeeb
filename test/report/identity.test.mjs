import assert from 'node:assert/strict'
import { before, describe, test } from 'node:test'
import { identityKey, identityOf, isFromOlderLog } from '../../dist/src/baseline/identity.js'
import { errorOfRecord } from '../../dist/src/log/records.js'
import { DIFFERENT, SAME, SECRET } from '../support/identity-cases.mjs'
import { runCucumber } from '../support/project.mjs'
import { docString, WITH_STEPS } from '../support/step-cases.mjs'

const CASES = [...SAME, ...DIFFERENT, ...SECRET]
const SUPPORT = `
const { like, soft, softThen } = require('cucumber-check')
const plain = require('node:assert/strict')
const expect = soft(require('chai').expect)
const jest = soft(require('expect').expect)
async function isOne(value) { await null; check.equal(value, 1) }
softThen('the value {expectation}', function () { return this.v })`

const failuresOf = (run) =>
  run.readLines('log.jsonl').flatMap((record) => {
    if (record.type === 'failure') return record
    return (record.type === 'scenario' && errorOfRecord(record)) || []
  })

/** Runs all cases as they are on one night, and returns the identities of each case. */
async function runNight(night, options) {
  const pick = (part) => (Array.isArray(part) ? part[night] : part)
  const steps = []
  const scenarios = CASES.map(([, step, value], at) => {
    steps.push(`Given('value ${at}', function () { this.v = ${pick(value)} })`)
    if (step.code) {
      const parameter = step.argument ? 't' : ''
      steps.push(
        `Then('code ${at}', async function (${parameter}) { const { v } = this\n${pick(step.code)}\n})`,
      )
    }
    const text = step.code ? `code ${at}${pick(step.argument)}` : pick(step)
    return `Scenario: ${at}\n  Given value ${at}\n  Then ${text}\n`
  })
  const run = await runCucumber({
    config: WITH_STEPS,
    options: { logFile: 'log.jsonl', soft: true, redact: ['password', 'token'], ...options },
    feature: scenarios.join(''),
    support: [SUPPORT, ...steps].join('\n'),
    files: { 'n.json': '{ "minimum": 5, "maximum": 10 }' },
  })
  assert.doesNotMatch(run.output, /an internal error happened|ReferenceError/)
  const identities = failuresOf(run).map(identityOf)
  return CASES.map((_, at) => identities.filter(({ scenario }) => scenario === String(at)))
}

describe('the identity of a failure', () => {
  let nights
  before(async () => {
    nights = await Promise.all([
      runNight(0, {}),
      runNight(1, { tb: 'no', maxReport: 1 }),
      runNight(0, { tb: 'line', maxTb: 0 }),
    ])
  })

  function keysOf(item) {
    const [first, second] = nights.map((night) =>
      night[CASES.indexOf(item)].map(identityKey).sort(),
    )
    assert.ok(first.length > 0 && second.length > 0, 'the step must fail on both nights')
    return [first, second]
  }

  for (const item of SAME) {
    test(`stays the same: ${item[0]}`, () => assert.deepEqual(...keysOf(item)))
  }

  for (const item of DIFFERENT) {
    test(`is new: ${item[0]}`, () => {
      const [first, second] = keysOf(item)
      assert.ok(
        second.some((key) => !first.includes(key)),
        first.join('\n\n'),
      )
    })
  }

  for (const item of SECRET) {
    test(`holds no secret ${item[0]}`, () => {
      const [first, second] = keysOf(item)
      assert.doesNotMatch(first.join(), /hunter/)
      assert.deepEqual(first, second)
    })
  }

  test('does not depend on the options for tracebacks', () => {
    assert.deepEqual(nights[2], nights[0])
  })

  test('can be read', () => {
    const of = (title) => {
      const [{ field, assertion, expected, how }] =
        nights[1][CASES.findIndex(([name]) => name === title)]
      return [field, assertion, expected, how].filter(Boolean)
    }
    assert.deepEqual(of('another wrong value'), ['less(v,500)', 'wrong number'])
    assert.deepEqual(of('a filter'), ['v[id=1].p', 'wrong number'])
    assert.deepEqual(of('one more path'), [
      'v',
      '42, true',
      'wrong boolean at paid; wrong number at total',
    ])
    assert.deepEqual(of('another row of a loop'), [
      'equal(v[row.name],row.value) for | a | x |',
      'wrong text',
    ])
  })
})

test('the order of the columns of Examples does not count', () => {
  const keyOf = (example) =>
    identityKey(identityOf({ scenario: { example }, check: 'equal', identity: {} }))
  assert.equal(keyOf('b=1, 2, a=3'), keyOf('a=3, b=1, 2'))
  assert.notEqual(keyOf('a=1, b=2'), keyOf('a=2, b=1'))
})

test('a failure of an older log is recognised, and a hard error needs nothing new', () => {
  assert.equal(isFromOlderLog({ check: 'equal' }), true)
  assert.equal(isFromOlderLog({ check: 'equal', identity: {} }), false)
  assert.equal(isFromOlderLog({ check: 'error' }), false)
})

test('a list against a JSON object fails at each field, as released baselines have it', async () => {
  const run = await runCucumber({
    config: WITH_STEPS,
    options: { logFile: 'log.jsonl' },
    feature: `Scenario: a\n  Then "v" should match this JSON:${docString('{ "pw": 1, "0": 1 }')}`,
    support: 'Before(function () { this.v = [1] })',
  })
  assert.deepEqual(
    failuresOf(run).map(({ message }) => message),
    ['v["0"]', 'v.pw'].map(
      (field) => `${field} should equal 1, but is missing (needs an object, not an array)`,
    ),
  )
})
