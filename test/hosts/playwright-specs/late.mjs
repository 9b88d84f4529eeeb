import { test as base } from '@playwright/test'
import { check } from 'cucumber-check'
import { withCheck } from 'cucumber-check/playwright'

const test = withCheck(base)
test.describe.configure({ retries: 1 })

let release
let lateWork

test('early', () => {
  lateWork = new Promise((resolve) => (release = resolve)).then(() => {
    check.fail('lost')
    test.expect.soft(1).toBe(2)
  })
})

test('flaky', async () => {
  if (test.info().retry > 0) return
  release()
  await lateWork
  if (process.env.ENDING === 'exits') process.exit(0)
  if (process.env.ENDING === 'is killed') process.kill(process.pid, 'SIGKILL')
  throw new Error('its own error')
})
