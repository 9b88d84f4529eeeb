import { AfterAll, BeforeAll, setWorldConstructor, When } from '@cucumber/cucumber'
import { CheckWorld } from 'cucumber-check'
import { type Order, startShop } from '../api'

export class ShopWorld extends CheckWorld {
  response!: { status: number; body: unknown }

  get order(): Order {
    return this.response.body as Order
  }
}

setWorldConstructor(ShopWorld)

let shop: Awaited<ReturnType<typeof startShop>>

BeforeAll(async () => {
  shop = await startShop()
})

AfterAll(() => {
  shop.server.closeAllConnections()
  shop.server.close()
})

When('I get {word}', async function (this: ShopWorld, path: string) {
  const response = await fetch(shop.url + path)
  this.response = { status: response.status, body: await response.json() }
})
