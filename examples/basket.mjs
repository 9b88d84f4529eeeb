// A page with three planted bugs, for the examples of the other hosts.
import { createServer } from 'node:http'

const PAGE = `<!doctype html><title>Your baskett</title>
<h1>Basket</h1><ul><li>Green tea</li><li>Teapot</li></ul>
<p>Total: <span id="total">41.50</span></p><p>Shipped to <span id="country">FR</span></p>`

export async function serveBasket() {
  const server = createServer((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE),
  )
  await new Promise((resolve) => server.unref().listen(0, '127.0.0.1', resolve))
  return `http://127.0.0.1:${server.address().port}`
}
