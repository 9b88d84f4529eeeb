import { randomUUID } from 'node:crypto'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'

/**
 * A small shop with six planted bugs. `SHOP_BUGS=off` fixes them all, and with
 * `SHOP_BUGS=second-night` one of them is fixed and another is new.
 */
const isSecondNight = process.env.SHOP_BUGS === 'second-night'
const hasBugs = process.env.SHOP_BUGS !== 'off'
const bug = <T>(wrong: T, right: T): T => (hasBugs ? wrong : right)

const products = [
  { id: 1, name: 'Green tea', price: isSecondNight ? 45 : 4.5, stock: 12 },
  { id: 2, name: bug('Teapot ', 'Teapot'), price: 24, stock: 3 },
  { id: 3, name: 'Tea cosy', price: 9, stock: bug(-1, 0) },
]

const order = {
  id: 1001,
  status: 'paid',
  lines: [
    { product: 1, quantity: 4, price: 4.5 },
    { product: 2, quantity: 1, price: 24 },
  ],
  total: isSecondNight ? 42 : bug(41.5, 42),
  customer: {
    id: 7,
    email: 'ann@example.com',
    address: {
      city: 'Utrecht',
      postcode: bug<string | number>(3511, '3511'),
      country: bug('FR', 'NL'),
    },
    ...bug<object>({ passwordHash: '$2b$10$' }, {}),
  },
}

export type Order = typeof order
export type Product = (typeof products)[number]

const routes: Record<string, unknown> = { '/products': products, '/orders/1001': order }

/** Each order gets an id and a time of its own, and its items come in the order of the catalogue. */
async function createOrder(request: IncomingMessage): Promise<object> {
  const wanted = (await json(request)) as { product: number; quantity: number }[]
  const items = wanted.sort((a, b) => a.product - b.product)
  return { id: randomUUID(), createdAt: new Date(), status: 'open', coupon: null, items }
}

export async function startShop(): Promise<{ server: Server; url: string }> {
  const server = createServer(async (request, response) => {
    const isNew = request.method === 'POST' && request.url === '/orders'
    const body = isNew ? await createOrder(request) : routes[request.url ?? '']
    response.writeHead(isNew ? 201 : body ? 200 : 404, { 'content-type': 'application/json' })
    response.end(JSON.stringify(body ?? { error: 'not found' }))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}
