import { spawn } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { scenariosOf } from './scenarios.mjs'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

// The matrix names a folder with another Cucumber installed, and another Node to run it on.
const { SPEC_HOME, SPEC_NODE = process.execPath } = process.env
const home = fs.realpathSync(fs.mkdtempSync(path.join(SPEC_HOME ?? os.tmpdir(), 'spec-')))
process.on('exit', () => fs.rmSync(home, { recursive: true, force: true }))

const modules = path.join(SPEC_HOME ?? ROOT, 'node_modules')
const projects = path.join(home, 'projects')
fs.mkdirSync(path.join(projects, 'node_modules'), { recursive: true })
if (!SPEC_HOME) {
  fs.symlinkSync(modules, path.join(home, 'node_modules'), 'junction')
  fs.symlinkSync(ROOT, path.join(projects, 'node_modules/cucumber-check'), 'junction')
}

/** Cucumber looks for a `requireModule` from its own folder, which is outside these projects. */
export const NODE_PATH = [path.join(projects, 'node_modules'), modules].join(path.delimiter)

const cucumber = path.join(modules, '@cucumber/cucumber')
export const CUCUMBER_MAJOR = parseInt(
  JSON.parse(fs.readFileSync(`${cucumber}/package.json`)).version,
)

const PRELUDE = [
  "const { Given, When, Then, Before, After, BeforeStep, AfterStep, BeforeAll, AfterAll, World, setWorldConstructor, setDefaultTimeout, setDefinitionFunctionWrapper } = require('@cucumber/cucumber')",
  "const { check, checkFunc, callOnFail, createChecker, CheckWorld, logTo, sessionLog, SessionLogTransport, defineComparison } = require('cucumber-check')",
  "const assert = require('node:assert/strict')",
  "const sleep = require('node:timers/promises').setTimeout",
  // Cucumber 13 ends a worker's thread at once, and what console.log has buffered there is lost.
  "if (!require('node:worker_threads').isMainThread) console.log = (...all) => void require('node:fs').writeSync(1, require('node:util').format(...all) + '\\n')",
].join('; ')

export function makeFolder(files = {}) {
  const folder = fs.mkdtempSync(path.join(projects, 'project-'))
  writeFiles(folder, { 'package.json': '{}', ...files })
  return folder
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), content)
  }
}

/**
 * The environment of a user's terminal, without our variables or those of an outer Cucumber. `CI`
 * is left out too, so that a test gives the same result on every machine: WebdriverIO, for example,
 * writes no new snapshot while it is set. A test that needs `CI` sets it itself.
 */
export function cleanEnv(extra) {
  const isOuter = /^(CI$|CHECK_|CUCUMBER_|FORCE_COLOR|NO_COLOR|NODE_TEST_CONTEXT|npm_)/
  const kept = Object.entries(process.env).filter(([name]) => !isOuter.test(name))
  return { ...Object.fromEntries(kept), ...extra }
}

export function exec(command, args, { cwd, env } = {}) {
  const child = spawn(command, args, { cwd, env: cleanEnv(env), stdio: ['ignore', 'pipe', 'pipe'] })
  const text = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (chunk) => (text[name] += chunk))
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (code, signal) =>
      resolve({ code, signal, ...text, output: text.stdout + text.stderr }),
    )
  })
}

export function node(args, { cwd, env } = {}) {
  return exec(SPEC_NODE, args, { cwd, env: { NODE_PATH, ...env } })
}

/** A scenario whose steps run the given lines of code. */
export function scenario(...lines) {
  return `Scenario: The scenario\n${lines.map((line) => `  Then \`${line}\`\n`).join('')}`
}

/** A step whose text is code between backticks gets a definition that runs that code. */
export function defineSteps(feature) {
  const lines = new Set([...feature.matchAll(/^\s*(?:\w+|\*) `(.*)`$/gm)].map((match) => match[1]))
  return [...lines].map((code) => {
    const pattern = `/^\`${code.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}\`$/`
    return `Given(${pattern}, ${/\bawait\b/.test(code) ? 'async ' : ''}function () {\n  ${code}\n})`
  })
}

/** Writes a small project, runs the real cucumber-js on it, and reads what came out. */
export async function runCucumber({
  feature = '',
  support = '',
  files,
  options,
  config,
  args = [],
  env,
  nodeArgs = [],
  folder = makeFolder(),
}) {
  const profile = {
    requireModule: ['cucumber-check/register'],
    require: ['steps.js'],
    worldParameters: options === undefined ? {} : { check: options },
    ...config,
  }
  writeFiles(folder, {
    'cucumber.json': JSON.stringify({ default: profile }),
    'features/a.feature': /^\s*Feature:/m.test(feature)
      ? feature
      : `Feature: The feature\n${feature}`,
    'steps.js': [PRELUDE, support, ...defineSteps(feature), ''].join('\n'),
    ...files,
  })
  const command = [
    ...nodeArgs,
    `${cucumber}/bin/cucumber.js`,
    '--format',
    'message:messages.ndjson',
    ...args,
  ]
  const run = await node(command, { cwd: folder, env })
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8')
  const readLines = (name) =>
    read(name)
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line))
  const hasMessages = fs.existsSync(path.join(folder, 'messages.ndjson'))
  const scenarios = hasMessages ? scenariosOf(readLines('messages.ndjson')) : []
  return { ...run, folder, read, readLines, scenarios, ...scenarios[0] }
}
