// Runs the shop on two nights, and compares them: one bug is fixed, and another is new.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'

const inRoot = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url))
const cwd = inRoot('examples/shop')
const node = (script, args, options) =>
  spawnSync(process.execPath, [inRoot(script), ...args], { cwd, ...options })

fs.rmSync(`${cwd}/out`, { recursive: true, force: true })
for (const night of ['first-night', 'second-night']) {
  console.log(`Running the ${night.replace('-', ' ')}…`)
  const env = { ...process.env, SHOP_BUGS: night, CHECK_LOG_FILE: `out/${night}.jsonl` }
  node('node_modules/@cucumber/cucumber/bin/cucumber.js', [], { env })
}

const call = ['report', 'out/second-night.jsonl', '--against', 'out/first-night.jsonl']
const report = (args, options) => node('dist/src/cli/main.js', [...call, ...args], options)
console.log(`\n$ cucumber-check ${call.join(' ')}\n`)
report([], { stdio: 'inherit' })
report(['--out', 'out/report.html'])
console.log('\nThe report is examples/shop/out/report.html')

const { changes } = JSON.parse(report(['--format', 'json']).stdout)
process.exitCode = changes.new === 1 && changes.fixed === 1 ? 0 : 1
