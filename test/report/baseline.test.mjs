import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { FEATURE, LOOK_ALIKES, nights } from '../support/nights.mjs'
import { ROOT, runCucumber, scenario, writeFiles } from '../support/project.mjs'

const options = { baseline: 'known.json' }
const write = (project, log, ...flags) =>
  project.cli('baseline', `${log}.jsonl`, '--out', 'known.json', ...flags)
const listed = (project) =>
  JSON.parse(project.read('known.json')).failures.map(({ step, count }) => `${count} ${step}`)

async function withBaseline(bugs, more) {
  const project = nights()
  await project.run('old', bugs, more)
  const written = await write(project, 'old')
  assert.equal(written.code, 0, written.output)
  return { ...project, written }
}

for (const [before, after] of [...LOOK_ALIKES, [['a'], ['critical a']], [['a'], ['fault a']]]) {
  test(`${after} cannot hide behind ${before}`, async () => {
    const project = await withBaseline(before)
    assert.equal((await project.run('same', before, { options })).code, 0)
    const run = await project.run('new', after, { options })
    assert.deepEqual(
      [run.code, run.scenarios.filter(({ status }) => status === 'failed').length],
      [1, 1],
    )
  })
}

test('it holds in parallel, with retries, in a shard, for some scenarios, past maxReport and on hooks alone', async () => {
  const bugs = ['a', 'a', 'row 2', 'bob c', '@two d']
  const project = await withBaseline(bugs)
  const strict = { ...options, xfailStrict: true, maxFail: 1, maxReport: 0, logFile: [] }
  for (const more of [
    { args: ['--parallel', '2'] },
    { args: ['--shard', '2/2'] },
    { args: ['--tags', '@two'] },
    { feature: FEATURE.replace('\n', '\n\n\n') },
    { env: { CHECK_HOOKS_ONLY: '1' } },
  ]) {
    const run = await project.run('new', bugs, { options: strict, ...more })
    assert.equal(run.code, 0, run.output)
  }
  const retried = await project.run('new', [...bugs, 'b'], { options, args: ['--retry', '1'] })
  assert.deepEqual(
    retried.scenarios.slice(0, 2).map(({ total }) => total),
    [1, 1],
  )
  assert.match(retried.steps[0].attachments[0], /^XFAIL: [^]*known bug: listed in known.json/)
})

test('an entry that no longer fails is an XPASS, and --prune drops it and adds none', async () => {
  const project = await withBaseline(['a', 'a', 'b', 'row 1', '@two d'])
  const run = await project.run('new', ['a', 'b'], { options })
  assert.equal(run.code, 0)
  assert.match(
    run.stderr,
    /XPASS: equal fails 1 of 2 times[^]*XPASS: rows at row \(id=1\), column n in rows no longer fails/,
  )
  const strict = { options: { ...options, xfailStrict: true }, args: ['--tags', 'not @two'] }
  assert.equal((await project.run('new', ['a', 'b'], strict)).code, 1)
  await project.run('new', ['a', 'b', 'ann c'], strict)
  assert.match(
    (await write(project, 'new', '--prune')).stdout,
    /lists 3 failures: 0 added, 2 dropped/,
  )
  assert.deepEqual(listed(project), ['1 a holds', '1 b holds', '1 d holds'])
  await write(project, 'new')
  assert.deepEqual(listed(project), ['1 a holds', '1 b holds', '1 d holds', '1 c holds'])
  await project.run('new', ['a'], { options, feature: FEATURE.replaceAll('Twin', 'Other') })
  await write(project, 'new', '--prune')
  assert.deepEqual(listed(project), ['1 a holds'])
})

test('what had no chance to fail is neither an XPASS nor pruned', async () => {
  const project = await withBaseline(['b', 'detail'], { options: { level: 'detailed' } })
  const run = await project.run('new', ['throw a'], { options })
  assert.doesNotMatch(run.read('new.jsonl'), /xpass/)
  await write(project, 'new', '--prune')
  assert.equal(listed(project).length, 2)
})

test('hard errors, faults and critical failures are never listed', async () => {
  const project = await withBaseline(['throw b', 'fault a', 'critical ann c'])
  assert.deepEqual(listed(project), [])
  assert.match(project.written.stderr, /3 more will still fail/)
})

test('the file holds no masked value, and tells masked examples apart', async () => {
  const feature = FEATURE.replace('| user |', '| token |')
    .replace('<user>', '<token>')
    .replace('Users', 'Users <token>')
  const more = { feature, options: { redact: 'token' } }
  const project = await withBaseline(['ann c'], more)
  assert.doesNotMatch(project.read('known.json'), /ann/)
  const codeWith = async (bug) =>
    (await project.run('new', [bug], { feature, options: { ...options, ...more.options } })).code
  assert.deepEqual([await codeWith('ann c'), await codeWith('bob c')], [0, 1])
})

test('a missing or broken baseline fails the run, is named, and is not written over', async () => {
  const project = nights()
  await project.run('old', [])
  for (const [text, cause] of [
    [undefined, 'there is no such file'],
    ['{ "v": 1, "failures": [', 'broken JSON'],
    ['{ "name": "a package" }', 'it is not a baseline file'],
    ['{ "v": 3 }', 'it has format version 3'],
    ['<<<<<<< ours', 'it has a merge conflict'],
    ['{ "v": 1, "failures": [{ "file": "a" }] }', 'entry 1 has no valid "scenario"'],
  ]) {
    if (text) writeFiles(project.folder, { 'known.json': text })
    const run = await project.run('new', [], { options })
    assert.equal(run.code, 1)
    assert.ok(run.output.includes(`cannot read the baseline known.json: ${cause}`), run.output)
    if (text)
      assert.deepEqual([(await write(project, 'old')).code, project.read('known.json')], [2, text])
  }
})

test('an unfinished run is refused, and so is a log that cannot tell failures apart', async () => {
  const project = nights()
  await project.run('old', ['a'])
  const log = project.read('old.jsonl')
  writeFiles(project.folder, {
    'cut.jsonl': log.replace(/.*\n$/, ''),
    'first.jsonl': log.replace(',"identity":1', ''),
  })
  assert.match((await write(project, 'cut')).stderr, /the run is unfinished/)
  assert.match((await write(project, 'first')).stderr, /older version of cucumber-check/)
  assert.ok(!fs.existsSync(`${project.folder}/known.json`))
})

const STORED_BUGS = ['a', 'a', 'row 2', 'bob c', '@two d', 'call 2', 'crash b']

for (const version of [1, 2]) {
  test(`the stored baseline of format ${version} still excuses each of its failures`, async () => {
    const baseline = `${ROOT}/test/report/baseline-${version}.json`
    const run = await nights().run('new', STORED_BUGS, { options: { baseline, xfailStrict: true } })
    assert.equal(run.code, 0, run.output)
    assert.match(run.stderr, /7 known bugs/)
  })
}

test('@check-xfail excuses the soft failures of its scenario alone', async () => {
  const project = nights()
  const feature = FEATURE.replace('  Scenario: Plain', '  @check-xfail=SHOP-12\n  Scenario: Plain')
  const run = (bugs, more) =>
    project.run(
      'new',
      bugs.map((bug) => bug.replace('*', '@check-xfail=SHOP-12')),
      { feature, ...more },
    )
  const known = await run(['* a', '* b'])
  assert.equal(known.code, 0)
  assert.match(known.stderr, /XFAIL: [^]*known bug: SHOP-12/)
  for (const bug of ['throw * a', 'critical * a', 'fault * a', 'row 1'])
    assert.equal((await run([bug])).code, 1, bug)
  assert.match((await run([])).stderr, /XPASS: no check failed/)
  assert.equal((await run([], { options: { xfailStrict: true } })).code, 1)
  assert.match(
    (await run([], { feature: feature.replace('SHOP-12', '') })).output,
    /needs a reason/,
  )
  assert.match(
    (await run([], { feature: feature.replace('=SHOP-12', '') })).stderr,
    /no effect without a reason/,
  )
})

test('a TypeError under @check-xfail is doubted, as under xfail', async () => {
  const run = (thrown) =>
    runCucumber({
      options: { doubts: 'fail' },
      feature: `@check-xfail=SHOP-12\n${scenario(`check(() => { throw new ${thrown}('oops') })`)}`,
    })
  const slip = await run('TypeError')
  assert.equal(slip.code, 1, slip.output)
  assert.match(slip.verdict, /the known bug throws .*oops.*more likely a mistake/)
  assert.equal((await run('RangeError')).code, 0)
})
