import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { fails, isMisuse, outcomeOf, passes } from '../support/outcome.mjs'

/** Makes the cells of a table from one text for each row. */
const cells = (...rows) => rows.map((row) => row.split('|').map((cell) => cell.trim()))
const items = [
  { sku: 'A1', unitPrice: 30 },
  { sku: 'B2', unitPrice: 12.5 },
]
const user = { firstName: 'Ann', age: 18, home: { city: 'Ede' } }
const reversed = cells('SKU | Unit Price', 'B2 | 12.50', 'A1 | (is at least 30)')

describe('a list of records', () => {
  passes((check) => check.table(items, reversed, { key: 'sku' }))
  passes((check) => check.table(items, { raw: () => reversed }, { order: 'any' }))
  passes((check) => check.table(new Set(items), cells('sku', 'A1', 'B2')))
  passes((check) => check.table(items, cells('sku', 'B2'), { allowExtra: true }))
  passes((check) => check.table([], cells('sku | price | stock')))
  passes((check) => check.table([], cells('sku | price'), { header: 'row' }))
  passes((check) => check.table([], cells('sku | price'), { key: 'sku' }))
  passes((check) => check.table(Buffer.from(JSON.stringify(items)), reversed, { key: 'sku' }))
  passes((check) => check.table('["a", "b"]', cells('a', 'b')))
  passes((check) => check.table([], cells('field | expected')))
  passes((check) => check.table([], cells('sku'), { header: 'row' }))
  passes((check) => check.table([{ field: 'a', expected: 1 }], cells('field | expected', 'a | 1')))
  passes((check) => check.table(items, cells('field | expected', 'length | 2')))
  passes((check) => check.table([{ n: 1.04 }], cells('n', '1'), { columns: { n: { abs: 0.1 } } }))
  passes((check) =>
    check.table([{ n: 250 }], cells('N', '2.50'), {
      order: 'any',
      convert: (cents, cell, header) => [header === 'N' ? cents / 100 : cents, cell],
    }),
  )
  fails(
    (check) => check.table(items, cells('sku', 'B2', 'A1')),
    "sku in row (number=1) of the list should equal 'B2', but is 'A1'",
    "sku in row (number=2) of the list should equal 'A1', but is 'B2'",
  )
  fails(
    (check) => check.table([{ id: 1 }], cells('id'), { field: 'orders' }),
    'orders should not have the row (number=1), but has it: { id: 1 }',
  )
  fails(
    (check) => check.table({ id: 1 }, cells('id', '1'), { key: 'id' }),
    'the list should have these rows, but is { id: 1 } (needs two lists, not an object and an array)',
  )
})

describe('one record', () => {
  passes((check) => check.table(user, cells('First Name | Ann', 'age | 18.0', 'home.city | Ede')))
  passes((check) => check.table(user, cells('first_name | age', 'Ann | (is at least 18)')))
  passes((check) => check.table(user, cells('age | 18', 'home.city | Ede')))
  passes((check) => check.table(user, cells('age | home', '18 | {"city": "Ede"}')))
  passes((check) => check.table({ a: '[x', b: 2 }, cells('a | [x', 'b | 2')))
  passes((check) => check.table(user, cells('field | check | expected', 'age | < | 19')))
  passes((check) => check.table(new Map([['a', 1]]), cells('a | 1')))
  passes((check) => check.table({ a: 'c', b: 1, c: 2 }, cells('a | b', 'c | 1'), { header: 'row' }))
  passes((check) =>
    check.table({ a: 'b', b: 1, c: 2 }, cells('a | b', 'c | 2'), { header: 'column' }),
  )
  passes((check) => check.table({ field: 'a', code: 7 }, cells('field | code', 'a | 7')))
  fails(
    (check) => check.table(user, cells('age | 19', 'firstName | Bo'), 'the user'),
    'age should equal 19, but is 18: the user',
    "firstName should equal 'Bo', but is 'Ann': the user",
  )
  fails(
    (check) => check.table(null, cells('field | check', 'error | does not exist')),
    'the value is null, so it has no fields',
  )
  fails(
    (check) => check.table(7, cells('error | (does not exist)')),
    'the value should have these fields, but is 7 (it has no fields)',
  )
})

describe('a field that is missing', () => {
  fails(
    (check) => check.table({ a: 1 }, cells('b | 1')),
    'b does not exist: the value has the keys a',
  )
})

describe('a list of plain values', () => {
  passes((check) => check.table([1, true, new Date(0)], cells('1.0', 'yes', '1970-01-01')))
  passes((check) => check.table(['b', 'a'], cells('a', '(is not empty)'), { order: 'any' }))
  passes((check) => check.table(['a'], cells('Label', 'a'), { header: 'row' }))
  passes((check) => check.table([{ a: 1 }], cells('{"a": 1}'), { header: 'none' }))
  fails(
    (check) => check.table(['a', 'c'], cells('a', 'b')),
    "value in row (number=2) of the list should equal 'b', but is 'c'",
  )
  fails(
    (check) => check.table([], cells('a'), { header: 'none' }),
    "the list should have the row (number=1), but it is missing: { value: 'a' }",
  )
})

describe('a mistake in the call', () => {
  const mistakes = [
    [user, undefined, {}, 'needs a data table after the value, not undefined'],
    [
      [],
      cells('total | 42'),
      {},
      "the table can be read in two ways, because the list is empty: its only row is a header, or a name and a value. Say which, with the option { header: 'row' } or { header: 'column' }",
    ],
    [user, [], {}, 'the table has no cells, so nothing would be checked'],
    [user, cells(' | '), {}, 'the table has no rows, so nothing would be checked'],
    [user, cells('a | 1', 'b'), {}, 'row 2 of the table is not as wide as the first row'],
    [
      items,
      items,
      {},
      'row 1 of the table is not a list of strings. Pass the data table itself, or use rows() for objects',
    ],
    [Promise.resolve([]), reversed, {}, 'a promise is not a value: add the missing await'],
    [items, reversed, { key: 'sku', order: 'any' }, 'takes a key or an order, not both'],
    [items, reversed, { header: 'none' }, "{ header: 'none' } is for a table of one column"],
    [items, reversed, { header: 'top' }, "header must be one of row, column, none, not 'top'"],
    [
      user,
      reversed,
      { header: 'column', key: 'a' },
      "{ header: 'column' } is for one record, so it takes no options for rows",
    ],
    [
      user,
      reversed,
      { header: 'row' },
      'the table starts with | SKU | Unit Price |. For one record it needs a header and one row',
    ],
    [
      [],
      cells('a'),
      {},
      "the table can be read in two ways, because the list is empty: its only cell is a header, or a value that is missing. Say which, with the option { header: 'row' } or { header: 'none' }",
    ],
    [
      user,
      cells('age | home', 'firstName | Ann'),
      {},
      "the table can be read in two ways, because its first row and its first column both name fields of the record. Say where the names are, with the option { header: 'row' } or { header: 'column' }",
    ],
    [
      user,
      cells('age | 18', 'zip | 1'),
      {},
      "the table can be read in two ways, because its first row and its first column both have a name that the record lacks. Say where the names are, with the option { header: 'row' } or { header: 'column' }",
    ],
  ]
  for (const [value, table, options, reason] of mistakes) {
    describe(reason, () => {
      isMisuse((check) => check.table(value, table, options), `check table() (${reason})`)
    })
  }
})

test('the result is a promise only if something has to be awaited', async () => {
  const { result, messages } = await outcomeOf(async (check) => {
    const plain = check.table({ a: 1 }, cells('a | 1'))
    const promised = check.table({ a: Promise.resolve(2) }, cells('a | 1'))
    return [plain, promised instanceof Promise, await promised]
  })
  assert.deepEqual(result, [true, true, false])
  assert.deepEqual(messages, ['a should equal 1, but is 2'])
})

test('xfail is about the whole table', async () => {
  const kindsOf = async (age) => {
    const table = cells('firstName | Ann', `age | ${age}`)
    const { seen } = await outcomeOf((check) => check.table(user, table, { xfail: 'BUG-1' }), {
      xfailStrict: true,
    })
    return seen.map(({ message }) => message)
  }
  assert.deepEqual(await kindsOf(19), ['age should equal 19, but is 18'])
  assert.deepEqual(await kindsOf(18), ['table passed, but is marked xfail'])
})

test('an error of the table itself is a failure', async () => {
  const broken = { raw: () => assert.fail('no rows today') }
  const { result, messages } = await outcomeOf((check) => check.table(user, broken))
  assert.equal(result, false)
  assert.match(messages.join(), /no rows today/)
})
