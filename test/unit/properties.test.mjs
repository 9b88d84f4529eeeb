import assert from 'node:assert/strict'
import { test } from 'node:test'
import { isDeepStrictEqual } from 'node:util'
import { createChecker } from 'cucumber-check'
import fc from 'fast-check'
import { SEEDED } from '../support/outcome.mjs'

const holds = (name, ...parts) => test(name, () => fc.assert(fc.property(...parts), SEEDED))
const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withNullPrototype: true,
  withUnicodeString: true,
  maxDepth: 3,
})
const twins = fc.oneof(fc.clone(anything, 2), fc.tuple(anything, anything))

holds('equal agrees with Node, and notEqual is its opposite', twins, ([a, b]) => {
  const check = createChecker()
  const expected = a === b || isDeepStrictEqual(a, b)
  assert.deepEqual([check.equal(a, b), check.notEqual(a, b)], [expected, !expected])
  assert.equal(check.failures.length, 1)
})

holds(
  'two values that differ never look the same',
  anything,
  anything,
  fc.nat(300),
  (a, b, pad) => {
    const check = createChecker()
    const bury = (value) => ({ before: 'x'.repeat(pad), value })
    fc.pre(!check.equal(bury(a), bury(b)))
    const { diff } = check.failures[0]
    const side = (sign) =>
      diff
        .split('\n')
        .filter((line) => line[0] === sign)
        .map((line) => line.slice(1))
    assert.ok(!isDeepStrictEqual(side('-'), side('+')) || /differ/.test(diff), diff)
  },
)

holds(
  'no check throws, passes beside its negation, or prints a control character',
  twins,
  ([a, b]) => {
    const check = createChecker()
    const pairs = [
      ['is', 'isNot'],
      ['isIn', 'isNotIn'],
      ['isInstance', 'isNotInstance'],
      ['almostEqual', 'notAlmostEqual'],
      ['greater', 'lessEqual'],
      ['less', 'greaterEqual'],
      ['matches', 'notMatches'],
    ]
    const results = pairs.map((pair) => pair.map((name) => check[name](a, b)))
    assert.ok(results.every(([one, other]) => !(one && other)))
    assert.equal(check.failures.length, results.flat().filter((result) => result === false).length)
    for (const { message } of check.failures) assert.doesNotMatch(message, /\p{Cc}/u)
  },
)

holds(
  'almostEqual is within the larger tolerance',
  fc.integer({ min: -200, max: 200 }),
  fc.integer({ min: -200, max: 200 }),
  fc.nat(8),
  fc.nat(100),
  (a, b, eighths, abs) => {
    const isClose = Math.abs(a - b) <= abs || 8 * Math.abs(a - b) <= eighths * Math.abs(b)
    assert.equal(createChecker().almostEqual(a, b, { rel: eighths / 8, abs }), isClose)
  },
)

const table = fc.array(fc.record({ id: fc.nat(6), a: fc.nat(1), b: fc.nat(1) }), { maxLength: 8 })
const keyedTable = table.map((rows) => [...new Map(rows.map((row) => [row.id, row])).values()])

holds('rows finds what a search row by row finds', table, keyedTable, (actual, expected) => {
  const partnerIn = (rows, { id }) => rows.find((row) => row.id === id)
  let faults = expected.filter((row) => !partnerIn(actual, row)).length
  for (const row of actual) {
    const partner = partnerIn(expected, row)
    if (partnerIn(actual, row) !== row || !partner) faults++
    else faults += (row.a !== partner.a) + (row.b !== partner.b)
  }
  const check = createChecker()
  assert.equal(check.rows(actual, expected, { key: 'id' }), faults === 0)
  assert.equal(check.failures.length, faults)
})

holds(
  'fields finds one failure for each changed leaf',
  fc.jsonValue({ maxDepth: 4 }),
  fc.infiniteStream(fc.boolean()),
  (value, flips) => {
    let changes = 0
    const change = (part) => {
      if (Array.isArray(part)) return part.map(change)
      if (part === null || typeof part !== 'object') return flips.next().value ? [++changes] : part
      return Object.fromEntries(Object.entries(part).map(([key, one]) => [key, change(one)]))
    }
    const check = createChecker()
    check.fields({ value: change(value), more: 1 }, { value })
    assert.equal(check.failures.length, changes)
  },
)

test('flat records are equal just when Node says so', () => {
  const leaf = fc.constantFrom(0, -0, NaN, 1, '1', null, undefined)
  const record = fc.dictionary(fc.constantFrom('a', 'b'), leaf, { noNullPrototype: true })
  const symbol = Symbol('key')
  const DISGUISES = [
    (one) => ({ ...one }),
    (one) => Object.fromEntries(Object.entries(one).toReversed()),
    (one) => ({ ...one, c: undefined }),
    (one) => ({ ...one, [symbol]: 1 }),
    (one) => Object.defineProperty({ ...one }, 'a', { enumerable: false }),
    (one) => Object.assign(Object.create(null), one),
    (one) => Object.assign(Object.setPrototypeOf([], Object.prototype), one),
  ]
  const disguise = fc.constantFrom(...DISGUISES)
  const property = fc.property(
    record,
    fc.option(record),
    disguise,
    disguise,
    (one, other, f, g) => {
      const [a, b] = [f(one), g(other ?? one)]
      assert.equal(createChecker({ maxReport: 0 }).equal(a, b), isDeepStrictEqual(a, b))
    },
  )
  fc.assert(property, { ...SEEDED, numRuns: 3000 })
})
