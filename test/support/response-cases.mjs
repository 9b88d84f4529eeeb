// The cases that every kind of response must pass, against a real server on loopback.
import { findings } from './code-cases.mjs'
import { docString, table } from './step-cases.mjs'

const SERVER = String.raw`
  const json = { 'Content-Type': 'application/json' }
  const routes = {
    order: [201, { ...json, 'Set-Cookie': ['a=1', 'b=2'] }, '{"id":9007199254740993,"items":[{"sku":"A1"}],"token":"hunter2"}'],
    problem: [404, { 'Content-Type': 'application/problem+json; charset=utf-8' }, '"gone"'],
    cut: [200, json, '{"error":"x"'],
    empty: [200, json, ''],
    plain: [200, { 'Content-Type': 'text/plain' }, '42'],
    untyped: [200, { 'Content-Type': 'text/plain' }, '[1]'],
    latin: [200, { 'Content-Type': 'text/plain; charset=ISO-8859-1' }, Buffer.from('café\r\n', 'latin1')],
    image: [200, { 'Content-Type': 'image/png' }, Buffer.from([0x89, 0xff])],
    large: [200, { ...json, 'Content-Encoding': 'gzip' }, require('node:zlib').gzipSync(JSON.stringify(Array(100000).fill('item')))],
  }
  const server = require('node:http').createServer((request, response) => {
    const [status, headers, body] = routes[request.url.slice(1)] ?? [200, { 'Content-Type': 'text/html' }, '']
    response.writeHead(status, headers).end(body)
  })
  const urlOf = (route) => 'http://127.0.0.1:' + server.address().port + '/' + route
  BeforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
  AfterAll(() => { server.close().closeAllConnections() })
  Given('I get {word}', async function (route) { this.res = await get(urlOf(route)) })`

export const after = (route, ...steps) => [`I get ${route}`, ...steps].join('\nThen ')

// prettier-ignore
const CASES = [
  [after('order', '"res.status" should be 201', '"res.ok" should be true', '"res.url" should end with "/order"')],
  [after('order', '"res.status" should not be 201'), /^FAILURE: res.status should not be 201, but is 201/],
  [after('order', '"res.headers.content-type" should be "application/json"', '"res.headers.Set-Cookie" should be "a=1, b=2"')],
  [after('order', '"res.headers.Set-Cookie" should not exist'), /^FAILURE/],
  [after('order', '"res.headers.etag" should not exist', '"res.body.error" should not exist')],
  [after('order', '"res.body.id" should be 9007199254740993', '"res.text" should contain "A1"', "`assert.equal((await this.res.json()).items[0].sku, 'A1')`", '"res.body.items[0].sku" should be "A1"')],
  [after('order', '"res.token" should not exist'), /^DOUBT.*read its body/],
  [after('order', '"res.id" should be 1'), /res has the keys status, ok, url, headers, text, body/],
  [after('order', '"res.text" should be "x"'), /^FAILURE(?![^]*hunter2)/],
  [after('order', `"res" should have:${table('field | expected', 'status | 201', 'body.items[0].sku | B2')}`), /res.body.items\[0\].sku should equal 'B2', but is 'A1'/],
  [after('order', `"res" should match this JSON:${docString('{ "status": 201, "headers": { "Content-Type": "application/json" }, "body": { "items": [{ "sku": "B2" }] } }')}`), /res.body.items\[0\].sku should equal 'B2', but is 'A1'/],
  [after('order', `"res" should match this JSON:${docString('{ "token": (does not exist) }')}`), /^DOUBT.*read its body/],
  [after('order', `"res" should not equal this JSON:${docString('{ "id": 1 }')}`), /^FAILURE.*compare its body/],
  [after('order', '"res" should not contain "hunter2"'), /^FAILURE.*compare its text or its body/],
  [after('problem', '"res.ok" should be false', '"res.body" should be "gone"')],
  [after('cut', '"res.body.error" should not exist', '"res.text" should start with "{"'), /^FAILURE.*the body is not valid JSON/],
  [after('cut', `"res" should match this JSON:${docString('{ "body": { "error": (does not exist) } }')}`), /^FAILURE.*the body is not valid JSON/],
  [after('empty', '"res.body" should be empty')],
  [after('plain', '"res.body" should be "42"')],
  [after('untyped', '"res.body" should be [1]')],
  [after('latin', `"res.text" should be:${docString('café')}`)],
  [after('image', '"res.body[1]" should be 255', '"res.text" should not contain "x"'), /^FAILURE.*not text in the encoding utf-8/],
  [after('large', '"res.body" should have length 100000', '`assert.equal((await this.res.json()).length, 100000)`')],
]

/** `support` defines `get(url)`, which returns the response. */
export function responseCases({ support, cases = [] }) {
  findings({ support: SERVER + '\n' + support, options: { redact: 'token' } }, [...CASES, ...cases])
}
