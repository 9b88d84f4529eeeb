import { describe } from 'node:test'
import { findings } from '../support/code-cases.mjs'
import { conforms, operationCases } from '../support/operation-cases.mjs'

describe('the responses of real clients', () => {
  // prettier-ignore
  operationCases({
    support: `const context = require('playwright-core').request.newContext()
      AfterAll(async () => (await context).dispose())
      const axios = (options) => (origin, path) =>
        require('axios').get(origin + path, { validateStatus: null, proxy: false, ...options })`,
    clients: {
      fetch: '(origin, path) => fetch(origin + path)',
      playwright: 'async (origin, path) => (await context).get(origin + path)',
      axios: 'axios()',
      axiosText: "axios({ responseType: 'text' })",
      axiosBytes: "axios({ responseType: 'arraybuffer' })",
      supertest: "(origin, path) => require('supertest')(origin).get(path)",
      plain: `async (origin, path) => {
        const response = await fetch(origin + path)
        return { status: response.status, headers: response.headers, body: await response.arrayBuffer() }
      }`,
    },
    // Supertest itself throws for broken JSON.
    without: ['supertest unquoted'],
    cases: [
      [`fetch gets order\nThen ${conforms}\nThen \`assert.equal((await this.res.json()).id, 1)\``],
      [`fetch gets order\nThen \`await this.res.json()\`\nThen ${conforms}`, /^FAILURE: res.body .*already read the body/],
      [`playwright gets order\nThen \`this.res = { status: 200, headers: this.res.headersArray(), body: await this.res.json() }\`\nThen ${conforms}`],
      [`axios gets quoted\nThen \`this.res.headers.delete('content-length')\`\nThen ${conforms}`, /^DOUBT: .*responseType: 'text'/],
      [`axios gets order\nThen \`this.res.data = require('node:stream').Readable.from([])\`\nThen ${conforms}`, /^FAILURE: .*the body is a stream/],
      [`supertest gets order\nThen \`Object.assign(this.res, { text: undefined, body: {} })\`\nThen ${conforms}`, /^FAILURE: .*\.buffer\(true\)/],
      [`supertest gets order\nThen \`Object.assign(this.res, { text: undefined, body: Buffer.from('{"id":1}') })\`\nThen ${conforms}`],
      [`axios gets order\nThen ${conforms.replace('"res"', '"res.data"')}`, /^FAILURE: res.data .*it is not a response/],
      [conforms.replace('should', 'should not'), /^FAILURE: res does not exist/],
    ],
  })
})

const content = (type, schema) => ({ content: { [type]: { schema } } })
const get = (responses, more) => ({ get: { responses, ...more } })
const header = (definition) => get({ 200: { headers: { 'X-A': definition } } })
const THING = { type: 'object', required: ['id'], properties: { id: { type: 'integer' } } }

// prettier-ignore
const FILES = {
  'api.json': JSON.stringify({
    openapi: '3.1.0',
    paths: {
      'x-note': get({}),
      '/things/{id}': { $ref: 'parts/thing.yaml' },
      '/things': get({
        200: content('application/json', { type: ['object', 'null'] }),
        '2xx': content('application/json', { type: 'array' }),
        default: content('application/json', { type: 'boolean' }),
      }, { operationId: 'listThings' }),
      '/one': get({}, { operationId: 'twin' }),
      '/issues': get({}, { operationId: 'issues/list' }),
      '/two': get({ 304: content('application/json', THING) }, { operationId: 'twin' }),
      '/versions': get({ 200: { content: {
        'application/*': { schema: { type: 'boolean' } },
        'application/json; version=1': { schema: { type: 'array' } },
        'application/json; version=2': { schema: THING },
      } } }),
      '/any': get({ 200: content('*/*', THING), 201: content('application/json'), 202: content('text/event-stream', THING), 203: {} }),
      '/text': get({ 200: content('text/plain', { type: 'string', minLength: 1 }), 201: content('text/plain', { properties: { id: { type: 'integer' } } }) }),
      '/list': header({ schema: { items: { enum: [1, 2] } } }),
      '/record': header({ schema: { allOf: [THING] } }),
      '/either': header({ schema: { oneOf: [{ type: 'boolean' }, { const: 'maybe' }] } }),
      '/digits': header({ schema: { type: 'string', pattern: '^0' } }),
      '/untyped': header({ schema: { minimum: 5 } }),
      '/letters': header({ schema: { pattern: '^[a-f0]+$' } }),
      '/uuid': header({ schema: { format: 'uuid' } }),
      '/union': get({ 200: content('application/json', { oneOf: [THING, { type: 'array' }] }) }),
      '/binary': get({ 200: content('application/json', { ...THING, format: 'binary' }) }),
      '/misplaced': get({
        200: { content: { 'application/json': THING } },
        201: { content: { 'application/json': { $ref: 'parts/thing.json' } } },
        202: { content: { 'application/json': { shema: THING } } },
        203: { headers: { 'X-A': { requierd: true } } },
        204: { headers: { 'X-A': { required: false, type: 'integer' } } },
        205: { schema: THING },
        206: { 'x-content': 1, content: { 'application/json': { example: {}, encoding: {} } } },
      }),
      '/json': header(content('application/json', THING)),
      '/ignored': get({ 200: { headers: { 'Content-Type': { required: true }, 'X-A': {} } } }),
    },
  }),
  'parts/thing.yaml': `get:
  operationId: getThing
  responses:
    200: { content: { application/json: { schema: { $ref: 'thing.json' } } } }
head: { responses: { 200: { content: { application/json: { schema: { $ref: 'thing.json' } } } } } }`,
  'parts/thing.json': JSON.stringify(THING),
  'swagger.json': JSON.stringify({
    swagger: '2.0',
    produces: ['application/json'],
    paths: {
      '/things': get({
        200: { schema: { $ref: '#/definitions/Thing' }, headers: { 'X-A': { type: 'array', collectionFormat: 'pipes', items: { type: 'integer' } } } },
        404: { $ref: '#/responses/Missing' },
      }),
      '/misplaced': get({ 200: content('application/json', THING) }),
      '/file': get({ 200: { schema: { type: 'file' } } }, { produces: ['application/pdf'] }),
      '/any': get({ 200: { schema: THING } }, { produces: [] }),
    },
    responses: { Missing: { description: 'nothing' } },
    definitions: { Thing: { ...THING, properties: { id: { type: 'integer', 'x-nullable': true } } } },
  }),
  'empty.yaml': 'openapi: 3.1.0',
}

/** Creates a step that checks a plain response. `target` is the operation, perhaps with `in file`. */
function check(target, status, body, headers = { 'Content-Type': 'application/json' }) {
  const [name, file = 'api.json'] = target.split(' in ')
  const response = JSON.stringify({ status, headers, body })
  return `\`this.res = ${response}\`\nThen "res" should conform to the operation "${name}" in "${file}"`
}
const typed = (type) => ({ 'content-type': type })
const withHeader = (path, value) => check(`GET ${path}`, 200, undefined, { 'x-a': value })

describe('what a description says', () => {
  // prettier-ignore
  findings({ files: FILES }, [
    [check('GET /things/{id}', 200, { id: 1 })],
    [check('get /things/{thingId}', 200, '{"id":1}')],
    [check('getThing', 200, { id: 'a' }), /^FAILURE: res.body.id .*must be integer/],
    [check('getThing', 200, { id: 1 }, {}), /content-type.*but is missing/],
    [check('getThing', '200', { id: 1 }), /it is not a response/],
    [check('getThing', 200, []).replace('should', 'should not'), /^FAILURE: .*must be object; "not conform" needs/],
    [check('HEAD /things/{id}', 200)],
    [check('HEAD /things/{id}', 200, undefined, typed('text/html')), /^FAILURE: .*content-type/],
    [check('GET /two', 304, undefined, {})],
    [check('GET /one', 200), /the operation documents no status/],

    [check('listThings', 200, null)],
    [check('listThings', 201, [])],
    [check('listThings', 201, true), /must be array/],
    [check('listThings', 500, true)],
    [check('listThings', 204, undefined, {}), /^FAILURE: .*content-type/],

    [check('GET /versions', 200, [], typed('Application/JSON; Version="1"'))],
    [check('GET /versions', 200, [], typed('application/json;version=2')), /must be object/],
    [check('GET /versions', 200, [], typed('application/json;version=3')), /must be boolean/],
    [check('GET /versions', 200, [], typed('application/json'))],
    [check('GET /any', 200, { id: 1 })],
    [check('GET /any', 200, '{"id":"a"}', typed('text/plain')), /^FAILURE: res.body.id /],
    [check('GET /any', 200, '<html>', typed('text/html')), /^FAILURE: .*must be object/],
    [check('GET /any', 200, 'a,b', typed('text/csv')), /^FAILURE: .*must be object/],
    [check('GET /any', 201, [1])],
    [check('GET /any', 201, '[1'), /not valid JSON/],
    [check('GET /any', 202, 'data: 1', typed('text/event-stream')), /^DOUBT: .*is not checked/],
    [check('GET /any', 203, {}, { 'content-length': 0, etag: null })],
    [check('GET /any', 203, {}), /documents no body/],
    [check('GET /text', 200, '', typed('text/plain')), /^FAILURE: res.body /],
    [check('GET /text', 201, 'Bad Gateway', typed('text/plain')), /^DOUBT: res.body /],

    [withHeader('/list', ['1', 2])],
    [withHeader('/list', '1, 3'), /x-a.*but is '1, 3' \(1: must be/],
    [withHeader('/record', 'id,1')],
    [withHeader('/record', 'id=a'), /\(id: must be integer\)/],
    [withHeader('/record', 'id'), /must be object/],
    [withHeader('/either', 'true')],
    [withHeader('/either', 'maybe')],
    [withHeader('/either', 'never'), /^FAILURE/],
    [withHeader('/digits', '007')],
    [withHeader('/untyped', '03'), /must be >= 5/],
    [withHeader('/letters', '0')],
    [withHeader('/letters', '123'), /^FAILURE: .*must match pattern/],
    [withHeader('/uuid', '123'), /^FAILURE: .*must match format/],
    [withHeader('/json', '{"id":1}')],
    [withHeader('/json', '{'), /must be JSON/],
    [withHeader('/ignored', 'anything')],

    [check('GET /union', 200, {}).replace('should', 'should not')],
    [check('GET /union', 200, '"Bad Gateway"').replace('should', 'should not'), /^FAILURE: .*"not conform" needs/],
    [check('GET /binary', 200, {}), /^FAILURE: res.body.id /],

    [check('GET /misplaced', 200, {}), /^DOUBT: .*type in #\S+json is ignored; a schema belongs under schema/],
    [check('GET /misplaced', 201, {}), /^DOUBT: .*a schema belongs under schema/],
    [check('GET /misplaced', 202, {}), /^DOUBT: .*shema in \S+ is ignored; write schema/],
    [check('GET /misplaced', 203), /^DOUBT: .*requierd in \S+X-A is ignored; write required/],
    [check('GET /misplaced', 204), /^DOUBT: .*type in \S+X-A is ignored/],
    [check('GET /misplaced', 205), /^DOUBT: .*a schema belongs under content/],
    [check('GET /misplaced', 206, {})],
    [check('GET /misplaced in swagger.json', 200), /^DOUBT: .*content in \S+ is ignored/],

    [check('GET /things in swagger.json', 200, { id: null }, { ...typed('application/json'), 'x-a': '1|2' })],
    [check('GET /things in swagger.json', 200, {}, { ...typed('application/json'), 'x-a': '1,2' }), /x-a/, /res.body.id/],
    [check('GET /things in swagger.json', 200, '{"id":1}', typed('text/html')), /documents only application\/json/],
    [check('GET /things in swagger.json', 404, null, {})],
    [check('GET /file in swagger.json', 200, '%PDF', typed('application/pdf'))],
    [check('GET /file in swagger.json', 200, {}), /documents only application\/pdf/],
    [check('GET /any in swagger.json', 200, {}, {}), /^FAILURE: res.body.id /],

    [check('GET /thing/{id}', 200), /^ERROR.*api.json: there is no operation "GET \/thing\/\{id\}". The nearest are "GET \/things\/\{id\}"/],
    [check('GET /things/7?full=1', 200), /^ERROR.*The nearest are "GET \/things\/\{id\}", "HEAD \/things\/\{id\}"/],
    [check('POST /things', 200).replace('should', 'should not'), /^ERROR.*The nearest are "GET \/things"/],
    [check('getThings', 200), /^ERROR.*The nearest are "getThing"/],
    [check('issues/lst', 200), /^ERROR.*The nearest are "issues\/list"/],
    [check('twin', 200), /^ERROR.*"twin" could mean "GET \/one" or "GET \/two"/],
    [check('getThing in empty.yaml', 200), /^ERROR.*has no operations/],
    [check('getThing in parts/thing.json', 200), /^ERROR.*not an API description/],
    [check('getThing in absent.yaml', 200), /^ERROR.*absent.yaml/],
  ])
})
