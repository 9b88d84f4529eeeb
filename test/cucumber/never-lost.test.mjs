import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { makeFolder, node, runCucumber, scenario } from '../support/project.mjs'

const STAGES = {
  'format/frames': ['captureSites', 'framesOfSites'],
  'collector/result-kind': ['kindOfResult'],
  'format/draft': ['draftOfMismatch', 'draftOfThrown'],
  'format/mask/mask': ['maskDraft'],
  'format/render': ['renderDraft'],
  'format/entry': ['formatEntry'],
  'format/verdict': ['formatVerdict', 'formatEntries'],
  'format/terminal': ['echo'],
  'log/record-of-entry': ['recordOfFailure'],
}
const WAYS = [
  'check.equal(1, 2)',
  'check(() => sleep(5).then(() => assert.fail()))',
  'check.eventually(() => check.equal(1, 2), { timeout: 10 })',
  'try { check.equal(1, 2) } catch {}',
]
for (const [file, names] of Object.entries(STAGES)) {
  for (const name of names) {
    test(`an error in ${name} turns no failure into a pass`, async () => {
      const run = await runCucumber({
        options: { logFile: 'log.jsonl', echo: true },
        support: `callOnFail(() => {})
          const stage = require(require.resolve('cucumber-check').replace('index.js', '${file}.js'))
          assert.equal(typeof stage.${name}, 'function')
          stage.${name} = () => { throw new RangeError('injected') }`,
        feature: WAYS.map((way) => scenario(way)).join(''),
      })
      assert.deepEqual(
        [run.code, ...run.scenarios.map(({ total }) => total)],
        [1, 1, 1, 1, 1],
        run.output,
      )
    })
  }
}

test('an error that goes through a checkFunc is a failure if nobody awaited it', async () => {
  const run = await runCucumber({
    support: "const broken = checkFunc(async () => { throw new RangeError('lost') })",
    feature:
      scenario('broken()') +
      scenario('const later = broken(); await sleep(5); await assert.rejects(later)'),
  })
  assert.deepEqual(
    run.scenarios.map(({ failures }) => failures.join()),
    ['RangeError: lost', ''],
  )
})

test('a check that fails while its worker waits for another fails the run', async () => {
  const run = await runCucumber({
    support: 'let isGuilty; AfterAll(() => sleep(isGuilty ? 0 : 1200))',
    feature:
      scenario('isGuilty = true; await sleep(200); setTimeout(() => check.fail(), 400)') +
      scenario('await sleep(200)'),
    args: ['--parallel', '2'],
  })
  // Before Cucumber 13 a worker that is done ends at once, and the check never runs.
  assert.equal(run.code, /FAILURE/.test(run.stderr) ? 1 : 0, run.output)
})

for (const env of [{}, { CHECK_HOOKS_ONLY: '1' }]) {
  test(`a wrapper around all definitions gets the user's alone (${Object.keys(env)})`, async () => {
    const run = await runCucumber({
      env,
      support: `After(async () => {})
        setDefinitionFunctionWrapper((fn) => function (...args) { this.attach('wrapped'); return fn.apply(this, args).catch((error) => { throw error }) })`,
      feature: scenario("await check.fail('one')"),
    })
    assert.deepEqual(
      [run.code, run.failures, run.hooks[0].attachments],
      [1, ['one'], ['wrapped']],
      run.output,
    )
  })
}

test('two runs at once each obey their own env and cwd', async () => {
  const { folder } = await runCucumber({
    feature: scenario("check.fail('one'); await sleep(50)", "check.fail('two')"),
  })
  const script = `
    const { loadConfiguration, loadSupport, runCucumber } = require('@cucumber/cucumber/api')
    const cwd = ${JSON.stringify(folder)}
    ;(async () => {
      const { runConfiguration } = await loadConfiguration({}, { cwd })
      const support = await loadSupport(runConfiguration, { cwd })
      const envs = [1, 5].map((n) => ({ CHECK_MAX_FAIL: String(n), CHECK_LOG_FILE: n + '.jsonl' }))
      await Promise.all(envs.map((env) => runCucumber({ ...runConfiguration, support }, { cwd, env })))
    })()`
  const { output } = await node(['both.js'], { cwd: makeFolder({ 'both.js': script }) })
  const logs = [1, 5].map((n) =>
    fs.readFileSync(`${folder}/${n}.jsonl`, 'utf8').trim().split('\n').map(JSON.parse),
  )
  assert.deepEqual(
    logs.map((log) => log.flatMap(({ frames }) => frames?.at(-1).file ?? []).join()),
    ['steps.js', 'steps.js,steps.js'],
    output,
  )
  assert.notEqual(logs[0][0].run, logs[1][0].run)
})

test('the lines of the process that starts the workers are kept', async () => {
  const run = await runCucumber({
    options: { logFile: 'a.log' },
    support: `const { HookTarget } = require('@cucumber/cucumber')
      if (!process.env.CUCUMBER_WORKER_ID) sessionLog().info('loaded')
      AfterAll(HookTarget ? { on: HookTarget.COORDINATOR } : {}, () => { sessionLog().info('done') })`,
    feature: scenario('check.isTrue(1)'),
    args: ['--parallel', '2'],
  })
  assert.match(run.read('a.log'), /Starting test run[^]*^loaded$[^]*^done$/m)
})

test('a bad option, or no temporary folder, hides nothing in a parallel run', async () => {
  const project = { feature: scenario("check.fail('kept')"), args: ['--parallel', '2'] }
  const bad = await runCucumber({ ...project, options: { maxfail: 1 } })
  assert.equal(bad.code, 1)
  assert.match(bad.output, /unknown option 'maxfail'/)
  const run = await runCucumber({
    ...project,
    options: { logFile: 'a.log' },
    env: { TMPDIR: 'steps.js' },
  })
  assert.equal(run.code, 1)
  assert.match(run.read('a.log'), /FAILURE: kept/)
})

test('a failure counts when there is no stack to take, and no error that says why', async () => {
  const run = await runCucumber({
    options: { tb: 'line' },
    support: 'const capture = Error.captureStackTrace',
    feature: scenario(
      'Error.captureStackTrace = () => { throw null }; check.equal(1, 2); Error.captureStackTrace = capture',
    ),
  })
  assert.equal(run.code, 1)
  assert.match(run.stdout, /Failed Checks: 1/)
})

test('workers whose environment was cleared still log one run', async () => {
  const run = await runCucumber({
    options: { logFile: 'a.jsonl' },
    support: 'delete process.env.CUCUMBER_CHECK_RUN',
    feature: scenario("check.fail('one')").repeat(2),
    args: ['--parallel', '2'],
  })
  const failures = run.readLines('a.jsonl').filter(({ type }) => type === 'failure')
  assert.deepEqual([run.code, failures.length], [1, 2])
  assert.equal(failures[0].run, failures[1].run)
})

const EARLY_EXITS = {
  'a later step that exits with 0': { then: 'process.exit(0)' },
  'an exit code of 0 as text': { then: "process.exit('0')" },
  'an exit code that a shell reads as 0': { then: 'process.exit(256)' },
  'an After hook that exits with 0': { support: 'After(() => process.exit(0))' },
  'a promise that nothing will settle': {
    then: 'await new Promise(() => {})',
    support: 'setDefaultTimeout(-1)',
  },
}
for (const [name, { then = 'check.equal(1, 1)', support }] of Object.entries(EARLY_EXITS)) {
  test(`${name} hides no failed check, and fails no run without one`, async () => {
    const failed = await runCucumber({ support, feature: scenario('check.equal(1, 2)', then) })
    assert.equal(failed.code, 1, failed.output)
    assert.match(failed.output, /FAILURE: check 1 == 2[^]*the process ended in the middle/)
    const passed = await runCucumber({ support, feature: scenario('check.equal(2, 2)', then) })
    assert.equal(passed.code, 0, passed.output)
  })
}

test('an exit code of 0 as text hides no late failure', async () => {
  const feature = scenario("setTimeout(() => { check.fail(); process.exit('0') }, 300)")
  const run = await runCucumber({ feature })
  assert.equal(run.code, 1, run.output)
})

test('an early exit keeps a code of its own', async () => {
  const run = await runCucumber({ feature: scenario('check.fail()', 'process.exit(7)') })
  assert.equal(run.code, 7, run.output)
})

test('a worker that exits with 0 hides no failed check', async () => {
  const run = await runCucumber({
    feature: scenario('check.equal(1, 2)', 'process.exit(0)'),
    args: ['--parallel', '2', '--force-exit'],
  })
  assert.notEqual(run.code, 0, run.output)
  assert.match(run.output, /FAILURE: check 1 == 2/)
})
