import assert from 'node:assert/strict'
import { test } from 'node:test'
import { FEATURE, LOOK_ALIKES, nights } from '../support/nights.mjs'
import { makeFolder, ROOT, writeFiles } from '../support/project.mjs'
import { end, ending, failure, logOf, start } from '../support/records.mjs'
import { report as runReport, reportOn } from '../support/report.mjs'

const changes = (fresh, persisting, fixed, notRun) => ({ new: fresh, persisting, fixed, notRun })
const compare = ({ folder }, fresh = 'new', old = 'old') =>
  reportOn(folder, `${fresh}.jsonl`, '--against', `${old}.jsonl`, '--fail-on-new')

/** The same log with the fields and the wording of the first release. */
function asFirstRelease(project, name) {
  const drop = (key, value) =>
    /^(identity|example|twin|repeat|field|threw|steps|cut|stop)$/.test(key) ? undefined : value
  const records = project
    .read(`${name}.jsonl`)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line, drop))
  for (const record of records) {
    record.message &&= record.message.replace(
      /^n in (row .*) of rows should equal 0, but is (.*)/,
      'check $2 == 0 at $1, column n in rows',
    )
  }
  writeFiles(project.folder, { [`${name}-1.jsonl`]: logOf(...records) })
}

for (const [before, after] of LOOK_ALIKES) {
  test(`${after} is new after ${before}, in a log of either release`, async () => {
    const project = nights()
    await project.run('old', before)
    await project.run('new', after)
    for (const name of ['old', 'new']) asFirstRelease(project, name)
    for (const logs of [
      ['new', 'old'],
      ['new', 'old-1'],
      ['new-1', 'old'],
    ]) {
      // Such a log does not say that a step is the second of its text.
      if (logs[0] === 'new-1' && after[0] === 'call 2') continue
      const { code, changes } = await compare(project, ...logs)
      assert.deepEqual([code, changes.new], [1, 1], String(logs))
    }
  })
}

test('a failure persists through edits above it, other values, another keyword and workers', async () => {
  const project = nights()
  const bugs = ['a', 'a', 'row 2', 'bob c', 'throw b']
  await project.run('old', bugs)
  const feature = FEATURE.replace('\n', '\n  Scenario: Added\n    Then z holds\n').replace(
    'And b',
    'But b',
  )
  await project.run('new', bugs, { feature, args: ['--parallel', '2', '--retry', '1'] })
  asFirstRelease(project, 'old')
  for (const old of ['old', 'old-1']) {
    const report = await compare(project, 'new', old)
    assert.deepEqual([report.code, report.changes], [0, changes(0, 5, 0, 0)])
  }
})

test('fixed is what ran again; the rest is not run; and each format has the new first', async () => {
  const project = nights()
  await project.run('old', ['b', 'row 1', 'ann c', '@one d', '@two d', 'detail'], {
    options: { level: 'detailed' },
  })
  await project.run('new', ['throw a', 'ann c', 'bob c'], { args: ['--tags', 'not @two'] })
  const report = await compare(project)
  assert.deepEqual(report.changes, changes(2, 1, 2, 3))
  assert.deepEqual(
    report.groups.map(({ change }) => change),
    ['new', 'persisting'],
  )
  assert.deepEqual(
    report.fixed.flatMap(({ scenarios }) => scenarios.map(({ name }) => name)).sort(),
    ['Rows', 'Twin'],
  )
  for (const format of ['text', 'markdown', 'html']) {
    const { stdout } = await project.cli(
      'report',
      'new.jsonl',
      '--against',
      'old.jsonl',
      '--format',
      format,
    )
    assert.match(stdout, /New failures[^]*New errors[^]*Persisting failures[^]*Fixed[^]*Not run/)
  }
})

test('shards, an earlier run in the log, and a failure that became a warning', async () => {
  const project = nights()
  for (const n of [1, 2])
    await project.run(`old${n}`, ['a', 'row 1'], { args: ['--shard', `${n}/2`] })
  await project.run('new', ['a', 'row 1'])
  await project.run('new', ['low a', 'row 1'], { options: { failOn: 'medium' } })
  const report = await reportOn(
    project.folder,
    'new.jsonl',
    '--against',
    'old1.jsonl',
    '--against',
    'old2.jsonl',
  )
  assert.deepEqual(report.changes, changes(0, 2, 0, 0))
})

test('an unfinished run meets --fail-on-new, which needs an earlier run', async () => {
  const project = nights()
  await project.run('old', [])
  writeFiles(project.folder, { 'new.jsonl': project.read('old.jsonl').replace(/.*\n$/, '') })
  assert.equal((await compare(project)).code, 1)
  assert.equal((await compare(project, 'old', 'new')).code, 0)
  assert.match(
    (await project.cli('report', 'old.jsonl', '--fail-on-new')).stderr,
    /needs an earlier run/,
  )
})

test('the stored log of format 1 is all persisting against itself', async () => {
  const report = await reportOn(
    `${ROOT}/test/report`,
    'format-1.jsonl',
    '--against',
    'format-1.jsonl',
  )
  assert.deepEqual(report.changes, changes(0, report.totals.failures + report.totals.errors, 0, 0))
})

/** Returns a folder with a log for each list of records. */
function logsOf(recordsByName, timeByName = {}) {
  const files = Object.entries(recordsByName).map(([name, records]) => {
    const failed = records.filter(({ type }) => type === 'failure').length
    const last = records.at(-1)?.type === 'scenario' ? [] : [ending({ failed, steps: [] })]
    const all = [start({ identity: 1 }), ...records, ...last, end()]
    const time = timeByName[name] ?? all[0].time
    return [`${name}.jsonl`, logOf(...all.map((record) => ({ ...record, run: name, time })))]
  })
  const folder = makeFolder(Object.fromEntries(files))
  return { folder, cli: (...args) => runReport(folder, ...args) }
}

test('a value that changed is noted in each format, but not values that changed places', async () => {
  const slow = (actual, field = 'time') => failure({ actual, field, identity: {} })
  const same = ['1', '2', '3'].map((value) => slow(value, 'size'))
  const project = logsOf({
    old: [...same, slow('912'), slow('2026-12-20T02:00:00Z', 'created')],
    new: [...same.toReversed(), slow('934'), slow('2026-12-21T02:00:07Z', 'created')],
  })
  const { code, notes, groups } = await compare(project)
  assert.deepEqual([code, notes], [0, ['the actual value has changed in 1 persisting failure']])
  const changed = groups[0].samples.filter((sample) => 'earlierActual' in sample)
  assert.deepEqual(
    changed.map(({ earlierActual, actual }) => [earlierActual, actual]),
    [['912', '934']],
  )
  for (const [format, text] of [
    ['text', /value changed: was 912, is now 934/],
    ['markdown', /value changed: was 912, is now 934/],
    ['html', /value changed[^]*<dt>Earlier run<\/dt><dd><code>912</],
    ['github', /the actual value has changed in 1 persisting failure/],
  ]) {
    const { stdout } = await project.cli('new.jsonl', '--against', 'old.jsonl', '--format', format)
    assert.match(stdout, text)
  }
})

test('a log that does not name its assertions is compared by the fields that both have', async () => {
  const error = (message) => ending({ status: 'FAILED', failed: 1, error: message, steps: [] })
  const total = (assertion) => failure({ field: 'total', identity: assertion && { assertion } })
  const project = logsOf({
    older: [total(), error('Error: no logo')],
    one: [total('equal(a,1)'), error('Error: no logo')],
    two: [total('equal(b,2)'), error('Error: no logo')],
    other: [failure({ field: 'paid', identity: {} }), error('Error: connect ECONNREFUSED')],
  })
  for (const [fresh, old, newCount, isNoted] of [
    ['one', 'older', 0, true],
    ['older', 'one', 0, true],
    ['two', 'one', 1, false],
    ['other', 'older', 2, false],
  ]) {
    const { changes, notes } = await compare(project, fresh, old)
    const hasNote = notes.some((note) => note.includes('does not say which assertion failed'))
    assert.deepEqual([changes.new, hasNote], [newCount, isNoted], `${fresh} against ${old}`)
  }
})

test('a log that counts as the current run, but is older than the others, gets a warning', async () => {
  const times = {
    a1: '2026-12-20T02:00:00.000Z',
    a2: '2026-12-20T02:00:05.000Z',
    soon: '2026-12-20T02:00:06.000Z',
    b1: '2026-12-21T02:00:00.000Z',
    b2: '2026-12-21T03:00:00.000Z',
  }
  const project = logsOf({ a1: [], a2: [], soon: [], b1: [], b2: [] }, times)
  for (const [call, warned] of [
    ['b1 --against a1 a2', ['a2']],
    ['soon --against a1 a2', ['a2']],
    ['--against a1 a2 b1 b2', ['a2']],
    ['a1 --against b1', ['a1']],
    ['b1 b2 --against a1 --against a2', []],
    ['--against a1 b1 b2', []],
    ['a2 soon --against a1', []],
  ]) {
    const args = call.split(' ').map((word) => (word in times ? `${word}.jsonl` : word))
    const { code, stderr, stdout } = await project.cli(...args)
    for (const text of [stderr, stdout]) {
      const names = text.match(/\w+(?=\.jsonl counts as the current run, but it is older)/g)
      assert.deepEqual([code, names ?? []], [0, warned], call)
    }
  }
})

test('moved scenarios of one name, in an old log, are fixed only if all of them ran again', async () => {
  const twin = (line) => ({ name: 'Twin', feature: 'Feature', file: 'a.feature', line, attempt: 1 })
  const failed = (line) => [
    failure({ scenario: twin(line) }),
    ending({ ...twin(line), status: 'FAILED', failed: 1 }),
  ]
  const lastNight = logOf(start(), ...failed(1), ...failed(2), end())
  for (const [status, expected] of [
    ['PASSED', changes(0, 0, 2, 0)],
    ['SKIPPED', changes(0, 0, 0, 2)],
  ]) {
    const tonight = logOf(start(), ending(twin(11)), ending({ ...twin(12), status }), end())
    const folder = makeFolder({ 'old.jsonl': lastNight, 'new.jsonl': tonight })
    assert.deepEqual((await compare({ folder })).changes, expected, status)
  }
})
