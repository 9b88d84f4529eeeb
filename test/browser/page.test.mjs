import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { launchBrowser } from '../../examples/registration/launch-browser.mjs'
import { nightRun } from '../support/night-run.mjs'
import { makeFolder } from '../support/project.mjs'
import { end, ending, logFullOf, logOf, start } from '../support/records.mjs'
import { report } from '../support/report.mjs'

const browser = await launchBrowser()
after(() => browser.close())

async function write(folder, ...logs) {
  await report(folder, ...logs, '--out', 'report.html')
  return pathToFileURL(`${folder}/report.html`).href
}

const night = await write(await nightRun(), 'shard-1.jsonl', 'shard-2.jsonl')
const pageOf = (log) => write(makeFolder({ 'log.jsonl': log }), 'log.jsonl')

/** Uses the page offline. An error, a dialog or a request for anything else fails the test. */
async function using(url, options, use) {
  const page = await browser.newPage({ offline: true, ...options })
  const trouble = []
  for (const event of ['console', 'pageerror', 'dialog'])
    page.on(event, (what) => trouble.push(`${event} ${what.text?.() ?? what}`))
  page.on('request', (request) => request.url() === url || trouble.push(request.url()))
  await page.goto(url)
  await use(page, () =>
    page.locator('.card:visible').evaluateAll((cards) => cards.map(({ id }) => id)),
  )
  await page.close()
  assert.deepEqual(trouble, [])
}

test('the worst check comes first and is open, and the bars are to scale', () =>
  using(night, {}, async (page) => {
    assert.match(
      await page.locator('.card').first().innerText(),
      /passwordHash[^]*critical[^]*Traceback/,
    )
    const widths = await page
      .locator('a.bar rect')
      .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width))
    assert.deepEqual(
      widths.map((width) => Math.round((108 * width) / widths[0])),
      [108, 37, 13, 2],
    )
  }))

test('menus and bars filter, and a link undoes a filter that hides its target', () =>
  using(night, {}, async (page, shown) => {
    await page.getByLabel('Filter by feature').selectOption('Checkout')
    assert.deepEqual(await shown(), ['groups-2', 'groups-3'])
    await page.getByRole('button', { name: 'high 37' }).click()
    assert.deepEqual(await shown(), ['groups-2'])
    assert.equal(await page.getByRole('status').innerText(), '1 of 8 shown')
    await page.locator('a.bar').first().click()
    assert.equal((await shown()).length, 8)
    assert.match(await page.locator('#groups-4').innerText(), /Samples: 5 of 108/)
  }))

test('the keyboard is enough to search, open a diff and clear', () =>
  using(night, {}, async (page, shown) => {
    await page.keyboard.type('/ORDER vat')
    assert.deepEqual(await shown(), ['groups-2'])
    for (let stop = 0; stop < 6; stop++) await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    assert.deepEqual(await page.locator('del:visible, ins:visible').allInnerTexts(), [
      '- total: 42',
      '+ total: 41.5',
    ])
    await page.keyboard.press('Escape')
    await page.getByRole('button', { name: 'Open all' }).press('Space')
    assert.equal(await page.locator('.card[open]:visible').count(), 8)
  }))

for (const [colorScheme, expected] of Object.entries({
  light: [false, true],
  dark: [true, false],
})) {
  test(`it follows a ${colorScheme} system, and the button switches`, () =>
    using(night, { colorScheme }, async (page) => {
      const isDark = async () =>
        /\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor'))[0] < 99
      const before = await isDark()
      await page.getByRole('button', { name: 'Light or dark' }).click()
      assert.deepEqual([before, await isDark()], expected)
    }))
}

test('it fits a phone', () =>
  using(night, { viewport: { width: 360, height: 700 } }, async (page) => {
    await page.getByRole('button', { name: 'Open all' }).click()
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360)
  }))

test('it can be read without scripts', () =>
  using(night, { javaScriptEnabled: false }, async (page) => {
    await page.locator('#groups-2 summary').click()
    assert.match(await page.locator('#groups-2').innerText(), /\+ total: 41.5/)
    assert.equal(await page.locator('#filters').isVisible(), false)
  }))

test("users' values stay text", async () => {
  const text = `"'></script></title><img src=x onerror=alert(1)>&amp;`
  await using(await pageOf(logFullOf(text)), {}, async (page, shown) => {
    assert.deepEqual(
      [await page.locator('img').count(), await page.locator('script').count()],
      [0, 1],
    )
    assert.equal(await page.locator('.title').innerText(), text)
    await page.getByLabel('Filter by category').selectOption(text)
    assert.deepEqual(await shown(), ['groups-1'])
  })
})

test('a clean run and an unfinished one say which they are', async () => {
  const logs = {
    'Passed: no failures': [start(), ending(), end()],
    Unfinished: [start(), ending()],
  }
  for (const [headline, records] of Object.entries(logs)) {
    await using(await pageOf(logOf(...records)), {}, async (page) => {
      assert.equal(await page.getByRole('heading').innerText(), headline)
    })
  }
})
