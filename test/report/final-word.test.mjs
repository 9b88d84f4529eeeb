// How the report reads what the Playwright reporter writes. test/hosts runs the real reporter.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { textEntry } from '../../dist/src/log/text-entry.js'
import { buildReport } from '../../dist/src/report/build-report.js'
import { renderHtml } from '../../dist/src/report/html/page.js'
import { readLogs } from '../../dist/src/report/read-logs.js'
import { makeFolder } from '../support/project.mjs'
import { end, ending, failure, frame, info, logOf, start } from '../support/records.mjs'

const scenario = { ...info(), slot: 'a' }
const failed = (more) => failure({ scenario, ...more })
const logged = (more) => ending({ ...scenario, ...more })
const result = (more) => logged({ type: 'result', errors: [], ...more })
const outside = { ...end(), event: undefined, type: 'error', message: 'no way in', frame: frame() }
const messages = (groups) => groups.map(({ title }) => title).sort()

async function reportOf(outcome, ...records) {
  const folder = makeFolder({ 's.jsonl': logOf(start(), ...records, end({ outcome })) })
  return buildReport(await readLogs([`${folder}/s.jsonl`], {}))
}

test("the runner's errors fail a scenario that the fixture saw pass, and the run", async () => {
  const teardown = result({ status: 'FAILED', errors: [{ message: 'no teardown' }] })
  const { status, totals, errors } = await reportOf('failed', logged(), teardown, outside)
  assert.deepEqual([status, totals.scenarios, totals.failedScenarios], ['failed', 1, 1])
  assert.deepEqual(messages(errors), ['no teardown', 'no way in'])
  assert.match(textEntry(teardown), /ERROR: no teardown\n {2}scenario: Scenario 1/)
  assert.match(textEntry(outside), /ERROR: no way in\nsteps.js:1/)
  assert.equal(textEntry(result()), '')
})

test('a failed test or run is an error even if nothing says why', async () => {
  const ofTest = await reportOf('failed', logged(), result({ status: 'FAILED' }))
  assert.deepEqual(messages(ofTest.errors), ['the test failed'])
  const ofRun = await reportOf('failed', logged(), result())
  assert.match(ofRun.errors[0].title, /^the run failed, but not in a test of this log/)
})

test('a worker that crashed leaves a failed run, and its failures count', async () => {
  const crash = result({ status: 'FAILED', errors: [{ message: 'crashed' }] })
  const { status, totals } = await reportOf('failed', end({ event: 'join' }), failed(), crash)
  assert.deepEqual([status, totals.failures, totals.errors], ['failed', 1, 1])
})

test('a retry that the fixture never saw replaces the attempt before it', async () => {
  const first = [failed(), logged({ status: 'FAILED', failed: 1 })]
  const { status, passedOnRetry } = await reportOf('passed', ...first, result({ attempt: 2 }))
  assert.deepEqual([status, passedOnRetry[0].cause], ['passed', 'failed'])
})

test('a scenario that is expected to fail has known bugs, and must not pass', async () => {
  const xfail = 'SHOP-1'
  const known = logged({ status: 'FAILED', failed: 1, error: 'Error: no', xfail })
  const { status, totals } = await reportOf(undefined, failed(), known)
  assert.deepEqual([status, totals.knownBugs, totals.failedScenarios], ['passed', 2, 0])

  const passed = await reportOf(undefined, logged({ xfail }))
  assert.equal(passed.totals.failedScenarios, 1)
  assert.match(passed.errors[0].title, /passed, but it is marked as expected to fail/)

  const inTeardown = result({ xfail, errors: [{ message: 'no teardown' }] })
  const later = await reportOf('passed', logged({ xfail }), inTeardown)
  assert.deepEqual([later.status, messages(later.knownBugs)], ['passed', ['no teardown']])

  const late = await reportOf('failed', known, failed({ late: true }), result({ xfail }))
  assert.equal(late.totals.failures, 1)
})

test('a run is unfinished if it was stopped, or if the runner passes it with failures', async () => {
  for (const [outcome, gap] of [
    ['interrupted', /the run was interrupted/],
    ['timedout', /its global time limit/],
    ['passed', /passed, although the log has failures/],
  ]) {
    const { status, gaps } = await reportOf(outcome, failed(), logged({ failed: 1 }))
    assert.equal(status, 'unfinished')
    assert.match(gaps.join(), gap)
  }
})

test('an attachment from the end of a test belongs to each failure, and projects are named', async () => {
  const records = ['wide', 'narrow'].flatMap((lane) => {
    const own = { ...scenario, slot: lane, lane }
    const step = { text: 'the end of the test' }
    const attachment = { mediaType: 'application/zip', name: 'trace', bytes: 1, final: true }
    return [
      failed({ scenario: own, step: { text: 'Then it fails', file: 'a.feature', line: 2 } }),
      logged({ ...own, status: 'FAILED', failed: 1 }),
      result({ ...own, status: 'FAILED' }),
      { ...end(), type: 'attachment', scenario: own, step, ...attachment },
    ]
  })
  const report = await reportOf('failed', ...records)
  assert.equal(report.totals.scenarios, 2)
  assert.match(renderHtml(report), /trace, 1 KB.*Scenario 1 \[wide\].*Scenario 1 \[narrow\]/s)
})
