import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { node, ROOT } from '../support/project.mjs'

const start = (args, env) => node(['examples/run.mjs', ...args], { cwd: ROOT, env })

test('the shop has six planted bugs, and the run says where its log and report are', async () => {
  const { code, output } = await start([])
  assert.equal(code, 0, output)
  assert.match(output, /These 6 failures are the planted ones/)
  const [log, page] = [...output.matchAll(/^The (?:session log|report) is (.*)/gm)].map(
    ([, file]) => fs.readFileSync(`${ROOT}/${file}`, 'utf8'),
  )
  assert.equal(log.match(/^FAILURE:/gm).length, 6)
  assert.match(page, /Failed: 6 failures from 6 checks/)
})

test('with the bugs off, the same features pass', async () => {
  const { code, output } = await start([], { SHOP_BUGS: 'off' })
  assert.equal(code, 0, output)
  assert.match(output, /9 scenarios \(9 passed\)/)
})

test('the migration opens its verdict with a summary of its planted faults', async () => {
  const { code, output } = await start(['migration'])
  assert.equal(code, 0, output)
  assert.match(
    output,
    /SUMMARY: 14 failures.*\n +10 differing cells in column postcode[^]*Failed Checks: 14/,
  )
})

test('a run that misses a planted fault fails', async () => {
  const { code, output } = await start(['migration'], { CHECK_MAX_FAIL: '3' })
  assert.equal(code, 1)
  assert.match(output, /Planted, but not found: balance in row \(id=6\)/)
})

test('the second night has one bug fixed, and one new', async () => {
  const { code, output } = await start(['second-night'])
  assert.equal(code, 0, output)
  assert.match(
    output,
    /1 new, 5 persisting, 1 fixed, 0 not run\n\nNew failures\n[^]*?should equal 4.5, but is 45/,
  )
})
