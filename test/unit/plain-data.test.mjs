// The fast path for plain data must never change an answer of the full comparison.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { isDeepStrictEqual } from 'node:util'
import { like } from '../../dist/src/checker/like.js'
import { areEqual } from '../../dist/src/values/are-equal.js'
import { HiddenState } from '../../dist/src/values/hidden-state.js'
import { areSamePlainData } from '../../dist/src/values/plain-data.js'

const compareFully = (a, b, doubts) =>
  isDeepStrictEqual(a, b) && new HiddenState(compareFully, doubts).compare(a, b)

function outcomeOf(compare, a, b) {
  const doubts = []
  try {
    return { answer: compare(a, b, doubts), doubts }
  } catch (error) {
    return { threw: error.message }
  }
}

function seeded(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    return Math.floor((seed / 2 ** 32) * limit)
  }
}

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}

const SYMBOL = Symbol('key')
const LEAVES = [0, -0, NaN, 1, '1', '', 1n, true, null, undefined, 2 ** 60, SYMBOL, Math.abs]
const SHARED = [like.uuid, { id: 2 ** 60 }, new Money(1), Promise.resolve()]
const define = (owner, key, descriptor) =>
  Object.defineProperty(owner, key, { configurable: true, enumerable: true, ...descriptor })
const hide = (owner, key) => define(owner, key, { value: owner[key], enumerable: false })
const without = (owner, key) => Reflect.deleteProperty(owner, key) && owner

/** Each makes an object or an array unusual. `n` is 0 or 1, and may differ between the sides. */
const CHANGES = [
  (one, n) => Object.setPrototypeOf(one, n ? null : Money.prototype),
  (one, n) => Object.setPrototypeOf(one, n ? Array.prototype : Object.prototype),
  (_, n) => Object.setPrototypeOf(new Date(n), Object.prototype),
  (one, n) => Object.assign(one, { [SYMBOL]: n }),
  (one, n) => define(one, Symbol.toStringTag, { value: `Tag${n}`, enumerable: false }),
  (one, n) => without(one, n),
  (one, n) => Object.assign(one, { total: n }),
  (one, n) => Object.assign(one, { [`key${n}`]: undefined }),
  (one, n) => Object.assign(without(one, 0), { total: n }),
  (one, n) => Object.assign(hide(one, 0), { total: n }),
  (one, n) => Object.assign(hide(one, 'a'), { total: n }),
  (one, n) => define(one, 'a', { get: () => ({ n }) }),
  (one) => define(one, 'a', { get: () => assert.fail('a getter threw') }),
  (one, n) => define(one, '__proto__', { value: n }),
  (one, n) => Object.assign(one, { a: n ? one : { a: one } }),
  (one) => new Proxy(one, {}),
  (one) => Object.fromEntries(Object.entries(one).reverse()),
  (one, n) => Object.assign(one, { 0: n ? -0 : 0 }),
  (one, n) => Object.assign(one, { 0: new Money(n) }),
  (one, n) => Object.assign(one, { 0: like.fields({ n }) }),
  (_, n) => Array(150).fill(0).fill(n, 149),
]

/** Both sides get the same `shared` numbers. Each has `own` numbers, which make them differ. */
function generate(shared, own, depth = 0) {
  if (depth > 0 && shared(4) < depth) {
    return shared(12) ? LEAVES[shared(LEAVES.length)] : SHARED[shared(SHARED.length)]
  }
  const items = Array.from({ length: shared(4) }, () => generate(shared, own, depth + 1))
  const value = shared(2) ? items : Object.fromEntries(items.map((item, at) => ['abc'[at], item]))
  const change = CHANGES[shared(CHANGES.length * 4)]
  return change && own(5) ? change(value, own(2)) : value
}

test('the fast path gives the answers and the doubts of the full comparison', () => {
  const own = seeded(7)
  const seeds = seeded(11)
  const seen = { fast: 0, equal: 0, different: 0, incomparable: 0, doubt: 0, threw: 0 }
  for (let round = 0; round < 5000; round++) {
    const seed = seeds(2 ** 32)
    const [a, b] = [generate(seeded(seed), own), generate(seeded(seed), own)]
    const full = outcomeOf(compareFully, a, b)
    assert.deepEqual(outcomeOf(areEqual, a, b), full, `round ${round}`)
    if (areSamePlainData(a, b)) seen.fast++
    else if (full.threw) seen.threw++
    else if (full.answer === true) seen[full.doubts.length > 0 ? 'doubt' : 'equal']++
    else seen[full.answer ? 'incomparable' : 'different']++
  }
  for (const [kind, count] of Object.entries(seen)) assert.ok(count > 10, `${kind}: ${count}`)
})

test('the fast path takes nested data, whatever the order of its keys', () => {
  assert.ok(areSamePlainData({ a: [{ b: NaN }, []], c: null }, { c: null, a: [{ b: NaN }, []] }))
})

test('the fast path leaves cycles and endless getters to the full comparison', () => {
  const cycle = {}
  cycle.next = cycle
  assert.equal(areSamePlainData(cycle, { next: { next: cycle } }), false)
  const endless = () => define({}, 'next', { get: endless })
  assert.equal(areSamePlainData(endless(), endless()), false)
})
