import { When } from '@cucumber/cucumber'
import { softThen } from 'cucumber-check'
import type { ShopWorld } from './world'

When('I open the catalogue', function (this: ShopWorld) {
  return this.send('/products')
})

softThen('the catalogue {expectation}', function (this: ShopWorld) {
  return this.products
})

softThen('the stock of {string} {expectation}', function (this: ShopWorld, name: string) {
  return this.products.find((product) => product.name === name)?.stock
})
