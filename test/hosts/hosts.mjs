// Runs one feature, with the same step code, on each real host.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { findChrome, findDriver } from '../../examples/find-program.mjs'
import { install, pack } from '../support/installs.mjs'
import { defineSteps, exec, ROOT, runCucumber, writeFiles } from '../support/project.mjs'
import { reportOn } from '../support/report.mjs'

// Outside the checkout, so that nothing can be found in its node_modules.
const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hosts-')))
process.on('exit', () => fs.rmSync(root, { recursive: true, force: true }))

let tarball
const homes = {}
const packagesOf = (example) =>
  Object.entries(
    JSON.parse(fs.readFileSync(`${ROOT}/examples/${example}/package.json`)).devDependencies,
  ).map((pair) => pair.join('@'))
const PACKAGES = {
  playwright: packagesOf('playwright'),
  'old-playwright': ['@playwright/test@1.45'],
  // A second Cucumber, beside the one that the framework brings.
  webdriverio: [...packagesOf('webdriverio'), '@wdio/junit-reporter@9', '@cucumber/cucumber@12.9'],
  selenium: ['selenium-webdriver@4'],
  serenity: ['@serenity-js/core@~3.48', '@serenity-js/cucumber@~3.48', '@cucumber/cucumber@12.9'],
}

/** A new project in which the host is installed. */
export async function projectOf(host, files) {
  homes[host] ??= (tarball ??= pack(root)).then((file) =>
    install(path.join(root, host), file, ...PACKAGES[host]),
  )
  const home = await homes[host]
  const folder = fs.mkdtempSync(path.join(home, 'project-'))
  writeFiles(folder, { 'package.json': '{}', ...files })
  const bin = (name, ...args) =>
    exec(path.join(home, 'node_modules/.bin', name), args, {
      cwd: folder,
      env: JSON.parse(files['env.json'] ?? '{}'),
    })
  return { folder, bin }
}

const SHARED = `const { check, callOnFail, defineComparison, soft } = require('cucumber-check')
const assert = require('node:assert/strict')
const sleep = require('node:timers/promises').setTimeout
const ran = (text) => require('node:fs').appendFileSync('ran.txt', text + '\\n')
const isFirst = () => !require('node:fs').existsSync('first') && !require('node:fs').writeFileSync('first', '')`

const LOG = { logFile: ['log.jsonl', 'log.txt'] }
const featuresOf = (features) =>
  Object.fromEntries(
    features.map((text, at) => [`features/${at}.feature`, `Feature: F${at}\n${text}`]),
  )
const stepsOf = (prelude, { features, support = '' }) =>
  [prelude, SHARED, support, ...defineSteps(features.join('\n'))].join('\n')

/**
 * The law of the report: it says "Passed" only if the runner exits with 0, and "Failed" only if it
 * does not. A log that only workers wrote cannot know the exit code, and then a note must say so.
 */
function assertReportAgrees({ status, notes }, { code, output }) {
  const message = `The report says "${status}", but the runner exits with ${code}.\n${output}`
  if (status === 'failed') assert.notEqual(code, 0, message)
  const hasCaveat = notes.some((note) => note.includes('exit code'))
  if (status === 'passed' && !hasCaveat) assert.equal(code, 0, message)
}

/** Reads what a run has left. Every run of every host ends here, so each must obey the law. */
async function outcome(folder, run) {
  const read = (name) =>
    fs.existsSync(`${folder}/${name}`) ? fs.readFileSync(`${folder}/${name}`, 'utf8') : ''
  const report = read('log.jsonl') ? await reportOn(folder, 'log.jsonl') : undefined
  if (report) assertReportAgrees(report, run)
  return { ...run, folder, read, report, ran: read('ran.txt').split('\n').slice(0, -1) }
}

/** Each takes `features`, `support`, `options`, `files`, `retries`, `workers` and `timeout`. */
export const HOSTS = {
  async 'cucumber-js'({ options, files, retries = 0, workers = 0, timeout = 30_000, ...code }) {
    const prelude = `const { Given, Before, After, BeforeAll, AfterAll, setDefaultTimeout } = require('@cucumber/cucumber')
      require('cucumber-check/steps'); setDefaultTimeout(${timeout}); const skip = () => 'skipped'`
    const run = await runCucumber({
      options: { ...LOG, ...options },
      config: { retry: retries, parallel: workers },
      files: { ...featuresOf(code.features), 'steps.js': stepsOf(prelude, code), ...files },
    })
    return outcome(run.folder, run)
  },

  async webdriverio({
    options,
    files,
    retries = 0,
    workers = 1,
    timeout = 30_000,
    hasService = true,
    config,
    cucumberOpts,
    // This is source code for what JSON cannot hold, such as hooks.
    configCode = '',
    ...code
  }) {
    const all = { ...LOG, ...options }
    const settings = {
      framework: 'cucumber',
      specs: ['features/*.feature'],
      maxInstances: workers,
      specFileRetries: retries,
      logLevel: 'error',
      reporters: ['spec'],
      connectionRetryCount: 0,
      capabilities: [
        {
          browserName: 'chrome',
          'goog:chromeOptions': { binary: findChrome(), args: ['--headless', '--no-sandbox'] },
          'wdio:chromedriverOptions': { binary: findDriver() },
        },
      ],
      cucumberOpts: {
        require: ['./steps.js'],
        requireModule: ['cucumber-check/steps'],
        timeout,
        worldParameters: hasService ? {} : { check: all },
        ...cucumberOpts,
      },
      ...config,
    }
    const prelude = `const { Given, Before, After, BeforeAll, AfterAll } = require('node:module').createRequire(require('node:fs').realpathSync('../node_modules/@wdio/cucumber-framework/package.json'))('@cucumber/cucumber')
      const skip = () => 'skipped'`
    const { folder, bin } = await projectOf('webdriverio', {
      ...featuresOf(code.features),
      'steps.js': stepsOf(prelude, code),
      'wdio.conf.mjs': `import { CheckService } from 'cucumber-check/webdriverio'
        export const config = { ...${JSON.stringify(settings)}, services: ${hasService ? `[[CheckService, ${JSON.stringify(all)}]]` : '[]'}, ${configCode} }`,
      ...files,
    })
    return outcome(folder, await bin('wdio', 'run', 'wdio.conf.mjs'))
  },

  async 'playwright-bdd'({
    options,
    files,
    retries = 0,
    workers = 1,
    timeout = 30_000,
    config,
    missingSteps = 'fail-on-gen',
    ...code
  }) {
    const prelude = `const bdd = require('playwright-bdd'); const { withCheck, defineSteps } = require('cucumber-check/playwright')
      const test = (exports.test = withCheck(bdd.test, ${JSON.stringify({ ...LOG, ...options })})); defineSteps(test)
      const { Given, Before, After, BeforeAll, AfterAll } = bdd.createBdd(test, { worldFixture: 'world' }); const { expect } = test; const skip = () => test.skip()`
    const settings = {
      retries,
      workers,
      timeout,
      reporter: [['list'], ['json', { outputFile: 'results.json' }]],
      ...config,
    }
    const { folder, bin } = await projectOf('playwright', {
      ...featuresOf(code.features),
      'steps.js': stepsOf(prelude, code),
      'playwright.config.js': `module.exports = { ...${JSON.stringify(settings)},
        testDir: require('playwright-bdd').defineBddConfig({ features: 'features', steps: 'steps.js', missingSteps: '${missingSteps}' }) }`,
      ...files,
    })
    const generated = await bin('bddgen')
    return outcome(folder, generated.code === 0 ? await bin('playwright', 'test') : generated)
  },
}
