import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'
import { makeFolder, node, runCucumber, scenario } from '../support/project.mjs'
import { end, failure, logOf, start } from '../support/records.mjs'
import { CLI } from '../support/report.mjs'

const workspace = makeFolder({ 'features/a.feature': 'Feature: Another suite' })
const folder = path.join(workspace, 'apps/e2e')
const project = {
  folder,
  feature: scenario("check.fail('x')"),
  options: { logFile: 'logs/s.jsonl' },
}
await runCucumber(project)
await runCucumber(project)
fs.copyFileSync(`${folder}/logs/s.jsonl`, `${workspace}/copy.jsonl`)

async function annotations(cwd, log, GITHUB_WORKSPACE) {
  const args = [CLI, 'report', log, '--format', 'github']
  return (await node(args, { cwd, env: { GITHUB_WORKSPACE } })).stdout
}

const PLACES = {
  'in the folder of the suite': [folder, 'logs/s.jsonl', workspace, 'apps/e2e/'],
  'in the folder of the suite, with the log outside it': [
    folder,
    '../../copy.jsonl',
    workspace,
    'apps/e2e/',
  ],
  'in the workspace': [workspace, 'apps/e2e/logs/s.jsonl', `${workspace}/`, 'apps/e2e/'],
  'outside the workspace': [folder, 'logs/s.jsonl', `${workspace}/missing`, ''],
  'without a workspace': [folder, 'logs/s.jsonl', '', ''],
}
for (const [name, [cwd, log, root, prefix]] of Object.entries(PLACES)) {
  test(`the path of an annotation, for a report that is made ${name}`, async () => {
    const [, file] = /^::error file=(.*?),line=3,/.exec(await annotations(cwd, log, root))
    assert.equal(file, `${prefix}features/a.feature`)
  })
}

test('the notes of a report are notices', async () => {
  assert.match(
    await annotations(folder, 'logs/s.jsonl', workspace),
    /^::notice title=Note::logs\/s.jsonl: an earlier run failed/m,
  )
})

test('a failure without a position gets an annotation without a file', async () => {
  const log = logOf(start(), failure({ frames: [], scenario: undefined }), end())
  const cwd = makeFolder({ 's.jsonl': log })
  assert.match(await annotations(cwd, 's.jsonl', ''), /^::error title=/)
})

test('a failure in no scenario is annotated at its last frame', async () => {
  const cwd = makeFolder({ 's.jsonl': logOf(start(), failure({ scenario: undefined }), end()) })
  assert.match(await annotations(cwd, 's.jsonl', ''), /^::error file=steps\.js,line=1,/)
})
