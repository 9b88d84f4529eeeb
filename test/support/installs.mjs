import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { exec, ROOT, writeFiles } from './project.mjs'

export async function npm(cwd, ...args) {
  // npm names its own script when it runs us, which spares Windows a shell.
  const { npm_execpath: script } = process.env
  const [command, ...first] = script ? [process.execPath, script] : ['npm']
  const run = await exec(command, [...first, '--no-audit', '--no-fund', ...args], { cwd })
  assert.equal(run.code, 0, run.output)
  return run
}

/** Packs the project into a folder, and gives the tarball's path. */
export async function pack(folder) {
  fs.mkdirSync(folder, { recursive: true })
  const { stdout } = await npm(ROOT, 'pack', '--silent', '--pack-destination', folder)
  return path.join(folder, stdout.trim().split('\n').at(-1))
}

/** Makes an empty project, and installs packages in it. */
export async function install(folder, ...packages) {
  writeFiles(folder, { 'package.json': '{ "private": true }' })
  await npm(folder, 'install', '--prefer-offline', ...packages)
  return folder
}
