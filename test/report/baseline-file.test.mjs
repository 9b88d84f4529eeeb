// Tests what people and git do to a baseline file: upgrades, edits by hand, merges and renames.
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { test } from 'node:test'
import fc from 'fast-check'
import { formatBaseline } from '../../dist/src/baseline/baseline-file.js'
import { escapeWildcards, matchesWildcards } from '../../dist/src/baseline/wildcards.js'
import { nights } from '../support/nights.mjs'
import { ROOT, runCucumber, scenario, writeFiles } from '../support/project.mjs'

const options = { baseline: 'known.json', xfailStrict: true }

function baselineProject() {
  const project = nights()
  return {
    ...project,
    update: (...flags) => project.cli('baseline', 'log.jsonl', '--out', 'known.json', ...flags),
    entries: () => JSON.parse(project.read('known.json')).failures,
    save: (failures, v = 2) =>
      writeFiles(project.folder, { 'known.json': JSON.stringify({ v, failures }) }),
  }
}

/** Fails once under each label, with the baseline if there is one. `order X` has another bug. */
function runStep({ folder }, ...labels) {
  const hasBaseline = fs.existsSync(`${folder}/known.json`)
  return runCucumber({
    folder,
    feature: 'Scenario: One\n  Then it holds',
    support: `Then('it holds', () => {
      for (const label of JSON.parse(process.env.LABELS)) {
        check(label, () => {
          if (label === 'order X') check.isTrue(false)
          else check.equal(1, 42)
        })
      }
    })`,
    env: { LABELS: JSON.stringify(labels) },
    options: { logFile: 'log.jsonl', ...(hasBaseline && options) },
  })
}

test('an upgrade keeps the old meaning of each entry whose step did not run', async () => {
  const bugs = ['a', 'a', 'row 2', 'bob c', '@two d', 'call 2', 'crash b']
  const project = baselineProject()
  const stored = JSON.parse(fs.readFileSync(`${ROOT}/test/report/baseline-1.json`, 'utf8')).failures
  project.save([{ ...stored[0], ticket: 'SHOP-1' }, ...stored.slice(1)], 1)
  await project.run('log', [...bugs, 'row 1'], { options, args: ['--tags', 'not @two'] })
  assert.match(
    (await project.update('--prune')).stdout,
    /^Upgraded known.json from format 1 to format 2.\n.* 7 failures: 0 added, 0 dropped.\nStill in format 1.*: 1 failure\./,
  )
  assert.match(project.read('known.json'), /^\{\n {2}"v": 2,/)
  assert.equal(project.entries()[0].ticket, 'SHOP-1')
  assert.deepEqual(
    project.entries().filter(({ v }) => v),
    [{ ...stored[4], v: 1 }],
  )
  const run = await project.run('log', bugs, { options })
  assert.equal(run.code, 0, run.output)
  assert.equal(
    (await project.update()).stdout,
    'known.json lists 7 failures: 0 added, 0 dropped.\n',
  )
  assert.doesNotMatch(project.read('known.json'), /"v":1/)
})

test('in format 1 a star is plain text and repeated lines add up, also after an upgrade', async () => {
  const project = baselineProject()
  const place = { file: 'features/a.feature', scenario: 'One', step: 'it holds', check: 'equal' }
  const entry = { ...place, scope: 'order *', count: 1 }
  project.save([entry, entry], 1)
  const run = await runStep(project, 'order *', 'order *', 'order 7')
  assert.equal(run.scenarios[0].total, 1, run.output)
  assert.match(run.verdict, /order 7/)
  await project.update('--prune')
  assert.deepEqual(
    project.entries().map(({ scope, count }) => [scope, count]),
    [['order \\*', 2]],
  )
  const upgraded = await runStep(project, 'order 7', 'order *')
  assert.match(upgraded.verdict, /FAILURE: [^]*order 7/)
})

test('the log of a release without format 2 still gives a baseline, but cannot weaken one', async () => {
  const project = baselineProject()
  await project.run('log', ['a'])
  await project.update()
  const records = project.read('log.jsonl').trim().split('\n').map(JSON.parse)
  const older = records.map((record) =>
    record.check ? { ...record, identity: undefined } : record,
  )
  writeFiles(project.folder, { 'log.jsonl': older.map((r) => `${JSON.stringify(r)}\n`).join('') })
  assert.match((await project.update()).stderr, /older version of cucumber-check/)
  fs.rmSync(`${project.folder}/known.json`)
  assert.match((await project.update()).stdout, /1 added[^]*Still in format 1/)
  assert.equal((await project.run('log', ['a'], { options })).code, 0)
})

test('a wildcard matches as many failures as its count, and rewriting keeps it', async () => {
  const project = baselineProject()
  await runStep(project, 'order A1')
  await project.update()
  const [exact] = project.entries()
  const wild = { ...exact, scope: 'order *' }
  project.save([wild, exact, wild])
  assert.equal((await runStep(project, 'order A1', 'order B2')).code, 0)
  const run = await runStep(project, 'basket', 'order X', 'order C3', 'order D4')
  assert.match(run.verdict, /basket[^]*order X[^]*order D4/)
  await project.update('--prune')
  assert.deepEqual(project.entries(), [wild])
  await project.update()
  assert.deepEqual(
    project.entries().map(({ scope, count }) => `${count} ${scope}`),
    ['1 basket', '2 order *', '1 order X'],
  )
})

test('wildcards agree with a regular expression, and an escaped text matches only itself', () => {
  const textOf = (...letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 })
  const [pattern, text] = [textOf('a', 'b', '*'), textOf('a', 'b', '*', '\\')]
  const property = fc.property(pattern, text, text, (wild, a, b) => {
    assert.equal(matchesWildcards(wild, a), RegExp(`^${wild.replaceAll('*', '.*')}$`).test(a))
    assert.ok(matchesWildcards(escapeWildcards(a), a))
    assert.equal(matchesWildcards(escapeWildcards(a), b), a === b)
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test('a flaky entry may pass, and stays until its step is deleted', async () => {
  const project = baselineProject()
  await project.run('log', ['a'])
  await project.update()
  const flaky = { ...project.entries()[0], flaky: true }
  project.save([flaky, { ...flaky, step: 'it was deleted' }])
  assert.equal((await project.run('log', ['a'], { options })).code, 0)
  const run = await project.run('log', [], { options })
  assert.deepEqual([run.code, run.stderr], [0, ''])
  await project.update('--prune')
  assert.deepEqual(project.entries(), [flaky])
  project.save([{ ...flaky, flaky: 'yes' }])
  assert.match((await project.update()).stderr, /entry 1 has no valid "flaky"/)
})

test('the command keeps both sides of a real merge conflict, in each style of git', async () => {
  const project = baselineProject()
  await project.run('log', [])
  const entry = (step, more) => {
    const place = { file: 'features/a.feature', scenario: 'Plain', lane: 'other', step }
    return { ...place, check: 'equal', count: 1, ...more }
  }
  const settings = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  const git = (...args) =>
    execFileSync('git', [...settings, ...args], { cwd: project.folder, stdio: 'pipe' })
  const commit = (...entries) => {
    writeFiles(project.folder, { 'known.json': formatBaseline(entries) })
    git('add', 'known.json')
    git('commit', '--no-gpg-sign', '-m', 'Change the baseline')
  }
  git('init', '-b', 'main')
  commit(entry('a'), entry('fixed on both sides'))
  git('checkout', '-b', 'theirs')
  commit(entry('a'), entry('both', { flaky: true }), entry('theirs'))
  git('checkout', 'main')
  commit(entry('a'), entry('both', { count: 2 }), entry('ours'))
  for (const style of ['merge', 'diff3']) {
    const merge = [...settings, '-c', `merge.conflictStyle=${style}`, 'merge', 'theirs']
    assert.equal(spawnSync('git', merge, { cwd: project.folder }).status, 1)
    const conflict = project.read('known.json')
    assert.equal(conflict.includes('|||||||'), style === 'diff3')
    for (const text of [conflict, conflict.replaceAll('\n', '\r\n')]) {
      writeFiles(project.folder, { 'known.json': text })
      assert.match((await project.update()).stdout, /^Resolved the merge conflict in known.json/)
      const both = entry('both', { count: 2, flaky: true })
      assert.deepEqual(project.entries(), [entry('a'), both, entry('ours'), entry('theirs')])
    }
    git('reset', '--hard')
  }
})

const FEATURES = {
  'rules.feature': `Feature: Rules
    # Scenario: Commented out
    Scenario: Pay by card
      Then Pay
    Scenario: Twice
    Scenario: Twice
    Rule: Refunds
      Scenario Outline: Refund to <user>
        Then it works
        Examples:
          | user | token |
          | ann  | a, b  |`,
  'french.feature': '\ufeff# language: fr\r\nFonctionnalité: F\r\n  Scénario: Payer\r\n',
  'no-header.feature': 'Functionaliteit: F\n  Scenario: Betalen\n',
  'notes.feature.md': '# Feature: F\n## Scenario: In Markdown\n* Then it works\n',
  'empty.feature': '',
  'broken.feature': 'Scenario: No feature\n',
  'plain.spec.ts': "test('a ' + 'test', () => {})",
}

test('the entries of deleted and renamed scenarios are dropped, and no others', async () => {
  const project = baselineProject()
  await project.run('log', [])
  writeFiles(project.folder, FEATURES)
  const entry = (file, scenario, more) => ({
    file,
    scenario,
    step: 's',
    check: 'c',
    count: 1,
    ...more,
  })
  const rule = (...args) => entry('rules.feature', ...args)
  const live = [
    rule('Pay by card'),
    rule('Pay by…'),
    rule('Twice', { twin: 2 }),
    rule('Refund to ann', { example: 'token=a, b, user=ann' }),
    rule('Refund to ann', { example: 'user=ann, token=a, b', v: 1 }),
    rule('Refund to [redacted]', { example: 'token=[redacted], user=[redacted]' }),
    rule('Refunds › Refund to <user>', { example: 'token=a, b, us…' }),
    entry('french.feature', 'Payer'),
    entry('no-header.feature', 'Betalen'),
    entry('notes.feature.md', 'In Markdown'),
    entry('broken.feature', 'Any'),
    entry('plain.spec.ts', 'a test'),
  ]
  const dead = [
    rule('Pay'),
    rule('Commented out'),
    rule('Twice', { twin: 3 }),
    rule('Pay by card', { example: 'user=ann' }),
    rule('Refund to ann'),
    rule('Refund to ann', { example: 'user=ann' }),
    rule('Refund to ann', { example: 'token=a, b, user=ann', v: 1 }),
    rule('Refund to <user>', { example: 'token=[redacted], user=bob' }),
    ...['french.feature', 'no-header.feature', 'notes.feature.md'].map((file) => entry(file, 'F')),
    entry('empty.feature', 'Any'),
    entry('deleted.feature', 'Any'),
  ]
  project.save([...live, ...dead])
  const { stderr } = await project.update()
  assert.equal(project.read('known.json'), formatBaseline(live))
  assert.match(
    stderr,
    /^.*may remain, because broken.feature does not parse \(\(1:1\): expected.*\n$/,
  )

  project.save([rule('Pay')])
  writeFiles(project.folder, { 'node_modules/playwright-bdd/package.json': '{}' })
  writeFiles(project.folder, {
    'node_modules/@cucumber/gherkin/index.js': "require('a-lost-part')",
  })
  const withoutParser = await project.update()
  assert.match(withoutParser.stderr, /the Gherkin parser cannot be loaded \(Cannot find module/)
  fs.rmSync(`${project.folder}/features`, { recursive: true })
  assert.match(
    (await project.update()).stderr,
    /this folder has none of the feature files that ran/,
  )
  assert.deepEqual(project.entries(), [rule('Pay')])
})

test('the notice says so when a listed failure ended its step', async () => {
  const project = baselineProject()
  const run = (more) =>
    runCucumber({
      folder: project.folder,
      feature: `@soft\n${scenario('check.equal(1, 2)')}  Then \`assert.equal(3, 4)\`\n`,
      options: { logFile: 'log.jsonl', ...more },
    })
  await run()
  await project.update()
  const { code, steps } = await run(options)
  assert.equal(code, 0)
  assert.match(steps[0].attachments[0], /known bug: listed in known.json$/m)
  assert.match(steps[1].attachments[0], /listed in known.json; the rest of the step did not run$/m)
})
