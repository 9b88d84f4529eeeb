// The kinds of check in the simulation. Each lists bugs of shop.mjs that it must tell apart.
//
// code          the body of the user's own step. It is copied into a file, and reformatted there.
// step          the text of a sentence
// table, text   the step's data table or doc string
// golden        the content of "golden.json". Each scenario gets a file of its own in its place.
// anyRowOrder   the rows of the table may be reordered
// stopsAtFirst  the step ends at a failure, so a bug hides those that are listed after it
// onlyCounts    the bugs look the same, so a new one shows only beside the old one
// isHard        the bugs are hard errors, which a baseline never lists

const TOTAL = ['order.total wrong', 'order.total missing', 'order.total text']
const FIELDS = ['order.total wrong', 'order.paid wrong', 'order.total missing']
const ORDER = [...FIELDS, 'order.total raised', 'order text']
const PAGE = ['status wrong', 'footer wrong', 'order.total wrong']
const PRICES = ['items.A1.price wrong', 'items.B2.price wrong']
const CELLS = [...PRICES, 'items.A1.stock wrong']
const ROWS = [...CELLS, 'items.A1 missing', 'items.D4 extra']
const TAGS = ['tags.gift missing', 'tags.sale missing']
const EXTRA_TAGS = ['tags.test extra', 'tags.demo extra']
const ROLES = ['users.Ann.role wrong', 'users.Bob.role wrong']
const JOB = ['job wrong', 'job hangs', 'job throws', 'job missing']
const RECEIPT = ['receipt.teapot wrong', 'receipt.cup wrong', 'receipt null']
const ERRORS = ['logo missing', 'logo refused', 'logo aborted', 'mail refused']

const ITEM_TABLE = ['sku | price | stock', 'A1 | 30 | 4', 'B2 | 12 | 9', 'C3 | 5 | 2']
const ORDER_JSON =
  '{ "id": (is a uuid), "created": (is a date), "total": 42, "paid": true, "currency": "EUR" }'
const ITEMS_JSON =
  '[{ "sku": "A1", "price": 30, "stock": 4 }, { "sku": "B2", "price": 12, "stock": 9 }, { "sku": "C3", "price": 5, "stock": 2 }]'

const assertPage = ({ assert, shop }) => {
  assert.equal(shop.status, 200)
  assert.equal(shop.footer, 'Tea Ltd')
  assert.equal(shop.order.total, 42)
}
const chaiPage = ({ chai, shop }) => {
  chai(shop.status).to.equal(200)
  chai(shop.footer).to.equal('Tea Ltd')
  chai(shop.order.total).to.equal(42)
}
const jestPage = ({ expect, shop }) => {
  expect(shop.status).toBe(200)
  expect(shop.footer).toBe('Tea Ltd')
  expect(shop.order.total).toBe(42)
}
const throwErrors = ({ shop }) => {
  const { logo, mail } = shop
  if (logo.error) throw new logo.error.constructor(logo.error.message)
  if (mail.error) throw new mail.error.constructor(mail.error.message)
}

const CHECKS = {
  'equal, three times': {
    bugs: [...PAGE, 'order.total raised'],
    code: ({ check, shop }) => {
      check.equal(shop.status, 200)
      check.equal(shop.footer, 'Tea Ltd', 'footer')
      check.equal(shop.order.total, 42, 'total')
    },
  },
  'equal, of one value': {
    bugs: [...TOTAL, 'order.total null'],
    code: ({ check, shop }) => check.equal(shop.order.total, 42),
  },
  'two calls on one line': {
    bugs: ['status wrong', 'order.total wrong'],
    code: ({ check, shop }) => [check.is(shop.status, 200), check.is(shop.order.total, 42)],
  },
  'equal, to a computed value': {
    bugs: ['charge wrong', 'status wrong'],
    code: ({ check, shop }) => {
      check.equal(shop.charge, shop.quote, `order ${shop.id}`)
      check.equal(shop.status, 200)
    },
  },
  'equal, of an object': {
    bugs: [...ORDER, 'order.debug extra'],
    code: ({ check, shop }) => {
      const { id, time } = shop
      check.equal(shop.order, { id, created: time, total: 42, paid: true, currency: 'EUR' })
    },
  },
  'a helper that is called twice': {
    bugs: ['status wrong', 'order.total wrong'],
    code: ({ check, shop }) => {
      const verify = (actual, expected) => {
        check.equal(actual, expected)
      }
      verify(shop.status, 200)
      verify(shop.order.total, 42)
    },
  },
  'less, between, matches and isTrue': {
    bugs: ['duration slow', 'duration missing', 'order.id wrong', 'order.paid wrong'],
    code: ({ check, shop }) => {
      check.less(shop.duration, 500)
      check.between(shop.status, 199, 300)
      check.matches(shop.order.id, /^[\da-f-]{36}$/)
      check.isTrue(shop.order.paid)
    },
  },
  'almostEqual, isNotNone and fail, under a label': {
    bugs: ['order.total wrong', 'order.total null', 'status wrong'],
    code: ({ check, shop }) => {
      check.label('order', { id: shop.id })
      if (check.isNotNone(shop.order.total)) check.almostEqual(shop.order.total, 42)
      if (shop.status !== 200) check.fail(`request ${shop.trace} failed at ${shop.time}`)
    },
  },
  'like.each': {
    bugs: [...PRICES, 'items.A1.price missing'],
    code: ({ check, like, shop }) =>
      check.equal(shop.items, like.each(like.fields({ price: like.oneOf(5, 12, 30) }))),
  },
  'isIn and isNotIn': {
    bugs: [...TAGS, 'tags.test extra'],
    code: ({ check, shop }) => {
      check.isIn('gift', shop.tags)
      check.isIn('sale', shop.tags)
      check.isNotIn('test', shop.tags)
    },
  },
  fields: {
    bugs: [...FIELDS, 'order.id wrong'],
    code: ({ check, like, shop }) =>
      check.fields(shop.order, { id: like.uuid, total: 42, paid: true }),
  },
  'fields, with a date and an id as keys': {
    bugs: ['order.total wrong', 'order.paid wrong'],
    code: ({ check, shop }) => {
      const { day, id, order } = shop
      check.fields({ [day]: { [id]: order } }, { [day]: { [id]: { total: 42, paid: true } } })
    },
  },
  'like.anyOrder': {
    bugs: [...TAGS, 'tags.test extra'],
    code: ({ check, like, shop }) => check.equal(shop.tags, like.anyOrder(['new', 'gift', 'sale'])),
  },
  rows: {
    bugs: [...CELLS, 'items.A1 missing'],
    code: ({ check, shop }) => {
      const a1 = { sku: 'A1', price: 30, stock: 4 }
      const b2 = { sku: 'B2', price: 12, stock: 9 }
      check.rows(shop.items, [a1, b2], { key: 'sku', allowExtra: true })
    },
  },
  'rows, by a generated id': {
    bugs: ['users.Ann.role wrong', 'users.Ann.age wrong', 'users.Ann missing'],
    code: ({ check, shop }) => check.rows(shop.users, shop.invited, { key: 'id' }),
  },
  'rows, by a generated id, in one column': {
    bugs: ROLES,
    onlyCounts: true,
    code: ({ check, shop }) => check.rows(shop.users, shop.invited, { key: 'id' }),
  },
  'a block with generated parameters': {
    bugs: PAGE,
    code: ({ check, shop }) =>
      check(`order ${shop.trace}`, { id: shop.id, at: shop.time }, () => {
        check.equal(shop.status, 200)
        check.equal(shop.footer, 'Tea Ltd')
        check.equal(shop.order.total, 42)
      }),
  },
  'a block that asserts': {
    bugs: ['status wrong', ...TOTAL],
    stopsAtFirst: true,
    code: ({ assert, check, shop }) =>
      check('page', () => {
        assert.equal(shop.status, 200)
        assert.equal(shop.order.total, 42)
      }),
  },
  'a block that throws': {
    bugs: ERRORS,
    stopsAtFirst: true,
    code: ({ check, shop }) =>
      check('page', () => {
        const { logo, mail } = shop
        if (logo.error) throw new logo.error.constructor(logo.error.message)
        if (mail.error) throw new mail.error.constructor(mail.error.message)
      }),
  },
  checkFunc: {
    bugs: ['status wrong', 'order.total wrong'],
    code: ({ assert, checkFunc, shop }) => {
      const verify = checkFunc((actual, expected) => assert.equal(actual, expected))
      verify(shop.status, 200)
      verify(shop.order.total, 42)
    },
  },
  each: {
    bugs: [...PRICES, 'items.A1.price missing', 'items empty'],
    code: ({ check, shop }) => check.each(shop.items, (item) => check.greater(item.price, 0)),
  },
  'a loop with labels': {
    bugs: PRICES,
    code: ({ check, shop }) => {
      for (const { sku, price } of shop.items) check(sku, () => check.greater(price, 0))
    },
  },
  'a loop without labels': {
    bugs: PRICES,
    onlyCounts: true,
    code: ({ check, shop }) => {
      for (const { price } of shop.items) check.greater(price, 0)
    },
  },
  eventually: {
    bugs: JOB,
    code: ({ check, shop }) =>
      check.eventually(async () => check.equal(await shop.job(), 'done'), { timeout: 5 }),
  },
  raises: {
    bugs: ['parse accepts', 'parse crashes', 'parse overflows'],
    code: ({ check, shop }) => check.raises(SyntaxError, () => shop.parse()),
  },
}

const ORDER_LOOP = {
  bugs: ['order.currency wrong', 'order.paid wrong', 'order.total wrong', 'order.total raised'],
  table: ['name | value', 'currency | EUR', 'paid | true', 'total | 42'],
}

// `library` says if the assertions throw under `soft: true`, are wrapped by `soft()`, or change
// between the two from night to night.
const LIBRARIES = {
  'thrown by node:assert': { bugs: PAGE, code: assertPage, stopsAtFirst: true },
  'thrown by chai': { bugs: PAGE, code: chaiPage, stopsAtFirst: true },
  'thrown by Jest': { bugs: PAGE, code: jestPage, stopsAtFirst: true },
  'soft(assert)': { bugs: PAGE, code: assertPage, library: 'soft' },
  'soft(chai)': { bugs: [...PAGE, 'order.total missing'], code: chaiPage, library: 'soft' },
  'soft(Jest)': { bugs: [...PAGE, 'order.total text'], code: jestPage, library: 'soft' },
  'node:assert, soft or not': {
    bugs: PAGE,
    code: assertPage,
    library: 'either',
    stopsAtFirst: true,
  },
  'chai, soft or not': { bugs: PAGE, code: chaiPage, library: 'either', stopsAtFirst: true },
  'Jest, soft or not': { bugs: PAGE, code: jestPage, library: 'either', stopsAtFirst: true },
  'deepEqual of node:assert': {
    bugs: FIELDS,
    library: 'either',
    code: ({ assert, shop }) => {
      const { id, time } = shop
      assert.deepEqual(shop.order, { id, created: time, total: 42, paid: true, currency: 'EUR' })
    },
  },
  'deep.equal of chai': {
    bugs: FIELDS,
    library: 'either',
    code: ({ chai, shop }) => {
      const { id, time } = shop
      chai(shop.order).to.eql({ id, created: time, total: 42, paid: true, currency: 'EUR' })
    },
  },
  'toMatchObject of Jest': {
    bugs: FIELDS,
    library: 'either',
    code: ({ expect, shop }) => expect(shop.order).toMatchObject({ total: 42, paid: true }),
  },
  'toEqual of Jest': {
    bugs: ['order.total wrong', 'order.paid wrong', 'order.debug extra'],
    library: 'either',
    code: ({ expect, shop }) => {
      const { id, time } = shop
      expect(shop.order).toEqual({ id, created: time, total: 42, paid: true, currency: 'EUR' })
    },
  },
  'members of chai': {
    bugs: [...TAGS, 'tags.test extra'],
    library: 'either',
    code: ({ chai, shop }) => chai(shop.tags).to.have.members(['new', 'gift', 'sale']),
  },
  'a length in chai': {
    bugs: ['queue long', 'queue empty'],
    library: 'either',
    code: ({ chai, shop }) => chai(shop.queue).to.have.lengthOf(2),
  },
  'a length in Jest': {
    bugs: ['queue long', 'queue empty'],
    library: 'either',
    code: ({ expect, shop }) => expect(shop.queue).toHaveLength(2),
  },
  'assert.ok': {
    bugs: ['duration slow', 'order.paid wrong'],
    library: 'either',
    stopsAtFirst: true,
    code: ({ assert, shop }) => {
      assert.ok(shop.duration < 500, `it took ${shop.duration}`)
      assert.ok(shop.order.paid)
    },
  },
  'resolves of Jest': {
    bugs: ['job wrong', 'job throws', 'job missing'],
    library: 'either',
    code: async ({ expect, shop }) => await expect(shop.job()).resolves.toBe('done'),
  },
  'a limit in chai and in Jest': {
    bugs: ['duration slow', 'charge wrong'],
    library: 'soft',
    code: ({ chai, expect, shop }) => {
      chai(shop.duration).to.be.below(500)
      expect(shop.charge).toBeLessThanOrEqual(shop.quote)
    },
  },
  'a loop over a table': {
    ...ORDER_LOOP,
    anyRowOrder: true,
    code: ({ check, shop, table }) => {
      for (const { name, value } of table.hashes()) check.equal(String(shop.order[name]), value)
    },
  },
  'a loop over a table that throws': {
    ...ORDER_LOOP,
    stopsAtFirst: true,
    code: ({ assert, shop, table }) => {
      for (const [name, value] of table.rows()) assert.equal(String(shop.order[name]), value)
    },
  },
  'a loop over a table of numbers': {
    bugs: PRICES,
    table: ITEM_TABLE,
    anyRowOrder: true,
    library: 'soft',
    code: ({ chai, shop, table }) => {
      for (const { sku, price } of table.hashes()) {
        chai(shop.items.find((item) => item.sku === sku).price).to.equal(Number(price))
      }
    },
  },
  'a loop over a table whose rows expect the same': {
    bugs: ROLES,
    table: ['name | role', 'Ann | user', 'Bob | user'],
    code: ({ check, shop, table }) => {
      table.hashes().forEach(({ name, role }) => {
        check.equal(shop.users.find((user) => user.name === name).role, role)
      })
    },
  },
  softErrors: { bugs: ERRORS, code: throwErrors, stopsAtFirst: true },
  'hard errors': { bugs: ERRORS, code: throwErrors, stopsAtFirst: true, isHard: true },
}

const SENTENCES = {
  'should equal': { bugs: [...TOTAL, 'order text'], step: '"order.total" should equal 42' },
  'should be less than': {
    bugs: ['duration slow', 'duration missing'],
    step: '"duration" should be less than 500',
  },
  'the value of': {
    bugs: ['charge wrong', 'order.total wrong'],
    step: '"shop" should have:',
    table: ['field | expected', 'charge | (equals the value of "quote")', 'order.total | 42'],
  },
  'should eventually': {
    bugs: JOB,
    step: '"state" should eventually equal "done" within 0.005 seconds',
  },
  'have length': {
    bugs: ['queue long', 'queue empty', 'queue missing'],
    step: '"queue" should have length 2',
  },
  'contain all of': { bugs: TAGS, step: '"tags" should contain all of ["new", "gift", "sale"]' },
  'not contain any of': {
    bugs: EXTRA_TAGS,
    step: '"tags" should not contain any of ["test", "demo"]',
  },
  'the same items': {
    bugs: [...TAGS, ...EXTRA_TAGS],
    step: '"tags" should have the same items as ["new", "gift", "sale"]',
  },
  'every item': {
    bugs: [...PRICES, 'items.A1.price missing', 'items empty'],
    step: '"items[*].price" should be greater than 0',
  },
  'every item with a generated id': {
    bugs: ROLES,
    onlyCounts: true,
    step: '"users[*].role" should equal "user"',
  },
  'a filter': {
    bugs: ['items.A1.price wrong', 'items.A1.price missing', 'items.A1 missing'],
    step: `"items[sku='A1'].price" should be greater than 0`,
  },
  'a count': {
    bugs: PRICES,
    onlyCounts: true,
    step: 'none of "items[*].price" should be less than 0',
  },
  'a count that is too low': {
    bugs: PRICES,
    onlyCounts: true,
    step: 'at least 3 of "items[*].price" should be greater than 0',
  },
  'no duplicates': {
    bugs: ['tags.new twice', 'tags.gift twice'],
    step: '"tags" should have no duplicates',
  },
  'be about': { bugs: TOTAL, step: '"order.total" should be about 42 within 1%' },
  'not exist': {
    bugs: ['order.debug extra', 'order text'],
    step: '"order" should have:',
    table: ['field | check | expected', 'debug | does not exist | ', 'id | is a uuid | '],
  },
  'contain an item with': {
    bugs: ['items.A1.price wrong', 'items.A1.stock wrong', 'items.A1 missing'],
    step: '"items" should contain an item with:',
    table: ['field | expected', 'sku | A1', 'price | 30', 'stock | 4'],
    anyRowOrder: true,
  },
  'a table of fields': {
    bugs: [...FIELDS, 'order.total raised'],
    step: '"order" should have:',
    table: ['field | check | expected', 'total | is at least | 42', 'paid | is true | '],
    anyRowOrder: true,
  },
  'equal this JSON': {
    bugs: [...ORDER, 'order.debug extra'],
    step: '"order" should equal this JSON:',
    text: ORDER_JSON,
  },
  'match this JSON': {
    bugs: [...FIELDS, 'order.total raised', 'order.id wrong'],
    step: '"order" should match this JSON:',
    text: ORDER_JSON,
  },
  'equal this JSON in any order': {
    bugs: CELLS,
    step: '"items" should equal this JSON in any order:',
    text: ITEMS_JSON,
  },
  'match this JSON in any order': {
    bugs: [...PRICES, 'items.A1 missing', 'items.B2 missing'],
    step: '"items" should match this JSON in any order:',
    text: ITEMS_JSON,
  },
  'equal the file': {
    bugs: [...ORDER, 'order.debug extra'],
    step: '"order" should equal the file "golden.json"',
    golden: ORDER_JSON,
  },
  'match the file in any order': {
    bugs: [...PRICES, 'items.A1 missing', 'items.B2 missing'],
    step: '"items" should match the file "golden.json" in any order',
    golden: ITEMS_JSON,
  },
  equalFile: {
    bugs: [...ORDER, 'order.debug extra'],
    code: ({ check, shop }) => check.equalFile(shop.order, 'golden.json'),
    golden: ORDER_JSON,
  },
  'rows by a key': {
    bugs: ROWS,
    step: '"items" should have these rows by "sku":',
    table: ITEM_TABLE,
    anyRowOrder: true,
  },
  'rows in any order': {
    bugs: [...CELLS, 'items.B2 missing'],
    step: '"items" should have these rows in any order:',
    table: ITEM_TABLE,
    anyRowOrder: true,
  },
  'the rows of a file': {
    bugs: [...PRICES, 'items.A1 missing'],
    step: '"items" should have the rows of "items.csv" by "sku"',
  },
  'the rows of a file in any order': {
    bugs: CELLS,
    step: '"items" should have the rows of "items.csv" in any order',
  },
  'rows by a masked key': {
    bugs: ['sessions.first wrong', 'sessions.second wrong'],
    step: '"sessions" should have these rows by "token":',
    table: ['token | age', 'hunter2 | 1', 'swordfish | 1'],
  },
  'a schema': {
    bugs: [...FIELDS, 'order.total text'],
    step: '"order" should conform to the schema in "order.json"',
  },
  text: {
    bugs: RECEIPT,
    step: '"receipt" should equal:',
    text: 'Teapot 30.00\nCup 12.00\nThank you',
  },
  'a part of a text': {
    bugs: RECEIPT,
    step: '"receipt" should contain:',
    text: 'Teapot 30.00\nCup 12.00',
  },
  softThen: { bugs: TOTAL, step: 'the total should be 42' },
  'softThen with eventually': {
    bugs: JOB,
    step: 'the job should eventually be "done" within 0.005 seconds',
  },
  'softThen with rows': {
    bugs: CELLS,
    step: 'the stock should contain these rows by "sku":',
    table: ITEM_TABLE,
    anyRowOrder: true,
  },
  'check.table of a list': {
    bugs: [...CELLS, 'items.A1 missing'],
    table: ITEM_TABLE,
    anyRowOrder: true,
    code: ({ check, shop, table }) => check.table(shop.items, table, { key: 'sku' }),
  },
  'check.table of a record': {
    bugs: [...FIELDS, 'order.total raised'],
    table: ['currency | EUR', 'total | 42', 'paid | true'],
    anyRowOrder: true,
    code: ({ check, shop, table }) => check.table(shop.order, table),
  },
  'check.table of plain values': {
    bugs: [...TAGS, ...EXTRA_TAGS],
    table: ['new', 'gift', 'sale'],
    anyRowOrder: true,
    code: ({ check, shop, table }) => check.table(shop.tags, table, { order: 'any' }),
  },
}

export const KINDS = Object.entries({ ...CHECKS, ...LIBRARIES, ...SENTENCES }).map(
  ([name, kind]) => ({ name, ...kind }),
)
