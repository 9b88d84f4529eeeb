// Plain Playwright Test needs neither Cucumber nor playwright-bdd.
import { test as base } from '@playwright/test'
import { soft } from 'cucumber-check'
import { withCheck } from 'cucumber-check/playwright'

const expect = soft(base.expect)

withCheck(base, { softErrors: true })('a test', async ({ check, page }) => {
  await expect(page).toHaveTitle('Shop')
  check.equal(1, 1) satisfies boolean
  // @ts-expect-error there is no such check
  check.equals(1, 1)
})
