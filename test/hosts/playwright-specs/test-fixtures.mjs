/* eslint-disable no-empty-pattern -- Playwright reads fixture names from the pattern */
import { test as base } from '@playwright/test'
import { check, soft } from 'cucumber-check'
import { withCheck } from 'cucumber-check/playwright'

const expect = soft(base.expect)

function checksAround(setUpTitle, teardownTitle) {
  return async ({}, use, { title }) => {
    expect(title).not.toBe(setUpTitle)
    check.notEqual(title, setUpTitle)
    await use()
    expect(title).not.toBe(teardownTitle)
    check.notEqual(title, teardownTitle)
  }
}

const test = withCheck(
  base.extend({
    dependency: checksAround('', 'teardown of a dependency'),
    user: [({ dependency }, use) => use(dependency), { auto: true }],
    guard: [checksAround('set-up', 'teardown'), { auto: true }],
  }),
)

for (const title of ['first', 'set-up', 'second', 'teardown', 'teardown of a dependency', 'last']) {
  test(title, () => {})
}
