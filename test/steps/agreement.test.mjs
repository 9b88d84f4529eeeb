import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createChecker } from 'cucumber-check'
import fc from 'fast-check'
import { SEEDED } from '../support/outcome.mjs'
import { runCucumber } from '../support/project.mjs'
import { table, WITH_STEPS } from '../support/step-cases.mjs'

const IN_CODE = {
  equal: ['equal', 'notEqual'],
  'be greater than': ['greater', 'lessEqual'],
  'be less than': ['less', 'greaterEqual'],
  'be at least': ['greaterEqual', 'less'],
  'be about': ['almostEqual', 'notAlmostEqual'],
  contain: ['isIn', 'isNotIn'],
}
const leaf = fc.oneof(
  fc.integer({ min: -2, max: 2 }),
  fc.constantFrom('a', 'ab', '', null, true, 0.5),
)
const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 2 }), fc.record({ a: leaf }))

test('a sentence, a row and the call in code agree, and never pass beside their negation', async () => {
  const cases = fc.sample(fc.tuple(fc.constantFrom(...Object.keys(IN_CODE)), value, value), SEEDED)
  const steps = cases.flatMap(([phrase], at) =>
    ['', 'not '].flatMap((not) => [
      `"all[${at}][1]" should ${not}${phrase} the value of "all[${at}][2]"`,
      `"all[${at}]" should have:${table('field | check | expected', `[1] | ${not}${phrase} | the value of "all[${at}][2]"`)}`,
    ]),
  )
  const run = await runCucumber({
    config: WITH_STEPS,
    options: { doubts: 'off' },
    support: `Before(function () { this.all = ${JSON.stringify(cases)} })`,
    feature: `Scenario: All\n${steps.map((text) => `Then ${text}\n`).join('')}`,
  })
  const check = createChecker({ doubts: 'off' })
  cases.forEach(([phrase, a, b], at) => {
    const [holds, negated] = IN_CODE[phrase].map((name) =>
      phrase === 'contain' ? check[name](b, a) : check[name](a, b),
    )
    const said = run.steps.slice(4 * at, 4 * at + 4).map(({ status }) => status === 'passed')
    assert.deepEqual(said, [holds, holds, negated, negated], JSON.stringify([phrase, a, b]))
    assert.ok(!(holds && negated))
  })
})

class Box {
  #content
  constructor(content) {
    this.#content = content
  }
  get content() {
    return this.#content
  }
}
const WRAPS = [
  (one) => [0, one],
  (one) => ({ a: 0, one }),
  (one) => new Box(one),
  (one) => new Set([new Box(-1), one]),
  (one) => new Map([['a', one]]),
  (one) =>
    new Map([
      [one, 0],
      [{}, 1],
    ]),
  (one) => new Error('a', { cause: one }),
]

test('a change of one leaf is noticed, however it is wrapped', () => {
  const noticed = fc.property(fc.array(fc.constantFrom(...WRAPS), { maxLength: 6 }), (wraps) => {
    const make = (n) => wraps.reduce((inner, wrap) => wrap(inner), n)
    const check = createChecker()
    const answers = ['equal', 'notEqual'].flatMap((name) =>
      [1, 2].map((n) => check[name](make(1), make(n))),
    )
    assert.deepEqual(answers, [true, false, false, true])
  })
  fc.assert(noticed, SEEDED)
})
