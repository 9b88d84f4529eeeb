// One step per piece of work. Each has its own loop, so that none slows another's call site down.
const assert = require('node:assert')
const { createRequire } = require('node:module')
const { AfterAll, Then } = require('@cucumber/cucumber')

const peer = createRequire(process.env.PEERS)
const softAssert = peer('soft-assert')
const presa = peer('@alfonso-presa/soft-assert')
const proxied = presa.proxy(assert)

const record = () =>
  Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`field${n}`, n % 2 ? n : `text ${n}`]))
const [a, b] = [JSON.parse(JSON.stringify(record())), JSON.parse(JSON.stringify(record()))]
const [c, d] = [a, b].map((one) => JSON.parse(JSON.stringify({ ...one, tags: ['new', 'gift'] })))
const values = Array.from({ length: 1024 }, (_, n) => (n % 2 ? n : `text ${n}`))
const copies = [...values]

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}
const [purse, twin] = [0, 0].map(() => Array.from({ length: 50 }, (_, n) => new Money(n)))

const { expect } = require('chai')
const [softExpect, presaExpect] = [require('cucumber-check').soft(expect), presa.proxy(expect)]

const { like } = require('cucumber-check')
const [list, sameList] = [0, 0].map(() =>
  Array.from({ length: 10_000 }, (_, id) => ({
    id,
    name: `Item ${id}`,
    price: id % 97,
    active: true,
  })),
)
const reversed = sameList.toReversed()

const WORK = {
  'a list in order'(times) {
    for (let n = 0; n < times; n++) this.check.equal(list, sameList)
  },
  'a list in any order'(times) {
    for (let n = 0; n < times; n++) this.check.equal(list, like.anyOrder(reversed))
  },
  'chai passes'(times) {
    for (let n = 0; n < times; n++) expect(values[n & 1023]).to.equal(copies[n & 1023])
  },
  'soft chai passes'(times) {
    for (let n = 0; n < times; n++) softExpect(values[n & 1023]).to.equal(copies[n & 1023])
  },
  'presa chai passes'(times) {
    for (let n = 0; n < times; n++) presaExpect(values[n & 1023]).to.equal(copies[n & 1023])
  },
  'check passes instances'(times) {
    for (let n = 0; n < times; n++) this.check.equal(purse, twin)
  },
  'assert passes instances'(times) {
    for (let n = 0; n < times; n++) assert.deepStrictEqual(purse, twin)
  },
  'check passes'(times) {
    for (let n = 0; n < times; n++) this.check.equal(values[n & 1023], copies[n & 1023])
  },
  'assert passes'(times) {
    for (let n = 0; n < times; n++) assert.deepStrictEqual(values[n & 1023], copies[n & 1023])
  },
  'soft-assert passes'(times) {
    for (let n = 0; n < times; n++) softAssert.softAssert(values[n & 1023], copies[n & 1023])
  },
  'presa passes'(times) {
    for (let n = 0; n < times; n++) proxied.deepStrictEqual(values[n & 1023], copies[n & 1023])
  },
  'check passes an object'(times) {
    for (let n = 0; n < times; n++) this.check.equal(a, b)
  },
  'assert passes an object'(times) {
    for (let n = 0; n < times; n++) assert.deepStrictEqual(a, b)
  },
  'check passes a nested object'(times) {
    for (let n = 0; n < times; n++) this.check.equal(c, d)
  },
  'assert passes a nested object'(times) {
    for (let n = 0; n < times; n++) assert.deepStrictEqual(c, d)
  },
  'check fails'(times) {
    for (let n = 0; n < times; n++) this.check.equal(n, -1)
  },
  'soft-assert fails'(times) {
    for (let n = 0; n < times; n++) softAssert.softAssert(n, -1)
    assert.throws(() => softAssert.softAssertAll())
  },
  'presa fails'(times) {
    for (let n = 0; n < times; n++) proxied.deepStrictEqual(n, -1)
    assert.throws(() => presa.flush())
  },
}

// The clock runs on into the next scenario, so that the red step and the verdict are paid for.
const results = {}
let stopClock = () => {}

Then('{string} {int} times', function (name, times) {
  const started = performance.now()
  stopClock = () => (results[name] ??= []).push((performance.now() - started) / times)
  WORK[name].call(this, times)
})

Then('the clock stops', () => stopClock())

AfterAll(() => require('node:fs').writeFileSync('results.json', JSON.stringify(results)))
