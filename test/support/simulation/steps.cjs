// The steps of the simulated suite. Each night's project has `tonight.json`, which holds the bugs of
// each scenario, and `code.js`, which holds the code of its own step.
const { Before, BeforeAll, Then } = require('@cucumber/cucumber')
const { checkFunc, like, soft, softThen } = require('cucumber-check')

const tonight = require(`${process.cwd()}/tonight.json`)
const code = require(`${process.cwd()}/code.js`)
const plain = {
  assert: require('node:assert/strict'),
  chai: require('chai4').expect,
  expect: require('expect').expect,
}
const softened = Object.fromEntries(Object.entries(plain).map(([name, one]) => [name, soft(one)]))

let openShop
BeforeAll(async () => {
  const { randomOf, shopWith } = await import(tonight.shopModule)
  openShop = (name) => shopWith(tonight.scenarios[name].bugs, randomOf(`${tonight.seed} ${name}`))
})

Before(function ({ pickle: { name } }) {
  const shop = openShop(name)
  Object.assign(this, shop, { name, shop })
  Object.defineProperty(this, 'state', { get: shop.job })
})

function toolsOf({ check, name, shop }) {
  return { check, checkFunc, like, shop, ...(tonight.scenarios[name].isSoft ? softened : plain) }
}

Then('the shop is right', function () {
  return code[this.name](toolsOf(this))
})

Then('the shop has:', function (table) {
  return code[this.name]({ ...toolsOf(this), table })
})

softThen('the total {expectation}', function () {
  return this.order.total
})

softThen('the job {expectation}', function () {
  return this.job()
})

softThen('the stock {expectation}', function () {
  return this.items
})
