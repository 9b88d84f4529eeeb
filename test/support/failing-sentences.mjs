// A failing step for every comparison and its negation, and for every other form of sentence.
import { docString, table } from './step-cases.mjs'

export const WORLD = `{
  n: 5, text: 'hello', none: null, yes: true, no: false, empty: [], code: '42', limit: 9,
  id: '123e4567-e89b-42d3-a456-426614174000', mail: 'ann@example.com', link: 'https://example.com',
  day: '2026-03-04T00:00:00Z', tags: ['a', 'b'], twice: [2, 1, 2], prices: [1, 2, 7],
  order: { id: 7, total: 41.5, state: 'open', tags: ['a'] },
  items: [{ sku: 'A1', price: 30 }, { sku: 'B2', price: 12 }],
  wide: { note: 'x'.repeat(70), a: 1, b: 2, c: 3, d: 4 },
  other: { note: 'x'.repeat(70), a: 0, b: 0, c: 0, d: 0 },
  user: { password: 'ab', pin: 'hunter22' }, token: 'abcdef',
}`

export const SUPPORT = `
defineComparison('be even', (value) => value % 2 === 0)
defineComparison('be a multiple of', (value, factor) => value % factor === 0)`

export const FILES = {
  'order.json': JSON.stringify({ type: 'object', properties: { total: { minimum: 42 } } }),
  'any.json': JSON.stringify({ type: 'object', required: ['id'] }),
}

const have = (path, ...rows) =>
  `"${path}" should have:${table('field | check | expected', ...rows)}`
const json = (words, text) => `${words}:${docString(text)}`
const rows = (words, ...cells) => `"items" should ${words}:${table('sku | price', ...cells)}`

/**
 * Each case is a step, followed by its failures as `check | field | message`. Baselines match on the
 * check and the field, so those two are as the release wrote them, and must not change.
 */
export const CASES = [
  ['"text" should equal "bye"', 'equal | text | text should equal "bye", but is \'hello\''],
  ['"n" should not equal 5', 'notEqual | n | n should not equal 5, but is 5'],
  [
    '"text" should equal "BYE" ignoring case',
    'fail | text | text should equal "BYE" ignoring case, but is \'hello\'',
  ],
  [
    '"text" should not equal "HELLO" ignoring case',
    'fail | text | text should not equal "HELLO" ignoring case, but is \'hello\'',
  ],
  ['"n" should be one of [1, 2]', 'isIn | n | n should be one of [1, 2], but is 5'],
  ['"n" should not be one of [5, 6]', 'isNotIn | n | n should not be one of [5, 6], but is 5'],
  [
    '"order.coupon" should exist',
    'fail | order.coupon | order.coupon does not exist: order has the keys id, total, state, tags',
  ],
  ['"n" should not exist', 'fail | n | n should not exist, but is 5'],
  ['"n" should be null', 'fail | n | n should be null, but is 5'],
  ['"none" should not be null', 'fail | none | none should not be null, but is null'],
  ['"no" should be true', 'fail | no | no should be true, but is false'],
  ['"yes" should not be true', 'fail | yes | yes should not be true, but is true'],
  ['"yes" should be false', 'fail | yes | yes should be false, but is true'],
  ['"no" should not be false', 'fail | no | no should not be false, but is false'],
  ['"n" should be a boolean', 'fail | n | n should be a boolean, but is 5'],
  ['"yes" should not be a boolean', 'fail | yes | yes should not be a boolean, but is true'],
  ['"n" should be a string', 'fail | n | n should be a string, but is 5'],
  ['"text" should not be a string', "fail | text | text should not be a string, but is 'hello'"],
  ['"code" should be a number', "fail | code | code should be a number, but is '42'"],
  ['"n" should not be a number', 'fail | n | n should not be a number, but is 5'],
  [
    '"order.total" should be an integer',
    'fail | order.total | order.total should be an integer, but is 41.5',
  ],
  ['"n" should not be an integer', 'fail | n | n should not be an integer, but is 5'],
  ['"n" should be a list', 'fail | n | n should be a list, but is 5'],
  ['"tags" should not be a list', "fail | tags | tags should not be a list, but is [ 'a', 'b' ]"],
  ['"tags" should be an object', "fail | tags | tags should be an object, but is [ 'a', 'b' ]"],
  [
    '"items[0]" should not be an object',
    "fail | items[0] | items[0] should not be an object, but is { sku: 'A1', price: 30 }",
  ],
  ['"text" should be a date', "fail | text | text should be a date, but is 'hello'"],
  [
    '"day" should not be a date',
    "fail | day | day should not be a date, but is '2026-03-04T00:00:00Z'",
  ],
  ['"text" should be a uuid', "fail | text | text should be a uuid, but is 'hello'"],
  [
    '"id" should not be a uuid',
    "fail | id | id should not be a uuid, but is '123e4567-e89b-42d3-a456-426614174000'",
  ],
  [
    '"text" should be an email address',
    "fail | text | text should be an email address, but is 'hello'",
  ],
  [
    '"mail" should not be an email address',
    "fail | mail | mail should not be an email address, but is 'ann@example.com'",
  ],
  ['"text" should be a url', "fail | text | text should be a url, but is 'hello'"],
  [
    '"link" should not be a url',
    "fail | link | link should not be a url, but is 'https://example.com'",
  ],
  ['"text" should start with "b"', 'matches | text | text should start with "b", but is \'hello\''],
  [
    '"text" should not start with "h"',
    'notMatches | text | text should not start with "h", but is \'hello\'',
  ],
  ['"text" should end with "e"', 'matches | text | text should end with "e", but is \'hello\''],
  [
    '"text" should not end with "o"',
    'notMatches | text | text should not end with "o", but is \'hello\'',
  ],
  ['"text" should match /^b/', "matches | text | text should match /^b/, but is 'hello'"],
  [
    '"text" should not match /^h/',
    "notMatches | text | text should not match /^h/, but is 'hello'",
  ],
  ['"n" should be greater than 5', 'greater | n | n should be greater than 5, but is 5'],
  ['"n" should not be greater than 4', 'lessEqual | n | n should not be greater than 4, but is 5'],
  ['"n" should be less than 5', 'less | n | n should be less than 5, but is 5'],
  ['"n" should not be less than 6', 'greaterEqual | n | n should not be less than 6, but is 5'],
  ['"n" should be at least 6', 'greaterEqual | n | n should be at least 6, but is 5'],
  ['"n" should not be at least 5', 'less | n | n should not be at least 5, but is 5'],
  ['"n" should be at most 4', 'lessEqual | n | n should be at most 4, but is 5'],
  ['"n" should not be at most 5', 'greater | n | n should not be at most 5, but is 5'],
  ['"n" should be between 6 and 9', 'betweenEqual | n | n should be between 6 and 9, but is 5'],
  ['"n" should not be between 1 and 9', 'fail | n | n should not be between 1 and 9, but is 5'],
  [
    '"n" should be about 6 within 0.5',
    'almostEqual | n | n should be about 6 within 0.5, but is 5',
  ],
  [
    '"n" should not be about 5.1 within 10%',
    'notAlmostEqual | n | n should not be about 5.1 within 10%, but is 5',
  ],
  [
    '"day" should be before "2026-01-01"',
    'fail | day | day should be before "2026-01-01", but is \'2026-03-04T00:00:00Z\'',
  ],
  [
    '"day" should not be before "2027-01-01"',
    'fail | day | day should not be before "2027-01-01", but is \'2026-03-04T00:00:00Z\'',
  ],
  [
    '"day" should be after "2027-01-01"',
    'fail | day | day should be after "2027-01-01", but is \'2026-03-04T00:00:00Z\'',
  ],
  [
    '"day" should not be after "2026-01-01"',
    'fail | day | day should not be after "2026-01-01", but is \'2026-03-04T00:00:00Z\'',
  ],
  [
    '"day" should be within 1 hour of "2026-03-05"',
    'fail | day | day should be within 1 hour of "2026-03-05", but is \'2026-03-04T00:00:00Z\'',
  ],
  [
    '"day" should not be within 2 days of "2026-03-05"',
    'fail | day | day should not be within 2 days of "2026-03-05", but is \'2026-03-04T00:00:00Z\'',
  ],
  ['"tags" should be empty', "fail | tags | tags should be empty, but is [ 'a', 'b' ]"],
  ['"empty" should not be empty', 'fail | empty | empty should not be empty, but is []'],
  [
    '"tags" should have length 3',
    'equal | the length of tags | tags should have length 3, but its length is 2',
  ],
  [
    '"tags" should not have length 2',
    'notEqual | the length of tags | tags should not have length 2, but its length is 2',
  ],
  ['"tags" should contain "c"', "isIn | tags | tags should contain \"c\", but is [ 'a', 'b' ]"],
  [
    '"text" should not contain "ell"',
    'isNotIn | text | text should not contain "ell", but is \'hello\'',
  ],
  [
    '"tags" should contain all of ["a", "c", "d"]',
    "isIn | tags | tags should contain 'c', but is [ 'a', 'b' ]",
    "isIn | tags | tags should contain 'd', but is [ 'a', 'b' ]",
  ],
  [
    '"tags" should not contain all of ["a", "b"]',
    'isNotIn | tags | tags should not contain all of ["a", "b"], but is [ \'a\', \'b\' ]',
  ],
  [
    '"tags" should contain any of ["c", "d"]',
    'isIn | tags | tags should contain any of ["c", "d"], but is [ \'a\', \'b\' ]',
  ],
  [
    '"tags" should not contain any of ["a", "c"]',
    "isNotIn | tags | tags should not contain 'a', but is [ 'a', 'b' ]",
  ],
  [
    '"tags" should have the same items as ["c", "a"]',
    "equal | tags | tags should contain 'c', but is [ 'a', 'b' ]",
    "equal | tags[1] | tags[1] should not exist, but is 'b' (an extra item)",
  ],
  [
    '"tags" should not have the same items as ["b", "a"]',
    'notEqual | tags | tags should not have the same items as ["b", "a"], but is [ \'a\', \'b\' ]',
  ],
  [
    '"twice" should be sorted',
    'fail | twice | twice should be sorted, but is [ 2, 1, 2 ] (item [1] belongs before item [0])',
  ],
  [
    '"prices" should not be sorted',
    'fail | prices | prices should not be sorted, but is [ 1, 2, 7 ]',
  ],
  [
    '"twice" should have no duplicates',
    'fail | twice | twice should have no duplicates, but is [ 2, 1, 2 ] (item [2] repeats item [0])',
  ],
  [
    '"tags" should not have no duplicates',
    "fail | tags | tags should not have no duplicates, but is [ 'a', 'b' ]",
  ],
  [
    '"order" should conform to the schema in "order.json"',
    'conforms | order.total | order.total should conform to the schema in "order.json", but is 41.5 (must be >= 42)',
  ],
  [
    '"order" should not conform to the schema in "any.json"',
    "fail | order | order should not conform to the schema in \"any.json\", but is { id: 7, total: 41.5, state: 'open', tags: [ 'a' ] }",
  ],
  ['"n" should be even', 'fail | n | n should be even, but is 5'],
  ['"n" should not be a multiple of 5', 'fail | n | n should not be a multiple of 5, but is 5'],
  [
    '"n" must eventually be at least 6 within 0.01 seconds',
    'greaterEqual | n | n should be at least 6, but is 5',
  ],
  [
    '"items[*].price" should be at least 20',
    'greaterEqual | items[1].price | items[1].price should be at least 20, but is 12',
  ],
  [
    '"text" should be at least 1',
    "greaterEqual | text | text should be at least 1, but is 'hello' (cannot compare a string with a number)",
  ],
  [
    '"prices" should be about [1, 2, 8] within 0.5',
    'almostEqual | prices[2] | prices[2] should equal 8 ± 0.5, but is 7',
  ],
  [
    '"n" should equal the value of "limit"',
    'equal | n against limit | n should equal the value of "limit" (9), but is 5',
  ],
  [
    '"n" should be between the value of "limit" and the value of "order.total"',
    'betweenEqual | n against limit against order.total | n should be between the value of "limit" (9) and the value of "order.total" (41.5), but is 5',
  ],
  [
    '"wide" should equal the value of "other"',
    'equal | wide against other | wide should equal the value of "other" ({ note: \'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx…), but differs at wide.a, wide.b, wide.c and more',
  ],
  [
    have(
      'order',
      'total | >= | 42',
      'state | equals | paid',
      'id | is not | 7',
      'state | is one of | paid, sent',
      'id | equals | (is a uuid)',
      'state | equals | ',
    ),
    'greaterEqual | order.total | order.total should be at least 42, but is 41.5',
    "equal | order.state | order.state should equal 'paid', but is 'open'",
    'notEqual | order.id | order.id should not equal 7, but is 7',
    "isIn | order.state | order.state should be one of paid, sent, but is 'open'",
    'equal | order.id | order.id should be a uuid, but is 7 (needs text, not a number)',
    "equal | order.state | order.state should equal '', but is 'open'",
  ],
  [
    json(
      '"order" should match this JSON',
      '{ "total": 42, "id": (is at least the value of "limit"), "paid": true, "owner": (is a string), "tags": (each: is a number), "state": (nullable: is a number) }',
    ),
    'fields | order.total | order.total should equal 42, but is 41.5',
    'fields | order.id | order.id should be at least the value of "limit" (9), but is 7',
    'fields | order.paid | order.paid should equal true, but is missing',
    'fields | order.owner | order.owner should be a string, but is missing',
    "fields | order.tags[0] | order.tags[0] should be a number, but is 'a'",
    "fields | order.state | order.state should be a number, but is 'open'",
  ],
  [
    json(
      '"order" should equal this JSON',
      '{ "id": 8, "total": 42, "state": "open", "tags": ["a"] }',
    ),
    'equal | order | order should equal this JSON, but differs at order.id and order.total',
  ],
  [
    json('"items[0]" should equal this JSON', '{ "sku": (is a uuid) }'),
    "equal | items[0].sku | items[0].sku should be a uuid, but is 'A1'",
    'equal | items[0].price | items[0].price should not exist, but is 30 (an extra field)',
  ],
  [
    json('"tags" should not equal this JSON', '["a", "b"]'),
    "notEqual | tags | tags should not equal this JSON, but is [ 'a', 'b' ]",
  ],
  [
    json('"tags" should equal this JSON in any order', '["c", "b", "a"]'),
    "equal | tags | tags should contain 'c', but is [ 'a', 'b' ]",
  ],
  [
    json('"tags" should match this JSON', '["a"]'),
    "fields | tags | tags should match this JSON, but is [ 'a', 'b' ] (its length is 2, not 1)",
  ],
  [
    json('"n" should match this JSON', '{ "a": 1 }'),
    'fields | n | n should match this JSON, but is 5 (needs an object, not a number)',
  ],
  [
    'at least 2 of "prices" should be greater than 5',
    'fail | prices[*] | at least 2 of prices[*] should be greater than 5, but 1 of 3 is: the values are [ 1, 2, 7 ]',
  ],
  [
    'none of "prices" should equal 2',
    'fail | prices[*] | none of prices[*] should equal 2, but 1 of 3 does (prices[1]): [ 2 ]',
  ],
  [
    'exactly 1 of "prices" should not equal the value of "n"',
    'fail | prices[*] | exactly 1 of prices[*] should not equal the value of "n" (5), but 3 of 3 do not (prices[0], prices[1], prices[2]): [ 1, 2, 7 ]',
  ],
  [
    `exactly 2 of "items" should have:${table('field | expected', 'sku | A1')}`,
    "fail | items[*] | exactly 2 of items[*] should have these fields, but 1 of 2 does: the values are [ { sku: 'A1', price: 30 }, { sku: 'B2', price: 12 } ]",
  ],
  [
    `"items" should contain an item with:${table('field | expected', 'sku | A1', 'price | 31')}`,
    'equal | items[0].price | items[0].price should equal 31, but is 30 (no item has all the fields, and this is the nearest of 2)',
  ],
  [
    `"empty" should contain an item with:${table('field | expected', 'sku | A1')}`,
    'fail | empty | empty should contain an item with these fields, but is []',
  ],
  [
    `"items" should not contain an item with:${table('field | expected', 'sku | B2')}`,
    "fail | items[1] | items[1] should not have these fields, but is { sku: 'B2', price: 12 }",
  ],
  [
    rows('have these rows by "sku"', 'A1 | 31', 'C3 | 5'),
    "rows | row (sku='A1'), column price in items | price in row (sku='A1') of items should equal 31, but is 30",
    "rows | missing row (sku='C3') in items | items should have the row (sku='C3'), but it is missing: { sku: 'C3', price: '5' }",
    "rows | extra row (sku='B2') in items | items should not have the row (sku='B2'), but has it: { sku: 'B2', price: 12 }",
  ],
  [
    rows('contain these rows by "sku"', 'A1 | (is less than 5)', 'A1 | 30'),
    "rows | row (sku='A1'), column price in items | price in row (sku='A1') of items should be less than 5, but is 30",
    "rows | duplicate expected row (sku='A1') in items | items should contain these rows by \"sku\", but there is a duplicate expected row (sku='A1'): { sku: 'A1', price: '30' }",
  ],
  [
    rows('have these rows in this order', 'A1 | 30', 'B2 | 13'),
    'rows | row (number=2), column price in items | price in row (number=2) of items should equal 13, but is 12',
  ],
  [
    rows('have these rows in any order', 'A1 | 30'),
    "rows | extra row (number=2) in items | items should not have the row (number=2), but has it: { sku: 'B2', price: 12 }",
  ],
  [
    '"user.password" should equal "cd"',
    'equal | user.password | user.password should equal "cd", but is \'ab\'',
  ],
  [
    have(
      'user',
      'password | is one of | cd, ef',
      'password | equals | (starts with x)',
      'password | equals | cd',
    ),
    "isIn | user.password | user.password should be one of cd, ef, but is 'ab'",
    "equal | user.password | user.password should start with x, but is 'ab'",
    "equal | user.password | user.password should equal 'cd', but is 'ab'",
  ],
  [
    '"text" should equal the value of "token"',
    "equal | text against token | text should equal the value of \"token\" ('abcdef'), but is 'hello'",
  ],
  [
    json('"order" should match this JSON', '{ "state": (equals the value of "token") }'),
    "fields | order.state | order.state should equal the value of \"token\" ('abcdef'), but is 'open'",
  ],
  [
    '"user" should equal {"password": "cd", "pin": "1"}',
    'equal | user | user should equal {"password": "cd", "pin": "1"}, but is { password: \'ab\', pin: \'hunter22\' }',
  ],
  [
    'none of "prices" should equal the value of "order.id"',
    'fail | prices[*] | none of prices[*] should equal the value of "order.id" (7), but 1 of 3 does (prices[2]): [ 7 ]',
  ],
  [
    '"code" should not equal 42',
    "notEqual | code | code should not equal 42, and is '42' (it passes only because one is text and one a number)",
  ],
  [
    '"order.totl" should not exist',
    'fail | order.totl | order.totl should not exist, and is missing (there is no totl, but there is total)',
  ],
  [
    '"empty" should be sorted',
    'fail | empty | empty should be sorted, and is [] (the list is empty)',
  ],
  [
    '"items" should not contain "A1"',
    "isNotIn | items | items should not contain \"A1\", and is [ { sku: 'A1', price: 30 }, { sku: 'B2', price: 12 } ] (it passes only because the elements are objects, and one has it as its sku)",
  ],
  [
    'none of "prices" should equal "2"',
    'fail | prices[*] | none of prices[*] should equal "2", and 0 of 3 do (it passes only because one is a number and one text): the values are [ 1, 2, 7 ]',
  ],
  [
    `"items" should not contain an item with:${table('field | expected', 'price | "30"')}`,
    "fail | items | items should not contain an item with these fields, and is [ { sku: 'A1', price: 30 }, { sku: 'B2', price: 12 } ] (it passes only because one is a number and one text)",
  ],
  [
    `"items" should have these rows by "sku":${table('sku | size', 'A1 | ', 'B2 | ')}`,
    'rows | items | items should have these rows by "sku", and the column \'size\' is empty (no actual row has it, so it is never compared)',
  ],
]
