// Runs the core of the specification on each supported Cucumber and Node.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { install, pack } from './support/installs.mjs'
import { exec, ROOT } from './support/project.mjs'
import { installRuntime } from './support/runtimes.mjs'

// A target with `only` runs just those modes, which keeps CI within its time limit. Its other modes
// are run by a neighbour: the same major version of Cucumber, or `npm test` itself for 12.9.
// A target that is named on the command line runs every mode.
const TARGETS = [
  { cucumber: '10.8.0', node: 20 },
  { cucumber: '10.9', node: 20, only: ['serial'] },
  { cucumber: '11.3', node: 20 },
  { cucumber: '12.9', node: 20, only: ['parallel', 'hooks only'] },
  { cucumber: '13', node: 22, only: ['serial'] },
  { cucumber: '13', node: 24 },
  { cucumber: '12.9', node: 'bun' },
]
const spec = (tags) => [
  'node_modules/@cucumber/cucumber/bin/cucumber.js',
  '--format',
  'summary',
  '--tags',
  tags,
]
const TESTS = [
  'cucumber/model',
  'cucumber/never-lost',
  'cucumber/own-wins',
  'cucumber/did-you-mean',
  'steps/sentences',
  'steps/subjects',
  'report/status',
]
const MODES = {
  serial: { args: spec('@core') },
  parallel: { args: spec('@core and not @serial'), env: { SPEC_PARALLEL: '1' } },
  'hooks only': { args: spec('@core and not @seam'), env: { SPEC_HOOKS_ONLY: '1' } },
  'model, steps and report': {
    args: [
      '--test',
      '--test-reporter=tap',
      '--test-concurrency=2',
      ...TESTS.map((name) => `test/${name}.test.mjs`),
    ],
  },
}

// Outside the checkout, so that nothing can be found in its node_modules.
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'matrix-'))
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }))
const tarball = await pack(folder)
const wanted = process.argv[2] ?? ''

for (const { cucumber, node, only } of TARGETS.filter(
  (one) => one.cucumber.startsWith(wanted) || one.node === wanted,
)) {
  const home = await install(
    path.join(folder, `${cucumber}-${node}`),
    tarball,
    `@cucumber/cucumber@${cucumber}`,
  )
  for (const name of ['chai', 'expect', '@playwright']) {
    fs.symlinkSync(
      path.join(ROOT, 'node_modules', name),
      path.join(home, 'node_modules', name),
      'junction',
    )
  }
  const SPEC_NODE = await installRuntime(path.join(folder, `runtime-${node}`), node)
  const { stdout: version } = await exec(SPEC_NODE, ['--version'])
  for (const [mode, { args, env }] of Object.entries(MODES)) {
    if (only && !only.includes(mode) && wanted === '') continue
    const run = await exec(process.execPath, args, {
      cwd: ROOT,
      env: { ...env, SPEC_HOME: home, SPEC_NODE },
    })
    const summary = [...run.stdout.matchAll(/^[1-9]\d* scenarios .*|(?<=^# )pass [1-9].*/gm)].at(
      -1,
    )?.[0]
    console.log(
      `Cucumber ${cucumber}, ${node === 'bun' ? 'Bun' : 'Node'} ${version.trim()}, ${mode}: ${summary}`,
    )
    if (run.code === 0 && summary) continue
    console.log(run.output)
    process.exitCode = 1
  }
}
