import assert from 'node:assert/strict'
import fs from 'node:fs'
import { describe, test } from 'node:test'
import { nightRun } from '../support/night-run.mjs'
import { report, reportOn } from '../support/report.mjs'
import { makeFolder, runCucumber, scenario } from '../support/project.mjs'

const options = { logFile: 'log.jsonl' }

describe('two shards, each parallel and with retries', () => {
  const night = nightRun()
  const logs = ['shard-1.jsonl', 'shard-2.jsonl']

  test('merge into one report that counts the last attempts alone, worst first', async () => {
    const { code, stderr, status, totals, groups, errors, passedOnRetry } = await reportOn(
      await night,
      ...logs,
    )
    assert.deepEqual([code, stderr, status], [0, '', 'failed'])
    assert.deepEqual(
      groups.map((one) => `${one.severity} ${one.location} ${one.count} in ${one.scenarioCount}`),
      [
        'critical steps/shop.js:31 2 in 2',
        'high steps/shop.js:7 37 in 37',
        'medium steps/shop.js:11 13 in 13',
        'medium steps/shop.js:16 108 in 12',
      ],
    )
    const { bySeverity, byCategory, byFeature, ...counts } = totals
    assert.deepEqual(counts, {
      failures: 160,
      errors: 1,
      warnings: 4,
      knownBugs: 3,
      unexpectedPasses: 9,
      doubts: 0,
      passedChecks: 60,
      scenarios: 60,
      failedScenarios: 53,
      skippedScenarios: 0,
      passedOnRetry: 1,
    })
    assert.deepEqual(
      [bySeverity, byCategory, byFeature].map((shares) =>
        shares.map(({ name, count }) => `${name} ${count}`).join(', '),
      ),
      [
        'critical 2, high 37, medium 121, low 0',
        'media 108, money 37, (none) 13, security 2',
        'Catalogue 108, Checkout 50, Accounts 2',
      ],
    )
    assert.deepEqual([groups[3].samples.length, groups[3].scenarios.length], [5, 10])
    assert.deepEqual(
      [errors[0].title, errors[0].location],
      ['Error: connect ECONNREFUSED', 'steps/shop.js:27'],
    )
    assert.deepEqual(passedOnRetry, [
      {
        name: 'Signing in to account 2',
        location: 'features/accounts.feature:8',
        attempt: 2,
        cause: 'check 503 == 200: status',
      },
    ])
  })

  for (const format of ['text', 'markdown', 'html']) {
    test(`the ${format} report has every section`, async () => {
      const { stdout } = await report(await night, ...logs, '--format', format)
      const parts = [
        'Failed: 160 failures from 4 checks, 1 error',
        '60 scenarios (53 failed, 7 passed)',
        '2 failures in 2 scenarios',
        '37 failures in 37 scenarios',
        'total: 41.5',
        'ECONNREFUSED',
        '9 unexpected passes in',
        'Known bugs',
        'Passed only on a retry',
        'check 503 == 200',
      ]
      parts.reduce((from, part) => {
        assert.ok(stdout.includes(part, from), part)
        return stdout.indexOf(part, from)
      }, 0)
      assert.match(stdout, /by category/i)
    })
  }

  test('a log that is named twice counts once', async () => {
    const folder = await night
    fs.copyFileSync(`${folder}/${logs[0]}`, `${folder}/copy.jsonl`)
    const { totals, stderr } = await reportOn(folder, ...logs, 'copy.jsonl')
    assert.equal(totals.failures, 160)
    assert.match(stderr, /copy.jsonl is the same log as shard-1.jsonl/)
  })
})

test('only the latest run of a log counts', async () => {
  const folder = makeFolder()
  await runCucumber({ folder, options, feature: scenario('check.fail()') })
  await runCucumber({ folder, options, feature: scenario('check.isTrue(1); sessionLog().info(1)') })
  const { code, status, totals } = await reportOn(folder, 'log.jsonl', '--fail-on', 'low')
  assert.deepEqual([code, status, totals.failures, totals.scenarios], [0, 'passed', 0, 1])
  for (const format of ['text', 'markdown', 'html', 'json']) {
    assert.match(
      (await report(folder, 'log.jsonl', '--format', format)).stdout,
      /an earlier run failed/,
    )
  }
  const all = await reportOn(folder, 'log.jsonl', '--fail-on', 'low', '--all-runs')
  assert.deepEqual([all.code, all.totals.failures, all.totals.scenarios, all.notes], [1, 1, 2, []])
})

test('--fail-on goes by severity, counts warnings and spares known bugs', async () => {
  const { folder } = await runCucumber({
    options: { ...options, failOn: 'critical', tb: 'no' },
    feature:
      scenario(
        "check.fail({ severity: 'medium' }); check.fail({ severity: 'critical', xfail: 'known' })",
      ) + scenario("return 'skipped'"),
  })
  const codes = ['low', 'medium', 'HIGH'].map(
    async (least) => (await report(folder, 'log.jsonl', '--fail-on', least)).code,
  )
  assert.deepEqual(await Promise.all(codes), [1, 1, 0])
  const { stdout } = await report(folder, 'log.jsonl')
  assert.match(
    stdout,
    /^Passed: no failures\n2 scenarios \(1 skipped, 1 passed\)[^]*1 warning in 1 scenario at features\/a.feature:3/,
  )
})
