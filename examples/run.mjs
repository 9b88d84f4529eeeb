// Runs an example with the real cucumber-js, and exits with 0 only if it finds the planted bugs.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const [name = 'shop', ...flags] = process.argv.slice(2)
const folder = path.join(root, 'examples', name === 'second-night' ? 'shop' : name)
const inFolder = (file) => path.join(folder, file)
const node = (script, ...args) =>
  spawnSync(process.execPath, [path.join(root, script), ...args], { cwd: folder, stdio: 'inherit' })

/** The host is installed in the example's own folder, beside this project's package. */
function runOnOtherHost() {
  const npm = (cwd, command) => spawnSync(`npm ${command}`, { cwd, shell: true, stdio: 'inherit' })
  fs.mkdirSync(inFolder('out'))
  npm(root, `pack --silent --pack-destination examples/${name}/out`)
  const [tarball] = fs.readdirSync(inFolder('out'))
  const install = `install --no-save --no-package-lock --no-audit --no-fund --prefer-offline ./out/${tarball}`
  if (npm(folder, install).status !== 0) stop('The host could not be installed.', 1)
  return npm(folder, 'test')
}

function stop(message, code) {
  console.error(message)
  process.exit(code)
}

if (name === 'second-night') process.exit(node('examples/second-night.mjs').status ?? 1)
if (!fs.existsSync(inFolder('planted.json'))) {
  stop(
    `There is no example "${name}". There are shop, second-night, migration, registration, playwright and webdriverio.`,
    2,
  )
}
const { variable, failures } = JSON.parse(fs.readFileSync(inFolder('planted.json'), 'utf8'))
const planted = variable && process.env[variable] === 'off' ? [] : failures

fs.rmSync(inFolder('out'), { recursive: true, force: true })
const cucumber = fs.existsSync(inFolder('package.json'))
  ? runOnOtherHost()
  : node('node_modules/@cucumber/cucumber/bin/cucumber.js', ...flags)
const files = ['out/session.jsonl', '--out', 'out/report.html']
if (node('dist/src/cli/main.js', 'report', ...files).status !== 0) stop('The run broke off.', 1)

const lines = fs.readFileSync(inFolder('out/session.jsonl'), 'utf8').trim().split('\n')
const records = lines.map((line) => JSON.parse(line))
const unplanted = records.flatMap(({ kind, message, error }) => (kind ? message : (error ?? [])))
const missed = []
for (const start of planted) {
  const at = unplanted.findIndex((message) => message.startsWith(start))
  if (at === -1) missed.push(start)
  else unplanted.splice(at, 1)
}
const surprises = [
  ...missed.map((text) => `Planted, but not found: ${text}`),
  ...unplanted.map((text) => `Found, but not planted: ${text}`),
]
if (cucumber.status !== Math.sign(planted.length)) {
  surprises.push(`The runner exited with ${cucumber.status}.`)
}
if (surprises.length > 0) stop(`\n${surprises.join('\n')}`, 1)

console.log(
  planted.length > 0
    ? `\nThese ${planted.length} failures are the planted ones: one run found them all, and nothing else.`
    : '\nThe planted bugs are switched off, and the same features pass.',
)
if (variable && planted.length > 0)
  console.log(`Set ${variable}=off to see the same features pass.`)
console.log(`The session log is ${path.relative(process.cwd(), inFolder('out/session.log'))}`)
console.log(`The report is ${path.relative(process.cwd(), inFolder('out/report.html'))}`)
