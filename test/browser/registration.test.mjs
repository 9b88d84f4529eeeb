import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { launchBrowser } from '../../examples/registration/launch-browser.mjs'
import { node, ROOT } from '../support/project.mjs'

const OUT = `${ROOT}/examples/registration/out`
const start = (env) => node(['examples/run.mjs', 'registration'], { cwd: ROOT, env })

test('one run finds the five bugs of the sign-up page, each with a screenshot', async (t) => {
  const { code, output } = await start()
  assert.equal(code, 0, output)
  const [{ elements }] = JSON.parse(fs.readFileSync(`${OUT}/cucumber.json`))
  const steps = elements[0].steps.filter(({ hidden }) => !hidden)
  const isPng = ({ data }) => Buffer.from(data, 'base64').toString('latin1', 1, 4) === 'PNG'
  assert.deepEqual(
    steps.map(
      ({ result, embeddings = [] }) => `${result.status} ${embeddings.filter(isPng).length}`,
    ),
    [...Array(4).fill('passed 0'), ...Array(4).fill('failed 1')],
  )
  assert.ok(!fs.readFileSync(`${OUT}/session.log`, 'utf8').includes('correct-horse'))

  const browser = await launchBrowser()
  t.after(() => browser.close())
  const page = await browser.newPage()
  await page.goto(pathToFileURL(`${OUT}/cucumber.html`).href)
  const onStep = page.locator('li', { hasText: 'the message should be' }).last()
  assert.match(await onStep.innerText(), /FAILURE: the message should be .*, but is 'Your acount/)

  await page.goto(pathToFileURL(`${OUT}/report.html`).href)
  assert.equal(await page.locator('img').count(), 5)
})

test('with the bugs off, the same feature passes', async () => {
  const { code, output } = await start({ SITE_BUGS: 'off' })
  assert.equal(code, 0, output)
  assert.match(output, /1 scenario \(1 passed\)/)
})

test('without a browser, the run says how to get one', async () => {
  const { code, output } = await start({ CHROME_PATH: `${OUT}/none` })
  assert.equal(code, 1)
  assert.match(output, /No Chrome or Chromium was found. Install one/)
})
