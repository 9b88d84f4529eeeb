// Pages and elements without a browser. test/hosts/pages.test.mjs has the real drivers.
import { describe } from 'node:test'
import { findings } from '../support/code-cases.mjs'
import { CASES_BY_DRIVER } from '../support/page-cases.mjs'
import { ROOT } from '../support/project.mjs'
import { table } from '../support/step-cases.mjs'

const load = (name) => `require(${JSON.stringify(`${ROOT}/test/support/${name}.cjs`)})`
const supportFor = (name) => `const page = ${load('page-in-jsdom')}.${name}
  ${load('page-world')}(require, () => ${load('page-drivers')}.${name}(page))`

for (const [name, cases] of Object.entries(CASES_BY_DRIVER)) {
  describe(`objects in the shape of ${name}`, () => findings({ support: supportFor(name) }, cases))
}

describe("the user's own words, and drivers that fail", () => {
  const support = `${supportFor('webdriverio')}
    defineComparison('be visible', (element) => element.elementId !== undefined)
    Then('{string} should be checked', (name) => assert.equal(name, 'total'))`
  const world = `{
    flags: { state: '(disabled)' },
    strict: new Proxy({ a: 1 }, { get: (all, name) => name === 'evaluateAll' ? assert.fail() : all[name] }),
    closed: page.$('h1').then((one) => ({ ...one, parent: { ...page, execute: () => assert.fail('closed\\\\nlog') } })),
    multi: page.$('h1').then((one) => ({ ...one, parent: undefined })),
    framed: page.$('h1').then((one) => ({ ...one, elementId: 'of another frame' })),
    busy: page.$('h1').then((one) => ({ ...one, parent: { ...page, execute: () => '[null]' } })),
  }`
  findings({ support, world }, [
    ['"error" should be visible'],
    ['"missing" should not be visible'],
    ['"total" should be checked'],
    [`"flags" should have:${table('field | check | expected', 'state | is not | (enabled)')}`],
    [`"flags" should have:${table('field | expected', 'state | (disabled)')}`],
    [
      `"heading" should have:${table('field | expected', 'text | (is enabled)')}`,
      /^ERROR.*check column/s,
    ],
    ['"heading.selector" should equal "#heading"'],
    ['"strict" should exist'],
    ['"closed" should not exist', /^FAILURE: closed cannot be read: closed/],
    ['"multi" should not exist', /^FAILURE.*with multiremote, use getInstance/],
    ['"framed" should not exist', /^FAILURE.*it was found in another frame or window/],
    ['"busy" should not be visible', /^FAILURE.*the page keeps replacing the element/],
  ])
})
