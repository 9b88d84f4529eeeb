// The steps of the Dutch feature. `check.table` works in any wording or language.
import { type DataTable, Then, When } from '@cucumber/cucumber'
import type { ShopWorld } from './world'

When('ik bestelling {int} open', function (this: ShopWorld, id: number) {
  return this.send(`/orders/${id}`)
})

Then('heeft de bestelling deze regels:', async function (this: ShopWorld, table: DataTable) {
  const lines = this.order.lines.map((line) => ({
    artikel: line.product,
    aantal: line.quantity,
    prijs: line.price,
  }))
  await this.check.table(lines, table, { key: 'artikel', field: 'de bestelling' })
})
