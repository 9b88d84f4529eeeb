import assert from 'node:assert/strict'
import { test } from 'node:test'
import { like } from 'cucumber-check'
import fc from 'fast-check'
import { fails, isMisuse, outcomeOf, passes, SEEDED } from '../support/outcome.mjs'

const AT = { ignore: ['at'] }

class Item {
  constructor(id, at) {
    Object.assign(this, { id, at, self: this })
  }
  get label() {
    return `item ${this.id}`
  }
}

class Sealed {
  #id
  constructor(id, at) {
    this.#id = id
    this.at = at
  }
  toJSON() {
    return this.#id
  }
}

const mapOf = (fields) => new Map(Object.entries(fields))

passes((c) => c.equal({ id: 1, at: 1, a: [{ at: 2 }] }, { id: 1, a: [{ at: 3 }] }, AT))
passes((c) => c.equal({ id: 1 }, { id: 1, at: 1 }, { ignore: 'at' }))
passes((c) => c.equal({ id: 1 }, { id: 1 }, { ignore: [] }))
passes((c) => c.equal([1, 2], [9, 2], { ignore: '[0]' }))
passes((c) => c.fields({ id: 1, more: 2 }, { id: 1, at: 1 }, AT))
passes((c) => c.equal([{ id: 1, at: 1 }], like.including([{ id: 1, at: 2 }]), AT))
passes((c) => c.equal({ id: 1, at: 1 }, like.optional({ id: like.number }), AT))
passes((c) => c.equal(new Item(1, 1), new Item(1, 2), AT))
passes((c) => c.equal(new Set([{ id: 1, at: 1 }]), new Set([{ id: 1, at: 2 }]), AT))
passes((c) => c.equal(mapOf({ id: 1, at: 1 }), mapOf({ id: 1 }), AT))

const failing = {
  'a name is no suffix': [{ 'x.at': 1, chat: 1 }, { 'x.at': 2, chat: 2 }, 'at', /x\.at.*chat/s],
  'brackets mean the top level': [{ a: { at: 1 } }, { a: { at: 2 } }, '["at"]', /a\.at/],
  'a path starts at the top': [{ x: { a: { b: 1 } } }, { x: { a: { b: 2 } } }, 'a.b', /x\.a\.b/],
  'the length of a list counts': [{ a: [1] }, { a: [1, 2] }, 'a[*]', /- a: \[ 1, 2 \]/],
  'the parent must exist': [{}, { a: { at: 1 } }, 'at', /- a: \{ at: 1 \}/],
  'an instance has other fields': [new Item(1, 1), new Item(2, 2), 'at', /id.*label/s],
  'private fields': [new Sealed(1, 1), new Sealed(2, 2), 'at', /nothing can be ignored inside/],
  'two dates': [{ day: new Date(0) }, { day: new Date(1) }, 'at', /day/],
  'a pattern as the actual value': [{ a: like.uuid }, { a: 1 }, 'a', /expected side/],
}
for (const [name, [actual, expected, ignore, message]] of Object.entries(failing)) {
  test(`equal with ignore fails: ${name}`, async () => {
    const { result, check } = await outcomeOf((c) => c.equal(actual, expected, { ignore }))
    assert.equal(result, false)
    assert.throws(() => check.assertAll(), message)
  })
}

fails((c) => c.fields({ id: 1, at: 1 }, { id: 2, at: 2 }, AT), 'check 1 == 2 at id')

isMisuse(
  (c) => c.equal(1, 1, { ignore: [1] }),
  'check equal() (ignore must be a string or a list of strings, none empty, not [ 1 ])',
)
isMisuse(
  (c) => c.fields({ a: 1 }, { a: 1 }, { ignore: 'a[-1]' }),
  'check fields() (cannot ignore "a[-1]": a filter or a negative index may name different items on the two sides. Write [*], or an index from 0.)',
)

test('ignoring everything is a doubt', async () => {
  for (const name of ['equal', 'fields']) {
    const { result, first } = await outcomeOf(
      (c) => c[name]({ a: [{ at: 1 }] }, { a: [{ at: 2 }] }, AT),
      { doubts: 'fail' },
    )
    assert.equal(result, false)
    assert.match(first.message, /every field is ignored/)
  }
})

test('the other checks refuse the option', async () => {
  const uses = [
    (c) => c.notEqual({ at: 1 }, { at: 2 }, AT),
    (c) => c.isIn(1, [1], AT),
    (c) => c.rows([{ id: 1 }], [{ id: 1 }], { key: 'id', ...AT }),
    (c) => c.with(AT).equal(1, 1),
  ]
  for (const use of uses) {
    const said = await outcomeOf(use).then(({ messages }) => messages.join(), String)
    assert.match(said, /unknown option 'ignore'/)
  }
})

const KEYS = ['a', 'b', 'ab', 'a.b', 'x y', '0']
const { tree } = fc.letrec((tie) => ({
  tree: fc.dictionary(fc.constantFrom(...KEYS), tie('node'), { minKeys: 1, noNullPrototype: true }),
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 2, 'a', null),
    tie('tree'),
    fc.array(tie('node'), { maxLength: 3 }),
  ),
}))

const documents = fc.oneof(tree, fc.array(tree, { minLength: 2, maxLength: 3 }))

/** Lists the path to each field and item, as a list of keys. */
function placesOf(value, path = []) {
  if (typeof value !== 'object' || value === null) return []
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value)
  return entries.flatMap(([key, inner]) => [[...path, key], ...placesOf(inner, [...path, key])])
}

/** Gives the lists in reverse order, at every depth, as patterns. */
function shuffled(value) {
  if (Array.isArray(value)) return like.anyOrder(value.map(shuffled).reverse())
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, shuffled(inner)]))
}

test('a change in an ignored field never fails, and any other change always does', async () => {
  const choices = fc.record({
    ignored: fc.nat(),
    changed: fc.nat(),
    isBare: fc.boolean(),
    isRemoved: fc.boolean(),
    isAnyOrder: fc.boolean(),
    name: fc.constantFrom('equal', 'fields'),
  })
  const counts = { true: 0, false: 0 }
  const property = fc.asyncProperty(documents, choices, async (expected, choice) => {
    const places = placesOf(expected)
    const ignored = places[choice.ignored % places.length]
    const changed = places[choice.changed % places.length]
    const name = ignored.at(-1)
    const isBare = choice.isBare && typeof name === 'string' && !name.includes('.')
    const isItem = (key) => typeof key === 'number'
    const ignore = isBare ? name : ignored.map((k) => (isItem(k) ? '[*]' : `["${k}"]`)).join('')
    const isIgnored = isBare
      ? changed.includes(name)
      : ignored.every((key, at) => (isItem(key) ? isItem(changed[at]) : key === changed[at]))
    // In a path, "0" also names the first item of a list.
    fc.pre(isBare || !ignored.includes('0'))

    const actual = JSON.parse(JSON.stringify(expected))
    const owner = changed.slice(0, -1).reduce((value, key) => value[key], actual)
    if (choice.isRemoved && !Array.isArray(owner)) Reflect.deleteProperty(owner, changed.at(-1))
    else owner[changed.at(-1)] = 'changed'
    const wanted = choice.isAnyOrder ? shuffled(expected) : expected
    const { result } = await outcomeOf((c) => c[choice.name](actual, wanted, { ignore }), {
      doubts: 'off',
    })
    counts[isIgnored]++
    assert.equal(result, isIgnored)
  })
  await fc.assert(property, SEEDED)
  assert.ok(counts.true > 50 && counts.false > 50, JSON.stringify(counts))
})
