import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'

/** A small shop with six planted bugs. `SHOP_BUGS=off` mends them all. */
const hasBugs = process.env.SHOP_BUGS !== 'off'
const bug = <T>(wrong: T, right: T): T => (hasBugs ? wrong : right)

const products = [
  { id: 1, name: 'Green tea', price: 4.5, stock: 12 },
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
  total: bug(41.5, 42),
  customer: {
    id: 7,
    email: 'ann@example.com',
    address: { city: 'Utrecht', zip: bug<string | number>(3511, '3511'), country: bug('FR', 'NL') },
    ...bug<object>({ passwordHash: '$2b$10$' }, {}),
  },
}

export type Order = typeof order

const routes: Record<string, unknown> = { '/products': products, '/orders/1001': order }

export async function startShop(): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => {
    const body = routes[request.url ?? '']
    response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' })
    response.end(JSON.stringify(body ?? { error: 'not found' }))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}
