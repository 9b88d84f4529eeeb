import assert from 'node:assert/strict'
import { Then } from '@cucumber/cucumber'
import { check } from 'cucumber-check'
import type { Order } from '../api'
import type { ShopWorld } from './world'

const countries = ['NL', 'BE']

function checkAddress(address: Order['customer']['address']): void {
  check.isIn(address.country, countries, 'shipping country')
  check.fields(address, { city: 'Utrecht', zip: '3511' })
}

Then('the order is paid', function (this: ShopWorld) {
  this.check(() => assert.equal(this.order.status, 'paid'))
})

Then('the order can be shipped', function (this: ShopWorld) {
  const { id, address } = this.order.customer
  this.check('customer', { id }, () => checkAddress(address))
})

Then('the total is {float}', function (this: ShopWorld, total: number) {
  this.check.equal(this.order.total, total)
})

Then('the customer has no secrets', function (this: ShopWorld) {
  const fields = Object.keys(this.order.customer)
  this.check.isNotIn('passwordHash', fields, { severity: 'critical', category: 'security' })
})

Then('each line has a quantity', function (this: ShopWorld) {
  this.check.each(this.order.lines, (line) => this.check.greater(line.quantity, 0))
})
