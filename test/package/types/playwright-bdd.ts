// Every World of playwright-bdd has a typed `this.check`, if its `test` comes from `withCheck`.
/* eslint-disable no-empty-pattern -- Playwright reads fixture names from the pattern */
import { defineSteps, withCheck } from 'cucumber-check/playwright'
import { test as base, createBdd } from 'playwright-bdd'

class Shop {
  total = 0
}

const withShop = base.extend<{ world: Shop }>({ world: ({}, use) => use(new Shop()) })
const checked = withCheck(withShop)
const before = createBdd(checked, { worldFixture: 'world' })
before.Then('a World that was added before withCheck', function (total: number) {
  this.check.equal(this.total, total) satisfies boolean
  // @ts-expect-error there is no such check
  this.check.equals(1, 1)
  // @ts-expect-error there is no such field
  void this.totl
})
before.After(function ({ page }) {
  this.check.equal(page.url(), '/')
})

const test = withCheck(base).extend<{ shop: Shop; own: { check: number } }>({
  shop: ({}, use) => use(new Shop()),
  own: ({}, use) => use({ check: 1 }),
  world: ({}, use) => use(new Shop()),
})
createBdd(test, { worldFixture: 'shop', tags: '@shop' }).Then('one added after', function () {
  this.check.equal(this.total, 0) satisfies boolean
})
createBdd(test, { worldFixture: 'world' }).Then('the default World', function () {
  this.anything = 1
  // @ts-expect-error there is no such check
  this.check.equals(1, 1)
})
createBdd(test, { worldFixture: 'own' }).Then('a check of its own is left alone', function () {
  this.check = 2
})
createBdd(test).Then('no World', ({ check, shop }) => check.equal(shop.total, 0))
createBdd(withShop, { worldFixture: 'world' }).Then('without withCheck', function () {
  // @ts-expect-error nothing gives this World a check
  void this.check
})
// @ts-expect-error there is no such fixture
createBdd(test, { worldFixture: 'shp' })

const { softThen } = defineSteps(test)
softThen('the {word} {expectation}', ({ page, shop }, name: string) => [
  page.url(),
  shop.total,
  name,
])
softThen('the total {expectation}', { tags: '@shop' }, function (this: Shop) {
  return this.total
})
// @ts-expect-error there is no such fixture
softThen('the total {expectation}', ({ shp }) => shp)
// @ts-expect-error the expression does not end with {expectation}
softThen('the total', () => 1)
