import { type DataTable, Then, When } from '@cucumber/cucumber'
import { softThen } from 'cucumber-check'
import type { Order } from '../api'
import type { ShopWorld } from './world'

type AddressPart = keyof Order['customer']['address']

When('I look up order {int}', function (this: ShopWorld, id: number) {
  return this.send(`/orders/${id}`)
})

When('I order:', function (this: ShopWorld, table: DataTable) {
  const items = table
    .hashes()
    .map((row) => ({ product: Number(row.product), quantity: Number(row.quantity) }))
  return this.send('/orders', { method: 'POST', body: JSON.stringify(items) })
})

// A subject only returns a value. The feature says what that value should be.
softThen('the order {expectation}', function (this: ShopWorld) {
  return this.order
})

softThen('the order status {expectation}', function (this: ShopWorld) {
  return this.order.status
})

softThen('the total {expectation}', function (this: ShopWorld) {
  return this.order.total
})

softThen('the delivery {word} {expectation}', function (this: ShopWorld, part: AddressPart) {
  return this.order.customer.address[part]
})

softThen('the ordered items {expectation}', function (this: ShopWorld) {
  return (this.body as { items: unknown }).items
})

softThen('the error message {expectation}', function (this: ShopWorld) {
  return (this.body as { error: unknown }).error
})

// An ordinary step can check in code, and give its failure a severity and a category.
Then("the customer's password is not shown", function (this: ShopWorld) {
  const fields = Object.keys(this.order.customer)
  this.check.isNotIn('passwordHash', fields, { severity: 'critical', category: 'security' })
})
