// Runs the tests of the named folders. Node 20 takes no glob, and Node 22 no folder.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const files = process.argv.slice(2).flatMap((name) => {
  const folder = path.join('test', name)
  const tests = fs.readdirSync(folder).filter((file) => file.endsWith('.test.mjs'))
  return tests.map((file) => path.join(folder, file))
})
const flags = ['--test', '--test-reporter=spec', '--test-concurrency=2']
process.exitCode =
  spawnSync(process.execPath, [...flags, ...files], { stdio: 'inherit' }).status ?? 1
