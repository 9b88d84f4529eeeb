import { describe } from 'node:test'
import { after, responseCases } from '../support/response-cases.mjs'

describe('a response of fetch', () => {
  // prettier-ignore
  responseCases({
    support: 'const get = fetch',
    cases: [
      [after('order', '`await this.res.json()`', '"res.status" should be 201', '"res.body.token" should not exist'), /^FAILURE.*already read the body/],
      ['`this.res = new Response(null, { status: 204 })`\nThen "res.body" should be empty'],
      ['`this.res = { status: 200, body: { a: 1 }, clone() {}, text() {}, arrayBuffer() {} }`\nThen "res.body.a" should be 1'],
    ],
  })
})

describe('an APIResponse of Playwright', () => {
  // prettier-ignore
  responseCases({
    support: `const context = require('playwright-core').request.newContext()
      const get = async (url) => (await context).get(url)
      AfterAll(async () => (await context).dispose())`,
    cases: [
      [after('order', '`await this.res.dispose()`', '"res.body.token" should not exist'), /^FAILURE.*cannot be read.*disposed/],
      [after('order', '`this.res.body = { a: 1 }`', '"res.body.a" should be 1')],
    ],
  })
})
