// Values and sentences that are rare in a suite, but must still give a true answer.
import { findings } from '../support/code-cases.mjs'
import { docString, table } from '../support/step-cases.mjs'

const world = `{
  order: { created: new Date() }, items: [{ price: 1 }],
  secret: { get total() { throw new Error('not loaded') } },
  twice: [new Opaque(1), new Opaque(2)],
  basket: new Basket(), node: { text: 'old', cloneNode() { return { ...this } } },
  encodedTwice: JSON.stringify(JSON.stringify({ password: 'x' })),
  rows: [{ id: 1, tags: [] }],
}`
const support = `
  const { like } = require('cucumber-check')
  class Opaque { #value; constructor(value) { this.#value = value } }
  class Basket {
    #items = []
    #total = 0
    get total() { return this.#total }
    add(item) { this.#items.push(item); this.#total++ }
    toString() { return this.#items.join() }
    [Symbol.iterator]() { return this.#items.values() }
  }
  const nest = (depth, leaf) => (depth === 0 ? leaf : { next: nest(depth - 1, leaf) })`

findings({ world, support, files: { 'list.json': '[1]', 'id.json': '{ "type": "integer" }' } }, [
  ['`check.fields({ id: 1 }, like.fields({ id: 2 }))`', /^FAILURE: .*id/],
  ['`check.equal(nest(45, 1), nest(45, 2))`', /^FAILURE: /],
  ['`check.equal([], like.each(like.number))`', /^DOUBT: .*the list is empty/],
  ['`check.fields({ ids: [1, like.number] }, { ids: like.anyOrder([1]) })`', /^FAILURE: .*pattern/],
  [
    '`check.fields({ at: new Date(0) }, { at: Object.assign(new Date(0), { id: like.number }) })`',
    /^FAILURE: .*use like\.fields/,
  ],
  [
    '`check.isTrue(await createChecker().table({ id: 1 }, [["field", "check", "expected"], ["id", "conforms to the schema in", "id.json"]]))`',
  ],
  ['"encodedTwice.password" should not exist', /^(DOUBT|FAILURE): .*parse the text first/],
  ['"twice" should have no duplicates', /^FAILURE: /],
  [
    `"order" should have:${table('field | check | expected', 'created | is within | 5 seconds')}`,
    /^ERROR: .*within 5 seconds of now/s,
  ],
  ['"items" should be sorted ascending by "price" descending', /^ERROR: .*descending by "price"/],
  ['"items" should conform to the schema in "list.json"', /^ERROR: .*not a schema/],
  [`"secret" should equal this JSON:${docString('{ "total": 1 }')}`, /^FAILURE: .*not loaded/s],
  [
    `"rows" should have these rows in any order:${table('id | tags', '1 | (each: is a number)')}`,
    /^DOUBT: /,
  ],
  [
    '"basket" is remembered as "before"\n And `this.basket.add("tea"); check.equal([...this.before, String(this.before)], [""])`',
  ],
  [
    '"node" is remembered as "before"\n And `this.node.text = "new"; check.equal(this.before.text, "old")`',
  ],
])

findings({ world: "{ user: { name: 'Ann' } }", options: { redact: ['password'] } }, [
  [
    `"user" should have:${table('field | check | expected', 'name | equals | Bob')}`,
    /^FAILURE: .*Bob/,
  ],
])
