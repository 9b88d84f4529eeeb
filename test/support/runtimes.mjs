// The other runtimes of the version matrix.
import assert from 'node:assert/strict'
import path from 'node:path'
import { spawnSync } from 'node:child_process'
import { install } from './installs.mjs'
import { exec } from './project.mjs'

const hasMicromamba = spawnSync('micromamba', ['--version']).status === 0

/** Gives the path of `bun`, or of that major version of Node: conda-forge's build, or else npm's. */
export async function installRuntime(folder, name) {
  if (name === parseInt(process.versions.node)) return process.execPath
  if (name === 'bun') return path.join(await install(folder, 'bun'), 'node_modules/bun/bin/bun.exe')
  if (!hasMicromamba)
    return path.join(await install(folder, `node@${name}`), 'node_modules/node/bin/node')
  const channel = ['--override-channels', '--channel', 'conda-forge']
  const run = await exec('micromamba', [
    'create',
    '-qy',
    '-p',
    folder,
    ...channel,
    `nodejs=${name}`,
  ])
  assert.equal(run.code, 0, run.output)
  return path.join(folder, 'bin/node')
}
