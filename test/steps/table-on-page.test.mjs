import assert from 'node:assert/strict'
import { test } from 'node:test'
import { outcomeOf } from '../support/outcome.mjs'
import drivers from '../support/page-in-jsdom.cjs'

const { playwright, webdriverio, selenium } = drivers
const at = (css) => () => playwright.locator(css)
const MISSING = 'the element does not exist: no element on the page matches it'

const CASES = [
  ['an HTML table', at('#orders'), 'item | Net Price; Cup | (is at least 5); Pot | 5'],
  [
    'a wrong cell',
    at('#plain'),
    'Day; Tue',
    "Day in row (number=1) of the list should equal 'Tue', but is 'Mon'",
  ],
  ['a locator of several items', at('#list li'), 'Cup; Pot; Tea'],
  ['a list of WebdriverIO', () => webdriverio.$$('#list li'), 'Cup; Pot; Tea'],
  ['a list of Selenium', () => selenium.findElements({ css: '#list li' }), 'Cup; Pot; Tea'],
  [
    'an extra item',
    at('#list li'),
    'Cup; Pot',
    "the list should not have the row (number=3), but has it: { value: 'Tea' }",
  ],
  ['a missing table is not an empty one', at('#nothing'), 'a | b', MISSING],
  [
    'several elements are no table',
    at('#list li'),
    'a | b',
    'the element cannot be read: it matches 3 elements, and one is needed',
  ],
  [
    'an element without text',
    at('#pin'),
    '1234',
    'the element cannot be read: a password field shows no text to compare',
  ],
]

for (const [name, find, text, ...expected] of CASES) {
  test(`check.table on a page: ${name}`, async () => {
    const table = text.split('; ').map((row) => row.split(' | '))
    const { result, messages } = await outcomeOf(async (check) => check.table(await find(), table))
    assert.deepEqual({ result, messages }, { result: expected.length === 0, messages: expected })
  })
}
