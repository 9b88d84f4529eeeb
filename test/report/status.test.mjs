import assert from 'node:assert/strict'
import { test } from 'node:test'
import { reportOn } from '../support/report.mjs'
import { runCucumber, scenario } from '../support/project.mjs'

const NEVER_CLEAN = {
  'a killed run': [
    { feature: scenario('check.isTrue(1)') + scenario("process.kill(process.pid, 'SIGKILL')") },
    'unfinished',
  ],
  'a killed worker': [
    {
      feature: scenario('await sleep(1)') + scenario('process.exit(1)'),
      args: ['--parallel', '2', '--force-exit'],
    },
    'unfinished',
  ],
  'a BeforeAll hook that throws': [
    { feature: scenario('check.isTrue(1)'), support: 'BeforeAll(() => assert.fail())' },
    'unfinished',
  ],
  'an AfterAll hook that throws': [
    { feature: scenario('check.isTrue(1)'), support: 'AfterAll(() => assert.fail())' },
    'unfinished',
  ],
  'a thrown error': [{ feature: scenario('assert.fail()') }, 'failed'],
  'an undefined step': [{ feature: 'Scenario: One\nThen nobody wrote this' }, 'failed'],
  'a pending step': [{ feature: scenario("return 'pending'") }, 'failed'],
  'a late failure': [
    { feature: scenario("setTimeout(() => check.fail({ severity: 'critical' }), 300)") },
    'failed',
  ],
}
for (const [name, [project, expected]] of Object.entries(NEVER_CLEAN)) {
  test(`${name} is never clean`, async () => {
    const { folder } = await runCucumber({ ...project, options: { logFile: 'log.jsonl' } })
    const { code, status } = await reportOn(folder, 'log.jsonl', '--fail-on', 'critical')
    assert.deepEqual([code, status], [1, expected])
  })
}

test('a parallel run is finished even when some workers got no scenario', async () => {
  const project = { feature: scenario('check.isTrue(1)'), args: ['--parallel', '3'] }
  const { folder } = await runCucumber({ ...project, options: { logFile: 'log.jsonl' } })
  const { code, status } = await reportOn(folder, 'log.jsonl', '--fail-on', 'low')
  assert.deepEqual([code, status], [0, 'passed'])
})

test('a pending step under --no-strict is no error', async () => {
  const project = { feature: scenario("return 'pending'"), args: ['--no-strict'] }
  const { folder } = await runCucumber({ ...project, options: { logFile: 'log.jsonl' } })
  assert.equal((await reportOn(folder, 'log.jsonl', '--fail-on', 'low')).code, 0)
})

test('an empty shard is a gap only when all are empty', async () => {
  const feature = `@a\n${scenario('check.isTrue(1)')}`
  const shard = (tag, folder) =>
    runCucumber({
      feature,
      folder,
      args: ['--tags', `@${tag}`],
      options: { logFile: `${tag}.jsonl` },
    })
  const { folder } = await shard('b', (await shard('a')).folder)
  const codeOf = async (...logs) => (await reportOn(folder, ...logs, '--fail-on', 'low')).code
  assert.deepEqual([await codeOf('a.jsonl', 'b.jsonl'), await codeOf('b.jsonl')], [0, 1])
})

test('a late failure during the run leaves it failed, and finished', async () => {
  const feature =
    scenario("setTimeout(() => check.fail('late'), 50)") + scenario('await sleep(300)')
  for (const parallel of [0, 2]) {
    const run = await runCucumber({
      feature,
      config: { parallel },
      options: { logFile: 'log.jsonl' },
      support: 'AfterAll(() => sleep(100))',
    })
    const { status, gaps, totals } = await reportOn(run.folder, 'log.jsonl')
    assert.deepEqual(
      [run.code, status, gaps, totals.failures, totals.errors],
      [1, 'failed', [], 1, 0],
    )
  }
})

test('a known bug before a hard error is not said to be in a scenario that did not fail', async () => {
  const feature = `@check-xfail=SHOP-1\n${scenario("check.fail('known')", "throw new TypeError('hard')")}`
  const { stderr } = await runCucumber({ feature })
  assert.match(stderr, /1 known bug in scenarios that passed, or that failed for another reason\./)
})
