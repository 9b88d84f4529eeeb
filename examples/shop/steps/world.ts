import { AfterAll, BeforeAll, setWorldConstructor } from '@cucumber/cucumber'
import { CheckWorld } from 'cucumber-check'
import { type Order, type Product, startShop } from '../api'

let shop: Awaited<ReturnType<typeof startShop>>

export class ShopWorld extends CheckWorld {
  /** The latest response, as `fetch` gave it. Ready-made steps read it as "response". */
  response!: Response
  body: unknown

  get order(): Order {
    return this.body as Order
  }

  get products(): Product[] {
    return this.body as Product[]
  }

  async send(path: string, request?: RequestInit): Promise<void> {
    this.response = await fetch(shop.url + path, request)
    // A body can be read only once, so we read a copy and leave the response whole.
    this.body = await this.response.clone().json()
  }
}

setWorldConstructor(ShopWorld)

BeforeAll(async () => {
  shop = await startShop()
})

AfterAll(() => {
  shop.server.closeAllConnections()
  shop.server.close()
})
