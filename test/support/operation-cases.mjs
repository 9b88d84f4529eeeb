// The cases that every client must pass for `conform to the operation`, against a server on loopback.
import { findings } from './code-cases.mjs'

const DESCRIPTION = `openapi: 3.0.3
paths:
  /orders/{id}:
    get:
      operationId: getOrder
      responses:
        200:
          headers:
            X-Rate-Limit: { $ref: '#/components/headers/Limit' }
            X-Token: { schema: { type: string, maxLength: 3 } }
          content:
            application/json: { schema: { $ref: '#/components/schemas/Order' } }
            text/plain: { schema: { type: integer } }
            image/*: { schema: { type: string, format: binary } }
            application/xml: { schema: { $ref: '#/components/schemas/Order' } }
        202: { content: { application/json: { schema: { type: string } } } }
        204: { description: nothing }
        403: { description: nothing }
        4XX: { $ref: '#/components/responses/Problem' }
components:
  headers:
    Limit: { required: true, schema: { type: integer, minimum: 0 } }
  responses:
    Problem:
      content:
        application/problem+json: { schema: { type: object, required: [title] } }
  schemas:
    Order:
      type: object
      required: [id, password]
      properties:
        id: { type: integer }
        password: { type: string, writeOnly: true }
        items: { type: array, items: { type: object, required: [sku] } }
`

const SERVER = String.raw`
  const typed = (type, more) => ({ 'Content-Type': type, 'X-Rate-Limit': '60', ...more })
  const json = typed('application/json; charset=utf-8')
  const routes = {
    order: [200, json, '{"id":1,"items":[{"sku":"A1"}]}'],
    zipped: [200, { ...json, 'Content-Encoding': 'gzip' }, require('node:zlib').gzipSync('{"id":1}')],
    wrong: [200, { ...json, 'X-Rate-Limit': '-1' }, '{"id":"1","items":[{}]}'],
    leak: [200, { ...json, 'X-Token': 'hunter2' }, '{"id":1,"password":"hunter2"}'],
    unlimited: [200, { 'Content-Type': 'application/json' }, '{"id":1}'],
    twice: [200, json, JSON.stringify('{"id":1}')],
    empty: [200, json, ''],
    page: [200, typed('text/html'), '{"id":1}'],
    number: [200, typed('text/plain'), '42'],
    word: [200, typed('text/plain'), 'many'],
    image: [200, typed('image/png'), Buffer.from([0x89, 0xff])],
    xml: [200, typed('application/xml'), '<order/>'],
    quoted: [202, json, '"soon"'],
    blank: [202, json, '""'],
    unquoted: [202, json, 'soon'],
    nothing: [204, {}, ''],
    chatty: [403, typed('text/plain'), 'Forbidden'],
    problem: [404, typed('application/problem+json'), '{"title":"gone"}'],
    down: [502, typed('text/html'), '<html></html>'],
  }
  const server = require('node:http').createServer((request, response) => {
    const [status, headers, body] = routes[request.url.slice(1)] ?? routes.page
    const length = status === 204 ? {} : { 'Content-Length': Buffer.byteLength(body) }
    response.writeHead(status, { ...headers, ...length }).end(body)
  })
  BeforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
  AfterAll(() => { server.close().closeAllConnections() })
  const request = (client, route) => clients[client]('http://127.0.0.1:' + server.address().port, '/' + route)
  Given('{word} gets {word}', async function (client, route) { this.res = await request(client, route) })
  require('cucumber-check').softThen('the answer to {word} for {word} {expectation}', request)`

const OPERATION = 'conform to the operation "GET /orders/{id}" in "api.yaml"'

/** A case is a route, the words before `conform`, and a pattern for each failure or doubt. */
// prettier-ignore
const CASES = [
  ...['order', 'zipped', 'number', 'image', 'quoted', 'blank', 'nothing', 'problem'].map((route) => [route, 'should']),
  ['wrong', 'should',
    /^FAILURE: res.headers\["x-rate-limit"\] should conform to the operation "GET \/orders\/\{id\}" in "api.yaml", but is '-1' \(must be >= 0\)$/,
    /^FAILURE: res.body.id should .*, but is '1' \(must be integer\)$/,
    /^FAILURE: res.body.items\[0\].sku should .*, but is missing/],
  ['leak', 'should', /^FAILURE: res.headers\["x-token"\](?![^]*hunter2)/, /^FAILURE: res.body.password (?![^]*hunter2).*writeOnly/],
  ['unlimited', 'should', /x-rate-limit.*but is missing \(the header is required\)/],
  ['twice', 'should', /^FAILURE: res.body should .*must be object/],
  ['empty', 'should', /^FAILURE: res.body should .*but is missing \(the operation documents a body\)/],
  ['page', 'should', /content-type.*but is 'text\/html' \(the response "200" documents only application\/json, text\/plain/],
  ['word', 'should', /^FAILURE: res.body .*but is 'many' \(must be integer\)/],
  ['xml', 'should', /^DOUBT: .*application\/xml is not checked against its schema/],
  ['unquoted', 'should', /^FAILURE: res.body .*but cannot be read .*not valid JSON/],
  ['chatty', 'should', /^FAILURE: res.body .*but is 'Forbidden' \(the response "403" documents no body\)/],
  ['down', 'should', /^FAILURE: res.status .*but is 502 \(the operation documents only 200, 202, 204, 403, 4XX\)$/],
  ['wrong', 'should not'],
  ['order', 'should not', /^FAILURE: res should not conform .*, but it does$/],
  ['down', 'should not', /^FAILURE: res.status should not .*needs a documented status/],
]

/** `clients` maps a name to the source of a function that takes the origin and the path. */
export function operationCases({ clients, support = '', without = [], cases = [] }) {
  const sources = Object.entries(clients).map(([name, source]) => `${name}: ${source}`)
  const ofClient = (client) => [
    ...CASES.filter(([route]) => !without.includes(`${client} ${route}`)).map(
      ([route, verb, ...expected]) => [
        `${client} gets ${route}\nThen "res" ${verb} ${OPERATION}`,
        ...expected,
      ],
    ),
    [`the answer to ${client} for order should eventually ${OPERATION}`],
    [
      `the answer to ${client} for down should ${OPERATION}`,
      /^FAILURE: status of the answer .*502/,
    ],
  ]
  findings(
    {
      support: `${support}\nconst clients = { ${sources.join(', ')} }\n${SERVER}`,
      files: { 'api.yaml': DESCRIPTION },
      options: { redact: ['password', 'token'] },
    },
    [...Object.keys(clients).flatMap(ofClient), ...cases],
  )
}

export const conforms = `"res" should ${OPERATION}`
