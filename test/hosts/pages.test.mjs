// One conformance suite for pages and elements, in Chromium under each of the three drivers.
import path from 'node:path'
import { describe } from 'node:test'
import { findChrome, findDriver } from '../../examples/find-program.mjs'
import { findings } from '../support/code-cases.mjs'
import { install } from '../support/installs.mjs'
import { BROWSER_CASES, CASES_BY_DRIVER } from '../support/page-cases.mjs'
import { makeFolder, ROOT } from '../support/project.mjs'

// DRIVERS_HOME may name a folder in which the two packages are installed already.
const home =
  process.env.DRIVERS_HOME ?? (await install(makeFolder(), 'webdriverio@9', 'selenium-webdriver@4'))
const programs = { chrome: findChrome(), driver: findDriver(), home }
const helper = JSON.stringify(path.join(ROOT, 'test/hosts/page-browsers.cjs'))

for (const [name, cases] of Object.entries(CASES_BY_DRIVER)) {
  const support = `require(${helper})(require, '${name}', ${JSON.stringify(programs)})`
  describe(name, () => findings({ support }, [...cases, ...BROWSER_CASES[name]]))
}
