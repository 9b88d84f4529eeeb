import { test as base, expect } from '@playwright/test'
import { withCheck } from 'cucumber-check/playwright'

const test = withCheck(base)

test.describe('with a page', () => {
  test.afterEach(({ page }) => page.close())

  test('steps', async ({ page, check }) => {
    await page.setContent('<h1>Basket</h1>')
    await test.step('basket', () => {
      check.fail('one')
      check.fail('one')
    })
    await test.step('tries', async () => {
      let tries = 0
      await check.eventually(() => expect.soft(++tries).toBe(2))
    })
    await test.step('till', () => expect.soft(1).toBe(2))
    check.fail('last')
  })
})

test('without a page', ({ check }) => {
  check.fail('no browser starts')
})
