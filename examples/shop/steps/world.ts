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

async function ask(world: ShopWorld, path: string, request?: RequestInit): Promise<void> {
  const response = await fetch(shop.url + path, request)
  world.response = { status: response.status, body: await response.json() }
}

When('I get {word}', function (this: ShopWorld, path: string) {
  return ask(this, path)
})

When('I post to {word}:', function (this: ShopWorld, path: string, body: string) {
  return ask(this, path, { method: 'POST', body })
})
